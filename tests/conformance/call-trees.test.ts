/** What a trace does not mark as rolled back must be exactly what the real pallets kept. */
import { type AnyTrace, runtimeInstanceOf, type Step, traceOf } from "@palletsim/runtime"
import { createRuntime } from "palletsim"
import { expect, test } from "vitest"
import { createEmulator, toOrigin } from "./protocol.js"
import { readEpisodes } from "./traces.js"

const flatten = ({ steps }: AnyTrace): Step<never>[] =>
  steps.flatMap((step) => (step.kind === "call" ? flatten(step) : [step]))

const eventsOf = (steps: Step<never>[]) =>
  steps.flatMap((step) => (step.kind === "event" && !step.rolledBack ? [step.event] : []))

function netWrites(steps: Step<never>[]) {
  const writes = steps.flatMap((step) => (step.kind === "write" && !step.rolledBack ? [step] : []))
  const before = new Map(writes.toReversed().map(({ key, bytesBefore }) => [key, bytesBefore]))
  const after = new Map(writes.map(({ key, bytesAfter }) => [key, bytesAfter]))
  return Object.fromEntries(
    [...after]
      .filter(([key, bytes]) => bytes !== before.get(key))
      .map(([key, bytes]) => [key, bytes ?? null]),
  )
}

test.each(["core-stories", "full-stories"])(
  "the traces of %s add up to the recorded changes, and print",
  (name) => {
    const emulator = createEmulator()
    const eventCountKey = createRuntime().query.System.EventCount.hashedKeyFor()
    for (const { request, answer } of readEpisodes(
      new URL(`traces/${name}.jsonl.gz`, import.meta.url),
    ).flat()) {
      const { op, origin, signer, call, tip } = request
      if (op !== "dispatch" && op !== "submit") {
        emulator.ask(request)
        continue
      }
      const { chain } = emulator
      const trace =
        op === "dispatch"
          ? chain.trace(toOrigin(origin), call)
          : traceOf(runtimeInstanceOf(chain), () => chain.submit(signer, call, { tip }))
      const steps = flatten(trace)
      const { [eventCountKey]: _, ...changes } = answer.changes
      expect(netWrites(steps)).toEqual(changes)
      expect(eventsOf(steps)).toEqual(trace.outcome.events)
      expect(eventsOf(steps)).toHaveLength(answer.events.length)
      for (const printed of [String(trace), String(trace.outcome)]) {
        expect(printed.split("\n").at(-1)).toContain(`└─ ${answer.error ?? "ok"}`)
        expect(printed).not.toMatch(/undefined|\[object/)
      }
    }
  },
)
