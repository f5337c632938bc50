import { saturatingAdd } from "../frame/arithmetic.js"
import { invariant } from "../frame/hooks.js"
import { assetLabel } from "./asset.js"
import { heldBalance } from "./hooks.js"
import type { AssetsContext } from "./parts.js"
import type { AssetDetails, AssetId } from "./types.js"

/**
 * As in FRAME, the supply may exceed the balances, since credits and lost dust stay in it. Nor is it an error
 * that `accounts` is off, or that a balance is under the minimum: FRAME only logs those.
 */
function checkTotals(pallet: AssetsContext, id: AssetId, asset: AssetDetails): void {
  const { Account, Approvals } = pallet.storage
  let total = 0n
  let sufficients = 0
  for (const [who, { balance, reason }] of Account.iterPrefix(id)) {
    total = saturatingAdd(total, balance + (heldBalance(pallet, id, who) ?? 0n))
    if (reason.type === "Sufficient") sufficients++
  }
  invariant(
    total <= asset.supply,
    () => `the balances of ${assetLabel(id)} sum to ${total}, but its supply is ${asset.supply}`,
  )
  invariant(
    sufficients === asset.sufficients,
    () => `${assetLabel(id)} counts ${asset.sufficients} sufficient accounts, but has ${sufficients}`,
  )
  const approvals = [...Approvals.iterPrefixValues([id])].length
  invariant(
    approvals === asset.approvals,
    () => `${assetLabel(id)} counts ${asset.approvals} approvals, but has ${approvals}`,
  )
}

export function tryState(pallet: AssetsContext): void {
  const { Asset, Account, Approvals, Metadata, Reserves } = pallet.storage
  const ensureKnown = (item: string, id: AssetId) =>
    invariant(Asset.containsKey(id), () => `${item} has an entry for ${assetLabel(id)}, which does not exist`)
  for (const id of Reserves.iterKeys()) ensureKnown("Reserves", id)
  for (const id of Metadata.iterKeys()) ensureKnown("Metadata", id)
  for (const [id] of Approvals.iterKeys()) ensureKnown("Approvals", id)
  for (const [id] of Account.iterKeys()) ensureKnown("Account", id)
  for (const [id, asset] of Asset.iter())
    if (asset.status.type !== "Destroying") checkTotals(pallet, id, asset)
}
