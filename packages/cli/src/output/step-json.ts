/** A step's report, for programs. Values are spelt as in a scenario, without names, symbols or separators. */
import type { Change, Event } from "@palletsim/pallets"
import { blockRecords, type CallRecord, type Weight } from "@palletsim/runtime"
import { type AdvanceEffect, type Effect, type Scope, type StepReport, writeValue } from "@palletsim/scenario"
import { assumedIn } from "./advice.js"
import { answerJson } from "./answer.js"
import { entryJson } from "./storage.js"

const PLAIN = { plain: true }

export const weightJson = ({ ref_time, proof_size }: Weight) => ({
  ref_time: String(ref_time),
  proof_size: String(proof_size),
})

const eventsJson = (scope: Scope, events: readonly Event[]) =>
  events.map((event) => writeValue(scope, scope.runtime.types.RuntimeEvent, event, PLAIN))

const changesJson = (scope: Scope, changes: readonly Change[]) =>
  changes.map(({ key, bytesAfter }) => entryJson(scope, { key, bytes: bytesAfter }))

const callsAmong = (steps: CallRecord["steps"]) => steps.filter((step) => step.kind === "call")

function traceJson(scope: Scope, trace: CallRecord): object {
  const { types } = scope.runtime
  const { error, outcome } = trace
  return {
    from: writeValue(scope, types.OriginCaller, trace.origin, PLAIN),
    call: writeValue(scope, types.RuntimeCall, trace.call, PLAIN),
    result: error?.name ?? "ok",
    message: error?.message,
    rolledBack: trace.rolledBack,
    inWasm: outcome.ranInWasm[0] === outcome.call || undefined,
    weight: weightJson(trace.weight),
    paysFee: trace.paysFee,
    fee: "fee" in outcome ? String(outcome.fee) : undefined,
    events: trace.rolledBack && trace.ok ? [] : eventsJson(scope, outcome.events),
    inner: callsAmong(trace.steps).map((inner) => traceJson(scope, inner)),
  }
}

const advanceJson = (scope: Scope, { to, passed, source }: AdvanceEffect): object => ({
  block: String(to),
  events: eventsJson(scope, passed.events),
  blocks: passed.blocks.map(({ block, events }) => ({
    block: String(block),
    events: eventsJson(scope, events),
  })),
  inner: blockRecords(source).flatMap(({ block, steps }) =>
    callsAmong(steps).map((call) => ({ block: String(block), ...traceJson(scope, call) })),
  ),
  changes: changesJson(scope, passed.changes),
})

function effectJson(scope: Scope, effect: Effect): object {
  switch (effect.kind) {
    case "nothing":
      return {}
    case "dispatch":
    case "submit":
      return { ...traceJson(scope, effect.trace), changes: changesJson(scope, effect.trace.outcome.changes) }
    case "advance":
      return advanceJson(scope, effect)
    case "whoCan":
      return { answer: answerJson(scope, effect.answer) }
    case "read":
      return { entries: effect.entries.map((entry) => entryJson(scope, entry)) }
    case "write":
      return { changes: [entryJson(scope, effect.after)] }
    case "clear":
      return {
        result: effect.result.maybe_cursor ? "SomeRemaining" : "AllRemoved",
        changes: effect.removed.map(({ key }) => entryJson(scope, { key, bytes: undefined })),
      }
  }
}

export const stepJson = ({ step, effect, checks, ok, state }: StepReport): object => ({
  ok,
  say: step.say,
  action: step.action,
  ...effectJson(state.scope, effect),
  assumed: assumedIn(effect).map(({ message, option }) => ({ message, option: option?.join(".") })),
  checks: checks.map(({ subject, problems, position }) => ({ subject, problems, line: position?.line })),
})
