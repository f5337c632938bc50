/** The ways that moving a referendum on can go. A call declares the heaviest, and is charged for its own. */
import { maxWeight, type Weight } from "../frame/weight.js"
import type { weights } from "./weights.js"

type Weights = typeof weights

const BRANCHES = [
  "no_deposit",
  "preparing",
  "queued",
  "not_queued",
  "requeued_insertion",
  "requeued_slide",
  "begin_deciding_passing",
  "begin_deciding_failing",
  "begin_confirming",
  "continue_confirming",
  "end_confirming",
  "continue_not_confirming",
  "approved",
  "rejected",
  "timed_out",
] as const

export type Branch = (typeof BRANCHES)[number]

type Names = Partial<Record<Branch, keyof Weights>>

const OF_NUDGE: Names = Object.fromEntries(BRANCHES.map((branch) => [branch, `nudge_referendum_${branch}`]))

const OF_DEPOSIT: Names = {
  preparing: "place_decision_deposit_preparing",
  queued: "place_decision_deposit_queued",
  not_queued: "place_decision_deposit_not_queued",
  begin_deciding_passing: "place_decision_deposit_passing",
  begin_deciding_failing: "place_decision_deposit_failing",
}

const heaviestOf = (names: readonly (keyof Weights)[]) => (given: Weights) =>
  names.map((name) => given[name]()).reduce(maxWeight)

const weighing = (names: Names) => ({
  declared: heaviestOf(Object.values(names)),
  /** `undefined` for a branch that has no benchmark, which then costs what was declared. */
  of(given: Weights, branch: Branch): Weight | undefined {
    const name = names[branch]
    return name && given[name]()
  },
})

export const nudgeWeight = weighing(OF_NUDGE)
export const depositWeight = weighing(OF_DEPOSIT)

export const heaviestRelease = heaviestOf([
  "one_fewer_deciding_queue_empty",
  "one_fewer_deciding_passing",
  "one_fewer_deciding_failing",
])
