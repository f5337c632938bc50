import type { EventRecord, Outcome } from "@palletsim/pallets"
import { type Mark, writesBetween } from "@palletsim/storage"
import { isEvent, type Source, sourceOf } from "../../core/dispatch/outcome-source.js"
import type { CallRecord, Step } from "./types.js"

/** As much of a trace as any outcome still knows: the calls and their events, in order. */
export function outline(outcome: Outcome, rolledBack = false): CallRecord {
  const { runtime, from, to } = sourceOf(outcome) as Source
  const writes = writesBetween(from, to)
  const positions = new Map<Mark, number>([[from, 0], ...writes.map((write, i) => [write, i + 1] as const)])
  const steps: Step<CallRecord>[] = []
  let next = 0

  function addEventsUpTo(position: number): void {
    for (; next < position; next++) {
      const write = writes[next]
      if (!write || !isEvent(write, runtime.eventsKey)) continue
      steps.push({ kind: "event", event: (write.appended as EventRecord).event, rolledBack })
    }
  }

  for (const inner of outcome.inner) {
    const span = sourceOf(inner) as Source
    const end = positions.get(span.to)
    addEventsUpTo(positions.get(span.from) ?? next)
    steps.push(outline(inner, rolledBack || !outcome.ok || (end === undefined && span.to !== span.from)))
    next = Math.max(next, end ?? 0)
  }
  addEventsUpTo(writes.length)
  const { origin, call, ok, error, weight, paysFee } = outcome
  return {
    kind: "call",
    origin,
    call,
    ok,
    error,
    weight,
    paysFee,
    rolledBack: rolledBack || !ok,
    outcome,
    steps,
  }
}
