/** How a step's calls ended, whether the step made the call or hooks ran it while blocks passed. */
import type { Event, Outcome } from "@palletsim/pallets"
import type { Effect } from "./actions.js"

/** What an outcome and the result of `advance` have in common. */
export type Activity = Pick<Outcome, "events" | "inner">

/** The scheduler's events for a task that was due and did not run, so that it has no outcome. */
const NOT_RUN = ["CallUnavailable", "PermanentlyOverweight"]

export function activityOf(effect: Effect): Activity | undefined {
  if (effect.kind === "advance") return effect.passed
  return "trace" in effect ? effect.trace.outcome : undefined
}

export const eventName = ({ type, value }: Event): string => `${type}.${value.type}`

export const resultOf = ({ error }: Outcome): string => error?.name ?? "ok"

/** Every call that ran within, at any depth, in the order of the tree's lines. */
export const innerCallsOf = ({ inner }: Pick<Activity, "inner">): Outcome[] =>
  inner.flatMap((each) => [each, ...innerCallsOf(each)])

export const innerFailuresOf = (activity: Pick<Activity, "inner">): Outcome[] =>
  innerCallsOf(activity).filter(({ ok }) => !ok)

/** The events that tell of a scheduled call that could not run. */
export const tasksNotRun = ({ events }: Pick<Activity, "events">): Event[] =>
  events.filter(({ value }) => NOT_RUN.includes(value.type))

/** The `result`, `inner` and `failures` expectations that a step meets, leaving out those that are the default. */
export function resultsOf(effect: Effect): { result?: string; inner?: string[]; failures?: string[] } {
  const activity = activityOf(effect)
  const failures = activity ? innerFailuresOf(activity).map(resultOf) : []
  if (!("trace" in effect)) return failures.length > 0 ? { failures } : {}
  const { outcome } = effect.trace
  return {
    ...(outcome.ok ? {} : { result: resultOf(outcome) }),
    ...(failures.length > 0 ? { inner: innerCallsOf(outcome).map(resultOf) } : {}),
  }
}
