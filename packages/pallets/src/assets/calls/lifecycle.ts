import { bool, Compact, type Type } from "@palletsim/storage"
import type { CallBuilder } from "../../frame/call.js"
import { ensureOrigin, ensureSigned, matchOrigin } from "../../frame/origin.js"
import { AssetBalance, lookup, MultiAddress } from "../../frame/types.js"
import type { Sections } from "../definition.js"
import { ensureCreator } from "../hooks.js"
import {
  create,
  destroyAccounts,
  destroyApprovals,
  finishDestroy,
  forceCreate,
  startDestroy,
} from "../lifecycle.js"
import type { AssetId } from "../types.js"

export const lifecycleCalls = <Id extends AssetId, IdIn>(
  call: CallBuilder<Sections>,
  id: Type<Id, IdIn>,
) => ({
  /** Creates an asset against a deposit. The sender owns it, and `admin` has the other three roles. */
  create: call(
    {
      index: 0,
      args: { id, admin: MultiAddress, min_balance: AssetBalance },
      weight: ({ weights }) => weights.create(),
    },
    (pallet, origin, { id, admin, min_balance }) =>
      create(pallet, id, ensureCreator(pallet, origin, id), lookup(admin), min_balance),
  ),

  /** Creates an asset without a deposit, for the force origin. Only this way can it be sufficient from the start. */
  force_create: call(
    {
      index: 1,
      args: { id, owner: MultiAddress, is_sufficient: bool, min_balance: Compact(AssetBalance) },
      weight: ({ weights }) => weights.force_create(),
    },
    (pallet, origin, { id, owner, is_sufficient, min_balance }) => {
      ensureOrigin(pallet.config.ForceOrigin, origin, pallet)
      forceCreate(pallet, id, lookup(owner), is_sufficient, min_balance, "Any")
    },
  ),

  /** Stops all use of an asset for good, for its owner or the force origin. Anyone may take the next steps. */
  start_destroy: call(
    { index: 2, args: { id }, weight: ({ weights }) => weights.start_destroy() },
    (pallet, origin, { id }) =>
      startDestroy(
        pallet,
        id,
        matchOrigin(pallet.config.ForceOrigin, origin, pallet) ? undefined : ensureSigned(origin),
      ),
  ),

  /** Removes up to `RemoveItemsLimit` accounts of an asset that is being destroyed. */
  destroy_accounts: call(
    {
      index: 3,
      args: { id },
      weight: ({ weights, constants }) => weights.destroy_accounts(constants.RemoveItemsLimit),
    },
    (pallet, origin, { id }) => {
      ensureSigned(origin)
      const removed = destroyAccounts(pallet, id, pallet.constants.RemoveItemsLimit)
      return { weight: pallet.weights.destroy_accounts(removed) }
    },
  ),

  /** Removes up to `RemoveItemsLimit` approvals of an asset that is being destroyed. */
  destroy_approvals: call(
    {
      index: 4,
      args: { id },
      weight: ({ weights, constants }) => weights.destroy_approvals(constants.RemoveItemsLimit),
    },
    (pallet, origin, { id }) => {
      ensureSigned(origin)
      const removed = destroyApprovals(pallet, id, pallet.constants.RemoveItemsLimit)
      return { weight: pallet.weights.destroy_approvals(removed) }
    },
  ),

  /** Removes an asset that has no accounts or approvals left, and returns its deposits. */
  finish_destroy: call(
    { index: 5, args: { id }, weight: ({ weights }) => weights.finish_destroy() },
    (pallet, origin, { id }) => {
      ensureSigned(origin)
      finishDestroy(pallet, id)
    },
  ),
})
