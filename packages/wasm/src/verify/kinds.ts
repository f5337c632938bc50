/** Sorting the steps that differ into kinds, and shrinking one of each. */
import type { AccountId, Snapshot } from "@palletsim/storage"
import { flatten, type Step, shrink } from "@palletsim/testing"
import type { Mismatch } from "./compare.js"
import { type Compared, gravityOf, type Twins } from "./twins.js"

/** A step that differed. */
export interface Found {
  /** Its place in the run, from 1. */
  readonly number: number
  /** The steps since genesis. */
  readonly history: readonly Step[]
  readonly before: Snapshot
  readonly step: Step
  readonly mismatch: Mismatch
}

/** A kind of difference, with a case of it. */
export interface Kind {
  readonly count: number
  readonly mismatch: Mismatch
  readonly steps: readonly Step[]
  /** `undefined` if the steps start from genesis. Otherwise they start from the state before the step of this number. */
  readonly startsAt: number | undefined
}

/** Replayed steps for each kind. A count, unlike a time, gives the same case on any machine. */
const EFFORT = { step: 60, history: 1500 }
/** Only so many of the commonest kinds get their history shrunk too. */
const MAX_HISTORIES = 8

/** The innermost call within a step that differs as gravely when run by itself. It leaves the state as it finds it. */
export function innermost(twins: Twins, found: Found, { outcome }: Compared): Found {
  const { chain } = twins
  const calls = outcome ? flatten(outcome).slice(found.step.op === "submit" ? 0 : 1) : []
  if (calls.length === 0) return found
  const after = chain.snapshot()
  try {
    for (const { origin, call } of calls.reverse()) {
      const step: Step = { op: "dispatch", origin, call }
      chain.restore(found.before)
      const [mismatch] = twins.run(step).mismatches
      if (mismatch?.aspect && gravityOf(mismatch) >= gravityOf(found.mismatch))
        return { ...found, step, mismatch }
    }
    return found
  } finally {
    chain.restore(after)
  }
}

/** The shortest steps found that show the kind from `start`, or `undefined` if `steps` do not show it. */
function shrinkFrom(
  twins: Twins,
  start: Snapshot,
  steps: readonly Step[],
  kind: string,
  cast: readonly AccountId[],
  effort: number,
) {
  const runner = {
    instance: twins.instance,
    reset: () => void twins.chain.restore(start),
    apply(step: Step) {
      const { outcome, mismatches } = twins.run(step)
      const cause = mismatches.find((mismatch) => mismatch.kind === kind)
      return { ...(outcome && { outcome }), ...(cause && { violation: { ...wanted, cause } }) }
    },
  }
  const wanted = { kind: "user", invariant: kind, message: kind } as const
  const { steps: shrunk, violation } = shrink(runner, { steps, violation: wanted }, cast, effort)
  return violation.cause ? { steps: shrunk, mismatch: violation.cause as Mismatch } : undefined
}

/** One case of each kind, the commonest first. */
export function* shrinkKinds(
  twins: Twins,
  genesis: Snapshot,
  found: readonly Found[],
  cast: readonly AccountId[],
): Generator<Kind> {
  const byKind = new Map<string, Found[]>()
  for (const each of found) byKind.set(each.mismatch.kind, [...(byKind.get(each.mismatch.kind) ?? []), each])
  const groups = [...byKind].sort(([, a], [, b]) => b.length - a.length)
  let histories = 0
  for (const [kind, cases] of groups) {
    const { number, history, before, step, mismatch } = cases.reduce((a, b) =>
      b.history.length < a.history.length ? b : a,
    )
    const from = (start: Snapshot, steps: readonly Step[], effort: number) =>
      shrinkFrom(twins, start, steps, kind, cast, effort)
    const alone = from(before, [step], EFFORT.step) ?? { steps: [step], mismatch }
    const whole =
      from(genesis, alone.steps, 0) ??
      (histories++ < MAX_HISTORIES ? from(genesis, [...history, ...alone.steps], EFFORT.history) : undefined)
    const isShort = whole !== undefined && whole.steps.length <= MAX_STEPS_SHOWN
    yield { count: cases.length, ...(isShort ? whole : alone), startsAt: isShort ? undefined : number }
  }
}

const MAX_STEPS_SHOWN = 12
