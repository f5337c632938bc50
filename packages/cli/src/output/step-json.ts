/** A step's report, for programs. Values are spelt as in a scenario, without names, symbols or separators. */
import type { AnyTrace, Weight } from "@palletsim/runtime"
import { type Effect, type Scope, type StepReport, writeValue } from "@palletsim/scenario"
import { entryJson } from "./storage.js"

const PLAIN = { plain: true }

export const weightJson = ({ ref_time, proof_size }: Weight) => ({
  ref_time: String(ref_time),
  proof_size: String(proof_size),
})

export function traceJson(scope: Scope, trace: AnyTrace): object {
  const { types } = scope.runtime
  const { error, outcome } = trace
  return {
    from: writeValue(scope, types.OriginCaller, trace.origin, PLAIN),
    call: writeValue(scope, types.RuntimeCall, trace.call, PLAIN),
    result: error?.name ?? "ok",
    message: error?.message,
    rolledBack: trace.rolledBack,
    weight: weightJson(trace.weight),
    paysFee: trace.paysFee,
    fee: "fee" in outcome ? String(outcome.fee) : undefined,
    events:
      trace.rolledBack && trace.ok
        ? []
        : outcome.events.map((event) => writeValue(scope, types.RuntimeEvent, event, PLAIN)),
    inner: trace.inner.map((inner) => traceJson(scope, inner)),
  }
}

function effectJson(scope: Scope, effect: Effect): object {
  switch (effect.kind) {
    case "nothing":
      return {}
    case "dispatch":
    case "submit": {
      const { trace } = effect
      const changes = trace.outcome.changes.map(({ key, bytesAfter }) =>
        entryJson(scope, { key, bytes: bytesAfter }),
      )
      return { ...traceJson(scope, trace), changes }
    }
    case "advance":
      return { block: String(effect.to) }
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
  checks: checks.map(({ subject, problems, position }) => ({ subject, problems, line: position?.line })),
})
