/** Rust's bounded arithmetic. JavaScript's never overflows, so a pallet says where Rust's would stop. */
import { ArithmeticError, fail } from "./failure.js"

export const U32_MAX = 0xffff_ffff
export const U64_MAX = (1n << 64n) - 1n
export const U128_MAX = (1n << 128n) - 1n

/** The lesser of two amounts. */
export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b)

/** The greater of two amounts. */
export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b)

/** `a + b`, stopping at the greatest u128. */
export const saturatingAdd = (a: bigint, b: bigint): bigint => min(a + b, U128_MAX)

/** `a - b`, stopping at zero. */
export const saturatingSub = (a: bigint, b: bigint): bigint => (a > b ? a - b : 0n)

/** `a * b`, stopping at the greatest u128. */
export const saturatingMul = (a: bigint, b: bigint): bigint => min(a * b, U128_MAX)

/** `a + b`, or a failure with `Arithmetic.Overflow` past the greatest u128. */
export function checkedAdd(a: bigint, b: bigint): bigint {
  const sum = a + b
  return sum <= U128_MAX ? sum : fail(ArithmeticError.Overflow, () => `${a} + ${b} does not fit a u128`)
}

/** `a - b`, or a failure with `Arithmetic.Underflow` below zero. */
export const checkedSub = (a: bigint, b: bigint): bigint =>
  a >= b ? a - b : fail(ArithmeticError.Underflow, () => `${a} - ${b} is below zero`)

/** Brings a sum or a difference back into a u32's range, as saturating arithmetic would. */
export const saturateU32 = (value: number): number => Math.max(0, Math.min(value, U32_MAX))
