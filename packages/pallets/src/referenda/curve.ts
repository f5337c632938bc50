/** The thresholds that a referendum must meet. Each falls as the decision period goes by. */
import { Enum, type InputOf, Struct, u32, type ValueOf } from "@palletsim/storage"
import { mulFloor, Perbill, shareOf, WHOLE } from "../frame/perbill.js"
import { checkedDiv, clampToShare, div, FixedI64, mul, ONE, sqrt, wrap } from "./fixed-point.js"

export const CurveType = Enum({
  LinearDecreasing: Struct({ length: Perbill, floor: Perbill, ceil: Perbill }),
  SteppedDecreasing: Struct({ begin: Perbill, end: Perbill, step: Perbill, period: Perbill }),
  Reciprocal: Struct({ factor: FixedI64, x_offset: FixedI64, y_offset: FixedI64 }),
}).named("pallet_referenda::types::Curve")

/** A threshold that falls with time: in a line, in steps, or as a reciprocal. */
export type Curve = ValueOf<typeof CurveType>

/** In a release build of Rust a difference below zero wraps, and is then cut down to a whole. */
const minus = (a: Perbill, b: Perbill): Perbill => (a >= b ? a - b : WHOLE)

const times = (share: Perbill, count: number): Perbill => Math.min(share * count, WHOLE)

/** The share that is needed once `elapsed` of the decision period has gone by. */
export function threshold({ type, value }: Curve, elapsed: Perbill): Perbill {
  switch (type) {
    case "LinearDecreasing":
      return minus(value.ceil, mulFloor(shareOf(elapsed, value.length), minus(value.ceil, value.floor)))
    case "SteppedDecreasing":
      return Math.max(value.begin - times(value.step, Math.floor(elapsed / value.period)), value.end)
    case "Reciprocal": {
      const height = checkedDiv(value.factor, wrap(BigInt(elapsed) + value.x_offset), "low")
      return height === undefined ? WHOLE : clampToShare(wrap(height + value.y_offset))
    }
  }
}

/** How much of the decision period must go by until `share` is enough. It is all of it if `share` never is. */
export function delay({ type, value }: Curve, share: Perbill): Perbill {
  switch (type) {
    case "LinearDecreasing":
      if (share < value.floor) return WHOLE
      if (share > value.ceil) return 0
      return mulFloor(shareOf(value.ceil - share, value.ceil - value.floor, "up"), value.length)
    case "SteppedDecreasing": {
      if (share < value.end) return WHOLE
      const drop = Math.max(value.begin - share, 0)
      return times(value.period, Math.floor(Math.min(drop + value.step - 1, WHOLE) / value.step))
    }
    case "Reciprocal": {
      const term = checkedDiv(value.factor, wrap(BigInt(share) - value.y_offset), "high")
      const wait = term === undefined ? ONE : wrap(term - value.x_offset)
      // FRAME gives a whole for a share above the curve's start too, which then waits the longest.
      return wait < 0n ? WHOLE : clampToShare(wait)
    }
  }
}

/** `part / period` as a share, for the builder called `what`. */
function shareOfPeriod(what: string, part: number, period: number): Perbill {
  u32.check(part, `${what}: the first argument`)
  if (u32.check(period, `${what}: period`) === 0) throw new RangeError(`${what}: period must not be zero`)
  return clampToShare(div(BigInt(part), BigInt(period)))
}

function make_linear(length: number, period: number, floor: Perbill, ceil: Perbill): Curve {
  const value = { length: shareOfPeriod("make_linear", length, period), floor, ceil }
  return CurveType.check({ type: "LinearDecreasing", value }, "make_linear")
}

/** The reciprocal with this factor that starts at `ceil` and ends at `floor`. */
function reciprocalWith(factor: bigint, floor: bigint, ceil: bigint): Curve {
  const span = ceil - floor
  // The positive root of span·x² + span·x − factor.
  const x_offset = div(sqrt(mul(span, span) + mul(4n * span, factor)) - span, 2n * span)
  return { type: "Reciprocal", value: { factor, x_offset, y_offset: floor - div(factor, ONE + x_offset) } }
}

function make_reciprocal(
  after: number,
  period: number,
  level: Perbill,
  floor: Perbill,
  ceil: Perbill,
): Curve {
  const elapsed = shareOfPeriod("make_reciprocal", after, period)
  for (const [name, share] of Object.entries({ level, floor, ceil }))
    Perbill.check(share, `make_reciprocal: ${name}`)
  if (floor >= ceil)
    throw new RangeError(`make_reciprocal: floor must be below ceil, got ${floor} and ${ceil}`)
  const curveWith = (factor: bigint) => reciprocalWith(factor, BigInt(floor), BigInt(ceil))
  // A search by halves for the factor whose curve misses `level` by the least.
  let low = { factor: 0n, miss: Number.POSITIVE_INFINITY }
  let high = { factor: ONE, miss: Number.POSITIVE_INFINITY }
  while (high.factor - low.factor > 1n) {
    const factor = (low.factor + high.factor) / 2n
    const excess = threshold(curveWith(factor), elapsed) - level
    if (excess > 0) high = { factor, miss: excess }
    else low = { factor, miss: -excess }
  }
  return CurveType.check(curveWith((low.miss < high.miss ? low : high).factor))
}

/** Why FRAME could not work with this curve, if it could not. */
export const flawOf = ({ type, value }: Curve): string | undefined =>
  type === "SteppedDecreasing" && (value.step === 0 || value.period === 0)
    ? "has a step or a period of zero, which FRAME would divide by"
    : undefined

/** One of the two functions above, for input that is not checked yet. */
const checking =
  (name: string, read: typeof threshold) => (input: InputOf<typeof CurveType>, share: Perbill) => {
    const curve = CurveType.check(input, `Curve.${name}: the curve`)
    const flaw = flawOf(curve)
    if (flaw) throw new RangeError(`Curve.${name}: the curve ${flaw}`)
    return read(curve, Perbill.check(share, `Curve.${name}: the share`))
  }

/**
 * Builds and reads a track's curves. Every share is in billionths, as `percent` gives it.
 *
 * @example Curve.make_reciprocal(4, 28, percent(80), percent(50), percent(100))
 */
export const Curve = Object.freeze({
  /** A line from `ceil` down to `floor`, which it reaches `length / period` of the way through. */
  make_linear,
  /** A reciprocal from `ceil` down to `floor`, which passes `level` at `after / period` of the way through. */
  make_reciprocal,
  /** The share that is needed once so much of the decision period has gone by. */
  threshold: checking("threshold", threshold),
  /** How much of the decision period must go by until a share is enough. */
  delay: checking("delay", delay),
})
