/** Rust's bounded arithmetic. JavaScript's never overflows, so a pallet says where Rust's would stop. */
import { ArithmeticError, fail } from "./failure.js"

export const U32_MAX = 0xffff_ffff
export const U64_MAX = (1n << 64n) - 1n
export const U128_MAX = (1n << 128n) - 1n

/** The lesser of two amounts. */
export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b)

/** The greater of two amounts. */
export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b)

/**
 * `a - b`, stopping at zero.
 *
 * @example saturatingSub(2n, 3n) // 0n
 */
export const saturatingSub = (a: bigint, b: bigint): bigint => (a > b ? a - b : 0n)

/** The arithmetic of one width of balance. A pallet's context has its chain's. */
export interface Amounts {
  /** The greatest amount. */
  readonly max: bigint
  /** `a + b`, stopping at `max`. */
  saturatingAdd(a: bigint, b: bigint): bigint
  /** `a * b`, stopping at `max`. */
  saturatingMul(a: bigint, b: bigint): bigint
  /** `a + b`, or a failure with `Arithmetic.Overflow` past `max`. */
  checkedAdd(a: bigint, b: bigint): bigint
}

const amountsUpTo = (most: bigint, name: string): Amounts =>
  Object.freeze<Amounts>({
    max: most,
    saturatingAdd: (a, b) => min(a + b, most),
    saturatingMul: (a, b) => min(a * b, most),
    checkedAdd(a, b) {
      const sum = a + b
      return sum <= most ? sum : fail(ArithmeticError.Overflow, () => `${a} + ${b} does not fit a ${name}`)
    },
  })

export const U64_AMOUNTS = amountsUpTo(U64_MAX, "u64")
export const U128_AMOUNTS = amountsUpTo(U128_MAX, "u128")

/**
 * `a + b`, stopping at the greatest u128. A context's `amounts` stops at the chain's greatest balance.
 *
 * @example saturatingAdd(2n ** 127n, 2n ** 127n) // 2n ** 128n - 1n
 */
export const saturatingAdd: (a: bigint, b: bigint) => bigint = U128_AMOUNTS.saturatingAdd

/**
 * `a * b`, stopping at the greatest u128.
 *
 * @example saturatingMul(2n ** 127n, 4n) // 2n ** 128n - 1n
 */
export const saturatingMul: (a: bigint, b: bigint) => bigint = U128_AMOUNTS.saturatingMul

/**
 * `a + b`, or a failure with `Arithmetic.Overflow` past the greatest u128.
 *
 * @example checkedAdd(2n, 3n) // 5n
 */
export const checkedAdd: (a: bigint, b: bigint) => bigint = U128_AMOUNTS.checkedAdd

/**
 * `a - b`, or a failure with `Arithmetic.Underflow` below zero.
 *
 * @example checkedSub(3n, 2n) // 1n
 */
export const checkedSub = (a: bigint, b: bigint): bigint =>
  a >= b ? a - b : fail(ArithmeticError.Underflow, () => `${a} - ${b} is below zero`)

/** Brings a sum or a difference back into a u32's range, as saturating arithmetic would. */
export const saturateU32 = (value: number): number => Math.max(0, Math.min(value, U32_MAX))

/** The arithmetic of one width of block number. A pallet's context has its chain's. */
export interface Blocks {
  /** The greatest block number, by which pallets say "never". */
  readonly max: number
  /** Brings a sum or a difference of block numbers back into their range. */
  saturate(value: number): number
}

export const U32_BLOCKS: Blocks = Object.freeze({ max: U32_MAX, saturate: saturateU32 })
