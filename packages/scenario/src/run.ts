/** Running a scenario, one step at a time. */
import type { Outcome } from "@palletsim/pallets"
import { account, pureAccountOf } from "@palletsim/runtime"
import { type Effect, prepareAction } from "./actions.js"
import { type Check, prepareChecks, resultsOf } from "./expectations.js"
import { type Scenario, type Step, type StepData, toStep } from "./format.js"
import type { Part } from "./part.js"
import type { Scope } from "./scope.js"
import { type ChainSource, firstStage, type Stage } from "./stage.js"
import { writeValue } from "./write-value.js"

export interface StepReport {
  readonly step: Step
  readonly effect: Effect
  readonly checks: readonly Check[]
  /** Whether every check holds. */
  readonly ok: boolean
  /** The stage after the step. */
  readonly stage: Stage
}

/** Sets the chain up and reads every step, so that a mistake in the last one shows before the first runs. */
export function startScenario(scenario: Scenario, source: ChainSource = {}): Stage {
  const stage = firstStage(scenario, source)
  let { scope } = stage
  for (const step of scenario.steps) {
    prepareAction(scope, step)
    const pure = step.part.at("pure")
    // Any account will do for reading; the real one is known only once the step has run.
    if (pure.isGiven) scope = scope.withPure(pure, account(`pure ${String(pure.data)}`))
    prepareChecks(scope, step)
  }
  scope.checkAll()
  return stage
}

function namePure(scope: Scope, part: Part, outcome: Outcome): Scope | undefined {
  const made = outcome.events.filter(({ value }) => value.type === "PureCreated").length
  return made === 1 ? scope.withPure(part, pureAccountOf(outcome)) : undefined
}

/** Runs a step on a fork of the stage's chain. A failed expectation is in the report; only a faulty step throws. */
export function runStep(before: Stage, step: Step): StepReport {
  const chain = before.chain.fork()
  const effect = prepareAction(before.scope, step)(chain)
  const pure = step.part.at("pure")
  const scope =
    pure.isGiven && "trace" in effect ? namePure(before.scope, pure, effect.trace.outcome) : before.scope
  const problems = ["the call did not make exactly one pure account"]
  const checks = scope
    ? prepareChecks(scope, step).map((verify) => verify(effect, chain))
    : [{ subject: "pure", problems, isImplied: false, position: pure.position }]
  const ok = checks.every(({ problems }) => problems.length === 0)
  return { step, effect, checks, ok, stage: { chain, scope: scope ?? before.scope } }
}

/** Runs the steps in order, and stops after the first whose expectations fail: later ones would fail for its sake. */
export function* runScenario(
  scenario: Scenario,
  source?: ChainSource,
): Generator<StepReport, void, undefined> {
  let stage = startScenario(scenario, source)
  for (const step of scenario.steps) {
    const report = runStep(stage, step)
    yield report
    if (!report.ok) return
    stage = report.stage
  }
}

export interface CallStep {
  /** An account, or any of `origins`. */
  readonly origin: unknown
  readonly call: unknown
  /** Makes it an extrinsic, with a fee. */
  readonly submit?: boolean
  readonly tip?: bigint
}

/** A call as a step to run on `stage` next. It expects the results that it has there, so it always holds. */
export function writeCallStep(stage: Stage, { origin, call, submit, tip }: CallStep): StepData {
  const { scope } = stage
  const { runtime } = scope
  const data = {
    from: writeValue(scope, runtime.types.OriginCaller, runtime.checkCaller(origin)),
    [submit ? "submit" : "dispatch"]: writeValue(scope, runtime.types.RuntimeCall, runtime.calls.check(call)),
    ...(tip ? { tip: String(tip) } : {}),
  }
  const { effect } = runStep(stage, toStep(data))
  const expect = "trace" in effect ? resultsOf(effect.trace.outcome) : {}
  return Object.keys(expect).length > 0 ? { ...data, expect } : data
}
