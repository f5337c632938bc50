/** What the pallets' hooks did while blocks passed. Each new block clears the events, so they are kept here. */
import type { Difference, Event, EventRecord, Outcome, Weight } from "@palletsim/pallets"
import { type Cell, type Entry, isRecord, type Mark, type RawChange, writesBetween } from "@palletsim/storage"
import { isEvent } from "../dispatch/outcome-source.js"
import type { RuntimeInstance } from "../runtime-instance.js"
import { clocksWaitedOn } from "./waiting.js"

/** One run of a hook that emitted an event or dispatched a call. */
export interface HookRun {
  readonly block: number
  /** Such as `Scheduler.onInitialize`. */
  readonly label: string
  readonly events: readonly Event[]
  readonly inner: readonly Outcome[]
  /** Its stretch of the journal, if it ran, which tells the order of its events and calls. */
  readonly from: Mark
  readonly to: Mark
}

/** Blocks that were skipped. Working out their events may take long, so it waits for a reader. */
export interface Skip {
  /** The pallets that may have events in them. */
  readonly pallets: readonly string[]
  runs(): readonly HookRun[]
}

/** Whether a hook's result is the events of skipped blocks. */
const givesEvents = (result: unknown) =>
  Array.isArray(result) ? result.length > 0 : Symbol.iterator in Object(result)

export class HookLog {
  /** In order. */
  readonly entries: (HookRun | Skip)[] = []
  /** On a real chain, what the hooks rested on. */
  readonly assumed = new Set<Difference>()
  readonly #written = new Map<Cell, { readonly before: Entry; after: Entry }>()

  constructor(private readonly instance: RuntimeInstance) {}

  /** Runs `action`, with every hook that it runs logged here. */
  during(action: () => void): this {
    for (const clock of clocksWaitedOn(this.instance)) this.assumed.add(clock)
    const outer = this.instance.hookLog
    this.instance.hookLog = this
    try {
      action()
      return this
    } finally {
      this.instance.hookLog = outer
    }
  }

  /** Runs a hook, within a transaction that the caller has opened. `limit` is the most weight that it may use. */
  record<T>(block: number, label: string, hook: () => T, limit: Weight | undefined): T {
    const { guesses } = this.instance.runtime
    const known = this.entries.length
    guesses?.open()
    try {
      const result = this.#log(block, label, hook)
      // What a hook keeps of its own progress in an idle block would put its guesses into every `advance`.
      if (guesses && (this.entries.length > known || givesEvents(result))) {
        const used = isRecord(result) && "ref_time" in result ? (result as unknown as Weight) : undefined
        for (const entry of guesses.concludeHook(used, limit)) this.assumed.add(entry)
      }
      return result
    } finally {
      guesses?.close()
    }
  }

  #log<T>(block: number, label: string, hook: () => T): T {
    const { store, dispatcher, runtime } = this.instance
    const from = store.overlay.mark
    const inner: Outcome[] = []
    const result = dispatcher.collectOutcomes(inner, hook)
    const to = store.overlay.mark
    const events: Event[] = []
    for (const write of writesBetween(from, to)) {
      const { cell, before, after } = write
      if (isEvent(write, runtime.eventsKey)) events.push((write.appended as EventRecord).event)
      else this.#written.set(cell, { before: this.#written.get(cell)?.before ?? before, after })
    }
    if (events.length > 0 || inner.length > 0) this.entries.push({ block, label, events, inner, from, to })
    return result
  }

  runs(): HookRun[] {
    return this.entries.flatMap((entry) => ("runs" in entry ? entry.runs() : entry))
  }

  /** Oldest first. A key may come twice, since the store replaces cells between blocks. */
  writes(): RawChange[] {
    return Array.from(this.#written, ([cell, { before, after }]) => ({ key: cell.key, before, after }))
  }
}
