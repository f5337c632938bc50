/** Values to hex digits. Accounts, hashes and keys are hex already, so encoding is mostly joining strings. */
import { byteDigits, byteLength, type Hex, textToDigits } from "../hex.js"
import type { Result } from "../values.js"
import { type Shape, unresolved, type Variant, valueShape } from "./description.js"
import { compactDigits, compactEncoder, intEncoder, withLength } from "./integers.js"
import { ownStampOf } from "./stamp.js"
import type { AnyType } from "./type.js"

/** Takes a value in its usual spelling, as `check` and decoding give it. */
export type Encoder = (value: unknown) => string

export function encoderOf(type: AnyType): Encoder {
  type.encoder ??= (type.traits.role === "call" ? stamped(type) : compile(type.shape)) as Encoder
  return type.encoder
}

function stamped(type: AnyType): Encoder {
  const encode = compile(type.shape) as Encoder
  return (value) => {
    const stamp = ownStampOf(value, type)
    if (stamp === undefined) return encode(value)
    stamp.digits ??= encode(value)
    return stamp.digits
  }
}

function compile(shape: Shape): (value: never) => string {
  switch (shape.kind) {
    case "int":
      return intEncoder(shape)
    case "bool":
      return (value: boolean) => (value ? "01" : "00")
    case "str":
      return (value: string) => withLength(textToDigits(value))
    case "compact": {
      const inner = valueShape(shape.inner)
      return inner.kind === "int" ? compactEncoder(inner) : () => ""
    }
    case "bytes":
      if (shape.length !== undefined) return (value: Hex) => value.slice(2)
      return (value: Hex) => compactDigits(byteLength(value)) + value.slice(2)
    case "list": {
      const encodeItem = encoderOf(shape.item)
      return (items: readonly unknown[]) => {
        let digits = shape.length === undefined ? compactDigits(items.length) : ""
        if (items.length > RUN) return digits + joinMany(items, encodeItem)
        for (const item of items) digits += encodeItem(item)
        return digits
      }
    }
    case "tuple":
      return joinParts(shape.items.map((type, key) => ({ key, encode: encoderOf(type) })))
    case "struct":
      return joinParts(shape.fields.map(({ name, type }) => ({ key: name, encode: encoderOf(type) })))
    case "newtype":
      return encoderOf(shape.inner)
    case "enum":
      return enumEncoder(shape.variants)
    case "option": {
      const encode = encoderOf(shape.inner)
      return (value: unknown) => (value === undefined ? "00" : "01" + encode(value))
    }
    case "result":
      return ({ success, value }: Result<unknown, unknown>) =>
        success ? "00" + encoderOf(shape.ok)(value) : "01" + encoderOf(shape.err)(value)
    case "lazy":
      return (value: unknown) => encoderOf(shape.get())(value)
    case "view":
      return (value: unknown) => encoderOf(shape.wire)(shape.toWire(value))
    case "placeholder":
      throw unresolved(shape.name)
  }
}

/** A variant's encoder is made on first use, since a type may contain itself. */
function enumEncoder(list: readonly Variant[]) {
  const variants = new Map(
    list.map((variant) => [
      variant.name,
      { variant, tag: byteDigits(variant.index), encode: undefined as Encoder | undefined },
    ]),
  )
  return ({ type, value }: { type: string; value: unknown }) => {
    const known = variants.get(type)
    if (known === undefined) throw new RangeError(`An unchecked write left the unknown variant ${type}`)
    known.encode ??= encoderOf(known.variant.type)
    return known.tag + known.encode(value)
  }
}

const RUN = 256

/** Joining by `+` keeps a node for each integer and tag, many times their size. Long pieces are not worth copying. */
function joinMany(items: readonly unknown[], encode: Encoder): string {
  let digits = ""
  for (let start = 0; start < items.length; start += RUN) {
    const pieces = items.slice(start, start + RUN).map((item) => encode(item))
    digits += pieces.some(({ length }) => length > 4096) ? pieces.reduce((a, b) => a + b) : pieces.join("")
  }
  return digits
}

function joinParts(parts: readonly { key: string | number; encode: Encoder }[]) {
  return (value: Record<string | number, unknown>) => {
    let digits = ""
    for (const { key, encode } of parts) digits += encode(value[key])
    return digits
  }
}
