/** Integers to and from hex digits. scale-ts does the coding; it wraps silently, so ranges are guarded here. */
import { type Codec, compact, i8, i16, i32, i64, i128, i256, u8, u16, u32, u64, u128, u256 } from "scale-ts"
import { byteDigits, bytesToDigits } from "../hex.js"
import type { Bits } from "./description.js"
import type { Reader } from "./reader.js"

export interface IntShape {
  readonly bits: Bits
  readonly signed: boolean
}

export const intName = ({ bits, signed }: IntShape) => `${signed ? "i" : "u"}${bits}` as const

/** The least and the greatest value. */
export function intRange({ bits, signed }: IntShape): readonly [bigint, bigint] {
  const span = 1n << BigInt(signed ? bits - 1 : bits)
  return [signed ? -span : 0n, span - 1n]
}

function guard(shape: IntShape): (value: unknown) => number | bigint {
  const [least, most] = intRange(shape)
  const isWide = shape.bits > 32
  return (value) => {
    const isInteger = isWide ? typeof value === "bigint" : Number.isInteger(value)
    const integer = value as number | bigint
    if (isInteger && integer >= least && integer <= most) return integer
    throw new RangeError(`An unchecked write left ${String(value)} where a ${intName(shape)} belongs`)
  }
}

const CODECS = { u8, u16, u32, u64, u128, u256, i8, i16, i32, i64, i128, i256 }
const codecOf = (shape: IntShape) => CODECS[intName(shape)] as Codec<number | bigint>

export function intEncoder(shape: IntShape): (value: unknown) => string {
  const inRange = guard(shape)
  const { enc } = codecOf(shape)
  const padding = "00".repeat(shape.bits / 8 - 1)
  return (value) => {
    const integer = inRange(value)
    return integer >= 0 && integer < 256 ? byteDigits(Number(integer)) + padding : bytesToDigits(enc(integer))
  }
}

export function intDecoder(shape: IntShape): (reader: Reader) => number | bigint {
  const { dec } = codecOf(shape)
  return (reader) => dec(reader.take(shape.bits / 8))
}

/** Lengths and nonces take the short forms, and scale-ts would allocate a buffer for each. */
export function compactDigits(value: number | bigint): string {
  if (value < 64) return byteDigits(Number(value) << 2)
  if (value >= 2 ** 30) return bytesToDigits(compact.enc(value))
  const isShort = value < 2 ** 14
  const word = (Number(value) << 2) | (isShort ? 1 : 2)
  const low = byteDigits(word & 255) + byteDigits((word >>> 8) & 255)
  return isShort ? low : low + byteDigits((word >>> 16) & 255) + byteDigits(word >>> 24)
}

export function compactEncoder(shape: IntShape): (value: unknown) => string {
  const inRange = guard(shape)
  return (value) => compactDigits(inRange(value))
}

export function compactDecoder(shape: IntShape): (reader: Reader) => number | bigint {
  const [, most] = intRange(shape)
  const convert = shape.bits > 32 ? BigInt : Number
  return (reader) => {
    const first = reader.byte()
    const mode = first & 3
    if (mode === 0) return convert(first >> 2)
    const digits = byteDigits(first) + reader.take(mode === 3 ? (first >> 2) + 4 : 2 * mode - 1)
    const value = compact.dec(digits)
    if (value > most) reader.refuse(`the compact integer ${value} does not fit a ${intName(shape)}`)
    if (compactDigits(value) !== digits)
      reader.refuse(`the compact integer ${value} is not in its shortest form`)
    return convert(value)
  }
}

const decodeU32Compact = compactDecoder({ bits: 32, signed: false })

/** The count that stands before a list. */
export const readLength = (reader: Reader): number => Number(decodeU32Compact(reader))
