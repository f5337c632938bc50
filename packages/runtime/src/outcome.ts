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
import { decodeChanges } from "./changes.js"
import type { Blueprint } from "./compose/blueprint.js"
import type { PreparedCall } from "./compose/calls.js"
import { printTree } from "./print/tree.js"
import { outline, SOURCE, type Source } from "./trace/outline.js"

export const NONE: readonly never[] = Object.freeze([])
const SUCCESS: DispatchResult = Object.freeze({ success: true, value: undefined })

/** The events that were deposited between two points of the journal. */
function eventsBetween(from: Mark, to: Mark, eventsKey: Hex | undefined): readonly Event[] {
  if (from === to) return NONE
  const events = []
  for (let write = to; write !== from && write !== undefined; write = write.previous) {
    if (write.appended !== undefined && write.cell.key === eventsKey) {
      events.push(deepFreeze((write.appended as EventRecord).event))
    }
  }
  return Object.freeze(events.reverse())
}

/** An `Outcome`. It keeps two points of the journal, and works `events` and `changes` out from them when asked. */
export class CallOutcome {
  readonly ok: boolean
  readonly error: Failure | undefined
  readonly origin: Caller
  readonly call: Call
  declare readonly events: readonly Event[]
  readonly weight: Weight
  readonly paysFee: boolean
  readonly inner: readonly Outcome[]
  readonly #blueprint: Blueprint
  readonly #from: Mark
  readonly #to: Mark
  readonly #reportedWeight: Weight | undefined
  #events: readonly Event[] | undefined = undefined
  #changes: readonly Change[] | undefined = undefined

  /** Each outcome has this as its own property, so that equality, spreads and JSON see the events. */
  static readonly #EVENTS: PropertyDescriptor = {
    enumerable: true,
    get(this: CallOutcome) {
      this.#events ??= eventsBetween(this.#from, this.#to, this.#blueprint.system.layouts.Events?.prefix)
      return this.#events
    },
  }

  constructor(
    blueprint: Blueprint,
    origin: Caller,
    prepared: PreparedCall,
    error: Failure | undefined,
    post: PostInfo | undefined,
    inner: readonly Outcome[],
    from: Mark,
    to: Mark,
  ) {
    this.ok = error === undefined
    this.error = error
    this.origin = origin
    this.call = prepared.call
    Object.defineProperty(this, "events", CallOutcome.#EVENTS)
    this.weight = Object.freeze(post?.weight ? minWeight(post.weight, prepared.weight) : prepared.weight)
    this.paysFee = prepared.paysFee && post?.paysFee !== false
    this.inner = inner
    this.#blueprint = blueprint
    this.#from = from
    this.#to = to
    this.#reportedWeight = post?.weight
  }

  get changes(): readonly Change[] {
    this.#changes ??= decodeChanges(this.#blueprint, this.#from, this.#to)
    return this.#changes
  }

  get result(): DispatchResult {
    return this.error ? Object.freeze({ success: false, value: this.error.value }) : SUCCESS
  }

  get reportedWeight(): Weight | undefined {
    return deepFreeze(this.#reportedWeight)
  }

  get [SOURCE](): Source {
    return { blueprint: this.#blueprint, from: this.#from, to: this.#to }
  }

  toString(): string {
    return this[INSPECT]()
  }

  [INSPECT](_depth?: number, options?: InspectOptions): string {
    return printTree(this.#blueprint, outline(this as Outcome), { colour: options?.colors })
  }
}
