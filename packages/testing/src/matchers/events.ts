import type { Event } from "@palletsim/pallets"
import { Printer, payloadOf, type RuntimeDefinition, render, runtimeInstanceOf } from "@palletsim/runtime"
import { type AnyType, describeInput, isRecord, quote, suggest } from "@palletsim/storage"
import { compilePattern } from "./pattern.js"
import { callName, subjectOf, type Verdict, wanted } from "./subject.js"

const nameOf = ({ type, value }: Event) => `${type}.${value.type}`
const variantsOf = ({ shape }: AnyType) => (shape.kind === "enum" ? shape.variants : [])

function fieldsType(runtime: RuntimeDefinition, name: unknown): AnyType {
  if (typeof name !== "string")
    throw new TypeError(`toEmit takes an event's name, got ${describeInput(name)}`)
  const names = variantsOf(runtime.types.RuntimeEvent).flatMap((pallet) =>
    variantsOf(pallet.type).map((event) => `${pallet.name}.${event.name}`),
  )
  if (!names.includes(name))
    throw new TypeError(`toEmit: this runtime has no event ${quote(name)}; ${suggest(name, names)}`)
  const dot = name.indexOf(".")
  return payloadOf(payloadOf(runtime.types.RuntimeEvent, name.slice(0, dot)), name.slice(dot + 1))
}

/** The events of a call, or of a chain's open block. */
function emitter(received: unknown) {
  if (!(isRecord(received) && "dispatch" in received)) {
    const { outcome, runtime, explain } = subjectOf(received, "toEmit")
    return { name: callName(outcome), events: outcome.events, runtime, explain }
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
  const type = fieldsType(runtime, event)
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
