/** Approvals: how much of an owner's balance a delegate may send. */
import type { AccountId } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { max, saturateU32 } from "../frame/arithmetic.js"
import { ensure, fail } from "../frame/failure.js"
import { assetLabel, assetOf, liveAsset } from "./asset.js"
import type { AssetsContext } from "./definition.js"
import { reportDeath } from "./hooks.js"
import { moveFunds } from "./transfers.js"
import type { AssetId } from "./types.js"

function countApprovals(pallet: AssetsContext, id: AssetId, change: 1 | -1): void {
  const asset = assetOf(pallet, id)
  pallet.storage.Asset.insert(id, { ...asset, approvals: saturateU32(asset.approvals + change) })
}

function removeApproval(
  pallet: AssetsContext,
  id: AssetId,
  owner: AccountId,
  delegate: AccountId,
  deposit: bigint,
): void {
  pallet.storage.Approvals.remove([id, owner, delegate])
  pallet.use(Balances).unreserve(owner, deposit)
  countApprovals(pallet, id, -1)
}

const noApproval = (id: AssetId, owner: AccountId, delegate: AccountId) =>
  `${owner} has approved nothing of ${assetLabel(id)} for ${delegate}`

/** Adds to what is approved already. The owner need not hold the asset. */
export function approve(
  pallet: AssetsContext,
  id: AssetId,
  owner: AccountId,
  delegate: AccountId,
  amount: bigint,
): void {
  const { storage, constants, emit } = pallet
  liveAsset(pallet, id)
  const old = storage.Approvals.get([id, owner, delegate])
  const paid = old?.deposit ?? 0n
  const deposit = max(paid, constants.ApprovalDeposit)
  pallet.use(Balances).reserve(owner, deposit - paid)
  storage.Approvals.insert([id, owner, delegate], {
    amount: pallet.assetAmounts.saturatingAdd(old?.amount ?? 0n, amount),
    deposit,
  })
  if (!old) countApprovals(pallet, id, 1)
  emit.ApprovedTransfer({ asset_id: id, source: owner, delegate, amount })
}

export function cancelApproval(
  pallet: AssetsContext,
  id: AssetId,
  owner: AccountId,
  delegate: AccountId,
): void {
  liveAsset(pallet, id)
  const { deposit } =
    pallet.storage.Approvals.get([id, owner, delegate]) ??
    fail(pallet.errors.Unknown, () => noApproval(id, owner, delegate))
  removeApproval(pallet, id, owner, delegate, deposit)
  pallet.emit.ApprovalCancelled({ asset_id: id, owner, delegate })
}

/** It reports `Transferred`, never `TransferredApproved`. The owner's dust moves too, beyond what was approved. */
export function transferApproved(
  pallet: AssetsContext,
  id: AssetId,
  owner: AccountId,
  delegate: AccountId,
  to: AccountId,
  amount: bigint,
): void {
  const { storage, errors } = pallet
  liveAsset(pallet, id)
  const { amount: approved, deposit } =
    storage.Approvals.get([id, owner, delegate]) ??
    fail(errors.Unapproved, () => noApproval(id, owner, delegate))
  ensure(amount <= approved, errors.Unapproved, () => `${amount} is asked for, but ${approved} is approved`)
  const died = moveFunds(pallet, id, owner, to, amount, false)
  if (amount === approved) removeApproval(pallet, id, owner, delegate, deposit)
  else storage.Approvals.insert([id, owner, delegate], { amount: approved - amount, deposit })
  if (died) reportDeath(pallet, id, owner)
}
