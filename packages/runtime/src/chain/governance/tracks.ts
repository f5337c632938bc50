/** The governance chain's tracks. Their periods are short, and they use all three kinds of curve. */
import { Curve, percent, type Track } from "@palletsim/pallets"
import { UNIT } from "../dev/accounts.js"

const STEADY = Curve.make_linear(28, 28, percent(50), percent(100))
const EARLY = Curve.make_linear(17, 28, percent(50), percent(100))
const FADING = Curve.make_linear(28, 28, percent(0), percent(50))
const STRICT = Curve.make_reciprocal(4, 28, percent(80), percent(50), percent(100))
const QUICK = Curve.make_reciprocal(1, 28, percent(20), percent(5), percent(50))
const SMALL = Curve.make_reciprocal(12, 28, percent(1), percent(0), percent(50))
const STAIRS: Curve = {
  type: "SteppedDecreasing",
  value: { begin: percent(40), end: percent(5), step: percent(10), period: percent(20) },
}

type Row = readonly [
  id: number,
  name: string,
  max_deciding: number,
  depositInUnits: bigint,
  periods: readonly [prepare: number, decide: number, confirm: number, enact: number],
  min_approval: Curve,
  min_support: Curve,
]

function track([id, name, max_deciding, units, periods, min_approval, min_support]: Row): readonly [
  number,
  Track,
] {
  const [prepare_period, decision_period, confirm_period, min_enactment_period] = periods
  const times = { prepare_period, decision_period, confirm_period, min_enactment_period }
  return [id, { name, max_deciding, decision_deposit: units * UNIT, ...times, min_approval, min_support }]
}

export const PUBLIC_TRACKS = [
  track([0, "root", 1, 10_000n, [8, 280, 10, 10], STRICT, FADING]),
  track([1, "whitelisted_caller", 100, 1_000n, [2, 280, 2, 2], STRICT, QUICK]),
  track([11, "treasurer", 2, 1_000n, [8, 280, 20, 10], STRICT, FADING]),
  track([14, "general_admin", 2, 500n, [8, 100, 3, 1], STEADY, STAIRS]),
  track([20, "referendum_canceller", 100, 1_000n, [2, 70, 3, 1], EARLY, SMALL]),
  track([21, "referendum_killer", 100, 5_000n, [2, 280, 3, 1], EARLY, SMALL]),
  track([32, "small_spender", 3, 100n, [4, 70, 5, 0], EARLY, SMALL]),
]

/** A track's id is the least rank that may vote on it. */
export const FELLOWSHIP_TRACKS = [
  track([1, "members", 2, 5n, [0, 70, 3, 1], STEADY, FADING]),
  track([3, "fellows", 10, 5n, [0, 70, 3, 1], STEADY, FADING]),
]
