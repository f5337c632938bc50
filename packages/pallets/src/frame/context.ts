/** What a pallet's code is given to work with. */
import type {
  AnyType,
  FieldInputs,
  FieldValues,
  Hash,
  Hex,
  InputOf,
  OpenedItem,
  StorageSpec,
  Store,
  ValueOf,
} from "@palletsim/storage"
import type { Amounts, Blocks } from "./arithmetic.js"
import type { ErrorKind } from "./failure.js"
import type { Origin } from "./origin.js"
import type { DispatchInfo, Outcome } from "./outcome.js"
import type { AnyPallet, ApiOf, SectionsOf } from "./pallet.js"
import type { SettingValues } from "./setting.js"
import type { Call, Reason } from "./types.js"

export type Nothing = Record<never, never>

/** One section of a pallet's definition, which is empty if the pallet leaves it out. */
export type Section<Sections, Name extends string> = Sections extends { readonly [K in Name]: infer Value }
  ? Value
  : Nothing

/** The value of a call's arguments or an event's fields. With none, it is `undefined`. */
export type PayloadValue<P> = P extends AnyType
  ? ValueOf<P>
  : keyof P extends never
    ? undefined
    : FieldValues<P>

/** The same going in, as a function's parameters. */
export type PayloadParameters<P> = P extends AnyType
  ? [value: InputOf<P>]
  : keyof P extends never
    ? []
    : Nothing extends FieldInputs<P>
      ? [args?: FieldInputs<P>]
      : [args: FieldInputs<P>]

export type Items<Specs> = { readonly [K in keyof Specs]: OpenedItem<Specs[K]> }

type Reasons<Names> = { readonly [K in Names extends readonly string[] ? Names[number] : never]: Reason }

/**
 * The part of a pallet's context that does not depend on the state; weights are worked out from it.
 *
 * @see {@link definePallet}
 */
export interface StaticContext<Sections> {
  /** This instance's name in the runtime. */
  readonly name: string
  readonly index: number
  readonly constants: SettingValues<Section<Sections, "constants">>
  readonly config: Section<Sections, "config">
  readonly weights: Section<Sections, "weights">
  readonly errors: { readonly [K in keyof Section<Sections, "errors">]: ErrorKind }
  readonly holdReasons: Reasons<Section<Sections, "holdReasons">>
  readonly freezeReasons: Reasons<Section<Sections, "freezeReasons">>
  /** Arithmetic on amounts of the native token, which overflows where this chain's `Balance` does. */
  readonly amounts: Amounts
  /** The same for this pallet's `AssetBalance`. */
  readonly assetAmounts: Amounts
  /** Arithmetic on block numbers, which saturates where this chain's do. */
  readonly blocks: Blocks
  /** A type as this chain has it: `resolve(AccountId)` is of 20 bytes on some. */
  resolve<T extends AnyType>(type: T): T
  /** Another pallet's constants, for a weight that depends on them. */
  constantsOf<P extends AnyPallet>(pallet: P): SettingValues<Section<SectionsOf<P>, "constants">>
  /** One of this pallet's own origins, to dispatch with. */
  origin(value: InputOf<Section<Sections, "origin">>): Origin
  /** A call's declared weight, its class and whether it pays. */
  infoOf(call: Call): DispatchInfo
  hashOf(call: Call): Hash
  /** A call's encoded length in bytes. */
  lengthOf(call: Call): number
  encodeCall(call: Call): Hex
  /** The call that `bytes` begin with, if any. Like Rust's `decode`, it ignores what follows. */
  decodeCall(bytes: Hex): Call | undefined
}

/** Another pallet, as `use` gives it: its API, with its storage, constants and errors. */
export type Used<P> = ApiOf<P> & Pick<Context<SectionsOf<P>>, "storage" | "constants" | "errors">

/**
 * One pallet instance in one chain: the first argument of its calls, methods and hooks.
 *
 * @example
 * const sections = { storage, events, errors }
 * type Treasury = Context<typeof sections>
 */
export interface Context<Sections> extends StaticContext<Sections> {
  readonly storage: Items<Section<Sections, "storage">>
  /** Deposits an event: `emit.Paid({ to, amount })`. */
  readonly emit: {
    readonly [K in keyof Section<Sections, "events">]: (
      ...payload: PayloadParameters<Section<Sections, "events">[K]>
    ) => void
  }
  /** The raw state. */
  readonly store: Store
  blockNumber(): number
  /** Another pallet of this runtime. Where there are several instances of it, `name` says which. */
  use<P extends AnyPallet>(pallet: P, name?: string): Used<P>
  /** `use`, for the pallet of that name whatever its kind. It is `undefined` if the runtime has none. */
  useNamed(name: string): object | undefined
  /** FRAME's `dispatch_context`: notes that last as long as the outermost call. There are none outside one. */
  dispatchContext(): Map<unknown, unknown> | undefined
  /** Runs a call in a storage layer of its own. Its failure is a value, and does not fail the caller. */
  dispatch(origin: Origin, call: Call): Outcome
  /** `dispatch`, without asking the filters about this call. They still apply to the calls that it makes. */
  dispatchBypassingFilters(origin: Origin, call: Call): Outcome
  /** Runs `action` in a storage layer: if it fails, its writes are undone and the failure goes on. */
  transaction<T>(action: () => T): T
  /** This context with every check on, even in a trusted pallet: what to hand to a function from the config. */
  checked(): Context<Sections>
  /** An item of this pallet as another version described it, for a migration. */
  open<Opened>(name: string, spec: StorageSpec<Opened>): Opened
  /** The storage version that the state records for this pallet. */
  onChainVersion(): number
  setOnChainVersion(version: number): void
}
