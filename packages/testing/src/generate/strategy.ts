/** How the generator is told what makes a pallet's calls succeed. */
import {
  type AnyPallet,
  builtInOf,
  type Caller,
  type Context,
  EnsureRoot,
  EnsureSigned,
  type OriginRule,
  type Outcome,
  type SectionsOf,
  type Tagged,
} from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import { type AccountId, isRecord } from "@palletsim/storage"
import type { GeneratorContext } from "./context.js"

/** A plan's key for an origin to use in place of the one offered. No argument can have this name. */
export const BY = Symbol("by")

/** Some of a call's arguments; the rest come from their types. */
export type Plan = { readonly [BY]?: AccountId | Caller; readonly [argument: string]: unknown }

/** One way to make one call. */
export interface Recipe {
  /** The origins that it is meant for. */
  readonly rule: OriginRule
  /** How often it is tried, beside the pallet's other recipes. */
  readonly weight: number
  /** `who` is the origin's account if it has one. Gives `undefined` if the state offers no occasion. */
  plan(who: AccountId, origin: Caller): Plan | undefined
  /** Its arguments are never spoilt on purpose, since arbitrary ones could wreck the chain. */
  readonly isExact?: boolean
}

/** What is known of one pallet instance during one run. */
export interface PalletRecipes {
  /** How often the pallet is called, beside the others. */
  readonly weight: number
  /** By call. A call without one is made from its types. */
  readonly recipes: Readonly<Record<string, Recipe | readonly Recipe[]>>
  /** One of the pallet's own origins. */
  origin?(): Caller
  /** Sees each of the pallet's events that was kept. */
  onEvent?(event: Tagged): void
  /** Sees how each of the pallet's calls ended, nested ones too. */
  onOutcome?(outcome: Outcome): void
}

/** What is known of every instance of a crate. */
export interface PalletStrategy {
  readonly crate: string
  open(context: GeneratorContext, pallet: Context<unknown>): PalletRecipes
}

/** Takes a pallet, or its crate's name. */
export const defineStrategy = <P extends AnyPallet>(
  of: P | string,
  open: (context: GeneratorContext, pallet: Context<SectionsOf<P>>) => PalletRecipes,
): PalletStrategy => ({
  crate: typeof of === "string" ? of : of.definition.crate,
  open: open as PalletStrategy["open"],
})

export const ruled = (rule: OriginRule, weight: number, plan: Recipe["plan"] = () => ({})): Recipe => ({
  rule,
  weight,
  plan,
})

export const signed = (weight: number, plan?: Recipe["plan"]) => ruled(EnsureSigned, weight, plan)

export const asRoot = (weight: number, plan?: Recipe["plan"]) => ruled(EnsureRoot, weight, plan)

export const exact = (recipe: Recipe): Recipe => ({ ...recipe, isExact: true })

const isRule = (value: unknown): value is OriginRule => isRecord(value) && typeof value.match === "function"

export const originRulesOf = ({ definition }: PalletInstance): OriginRule[] =>
  Object.values(definition.config).filter(isRule)

/** Whether a pallet is neither built in nor a real chain's. */
export const isUsersPallet = ({ definition, shape }: PalletInstance): boolean =>
  !builtInOf(definition.crate) && !shape?.isForeign

export const AnyOrigin: OriginRule = { wanted: "any", match: () => ({ value: undefined }) }
