import { type AccountId, bool, type Type } from "@palletsim/storage"
import type { CallBuilder } from "../../frame/call.js"
import { ensure } from "../../frame/failure.js"
import { ensureSigned } from "../../frame/origin.js"
import { lookup, MultiAddress } from "../../frame/types.js"
import { accountOf, refund, refundOther, touch } from "../accounts.js"
import { ensureRole, liveOrFrozenAsset, type Role } from "../asset.js"
import type { AssetsContext, Sections } from "../definition.js"
import { type AssetAccount, type AssetId, BLOCKED, FROZEN, LIQUID } from "../types.js"

/** Gives the fields of the event that reports it. */
function setStatus(
  pallet: AssetsContext,
  id: AssetId,
  role: Role,
  sender: AccountId,
  address: MultiAddress,
  status: AssetAccount["status"],
) {
  ensureRole(pallet, id, liveOrFrozenAsset(pallet, id), role, sender)
  const who = lookup(address)
  pallet.storage.Account.insert(id, who, { ...accountOf(pallet, id, who), status })
  return { asset_id: id, who }
}

export const accountCalls = <Id extends AssetId, IdIn>(call: CallBuilder<Sections>, id: Type<Id, IdIn>) => ({
  /** Stops an account from sending, for the freezer. It can still receive, even if it was blocked. */
  freeze: call(
    { index: 11, args: { id, who: MultiAddress }, weight: ({ weights }) => weights.freeze() },
    (pallet, origin, { id, who }) =>
      pallet.emit.Frozen(setStatus(pallet, id, "freezer", ensureSigned(origin), who, FROZEN)),
  ),

  /** Stops an account from sending and receiving, for the freezer. */
  block: call(
    { index: 31, args: { id, who: MultiAddress }, weight: ({ weights }) => weights.block() },
    (pallet, origin, { id, who }) =>
      pallet.emit.Blocked(setStatus(pallet, id, "freezer", ensureSigned(origin), who, BLOCKED)),
  ),

  /** Undoes `freeze` or `block`, for the admin and not the freezer. */
  thaw: call(
    { index: 12, args: { id, who: MultiAddress }, weight: ({ weights }) => weights.thaw() },
    (pallet, origin, { id, who }) =>
      pallet.emit.Thawed(setStatus(pallet, id, "admin", ensureSigned(origin), who, LIQUID)),
  ),

  /** Opens an empty account for the sender, against a deposit. */
  touch: call(
    { index: 26, args: { id }, weight: ({ weights }) => weights.touch() },
    (pallet, origin, { id }) => {
      const who = ensureSigned(origin)
      touch(pallet, id, who, who)
    },
  ),

  /** Opens an empty account for another, against the sender's deposit. Anyone may. */
  touch_other: call(
    { index: 29, args: { id, who: MultiAddress }, weight: ({ weights }) => weights.touch_other() },
    (pallet, origin, { id, who }) => {
      const depositor = ensureSigned(origin)
      touch(pallet, id, lookup(who), depositor, ({ admin, freezer }) =>
        ensure(
          depositor === admin || depositor === freezer || pallet.config.anyoneTouchesOthers,
          pallet.errors.NoPermission,
          () => `${depositor} is neither the admin, ${admin}, nor the freezer, ${freezer}`,
        ),
      )
    },
  ),

  /** Closes the sender's account, and returns its deposit or its consumer reference. */
  refund: call(
    { index: 27, args: { id, allow_burn: bool }, weight: ({ weights }) => weights.refund() },
    (pallet, origin, { id, allow_burn }) => refund(pallet, id, ensureSigned(origin), allow_burn),
  ),

  /** Undoes `touch_other`, for the depositor or the admin. */
  refund_other: call(
    { index: 30, args: { id, who: MultiAddress }, weight: ({ weights }) => weights.refund_other() },
    (pallet, origin, { id, who }) => {
      const caller = ensureSigned(origin)
      refundOther(pallet, id, lookup(who), caller)
    },
  ),
})
