import type { Call, Caller, Change, Event, Failure, Outcome, Weight } from "@palletsim/pallets"
import type { Hex } from "@palletsim/storage"

/** A value that a call read. Reading again what it has just read or written is not listed. */
export interface ReadStep extends Pick<Change, "key" | "item" | "keys"> {
  readonly kind: "read"
  /** The decoded value; `undefined` if there was none, and hex if it does not decode. */
  readonly value: unknown
  readonly bytes: Hex | undefined
}

/** One write, with the old and the new value. */
export interface WriteStep extends Change {
  readonly kind: "write"
  readonly rolledBack: boolean
}

/** An event that a call deposited. */
export interface EventStep<E = Event> {
  readonly kind: "event"
  readonly event: E
  readonly rolledBack: boolean
}

/** One thing that a call did. */
export type Step<Inner, E = Event> = ReadStep | WriteStep | EventStep<E> | Inner

interface CallFacts<O extends Outcome> {
  readonly kind: "call"
  readonly origin: Caller
  readonly call: Call
  readonly ok: boolean
  readonly error: O["error"] & (Failure | undefined)
  /** The weight really used. */
  readonly weight: Weight
  readonly paysFee: boolean
  /** Whether its work was undone: because it failed, or because something around it did. */
  readonly rolledBack: boolean
  /** What `dispatch` would have given. */
  readonly outcome: O
}

/** The least that the tree is printed from. */
export interface CallRecord extends CallFacts<Outcome> {
  readonly steps: readonly Step<CallRecord>[]
}

/** How a trace prints. */
export interface PrintOptions {
  /** Adds a terminal's colour codes. */
  readonly colour?: boolean
  /** `false` leaves the reads out. */
  readonly reads?: boolean
  /** `false` leaves the writes out. */
  readonly writes?: boolean
  /** Leaves hashes, bytes, text and lists uncut. */
  readonly full?: boolean
}

/** A call with all that it did. It is data, and `String(trace)` or `console.log(trace)` prints it as a tree. */
export interface Trace<O extends Outcome = Outcome, Inner extends Outcome = O> extends CallFacts<O> {
  /** Its own reads, writes and events, and the calls that it ran, in the order in which they happened. */
  readonly steps: readonly Step<Trace<Inner>, O["events"][number]>[]
  /** The steps of each kind. Those of an inner call are in that call's trace. */
  readonly reads: readonly ReadStep[]
  readonly writes: readonly WriteStep[]
  readonly events: readonly EventStep<O["events"][number]>[]
  readonly inner: readonly Trace<Inner>[]
  /** The tree. */
  toString(options?: PrintOptions): string
}
