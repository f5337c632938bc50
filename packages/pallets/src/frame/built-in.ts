/** What the runtime needs to know of a built-in pallet to run it on a real chain. Each folder's `built-in.ts` says it. */
import type { AccountId, AnyType } from "@palletsim/storage"
import type { Amounts } from "./arithmetic.js"
import type { AnyPallet } from "./pallet.js"

/** What a real chain's metadata says of one of its pallets. Whatever the pallet lacks is `undefined`. */
export interface PalletFacts {
  readonly name: string
  readonly index: number
  has(part: "call" | "event" | "error" | "storage", name: string): boolean
  constant(name: string): unknown
  item(name: string): { readonly keys: readonly AnyType[]; readonly value: AnyType } | undefined
  argument(call: string, name: string): AnyType | undefined
  /** An event's fields, as a struct or a tuple. */
  event(name: string): AnyType | undefined
}

/** The pallet that is being set up, and the chain around it. */
export interface ChainPallet extends PalletFacts {
  /** What the user gave to `createRuntime`. */
  readonly options: Readonly<Record<string, unknown>>
  /** The chain's account type. */
  readonly AccountId: typeof AccountId
  /** The arithmetic of its balances. */
  readonly amounts: Amounts
  /** The chain's `OriginCaller`, if its metadata has that type. */
  readonly callers: AnyType | undefined
  /** The chain's pallets of a crate, emulated or not. */
  palletsOf(crate: string): readonly PalletFacts[]
  /** The names of those that our pallet for the crate runs. Asking sets them up, so two must not ask for each other. */
  emulated(crate: string): readonly string[]
  /** One of `emulated`: `preferred`, or else the first. With none, this pallet is not emulated either. */
  needs(crate: string, preferred?: string): string
  /** Lists a remark in `chain.compatibility`. With `keys`, it explains the defaults of that config or those constants. */
  remark(kind: "assumed" | "notEmulated", text: string, ...keys: string[]): void
  /** Says that the metadata shows this config or these constants, so that they are not listed as assumed. */
  settles(...keys: string[]): void
  /** Lists a guess, unless the option at that path is given. It counts in an outcome only when the result is called. */
  assume(text: string, option: readonly string[]): () => void
  /** Leaves the pallet not emulated. `why` completes "… is not emulated: ". */
  refuse(why: string): never
}

export type NamedPart = "call" | "event" | "error" | "storage"

/** Each name that the pallet once had, with the one that took its place, or with what to use now that it is gone. */
type FormerNames = Readonly<Record<string, string | { readonly instead: string }>>

export interface BuiltIn {
  /** A chain's pallet is known by the crate that its types come from, whatever the chain calls it. */
  readonly crate: string
  /** A crate called `pallet_…_name` that has all these calls is taken for a fork of `pallet_name`. */
  readonly telltaleCalls?: readonly string[]
  /** What old guides call its parts, for the message that says there is no such part. */
  readonly formerNames?: Partial<Record<NamedPart, FormerNames>>
  /** Whether it runs on a chain whose Balances is not emulated. */
  readonly runsWithoutBalances?: boolean
  /** Our pallet, set up for the chain's. The runtime then gives it the chain's indices, types and constants. */
  forChain(chain: ChainPallet): AnyPallet
}

const BUILT_INS = new Map<string, BuiltIn>()

export function registerBuiltIn(builtIn: BuiltIn): void {
  BUILT_INS.set(builtIn.crate, builtIn)
}

export const builtInOf = (crate: string): BuiltIn | undefined => BUILT_INS.get(crate)

/** The crate of ours that a chain has copied under a longer name, if it has. */
export const forkedCrate = (crate: string, hasCall: (name: string) => boolean): string | undefined =>
  [...BUILT_INS.values()].find(
    (ours) =>
      ours.crate !== crate &&
      crate.endsWith(ours.crate.replace(/^pallet/, "")) &&
      ours.telltaleCalls?.every(hasCall),
  )?.crate
