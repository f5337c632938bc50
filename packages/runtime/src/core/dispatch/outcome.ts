import {
  type Call,
  type Caller,
  type Change,
  type Difference,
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
import { deepFreeze, type Hex, jsonOf, type Mark } from "@palletsim/storage"
import type { PreparedCall } from "../compose/calls.js"
import { decodeChanges } from "./changes.js"
import { isEvent, SOURCE, type Source } from "./outcome-source.js"

export const NONE: readonly never[] = Object.freeze([])
const SUCCESS: DispatchResult = Object.freeze({ success: true, value: undefined })

/** The events that were deposited between two points of the journal. */
function eventsBetween(from: Mark, to: Mark, eventsKey: Hex): readonly Event[] {
  const events = []
  for (let write = to; write !== from && write !== undefined; write = write.previous)
    if (isEvent(write, eventsKey)) events.push((write.appended as EventRecord).event)
  return events.toReversed()
}

/** How a call ended. */
export interface Ending {
  readonly error: Failure | undefined
  /** What the call reported of its weight and fee. */
  readonly post: PostInfo | undefined
  readonly inner: readonly Outcome[]
}

/** Freezing the events would add a fifth to a call's cost, so it waits until `events` is read. */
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
  readonly #source: Source
  readonly #reportedWeight: Weight | undefined
  #changes: readonly Change[] | undefined

  constructor(origin: Caller, prepared: PreparedCall, { error, post, inner }: Ending, source: Source) {
    this.ok = error === undefined
    this.error = error
    this.origin = origin
    this.call = prepared.call
    this[EVENTS] = eventsBetween(source.from, source.to, source.runtime.eventsKey)
    this.weight = Object.freeze(post?.weight ? minWeight(post.weight, prepared.weight) : prepared.weight)
    this.paysFee = post?.paysFee !== false && prepared.paysFee
    this.inner = inner.length > 0 ? Object.freeze(inner) : NONE
    this.#source = source
    this.#reportedWeight = post?.weight
  }

  get events(): readonly Event[] {
    return deepFreeze(this[EVENTS])
  }

  get changes(): readonly Change[] {
    const { runtime, from, to } = this.#source
    this.#changes ??= decodeChanges(runtime, from, to)
    return this.#changes
  }

  get assumed(): readonly Difference[] {
    return this.#source.assumed ?? NONE
  }

  get ranInWasm(): readonly Call[] {
    return Object.freeze(
      this.#source.isInWasm ? [this.call] : this.inner.flatMap(({ ranInWasm }) => ranInWasm),
    )
  }

  get result(): DispatchResult {
    return this.error ? Object.freeze({ success: false, value: this.error.value }) : SUCCESS
  }

  get reportedWeight(): Weight | undefined {
    return deepFreeze(this.#reportedWeight)
  }

  get [SOURCE](): Source {
    return this.#source
  }

  toJSON(key?: string): object {
    return jsonOf({ ...Object.fromEntries(Object.entries(this)), events: this.events }, key)
  }

  toString(): string {
    return this[INSPECT]()
  }

  [INSPECT](_depth?: number, options?: InspectOptions): string {
    return this.#source.runtime.printer.outcome(this as Outcome, options?.colors)
  }
}
