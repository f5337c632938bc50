/** FRAME's `Perbill`: a share of a whole in billionths, with Rust's rounding. */
import { describeInput, Newtype, u32, View } from "@palletsim/storage"

/** A number from 0 to `WHOLE`. */
export type Perbill = number

export const WHOLE: Perbill = 1_000_000_000
export const BILLION = 1_000_000_000n

function atMostWhole(parts: number): Perbill {
  if (parts > WHOLE) throw new RangeError(`must be at most ${WHOLE} billionths, got ${parts}`)
  return parts
}

export const Perbill = View(u32, Newtype(u32).named("sp_arithmetic::per_things::Perbill"), {
  toWire: atMostWhole,
  fromWire: atMostWhole,
})

/**
 * A percentage in billionths, which is how both `Perbill` and `FixedI64` count.
 *
 * @example Curve.make_linear(28, 28, percent(50), percent(100))
 */
export function percent(share: number): Perbill {
  if (typeof share === "number" && share >= 0 && share <= 100) return Math.round(share * (WHOLE / 100))
  throw new RangeError(`percent takes a number from 0 to 100, got ${describeInput(share)}`)
}

/** FRAME's `from_rational`: `part / total`. It is a whole if `total` is zero or less than `part`. */
export function shareOf(
  part: bigint | number,
  total: bigint | number,
  rounding: "down" | "up" = "down",
): Perbill {
  if (part >= total) return WHOLE
  const divisor = BigInt(total)
  return Number((BigInt(part) * BILLION + (rounding === "up" ? divisor - 1n : 0n)) / divisor)
}

/** A share of a number, or of another share, rounded down. */
export const mulFloor = (share: Perbill, value: number): number =>
  Number((BigInt(share) * BigInt(value)) / BILLION)

/** A share of a number, rounded up. */
export const mulCeil = (share: Perbill, value: number): number =>
  Number((BigInt(share) * BigInt(value) + BILLION - 1n) / BILLION)

/** Such as "12.5%", for a message. */
export const describeShare = (share: Perbill): string => `${share / (WHOLE / 100)}%`
