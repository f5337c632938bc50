import { type EventRecord, INSPECT, type InspectOptions, type Outcome } from "@palletsim/pallets"
import { deepFreeze, type Write, withJson } from "@palletsim/storage"
import type { RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import { decodeChange, locate, shownValue } from "../../core/dispatch/changes.js"
import { isEvent } from "../../core/dispatch/outcome-source.js"
import type { RuntimeInstance } from "../../core/runtime-instance.js"
import { printTree } from "../print/tree.js"
import { Frame, type Read, Recorder } from "./recorder.js"
import type { PrintOptions, Step, Trace } from "./types.js"

/**
 * Runs `action`, which dispatches or submits one call, and gives its trace. What happens around the
 * call, such as paying the fee, joins that call's own steps.
 */
export function traceOf<O extends Outcome>(
  { runtime, store, dispatcher }: RuntimeInstance,
  action: () => O,
): Trace<O, Outcome> {
  const { overlay } = store
  if (dispatcher.observer) throw new Error("Cannot start a trace inside another")
  return overlay.transaction(() => {
    const recorder = new Recorder(overlay)
    let outcome: O
    try {
      dispatcher.observer = recorder
      overlay.watchReads(recorder.onRead)
      overlay.onRollBack = recorder.onRollBack
      outcome = action()
    } finally {
      overlay.watchReads(undefined)
      dispatcher.observer = overlay.onRollBack = undefined
    }
    const happenings = recorder
      .catchUp()
      .happenings.flatMap((each) => (each instanceof Frame ? (each.outcome ? each.happenings : []) : each))
    return decodeFrames(runtime, recorder.undone)(happenings, outcome, false) as Trace<O, Outcome>
  })
}

function decodeFrames(runtime: RuntimeDefinition, undone: ReadonlySet<Write>) {
  const { EventCount, ExecutionPhase, Number: BlockNumber } = runtime.system.layouts
  // Every event touches these, which would bury the call's own work.
  const routineReads = new Set([EventCount, ExecutionPhase, BlockNumber].map((layout) => layout?.prefix))

  function read({ key, entry }: Read): Step<Trace>[] {
    if (routineReads.has(key)) return []
    const { layout, keys } = locate(runtime, key)
    const value = shownValue(layout, entry)
    return [deepFreeze({ kind: "read", key, item: layout?.label, keys, value, bytes: entry.bytes() })]
  }

  function write(made: Write): Step<Trace>[] {
    const { cell, before, after, appended } = made
    const rolledBack = undone.has(made)
    if (cell.key === EventCount?.prefix) return []
    if (isEvent(made, runtime.eventsKey))
      return [deepFreeze({ kind: "event", event: (appended as EventRecord).event, rolledBack })]
    return [
      deepFreeze({ kind: "write", ...decodeChange(runtime, { key: cell.key, before, after }), rolledBack }),
    ]
  }

  function call(happenings: Frame["happenings"], outcome: Outcome, isWithinUndone: boolean): Trace {
    const writes = happenings.filter((each) => "cell" in each)
    const rolledBack =
      isWithinUndone || !outcome.ok || (writes.length > 0 && writes.every((each) => undone.has(each)))
    const steps = happenings.flatMap((each) => {
      if (each instanceof Frame) return each.outcome ? [call(each.happenings, each.outcome, rolledBack)] : []
      return "cell" in each ? write(each) : read(each)
    })
    return assemble(runtime, outcome, rolledBack, steps)
  }

  return call
}

function assemble(
  runtime: RuntimeDefinition,
  outcome: Outcome,
  rolledBack: boolean,
  steps: readonly Step<Trace>[],
): Trace {
  const { origin, call, ok, error, weight, paysFee } = outcome
  const trace: Trace = {
    kind: "call",
    origin,
    call,
    ok,
    error,
    weight,
    paysFee,
    rolledBack,
    outcome,
    steps: Object.freeze(steps),
    reads: Object.freeze(steps.filter((step) => step.kind === "read")),
    writes: Object.freeze(steps.filter((step) => step.kind === "write")),
    events: Object.freeze(steps.filter((step) => step.kind === "event")),
    inner: Object.freeze(steps.filter((step) => step.kind === "call")),
  }
  const print = (options?: PrintOptions) => printTree(runtime, trace, options)
  return Object.freeze(
    Object.defineProperties(withJson(trace), {
      toString: { value: print },
      [INSPECT]: { value: (_: number, options?: InspectOptions) => print({ colour: options?.colors }) },
    }),
  )
}
