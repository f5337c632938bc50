/** Values to bare hex. Accounts, hashes and keys are hex already, so encoding is mostly joining strings. */
import { byteLength, byteToBareHex, type Hex, textToBareHex } from "../hex.js"
import type { Result } from "../values.js"
import { callCacheOf } from "./call-cache.js"
import { type Shape, unresolved, type Variant, valueShape } from "./description.js"
import { compactBareHex, compactEncoder, intEncoder, withLength } from "./integers.js"
import type { AnyType } from "./type.js"

/** Takes a value in its canonical form, as `check` and decoding give it. */
export type Encoder = (value: unknown) => string

export function encoderOf(type: AnyType): Encoder {
  type.encoder ??= (type.traits.role === "call" ? encodingOnce(type) : compile(type.shape)) as Encoder
  return type.encoder
}

function encodingOnce(type: AnyType): Encoder {
  const encode = compile(type.shape) as Encoder
  return (value) => {
    const cache = callCacheOf(value, type)
    // The calls of a long batch would each keep their pieces, which takes a tenth more memory.
    if (cache?.holds === undefined) return cache?.bareHex ?? encode(value)
    cache.bareHex ??= encode(value)
    return cache.bareHex
  }
}

function compile(shape: Shape): (value: never) => string {
  switch (shape.kind) {
    case "int":
      return intEncoder(shape)
    case "bool":
      return (value: boolean) => (value ? "01" : "00")
    case "str":
      return (value: string) => withLength(textToBareHex(value))
    case "compact": {
      const inner = valueShape(shape.inner)
      return inner.kind === "int" ? compactEncoder(inner) : () => ""
    }
    case "bytes":
      if (shape.length !== undefined) return (value: Hex) => value.slice(2)
      return (value: Hex) => compactBareHex(byteLength(value)) + value.slice(2)
    case "list": {
      const encodeItem = encoderOf(shape.item)
      return (items: readonly unknown[]) => {
        let bareHex = shape.length === undefined ? compactBareHex(items.length) : ""
        if (items.length > PIECES_AT_A_TIME) return bareHex + joinMany(items, encodeItem)
        for (const item of items) bareHex += encodeItem(item)
        return bareHex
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
      { variant, tag: byteToBareHex(variant.index), encode: undefined as Encoder | undefined },
    ]),
  )
  return ({ type, value }: { type: string; value: unknown }) => {
    const known = variants.get(type)
    if (known === undefined) throw new RangeError(`An unchecked write left the unknown variant ${type}`)
    known.encode ??= encoderOf(known.variant.type)
    return known.tag + known.encode(value)
  }
}

const PIECES_AT_A_TIME = 256

/** Joining by `+` keeps a node for each integer and tag, many times their size. Long pieces are not worth copying. */
function joinMany(items: readonly unknown[], encode: Encoder): string {
  let bareHex = ""
  for (let start = 0; start < items.length; start += PIECES_AT_A_TIME) {
    const pieces = items.slice(start, start + PIECES_AT_A_TIME).map((item) => encode(item))
    bareHex += pieces.some(({ length }) => length > 4096) ? pieces.reduce((a, b) => a + b) : pieces.join("")
  }
  return bareHex
}

function joinParts(parts: readonly { key: string | number; encode: Encoder }[]) {
  return (value: Record<string | number, unknown>) => {
    let bareHex = ""
    for (const { key, encode } of parts) bareHex += encode(value[key])
    return bareHex
  }
}
