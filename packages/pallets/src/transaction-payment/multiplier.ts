/** How the fee multiplier moves from one block to the next: FRAME's `FeeMultiplierUpdate`. */
import { checkNames, describeInput, isRecord } from "@palletsim/storage"
import { max, min, U128_MAX } from "../frame/arithmetic.js"
import { invariant } from "../frame/hooks.js"
import { shareOf } from "../frame/perbill.js"
import { minWeight, type Weight } from "../frame/weight.js"
import { ONE } from "./definition.js"

const FIELDS = ["target", "variable", "minimum", "maximum"] as const

/** Each has 18 decimal places. `target` is the share of a block's normal weight at which the multiplier stays. */
export type Adjustment = Readonly<Record<(typeof FIELDS)[number], bigint | number | string>> & {
  /** As in older runtimes, which go by the time alone. */
  readonly ignoresProof?: boolean
}

export type MultiplierUpdate = "Unchanged" | "Constant" | { readonly TargetedFeeAdjustment: Adjustment }

const times = (a: bigint, b: bigint) => min((a * b) / ONE, U128_MAX)

/** FRAME's `TargetedFeeAdjustment`: what becomes of a multiplier after a block that `used` so much of `limit`. */
export function adjustmentAfter(
  adjustment: Adjustment,
  used: Weight,
  limit: Weight,
): (previous: bigint) => bigint {
  const [variable, minimum, maximum] = [
    BigInt(adjustment.variable),
    BigInt(adjustment.minimum),
    BigInt(adjustment.maximum),
  ]
  const capped = minWeight(used, limit)
  const fullness = (dimension: keyof Weight) => shareOf(capped[dimension], max(limit[dimension], 1n))
  const isProofScarcer = !adjustment.ignoresProof && fullness("ref_time") < fullness("proof_size")
  const scarcest = isProofScarcer ? "proof_size" : "ref_time"
  // To the nearest, and a half down.
  const target = (BigInt(adjustment.target) * limit[scarcest] + ONE / 2n - 1n) / ONE
  const excess = capped[scarcest] - target
  const distance = (max(excess, -excess) * ONE) / max(limit[scarcest], 1n)
  const linear = times(variable, distance)
  const quadratic = times(times(variable, variable) / 2n, times(distance, distance))
  return (given) => {
    const previous = max(given, minimum)
    const change =
      excess >= 0n ? times(linear + quadratic, previous) : -times(max(linear - quadratic, 0n), previous)
    return min(max(previous + change, minimum), maximum)
  }
}

function checkFixed(given: unknown, what: string, most: bigint): bigint {
  const isWhole =
    typeof given === "bigint" ||
    Number.isSafeInteger(given) ||
    (typeof given === "string" && /^\d{1,40}$/.test(given))
  const value = isWhole ? BigInt(given as bigint | number | string) : -1n
  invariant(
    value >= 0n && value <= most,
    () =>
      `${what} must be a whole number up to ${most}, in which ${ONE} stands for one, got ${describeInput(given)}`,
  )
  return value
}

export function checkMultiplierUpdate(update: unknown): void {
  if (update === "Unchanged" || update === "Constant") return
  invariant(
    isRecord(update) && Object.keys(update).join() === "TargetedFeeAdjustment",
    () =>
      `FeeMultiplierUpdate must be "Unchanged", "Constant" or { TargetedFeeAdjustment }, got ${describeInput(update)}`,
  )
  const what = "FeeMultiplierUpdate.TargetedFeeAdjustment"
  const given = update.TargetedFeeAdjustment
  checkNames(given, [...FIELDS, "ignoresProof"], what)
  invariant(typeof (given.ignoresProof ?? false) === "boolean", `${what}.ignoresProof must be true or false`)
  const field = (name: keyof Adjustment, most = U128_MAX) => checkFixed(given[name], `${what}.${name}`, most)
  field("target", ONE)
  field("variable")
  invariant(field("minimum") <= field("maximum"), `${what}.minimum is above its maximum`)
}
