import type { EventRecord, Outcome } from "@palletsim/pallets"
import { type Mark, writesBetween } from "@palletsim/storage"
import type { RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import { isEvent, type Source, sourceOf } from "../../core/dispatch/outcome-source.js"
import type { CallRecord, Step } from "./types.js"

/** As much of a trace as any outcome still knows: the calls and their events, in order. */
export function outline(outcome: Outcome, rolledBack = false): CallRecord {
  const { runtime, from, to } = sourceOf(outcome) as Source
  const { origin, call, ok, error, weight, paysFee, inner } = outcome
  const isUndone = rolledBack || !ok
  const steps = outlineSteps(runtime, { from, to, inner }, isUndone)
  return { kind: "call", origin, call, ok, error, weight, paysFee, rolledBack: isUndone, outcome, steps }
}

/** The events in a stretch of the journal, in order with the calls that were run in it. */
export function outlineSteps(
  { eventsKey }: RuntimeDefinition,
  { from, to, inner }: Pick<Source, "from" | "to"> & Pick<Outcome, "inner">,
  rolledBack: boolean,
): Step<CallRecord>[] {
  const writes = writesBetween(from, to)
  const positions = new Map<Mark, number>([[from, 0], ...writes.map((write, i) => [write, i + 1] as const)])
  const steps: Step<CallRecord>[] = []
  let next = 0

  function addEventsUpTo(position: number): void {
    for (; next < position; next++) {
      const write = writes[next]
      if (!write || !isEvent(write, eventsKey)) continue
      steps.push({ kind: "event", event: (write.appended as EventRecord).event, rolledBack })
    }
  }

  for (const outcome of inner) {
    const span = sourceOf(outcome) as Source
    const end = positions.get(span.to)
    addEventsUpTo(positions.get(span.from) ?? next)
    steps.push(outline(outcome, rolledBack || (end === undefined && span.to !== span.from)))
    next = Math.max(next, end ?? 0)
  }
  addEventsUpTo(writes.length)
  return steps
}
