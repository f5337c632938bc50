/** Parts in a million, rounded as FRAME's `Permill` rounds them. */
import { Newtype, u32 } from "@palletsim/storage"

export const MILLION = 1_000_000

export const Permill = Newtype(u32).named("sp_arithmetic::per_things::Permill")

/** That share of `amount`, to the nearest unit. An exact half rounds down. */
export const shareOf = (parts: number, amount: bigint): bigint =>
  (amount * BigInt(parts) + BigInt(MILLION / 2 - 1)) / BigInt(MILLION)

const times = (a: number, b: number) => Math.floor((a * b) / MILLION)

/** FRAME's `saturating_pow`, for an exponent of at least 1. Each product rounds down, so their order matters. */
export function power(parts: number, exponent: number): number {
  let result = parts
  for (let square = parts, left = exponent - 1; left > 0; left >>>= 1, square = times(square, square))
    if (left % 2 === 1) result = times(result, square)
  return result
}
