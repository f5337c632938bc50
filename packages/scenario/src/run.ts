/** Running a scenario, one step at a time. */
import type { Outcome } from "@palletsim/pallets"
import { account, pureAccountOf } from "@palletsim/runtime"
import { type Effect, prepareAction } from "./actions.js"
import type { DataNode } from "./data-node.js"
import { type Check, prepareChecks } from "./expectations.js"
import { type Scenario, type Step, type StepData, toStep } from "./format.js"
import { resultsOf } from "./results.js"
import type { Scope } from "./scope.js"
import { type ChainSource, initialState, type ScenarioState } from "./state.js"
import { writeValue } from "./write-value.js"

export interface StepReport {
  readonly step: Step
  readonly effect: Effect
  readonly checks: readonly Check[]
  /** Whether every check holds. */
  readonly ok: boolean
  /** The state after the step. */
  readonly state: ScenarioState
}

/** Sets the chain up and reads every step, so that a mistake in the last one shows before the first runs. */
export function startScenario(scenario: Scenario, source: ChainSource = {}): ScenarioState {
  const state = initialState(scenario, source)
  let { scope } = state
  for (const step of scenario.steps) {
    prepareAction(scope, step)
    const pure = step.node.at("pure")
    // Any account will do for reading; the real one is known only once the step has run.
    if (pure.isGiven) scope = scope.withPure(pure, account(`pure ${String(pure.data)}`))
    prepareChecks(scope, step)
  }
  scope.checkAll()
  return state
}

function namePure(scope: Scope, node: DataNode, outcome: Outcome): Scope | undefined {
  const created = outcome.events.filter(({ value }) => value.type === "PureCreated").length
  return created === 1 ? scope.withPure(node, pureAccountOf(outcome)) : undefined
}

/**
 * Runs a step on a fork of the state's chain. A failed expectation is in the report; only a faulty step throws.
 * `onPause` is called all through a search, and may throw to end it.
 */
export function runStep(before: ScenarioState, step: Step, onPause?: () => void): StepReport {
  const chain = before.chain.fork()
  const effect = prepareAction(before.scope, step)(chain, onPause)
  const pure = step.node.at("pure")
  const scope =
    pure.isGiven && "trace" in effect ? namePure(before.scope, pure, effect.trace.outcome) : before.scope
  const problems = ["the call did not make exactly one pure account"]
  const checks = scope
    ? prepareChecks(scope, step).flatMap((runCheck) => runCheck(effect, chain) ?? [])
    : [{ subject: "pure", problems, isImplied: false, position: pure.position }]
  const ok = checks.every(({ problems }) => problems.length === 0)
  return { step, effect, checks, ok, state: { chain, scope: scope ?? before.scope } }
}

/** Runs the steps in order, and stops after the first whose expectations fail: later ones would only fail because of it. */
export function* runScenario(
  scenario: Scenario,
  source?: ChainSource,
): Generator<StepReport, void, undefined> {
  let state = startScenario(scenario, source)
  for (const step of scenario.steps) {
    const report = runStep(state, step)
    yield report
    if (!report.ok) return
    state = report.state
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

/** A call as a step to run on `state` next. It expects the results that it has there, so it always holds. */
export function writeCallStep(state: ScenarioState, { origin, call, submit, tip }: CallStep): StepData {
  const { scope } = state
  const { runtime } = scope
  const data = {
    from: writeValue(scope, runtime.types.OriginCaller, runtime.checkCaller(origin)),
    [submit ? "submit" : "dispatch"]: writeValue(scope, runtime.types.RuntimeCall, runtime.calls.check(call)),
    ...(tip ? { tip: String(tip) } : {}),
  }
  const { effect } = runStep(state, toStep(data))
  const expect = resultsOf(effect)
  return Object.keys(expect).length > 0 ? { ...data, expect } : data
}
