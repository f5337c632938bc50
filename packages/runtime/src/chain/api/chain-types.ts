/** The types of a chain, which follow from its list of pallets. */
import type {
  AnyPallet,
  ApiOf,
  Call,
  CallDefinition,
  Caller,
  FrameErrorName,
  Items,
  Outcome,
  PayloadParameters,
  PayloadValue,
  Section,
  SectionsOf,
  SettingInputs,
  SettingValues,
  Weight,
} from "@palletsim/pallets"
import type { BytesInput, Hash, Hex, RawState, Snapshot, Store } from "@palletsim/storage"
import type { Passed } from "../../core/blocks/passed.js"
import type { Difference } from "../../core/compose/difference.js"
import type { InvalidName } from "../../core/extrinsics/invalid.js"
import type { Submitted } from "../../core/extrinsics/outcome.js"
import type { SubmitOptions } from "../../core/extrinsics/submit.js"
import type { InvariantOptions } from "../../core/invariants/check.js"
import type { Trace } from "../../inspect/trace/types.js"
import type { DevPallets } from "../dev/pallets.js"
import type { UntilOptions } from "./time.js"

/** A runtime's pallets, in the order of their hooks. */
export type Pallets = readonly AnyPallet[]

export type SectionOf<P, Name extends string> = Section<SectionsOf<P>, Name>

type Builder<PalletName, Name, Definition> =
  Definition extends CallDefinition<infer Args>
    ? (...args: PayloadParameters<Args>) => {
        readonly type: PalletName
        readonly value: { readonly type: Name; readonly value: PayloadValue<Args> }
      }
    : never

type Builders<PalletName, Calls, Aliases> = {
  readonly [K in keyof Calls]: Builder<PalletName, K, Calls[K]>
} & {
  readonly [K in keyof Aliases]: Builder<PalletName, Aliases[K], Calls[Aliases[K] & keyof Calls]>
}

type Tx<Ps extends Pallets> = {
  readonly [P in Ps[number] as keyof SectionOf<P, "calls"> extends never ? never : P["name"]]: Builders<
    P["name"],
    SectionOf<P, "calls">,
    SectionOf<P, "aliases">
  >
}

type PalletEvent<Events> = {
  [K in keyof Events]: { readonly type: K & string; readonly value: PayloadValue<Events[K]> }
}[keyof Events]

type EventOfPallet<P> = P extends AnyPallet
  ? { readonly type: P["name"]; readonly value: PalletEvent<SectionOf<P, "events">> }
  : never
type NamesOf<P, Name extends string> = P extends AnyPallet
  ? `${P["name"]}.${keyof SectionOf<P, Name> & string}`
  : never

/**
 * Any event of a runtime.
 *
 * @example const isBalances = (event: EventOf) => event.type === "Balances"
 */
export type EventOf<Ps extends Pallets = DevPallets> = EventOfPallet<Ps[number]>

/**
 * The name of any event of a runtime, such as `Assets.Issued`.
 *
 * @example const awaited: EventName<GovernancePallets> = "Referenda.Confirmed"
 */
export type EventName<Ps extends Pallets = DevPallets> = NamesOf<Ps[number], "events">

/**
 * The name of any error of a runtime, such as `Council.TooEarly` or `BadOrigin`.
 *
 * @example const expected: ErrorName = "Council.TooEarly"
 */
export type ErrorName<Ps extends Pallets = DevPallets> =
  NamesOf<Ps[number], "errors"> | FrameErrorName | InvalidName

/**
 * How a call of a runtime ended.
 *
 * @example const { ok, error, events, inner } = chain.dispatch(alice, call)
 */
export type OutcomeOf<Ps extends Pallets = DevPallets> = Outcome<ErrorName<Ps>, EventOf<Ps>>

/**
 * A call of a runtime, with all that it did.
 *
 * @example console.log(chain.trace(alice, call).toString({ writes: true }))
 */
export type TraceOf<Ps extends Pallets = DevPallets> = Trace<OutcomeOf<Ps>>

/**
 * What the hooks of a runtime did while blocks passed.
 *
 * @example const { events, inner } = chain.advance(100)
 */
export type PassedOf<Ps extends Pallets = DevPallets> = Passed<OutcomeOf<Ps>>

/**
 * How an extrinsic of a runtime ended: an outcome, with its `fee` and whether it was `included`.
 *
 * @example const { ok, fee, included } = chain.submit(alice, call)
 */
export type SubmittedOf<Ps extends Pallets = DevPallets> = Submitted<ErrorName<Ps>, EventOf<Ps>>

/** An account, or one of `origins`. */
export type OriginInput = BytesInput | Caller

/** A call from `tx`, or its bytes. */
export type CallInput = Call | BytesInput

/**
 * What `createRuntime` takes.
 *
 * @see {@link createRuntime}
 */
export interface RuntimeOptions<Ps extends Pallets = DevPallets> {
  /** The pallets of a runtime of your own, such as `[...devPallets, Treasury]`. */
  readonly pallets?: Ps
  /** Genesis fields by pallet. One that is given replaces the default. */
  readonly genesis?: NoInfer<{
    readonly [P in Ps[number] as P["name"]]?: SettingInputs<SectionOf<P, "genesis">>
  }>
  /** Constants by pallet, under their names in FRAME's `Config`. */
  readonly constants?: NoInfer<{
    readonly [P in Ps[number] as P["name"]]?: SettingInputs<SectionOf<P, "constants">>
  }>
}

/**
 * A running chain with one open block.
 *
 * @see {@link createRuntime}
 */
export interface Chain<Ps extends Pallets = DevPallets> {
  /** Builds checked calls, as inert data: `tx.Balances.burn({ value: 5n, keep_alive: true })`. */
  readonly tx: Tx<Ps>
  /** The storage items, readable and writable: `query.System.Account.get(alice)`. */
  readonly query: { readonly [P in Ps[number] as P["name"]]: Items<SectionOf<P, "storage">> }
  /** The constants: `constants.Balances.ExistentialDeposit`. */
  readonly constants: { readonly [P in Ps[number] as P["name"]]: SettingValues<SectionOf<P, "constants">> }
  /** What each pallet offers to others: `pallets.Assets.balance(7, bob)`. A failure throws, and keeps nothing. */
  readonly pallets: { readonly [P in Ps[number] as P["name"]]: ApiOf<P> }
  /** The raw keys and values. */
  readonly store: Store
  /** Each way in which a real chain's pallets differ from what runs here. Without `metadata`, there are none. */
  readonly compatibility: readonly Difference[]
  /** The open block's number. */
  readonly blockNumber: number

  /** Runs a call as a FRAME unit test does: with no fee, nonce or block limit. */
  dispatch(origin: OriginInput, call: CallInput): OutcomeOf<Ps>
  /**
   * Runs a call as the open block's next extrinsic: with a nonce, a fee and the block's limits.
   *
   * @example const { fee } = chain.submit(alice, call, { tip: 5n })
   */
  submit(signer: BytesInput, call: CallInput, options?: SubmitOptions): SubmittedOf<Ps>
  /** `dispatch`, with nothing kept. */
  dryRun(origin: OriginInput, call: CallInput): OutcomeOf<Ps>
  /**
   * `dispatch`, giving the tree of calls with their reads, writes and events, rolled-back ones included.
   *
   * @example console.log(chain.trace(alice, call))
   */
  trace(origin: OriginInput, call: CallInput): TraceOf<Ps>
  /**
   * Seals the open block and opens the one `blocks` later. Gives what the pallets' hooks did on the way.
   *
   * @example expect(chain.advance(403_200)).toEmit("Referenda.Confirmed")
   */
  advance(blocks?: number): PassedOf<Ps>
  /**
   * Advances until a hook emits the event, or until a function of the chain holds. If that never comes, it throws
   * and the chain stays where it was.
   *
   * @example chain.advanceUntil("Scheduler.Dispatched", { within: 500_000 })
   */
  advanceUntil(until: EventName<Ps> | ((chain: Chain<Ps>) => unknown), options?: UntilOptions): PassedOf<Ps>

  /** The state as it is now. The cost does not grow with the state. */
  snapshot(): Snapshot
  /** Goes to a snapshot, any number of times and in any order. */
  restore(snapshot: Snapshot): void
  /** A chain that starts as this one is, and goes its own way. */
  fork(): Chain<Ps>
  /** Every raw key and value, as under a raw chain spec's `genesis.raw.top`. */
  exportState(): RawState
  /**
   * Replaces the whole state. Keys that belong to no pallet here are kept. A genesis state or a sealed
   * block's gets its next block opened; `store.importState` takes any state just as it is.
   */
  importState(state: Readonly<Record<string, string>>): void
  /** The state's Merkle root (state version 1). */
  stateRoot(): Hash

  /** A call's SCALE bytes. */
  encodeCall(call: CallInput): Hex
  /** The call that these bytes encode. */
  decodeCall(bytes: BytesInput): Call
  /** The hash by which a motion, an announcement or a multisig knows a call. */
  hashOf(call: CallInput): Hash
  /** A call's encoded length, which is its `length_bound`. */
  lengthOf(call: CallInput): number
  /** A call's declared weight. */
  weightOf(call: CallInput): Weight

  /** The runtime's SCALE-encoded metadata, as `state_getMetadata` gives it. Unless given, the version is 15 or a real chain's own. */
  metadata(version?: 14 | 15 | 16): Hex

  /** Runs every pallet's `tryState`, then checks issuance, supply, reserves and references. Throws at the first fault. */
  checkInvariants(options?: InvariantOptions): void
  /** Runs every pallet's migration with its checks, and gives the weight. If one fails, it throws and keeps nothing. */
  runMigrations(): Weight
}
