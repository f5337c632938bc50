/** Hex to values, accepting exactly what Rust's `Decode` accepts. Values are frozen later, if they are handed out. */
import { bareHexToBytes, type Hex } from "../hex.js"
import { Tally } from "../limits.js"
import { setField } from "../values.js"
import { boundOf, MAX_DEPTH, nestingOf, type Shape, unresolved, valueShape } from "./description.js"
import { compactDecoder, intDecoder, readLength } from "./integers.js"
import { DecodeError, Reader } from "./reader.js"
import type { AnyType } from "./type.js"

export type Decoder = (reader: Reader) => unknown

export function decoderOf(type: AnyType): Decoder {
  if (type.decoder) return type.decoder
  const decode = compile(type.shape, type.traits.path?.split("::").at(-1) ?? "the enum")
  type.decoder = type.traits.role === "call" ? counted(decode) : decode
  return type.decoder
}

function counted(decode: Decoder): Decoder {
  return (reader) => {
    const outer = reader.tally
    reader.count(1, 0)
    reader.tally ??= new Tally()
    const call = decode(reader)
    reader.tally = outer
    return call
  }
}

export function decodeAll(type: AnyType, hex: Hex): unknown {
  const reader = new Reader(hex)
  const value = decoderOf(type)(reader)
  if (reader.remaining > 0) reader.refuse(`${reader.remaining} bytes are left over`)
  return value
}

/** Stands for a value that is not there, since `undefined` is a value of `()` and of every `Option`. */
export const ABSENT: unique symbol = Symbol("absent")

/** Decodes as storage does: bytes left over are ignored, and what does not decode is `ABSENT`. */
export function decodeOrAbsent<T>(decode: (reader: Reader) => T, hex: Hex): T | typeof ABSENT {
  try {
    return decode(new Reader(hex))
  } catch (error) {
    if (error instanceof DecodeError) return ABSENT
    throw error
  }
}

function readFlag(reader: Reader, what: string): boolean {
  const byte = reader.byte()
  if (byte > 1) reader.refuse(`${what} must be 0 or 1, got ${byte}`)
  return byte === 1
}

function boundedLength(reader: Reader, max: number): number {
  const length = readLength(reader)
  if (length > max) reader.refuse(`a list of ${length} is over its bound of ${max}`)
  // Refuses a length that claims gigabytes before any of it is allocated.
  reader.expect(length)
  return length
}

function nested(decode: Decoder): Decoder {
  return (reader) => {
    if (++reader.depth > MAX_DEPTH) reader.refuse(`nested more than ${MAX_DEPTH} levels deep`)
    const value = decode(reader)
    reader.depth--
    return value
  }
}

const UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })

function decodeText(reader: Reader): string {
  const bytes = bareHexToBytes(reader.take(readLength(reader)))
  try {
    return UTF8.decode(bytes)
  } catch {
    return reader.refuse("the text is not UTF-8")
  }
}

function compile(shape: Shape, name: string): Decoder {
  switch (shape.kind) {
    case "int":
      return intDecoder(shape)
    case "bool":
      return (reader) => readFlag(reader, "a bool")
    case "str":
      return decodeText
    case "compact": {
      const inner = valueShape(shape.inner)
      return inner.kind === "int" ? compactDecoder(inner) : () => undefined
    }
    case "bytes": {
      const max = boundOf(shape)
      return (reader) => `0x${reader.take(shape.length ?? boundedLength(reader, max))}`
    }
    case "list": {
      const max = boundOf(shape)
      const { isLevel, item } = nestingOf(shape)
      const decode: Decoder = (reader) => {
        const decodeItem = decoderOf(item)
        const length = shape.length ?? boundedLength(reader, max)
        reader.count(0, length)
        const items = []
        for (let i = 0; i < length; i++) items.push(decodeItem(reader))
        return items
      }
      return isLevel ? nested(decode) : decode
    }
    case "tuple": {
      const items = shape.items.map(decoderOf)
      return items.length === 0 ? () => undefined : (reader) => items.map((decode) => decode(reader))
    }
    case "struct": {
      const fields = shape.fields.map(({ name, type }) => ({ name, decode: decoderOf(type) }))
      return (reader) => {
        const value = {}
        for (const { name, decode } of fields) setField(value, name, decode(reader))
        return value
      }
    }
    case "newtype":
      return decoderOf(shape.inner)
    case "enum": {
      const variants = new Map(shape.variants.map((variant) => [variant.index, variant]))
      return (reader) => {
        const index = reader.byte()
        const variant = variants.get(index) ?? reader.refuse(`${name} has no variant ${index}`)
        return { type: variant.name, value: decoderOf(variant.type)(reader) }
      }
    }
    case "option": {
      const decode = decoderOf(shape.inner)
      return (reader) => (readFlag(reader, "an Option's tag") ? decode(reader) : undefined)
    }
    case "result":
      return (reader) => {
        const success = !readFlag(reader, "a Result's tag")
        return { success, value: decoderOf(success ? shape.ok : shape.err)(reader) }
      }
    case "lazy":
      return nested((reader) => decoderOf(shape.get())(reader))
    case "view":
      return (reader) => shape.fromWire(decoderOf(shape.wire)(reader))
    case "placeholder":
      throw unresolved(shape.name)
  }
}
