import {
  type Call,
  type Caller,
  type Change,
  type DispatchResult,
  type Event,
  type EventRecord,
  type Failure,
  INSPECT,
  type InspectOptions,
  minWeight,
  type Outcome,
  type PostInfo,
  type Weight,
} from "@palletsim/pallets"
import { deepFreeze, type Hex, type Mark } from "@palletsim/storage"
import type { PreparedCall } from "../compose/calls.js"
import type { RuntimeDefinition } from "../compose/runtime-definition.js"
import { decodeChanges } from "./changes.js"
import { isEvent, SOURCE, type Source } from "./outcome-source.js"

export const NONE: readonly never[] = Object.freeze([])
const SUCCESS: DispatchResult = Object.freeze({ success: true, value: undefined })

/** The events that were deposited between two points of the journal. Counting first saves growing the list. */
function eventsBetween(from: Mark, to: Mark, eventsKey: Hex): readonly Event[] {
  let count = 0
  for (let write = to; write !== from && write !== undefined; write = write.previous)
    if (isEvent(write, eventsKey)) count++
  if (count === 0) return NONE
  const events = new Array<Event>(count)
  for (let write = to; count > 0 && write !== undefined; write = write.previous)
    if (isEvent(write, eventsKey)) events[--count] = (write.appended as EventRecord).event
  return events
}

/** Freezing is slow, and most calls weigh what the last of their kind did. */
function usedWeight({ entry, weight: declared }: PreparedCall, reported: Weight | undefined): Weight {
  const weight = reported ? minWeight(reported, declared) : declared
  const last = entry.lastWeight
  if (weight === last || (weight.ref_time === last.ref_time && weight.proof_size === last.proof_size))
    return last
  entry.lastWeight = Object.freeze(weight)
  return weight
}

/** What equality must not see. One private field is quicker to set up than five. */
interface Hidden extends Source {
  readonly reportedWeight: Weight | undefined
  changes: readonly Change[] | undefined
}

const EVENTS = Symbol("events")

/** An outcome's events without the cost of freezing them, for our own code that only looks. */
export const peekEvents = (outcome: Outcome): readonly Event[] =>
  outcome instanceof CallOutcome ? outcome[EVENTS] : outcome.events

/** An `Outcome`. It keeps two points of the journal, and works `changes` out from them when asked. */
export class CallOutcome {
  readonly ok: boolean
  readonly error: Failure | undefined
  readonly origin: Caller
  readonly call: Call
  /** Not frozen yet. As an own property, it lets equality see the events. */
  readonly [EVENTS]: readonly Event[]
  readonly weight: Weight
  readonly paysFee: boolean
  readonly inner: readonly Outcome[]
  readonly #hidden: Hidden

  constructor(
    runtime: RuntimeDefinition,
    origin: Caller,
    prepared: PreparedCall,
    error: Failure | undefined,
    post: PostInfo | undefined,
    inner: readonly Outcome[],
    from: Mark,
    to: Mark,
  ) {
    const reportedWeight = post?.weight
    this.ok = error === undefined
    this.error = error
    this.origin = origin
    this.call = prepared.call
    this[EVENTS] = eventsBetween(from, to, runtime.eventsKey)
    this.weight = usedWeight(prepared, reportedWeight)
    this.paysFee = post?.paysFee !== false && prepared.paysFee
    this.inner = inner
    this.#hidden = { runtime, from, to, reportedWeight, changes: undefined }
  }

  get events(): readonly Event[] {
    return deepFreeze(this[EVENTS])
  }

  get changes(): readonly Change[] {
    const hidden = this.#hidden
    hidden.changes ??= decodeChanges(hidden.runtime, hidden.from, hidden.to)
    return hidden.changes
  }

  get result(): DispatchResult {
    return this.error ? Object.freeze({ success: false, value: this.error.value }) : SUCCESS
  }

  get reportedWeight(): Weight | undefined {
    return deepFreeze(this.#hidden.reportedWeight)
  }

  get [SOURCE](): Source {
    return this.#hidden
  }

  toJSON(): object {
    return { ...Object.fromEntries(Object.entries(this)), events: this.events }
  }

  toString(): string {
    return this[INSPECT]()
  }

  [INSPECT](_depth?: number, options?: InspectOptions): string {
    return this.#hidden.runtime.printer.outcome(this as Outcome, options?.colors)
  }
}
