/** The types of a chain in a real chain's shape. The compiler cannot read metadata, so they are wider than the chain. */
import type {
  AnyPallet,
  Assets,
  AssetsPallet,
  Balances,
  BuiltInPallet,
  CallDefinition,
  ChainTransactionPayment,
  Collective,
  CollectiveWithDeposit,
  Context,
  DispatchClass,
  Membership,
  Multisig,
  Origin,
  Pallet,
  PostInfo,
  ProxyPallet,
  ProxyRulesInput,
  RankedCollective,
  RankedReferenda,
  SectionsOf,
  Setting,
  Sudo,
  System,
  TreasuryPallet,
  Utility,
  Vesting,
  Weight,
} from "@palletsim/pallets"
import type { AnyType, BytesInput, Hex, StorageSpec, Type, ValueOf } from "@palletsim/storage"
import type { Chain, Pallets, RuntimeOptions, SectionOf } from "../api/chain-types.js"
import type { Profile } from "../profile/profile.js"
import type { LoadedRuntime } from "./fallback.js"

type Named<T> = Readonly<Record<string, T>>
type Unknown = Type<unknown, unknown>

/** An item that only metadata describes. Its keys come first in each method, one argument each. */
interface ForeignItem {
  get(...keys: unknown[]): unknown
  containsKey(...keys: unknown[]): boolean
  hashedKeyFor(...keys: unknown[]): Hex
  insert(...keysAndValue: unknown[]): void
  put(value: unknown): void
  take(...keys: unknown[]): unknown
  remove(...keys: unknown[]): void
  iter(): Iterable<readonly unknown[]>
}

interface ForeignSections {
  readonly calls: Named<CallDefinition<Named<Unknown>>>
  readonly events: Named<Named<Unknown>>
  readonly errors: Named<string>
  readonly storage: Named<StorageSpec<ForeignItem>>
  readonly constants: Named<Setting<Unknown>>
}

type As<Name extends string, P> = Pallet<Name, SectionsOf<P>>

/** Pallets that are typed as exactly ours. */
type ExactPallets = readonly [
  typeof System,
  typeof Balances,
  typeof ChainTransactionPayment,
  typeof Vesting,
  As<"Council" | "TechnicalCommittee", typeof CollectiveWithDeposit>,
  As<"AllianceMotion", typeof Collective>,
  typeof Utility,
  typeof Multisig,
  ProxyPallet<string>,
  As<"Assets" | "PoolAssets", typeof Assets>,
  As<"ForeignAssets", AssetsPallet<object, object, unknown, unknown>>,
  typeof Sudo,
]

/** Built-in pallets under other names than their own, or whose types each chain chooses. */
type Instances =
  | TreasuryPallet<unknown, unknown, unknown, unknown, unknown>
  | As<"TechnicalMembership", typeof Membership>
  | As<"FellowshipCollective", typeof RankedCollective>
  | As<"FellowshipReferenda", typeof RankedReferenda>

type Listed = ExactPallets[number] | Instances

/** Gives what `T` gives, and takes anything. */
type AnyInput<T> = T extends AnyType ? Type<ValueOf<T>, unknown> : never

type LooseCalls<Calls> = {
  readonly [K in keyof Calls]: Calls[K] extends CallDefinition<infer Args>
    ? CallDefinition<{ readonly [A in keyof Args]: AnyInput<Args[A]> } & Named<Unknown>>
    : never
}
type LooseItems<Specs> = {
  readonly [K in keyof Specs]: Specs[K] extends StorageSpec<infer Item>
    ? StorageSpec<Item & ForeignItem>
    : never
}
type LooseConstants<Constants> = {
  readonly [K in keyof Constants]: Constants[K] extends Setting<infer T> ? Setting<AnyInput<T>> : never
}

/**
 * Ours, beside whatever else the chain's release of the pallet has. It takes all that a foreign pallet does, so that
 * a program still compiles once a pallet that it uses becomes a built-in one.
 */
type Widened<P> = P extends AnyPallet
  ? Pallet<
      P["name"],
      Omit<SectionsOf<P>, "calls" | "storage" | "constants"> & {
        readonly calls: LooseCalls<SectionOf<P, "calls">>
        readonly storage: LooseItems<SectionOf<P, "storage">>
        readonly constants: LooseConstants<SectionOf<P, "constants">>
      } & ForeignSections
    >
  : never

/** Our pallets under their usual names. A chain has only some of them, and others besides. */
type UsualPallet =
  ExactPallets[number] | Widened<Instances | Exclude<BuiltInPallet, { readonly name: Listed["name"] }>>

type Known<Own extends Pallets> = Own[number] | Exclude<UsualPallet, { readonly name: Own[number]["name"] }>

/**
 * A chain from `createRuntime({ metadata })`. Our pallets are typed under their usual names, and any others loosely.
 *
 * @example const real: RealChain = createRuntime({ metadata })
 */
export type RealChain<Own extends Pallets = readonly []> = Chain<
  readonly (Known<Own> | Pallet<string, ForeignSections>)[]
>

type Run = (pallet: Context<ForeignSections>, origin: Origin, args: Named<unknown>) => PostInfo | void

/** Runs a call in place of its pallet, as a call's body in `definePallet` does. A foreign call weighs zero unless given. */
export type CallHandler =
  | Run
  | {
      readonly run?: Run
      readonly weight?: Weight | ((pallet: unknown, args: Named<unknown>) => Weight)
      readonly class?: DispatchClass
      readonly paysFee?: boolean
    }

type ByPallet<Own extends Pallets, Name extends string> = {
  readonly [P in Known<Own> as P["name"]]?: Partial<SectionOf<P, Name>>
} & Named<object | undefined>

type Settings<Own extends Pallets, Option extends "genesis" | "constants"> = RuntimeOptions<
  readonly Known<Own>[]
>[Option] &
  Named<object | undefined>

/**
 * What `createRuntime` takes for a real chain's shape.
 *
 * @example createRuntime({ metadata, strict: true })
 */
export interface RealChainOptions<Own extends Pallets = readonly []> {
  /** Version 14, 15 or 16, bare or wrapped as the runtime API returns it. */
  readonly metadata: BytesInput
  /** What was learned of this runtime by probing it. Options that are given beside it win. */
  readonly profile?: Profile
  /** Pallets of your own. Each runs the chain's pallet of its name, at that chain's indices. */
  readonly pallets?: Own
  /** Genesis fields by pallet. One that is given replaces the default. */
  readonly genesis?: NoInfer<Settings<Own, "genesis">>
  /** Constants by pallet: those that metadata does not list, or other values for those that it does. */
  readonly constants?: NoInfer<Settings<Own, "constants">>
  /** Origin rules, block-number providers and the rest of each pallet's `config`. */
  readonly config?: NoInfer<ByPallet<Own, "config">>
  /** Weight functions by pallet. */
  readonly weights?: NoInfer<ByPallet<Own, "weights">>
  readonly proxy?: ProxyRulesInput
  /** What runs the calls that are not emulated, by pallet and call. */
  readonly handlers?: Named<Named<CallHandler>>
  /** The chain's runtime, from `loadRuntime`. A call that is not emulated and has no handler then runs in its Wasm. */
  readonly fallback?: LoadedRuntime | undefined
  /** Makes whatever would list something in `assumed` throw instead, and keep nothing. */
  readonly strict?: boolean
}
