/** The matchers' types. Names and fields come from the type of what `expect` was given. */
import type { AssetId } from "@palletsim/pallets"
import type { Chain, EventOf } from "@palletsim/runtime"
import type { BigIntInput, BytesInput, Flatten, Hex } from "@palletsim/storage"

type OutcomeIn<T> = T extends { readonly outcome: infer Outcome } ? Outcome : T

type ErrorIn<T> = 0 extends 1 & T
  ? string
  : OutcomeIn<T> extends { readonly error: infer Failure }
    ? Extract<Failure, { readonly name: string }>["name"]
    : never

type InnerErrorIn<T> = 0 extends 1 & T
  ? string
  : OutcomeIn<T> extends { readonly inner: readonly (infer Inner)[] }
    ? ErrorIn<Inner>
    : never

type EventIn<T> = 0 extends 1 & T
  ? { type: string; value: { type: string; value: unknown } }
  : OutcomeIn<T> extends { readonly events: readonly (infer Event)[] }
    ? Event
    : T extends { fork(): Chain<infer Ps> }
      ? EventOf<Ps>
      : never

type Named<Event> = Event extends {
  readonly type: infer Pallet extends string
  readonly value: infer Variant
}
  ? Variant extends { readonly type: infer Name extends string; readonly value: infer Fields }
    ? { name: `${Pallet}.${Name}`; fields: Fields }
    : never
  : never

type FieldsOf<Events, Name> = Events extends { name: infer Own; fields: infer Fields }
  ? Name extends Own
    ? Fields
    : never
  : never

/** A value in any spelling, with any of its fields left out. */
type Pattern<V> = V extends bigint
  ? BigIntInput
  : V extends number
    ? number | bigint
    : V extends Hex
      ? BytesInput
      : V extends undefined
        ? undefined | null
        : V extends readonly unknown[]
          ? { readonly [I in keyof V]: Pattern<V[I]> }
          : V extends { readonly type: infer Name; readonly value: infer Value }
            ? Name | { readonly type: Name; readonly value?: Pattern<Value> }
            : V extends object
              ? Flatten<{ readonly [K in keyof V]?: Pattern<V[K]> }>
              : V

/** Which balance `toChangeBalance` looks at. */
export type BalanceChoice =
  | {
      /** The part of the native balance: `free` unless given. `total` is free and reserved together. */
      readonly part?: "free" | "reserved" | "frozen" | "total"
      readonly asset?: undefined
    }
  | {
      readonly asset: AssetId
      /** The instance of Assets, where it is not the usual one. */
      readonly pallet?: string
    }

/** Keys that exist only in types. Under one of them, a runner's assertion holds what `expect` was given. */
export declare const received: unique symbol
export declare const receivedByVitest5: unique symbol

/** Behind `.resolves`, some runners still give the promise. */
type Received<Assertion> = Assertion extends { readonly [received]: infer T }
  ? Awaited<T>
  : Assertion extends { readonly [receivedByVitest5]: infer T }
    ? Awaited<T>
    : never

/** The matchers. Each takes an outcome or a trace. */
export interface OutcomeMatchers {
  /**
   * The call succeeded, and so did every call that it ran, unless `allowInnerFailures` is set.
   *
   * @example expect(chain.dispatch(alice, call)).toSucceed()
   */
  toSucceed(options?: { readonly allowInnerFailures?: boolean }): void
  /**
   * The call itself failed with this error, and with a message that contains or matches `message`.
   *
   * @example expect(closed).toFailWith("Council.TooEarly")
   */
  toFailWith(error: ErrorIn<Received<this>>, message?: string | RegExp): void
  /**
   * A call that it ran, at any depth, failed: with this error, if one is given.
   *
   * @example expect(closed).toHaveInnerFailure("BadOrigin")
   */
  toHaveInnerFailure(error?: InnerErrorIn<Received<this>>, message?: string | RegExp): void
  /**
   * It left an event of this name that has these fields. Given a chain, it looks at the open block's events.
   *
   * @example expect(outcome).toEmit("Balances.Transfer", { to: bob, amount: 5 })
   */
  toEmit<Name extends Named<EventIn<Received<this>>>["name"]>(
    event: Name,
    fields?: Pattern<FieldsOf<Named<EventIn<Received<this>>>, Name>>,
  ): void
  /**
   * An account's balance changed by exactly `by`, or by anything if that is left out.
   *
   * @example expect(outcome).toChangeBalance(bob, -5, { asset: 7 })
   */
  toChangeBalance(who: BytesInput, by?: BigIntInput, which?: BalanceChoice): void
  /**
   * No byte of storage differs, as FRAME's `assert_storage_noop!` demands. An event counts as a change.
   *
   * @example expect(chain.dispatch(bob, call)).toLeaveStorageUnchanged()
   */
  toLeaveStorageUnchanged(): void
}
