/** FRAME's `FixedI64`: a signed number in billionths, with Rust's rounding. */
import { i64, Newtype } from "@palletsim/storage"
import { BILLION, type Perbill } from "../frame/perbill.js"

export const FixedI64 = Newtype(i64).named("sp_arithmetic::fixed_point::FixedI64")

export const ONE = BILLION

/** A release build of Rust lets a sum or a difference wrap. */
export const wrap = (value: bigint): bigint => BigInt.asIntN(64, value)

/** `a / b`, rounded towards minus infinity. */
function floorDiv(a: bigint, b: bigint): bigint {
  const quotient = a / b
  return a % b !== 0n && a < 0n !== b < 0n ? quotient - 1n : quotient
}

const ROUNDINGS = {
  low: floorDiv,
  high: (a: bigint, b: bigint) => -floorDiv(-a, b),
  /** A half goes to the lower neighbour. */
  nearest: (a: bigint, b: bigint) => -floorDiv(b - 2n * a, 2n * b),
}

/** FRAME's `checked_rounding_div`: `undefined` if `b` is zero or the quotient does not fit. */
export function checkedDiv(a: bigint, b: bigint, rounding: keyof typeof ROUNDINGS): bigint | undefined {
  if (b === 0n) return undefined
  const quotient = ROUNDINGS[rounding](a * ONE, b)
  return wrap(quotient) === quotient ? quotient : undefined
}

export const mul = (a: bigint, b: bigint): bigint => ROUNDINGS.nearest(a * b, ONE)

export const div = (a: bigint, b: bigint): bigint => ROUNDINGS.nearest(a * ONE, b)

/** Rounded down. */
export function sqrt(value: bigint): bigint {
  const square = value * ONE
  let root = BigInt(Math.floor(Math.sqrt(Number(square))))
  while (root * root > square) root--
  while ((root + 1n) * (root + 1n) <= square) root++
  return root
}

/** The nearest share: nothing below zero, and a whole above one. */
export const clampToShare = (value: bigint): Perbill => Number(value < 0n ? 0n : value > ONE ? ONE : value)
