/** A step while it is being typed, and the scenario step that it becomes. */
import type { Call, Caller } from "@palletsim/pallets"
import {
  type Data,
  resultsOf,
  runStep,
  type ScenarioState,
  type Scope,
  type StepData,
  toStep,
} from "@palletsim/scenario"
import { draftOf, toData } from "./draft.js"

export interface CallDraft {
  readonly origin: Data
  readonly call: Data
  readonly isExtrinsic: boolean
}

export interface StepDraft extends CallDraft {
  readonly kind: "call" | "advance"
  readonly tip: Data
  readonly blocks: Data
  readonly note: string
}

export const FIRST_DRAFT: StepDraft = {
  kind: "call",
  origin: "alice",
  call: { "Balances.transfer_keep_alive": { dest: "bob", value: "10 UNIT" } },
  isExtrinsic: false,
  tip: "0",
  blocks: "1",
  note: "",
}

export function callDraftOf(scope: Scope, origin: Caller, call: Call, isExtrinsic = false): CallDraft {
  const { OriginCaller, RuntimeCall } = scope.runtime.types
  return {
    origin: draftOf(scope, OriginCaller, origin),
    call: draftOf(scope, RuntimeCall, call),
    isExtrinsic,
  }
}

/** A call's step expects the results and events that it has on `state`, so that an exported test checks them. */
export function toStepData(state: ScenarioState, draft: StepDraft, pureName: string): StepData {
  const say = draft.note.trim() === "" ? {} : { say: draft.note.trim() }
  if (draft.kind === "advance") return { ...say, advance: String(draft.blocks).trim() }

  const { OriginCaller, RuntimeCall } = state.scope.runtime.types
  const tip = String(draft.tip).trim()
  const step = {
    ...say,
    from: toData(OriginCaller, draft.origin, RuntimeCall),
    [draft.isExtrinsic ? "submit" : "dispatch"]: toData(RuntimeCall, draft.call, RuntimeCall),
    ...(draft.isExtrinsic && tip !== "0" && { tip }),
  }
  const { effect } = runStep(state, toStep(step))
  if (!("trace" in effect)) return step
  const { outcome } = effect.trace
  const events = outcome.events.map(({ type, value }) => `${type}.${value.type}`)
  const makesPure = events.filter((name) => name.endsWith(".PureCreated")).length === 1
  return {
    ...step,
    ...(makesPure && { pure: pureName }),
    expect: { ...resultsOf(outcome), events: [...new Set(events)] },
  }
}
