import type { Event } from "@palletsim/pallets"
import { findEvent, Printer, render, runtimeInstanceOf } from "@palletsim/runtime"
import { isRecord } from "@palletsim/storage"
import { compilePattern } from "./pattern.js"
import { subjectOf, type Verdict, wanted } from "./subject.js"

const nameOf = ({ type, value }: Event) => `${type}.${value.type}`

/** The events of a call, of blocks that passed, or of a chain's open block. */
function emitter(received: unknown) {
  if (!(isRecord(received) && "dispatch" in received)) {
    const { name, outcome, runtime, explain } = subjectOf(received, "toEmit")
    return { name, events: outcome.events, runtime, explain }
  }
  const { runtime, system } = runtimeInstanceOf(received)
  const events = system.storage.Events.get().map(({ event }) => event)
  const printer = new Printer(runtime)
  const list = () => events.map((event) => `event ${render(printer.event(event))}\n`).join("")
  const explain = (headline: string) => `${headline}\n\n${list() || "It has no events.\n"}`
  return { name: `block ${system.storage.Number.get()}`, events, runtime, explain }
}

export function toEmit(received: unknown, event: string, fields?: unknown): Verdict {
  const { name, events, runtime, explain } = emitter(received)
  const type = findEvent(runtime, event, "toEmit").fields
  const { values } = new Printer(runtime, { full: true })
  const compare = fields === undefined ? () => [] : compilePattern(values, type, fields, `toEmit: ${event}`)
  const misses = events.filter((each) => nameOf(each) === event).map((each) => compare(each.value.value))
  const pass = misses.some((differences) => differences.length === 0)
  const found = pass
    ? "it did"
    : misses.length === 0
      ? "it left no event of that name"
      : `in ${misses.length > 1 ? "each" : "the one"} that it left:${misses.map((each) => `\n  - ${each.join("; ")}`).join("")}`
  const which = fields === undefined ? event : `${event} with the given fields`
  return { pass, message: () => explain(`Expected ${name} ${wanted(pass)} emit ${which}, but ${found}`) }
}
