/** What a runtime chooses for an instance of Assets. */
import type { AccountId, Type, ValueItem } from "@palletsim/storage"
import type { Context } from "../frame/context.js"
import type { OriginRule } from "../frame/origin.js"

/** A hook's first argument. `use` reaches the pallet that the hook speaks for; `name` is the instance that asks. */
export type HookContext = Pick<Context<unknown>, "name" | "use" | "blockNumber">

/**
 * Keeps part of some balances from being spent. A member that is left out says "nothing is frozen".
 *
 * @example Assets.with({ config: { Freezer: { frozenBalance: (_, id) => (id === 7 ? 80n : undefined) } } })
 */
export interface Freezer<Id> {
  /** How much must stay, held funds included. Any answer but `undefined`, even zero, keeps the account alive. */
  frozenBalance?(context: HookContext, id: Id, who: AccountId): bigint | undefined
  /** Whether any account has a freeze, which stops `start_destroy`. */
  containsFreezes?(context: HookContext, id: Id): boolean
  /** Runs after an account is removed. */
  died?(context: HookContext, id: Id, who: AccountId): void
}

/**
 * Keeps funds outside the accounts' balances. A member that is left out says "nothing is held".
 *
 * @example
 * Assets.with({ config: { Holder: { balanceOnHold: (_, id, who) => (who === alice ? 5n : undefined) } } })
 */
export interface Holder<Id> {
  /** How much is held. Any answer but `undefined`, even zero, keeps the account alive. */
  balanceOnHold?(context: HookContext, id: Id, who: AccountId): bigint | undefined
  /** Whether any account has a hold, which stops `start_destroy`. */
  containsHolds?(context: HookContext, id: Id): boolean
  /** Runs after an account is removed. */
  died?(context: HookContext, id: Id, who: AccountId): void
}

/**
 * Is told of assets' creation and destruction. Returning `false`, or failing, ends in `CallbackFailed`.
 *
 * @example Assets.with({ config: { CallbackHandle: { created: (_, id) => id >= 100 } } })
 */
export interface CallbackHandle<Id> {
  created?(context: HookContext, id: Id, owner: AccountId): boolean | void
  destroyed?(context: HookContext, id: Id): boolean | void
}

/** An allocator's first argument, with the instance's own counter. */
export type AllocatorContext<Id> = HookContext & {
  readonly storage: { readonly NextAssetId: ValueItem<Type<Id>, undefined> }
}

/**
 * Dictates new assets' ids. Returning `false` from an advance, or failing, ends in `AssetIdAllocationFailed`.
 *
 * @see {@link AutoIncAssetId}
 */
export interface AssetIdAllocator<Id> {
  /** The id that `create` must use, or `undefined` for any. */
  next?(context: AllocatorContext<Id>): Id | undefined
  /** Runs after `create`. */
  advance?(context: AllocatorContext<Id>): boolean | void
  /** Runs after `force_create`, which may use any id. */
  advanceFrom?(context: AllocatorContext<Id>, id: Id): boolean | void
}

export interface AssetsConfig<Id> {
  /** Who may `create`, and so which account pays and owns. A function gives the rule for each id. */
  readonly CreateOrigin: OriginRule<AccountId> | ((id: Id) => OriginRule<AccountId>)
  /** Who may make the `force_` calls. */
  readonly ForceOrigin: OriginRule
  /** What keeps part of some balances from being spent. Nothing does unless it is given. */
  readonly Freezer: Freezer<Id>
  /** What keeps funds outside the balances. They count towards a freeze, and keep the account alive. */
  readonly Holder: Holder<Id>
  /** What is told of each asset's creation and destruction. */
  readonly CallbackHandle: CallbackHandle<Id>
  /** What dictates new assets' ids. Any free id will do unless it is given. */
  readonly AssetIdAllocator: AssetIdAllocator<Id>
}

function countPast<Id extends number | bigint>({ storage }: AllocatorContext<Id>, id: Id): boolean {
  try {
    storage.NextAssetId.put((typeof id === "bigint" ? id + 1n : Number(id) + 1) as Id)
    return true
  } catch (error) {
    // The write is checked, so an id past its type's range is refused here.
    if (error instanceof TypeError) return false
    throw error
  }
}

/**
 * Hands out integer ids in order, from `NextAssetId`. While that is unset, any id will do.
 *
 * @example Assets.with({ config: { AssetIdAllocator: AutoIncAssetId }, genesis: { next_asset_id: 100 } })
 */
export const AutoIncAssetId = Object.freeze({
  next: <Id extends number | bigint>({ storage }: AllocatorContext<Id>): Id | undefined =>
    storage.NextAssetId.get(),
  advance<Id extends number | bigint>(context: AllocatorContext<Id>): boolean {
    const next = context.storage.NextAssetId.get()
    return next === undefined || countPast(context, next)
  },
  advanceFrom<Id extends number | bigint>(context: AllocatorContext<Id>, id: Id): boolean {
    const next = context.storage.NextAssetId.get()
    return next === undefined || id < next || countPast(context, id)
  },
})
