import type { Hex } from "@palletsim/storage"
import type { Failure } from "./failure.js"
import type { Call, Caller, DispatchResult, Event } from "./types.js"
import type { DispatchClass, Weight } from "./weight.js"

/**
 * What is known of a call before it runs.
 *
 * @example const { weight, paysFee }: DispatchInfo = pallet.infoOf(call)
 */
export interface DispatchInfo {
  /** The declared weight. */
  readonly weight: Weight
  readonly class: DispatchClass
  readonly paysFee: boolean
}

/**
 * A storage key whose bytes a call changed.
 *
 * @example const items = chain.dispatch(alice, call).changes.map(({ item }) => item)
 */
export interface Change {
  readonly key: Hex
  /** Such as `System.Account`, or `undefined` for a key that is no item's. */
  readonly item: string | undefined
  /** A map's keys, if they can be read back. */
  readonly keys: readonly unknown[] | undefined
  /** The decoded value; `undefined` if there was none, and hex if it does not decode. */
  readonly before: unknown
  readonly after: unknown
  readonly bytesBefore: Hex | undefined
  readonly bytesAfter: Hex | undefined
}

/**
 * One way in which a real chain's pallet is not what runs here.
 *
 * @example chain.compatibility.filter(({ kind }) => kind === "assumed").map(({ option }) => option?.join("."))
 */
export interface Difference {
  readonly pallet: string
  readonly part: "pallet" | "call" | "event" | "error" | "storage" | "constant" | "config" | "type"
  /** The call's, event's or other part's name. A whole pallet and a type have none. */
  readonly name: string | undefined
  /**
   * - `notEmulated`: the chain has it, and no code here runs it.
   * - `absent`: our pallet has it, and the chain's does not.
   * - `adopted`: both have it in different forms, and the chain's is used.
   * - `assumed`: metadata does not say, so a default stands in until you give the option.
   */
  readonly kind: "notEmulated" | "absent" | "adopted" | "assumed"
  readonly message: string
  /** The path of the option of `createRuntime` that settles what is assumed: `["config", "Assets", "CreateOrigin"]`. */
  readonly option?: readonly string[]
}

interface OutcomeFields<ErrorName extends string, E> {
  readonly origin: Caller
  readonly call: Call
  /** The events that it left, its inner calls' among them. A failed call leaves none. */
  readonly events: readonly E[]
  /** The weight really used. */
  readonly weight: Weight
  readonly paysFee: boolean
  /** The outcome of each call that it ran, as that call ended. An outer call can succeed around a failed one. */
  readonly inner: readonly Outcome<ErrorName, E>[]
  /** The net storage writes in key order, without `System.Events`. They are worked out when read. */
  readonly changes: readonly Change[]
  /** The entries of `chain.compatibility` that its result, events or writes rested on, its inner calls' among them. */
  readonly assumed: readonly Difference[]
  /** The calls that ran in the `fallback` runtime, in order: this one, or any among its inner calls. */
  readonly ranInWasm: readonly Call[]
  /** `ok` and `error` in the form that events carry. */
  readonly result: DispatchResult
  /** The weight that the call itself reported, if it did, before the declared weight capped it. */
  readonly reportedWeight: Weight | undefined
}

/**
 * How a call ended. A failure is a value here, never thrown.
 *
 * @example const { ok, error, weight } = pallet.dispatch(origin, call)
 */
export type Outcome<ErrorName extends string = string, E = Event> = OutcomeFields<ErrorName, E> &
  (
    | { readonly ok: true; readonly error: undefined }
    | { readonly ok: false; readonly error: Failure<ErrorName> }
  )
