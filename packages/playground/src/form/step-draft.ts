/** A step while it is being typed, and the scenario step that it becomes. */
import type { Call, Caller } from "@palletsim/pallets"
import {
  activityOf,
  type Data,
  eventName,
  resultsOf,
  type ScenarioState,
  type Scope,
  type StepData,
  toStep,
} from "@palletsim/scenario"
import { runBounded } from "../session.js"
import { draftOf, toData } from "./draft.js"

export interface CallDraft {
  readonly origin: Data
  readonly call: Data
  readonly isExtrinsic: boolean
}

export interface StepDraft extends CallDraft {
  readonly kind: "call" | "advance" | "until" | "whoCan"
  /** The account that a `whoCan` step asks about. */
  readonly victim: Data
  readonly tip: Data
  readonly blocks: Data
  readonly event: string
  readonly note: string
}

export const FIRST_DRAFT: StepDraft = {
  kind: "call",
  origin: "alice",
  call: { "Balances.transfer_keep_alive": { dest: "bob", value: "10 UNIT" } },
  isExtrinsic: false,
  victim: "charlie",
  tip: "0",
  blocks: "1",
  event: "Scheduler.Dispatched",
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

function actionOf({ scope }: ScenarioState, draft: StepDraft): StepData {
  if (draft.kind === "advance") return { advance: String(draft.blocks).trim() }
  if (draft.kind === "until") return { advance: { until: draft.event } }
  const { OriginCaller, RuntimeCall } = scope.runtime.types
  if (draft.kind === "whoCan")
    return {
      whoCan: {
        calls: [toData(RuntimeCall, draft.call, RuntimeCall)],
        goal: { loses: String(draft.victim).trim() },
      },
    }
  const tip = String(draft.tip).trim()
  return {
    from: toData(OriginCaller, draft.origin, RuntimeCall),
    [draft.isExtrinsic ? "submit" : "dispatch"]: toData(RuntimeCall, draft.call, RuntimeCall),
    ...(draft.isExtrinsic && tip !== "0" && { tip }),
  }
}

/** A step expects the results and events that it has on `state`, so that an exported test checks them. */
export function toStepData(state: ScenarioState, draft: StepDraft, pureName: string): StepData {
  const note = draft.note.trim()
  const step = { ...(note !== "" && { say: note }), ...actionOf(state, draft) }
  const { effect } = runBounded(state, toStep(step))
  const events = activityOf(effect)?.events.map(eventName) ?? []
  const isCall = draft.kind === "call"
  if (!isCall && events.length === 0) return step
  const makesPure = isCall && events.filter((name) => name.endsWith(".PureCreated")).length === 1
  return {
    ...step,
    ...(makesPure && { pure: pureName }),
    expect: { ...resultsOf(effect), events: [...new Set(events)] },
  }
}
