/** Integers to and from bare hex. A trusted pallet's writes are not checked, so encoding guards the range. */
import { type Codec, compact, i8, i16, i32, i64, i128, i256, u8, u16, u32, u64, u128, u256 } from "scale-ts"
import { bytesToBareHex, byteToBareHex } from "../hex.js"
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
  const isWide = shape.bits > 32
  const [least, most] = intRange(shape).map((end) => (isWide ? end : Number(end))) as [bigint, bigint]
  return (value) => {
    const isInteger = isWide ? typeof value === "bigint" : Number.isInteger(value)
    const integer = value as number | bigint
    if (isInteger && integer >= least && integer <= most) return integer
    throw new RangeError(`An unchecked write left ${String(value)} where a ${intName(shape)} belongs`)
  }
}

const CODECS = { u8, u16, u32, u64, u128, u256, i8, i16, i32, i64, i128, i256 }
const codecOf = (shape: IntShape) => CODECS[intName(shape)] as Codec<number | bigint>

// scale-ts makes a buffer for each integer, which is most of what encoding a value would cost.
const scratch = new Uint8Array(32)
const words = new DataView(scratch.buffer)

/** Puts the low `size` bytes of `value` into `scratch`, least first. */
function spell(value: number | bigint, size: number): void {
  if (typeof value === "number") return words.setUint32(0, value, true)
  words.setBigUint64(0, value, true)
  for (let at = 8, rest = value; at < size; at += 8) {
    rest >>= 64n
    words.setBigUint64(at, rest, true)
  }
}

export function intEncoder(shape: IntShape): (value: unknown) => string {
  const inRange = guard(shape)
  const size = shape.bits / 8
  const zero = "00".repeat(size)
  return (value) => {
    const integer = inRange(value)
    if (integer === 0 || integer === 0n) return zero
    spell(integer, size)
    return bytesToBareHex(scratch, 0, size)
  }
}

export function intDecoder(shape: IntShape): (reader: Reader) => number | bigint {
  const { dec } = codecOf(shape)
  return (reader) => dec(reader.take(shape.bits / 8))
}

const twoBytes = (bits: number) => byteToBareHex(bits & 255) + byteToBareHex((bits >> 8) & 255)

const U128_END = 1n << 128n

export function compactBareHex(value: number | bigint): string {
  const size = Number(value)
  if (size < 64) return byteToBareHex(size << 2)
  if (size < 2 ** 14) return twoBytes((size << 2) | 1)
  if (size < 2 ** 30) return twoBytes((size << 2) | 2) + twoBytes(size >> 14)
  if (value >= U128_END) return bytesToBareHex(compact.enc(value))
  spell(BigInt(value), 16)
  let length = 16
  while (scratch[length - 1] === 0) length--
  return byteToBareHex(((length - 4) << 2) | 3) + bytesToBareHex(scratch, 0, length)
}

/** Bytes behind their count. */
export const withLength = (bareHex: string): string => compactBareHex(bareHex.length >> 1) + bareHex

export function compactEncoder(shape: IntShape): (value: unknown) => string {
  const inRange = guard(shape)
  return (value) => compactBareHex(inRange(value))
}

export function compactDecoder(shape: IntShape): (reader: Reader) => number | bigint {
  const [, most] = intRange(shape)
  const convert = shape.bits > 32 ? BigInt : Number
  return (reader) => {
    const first = reader.byte()
    const mode = first & 3
    if (mode === 0) return convert(first >> 2)
    const bareHex = byteToBareHex(first) + reader.take(mode === 3 ? (first >> 2) + 4 : 2 * mode - 1)
    const value = compact.dec(bareHex)
    if (value > most) reader.refuse(`the compact integer ${value} does not fit a ${intName(shape)}`)
    if (compactBareHex(value) !== bareHex)
      reader.refuse(`the compact integer ${value} is not in its shortest form`)
    return convert(value)
  }
}

const decodeU32Compact = compactDecoder({ bits: 32, signed: false })

/** The count that stands before a list. */
export const readLength = (reader: Reader): number => Number(decodeU32Compact(reader))
