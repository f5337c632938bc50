import type { Claims } from "../frame/claims.js"
import { invariant } from "../frame/hooks.js"
import { depositOf } from "./accounts.js"
import { assetLabel } from "./asset.js"
import type { AssetsContext } from "./definition.js"
import { heldBalance } from "./hooks.js"
import type { AssetId } from "./types.js"

/** An id may be a struct, which a `Map` would compare by identity. */
const keyOf = (id: AssetId) => (typeof id === "object" ? assetLabel(id) : id)

/** An asset's name in the books. */
export const assetSubject = (pallet: string, id: AssetId): string => `${assetLabel(id)} of ${pallet}`

/** FRAME's own checks. It lets the supply exceed the balances and `accounts` be off; `claims` does not. */
export function tryState(pallet: AssetsContext): void {
  const { Asset, Account, Approvals, Metadata, Reserves } = pallet.storage
  const tallies = new Map<unknown, ReturnType<typeof blankTally>>()
  for (const [id] of Asset.iter()) tallies.set(keyOf(id), blankTally())
  function tallyOf(item: string, id: AssetId) {
    const tally = tallies.get(keyOf(id))
    invariant(tally, () => `${item} has an entry for ${assetLabel(id)}, which does not exist`)
    return tally
  }

  for (const id of Reserves.iterKeys()) tallyOf("Reserves", id)
  for (const id of Metadata.iterKeys()) tallyOf("Metadata", id)
  for (const [id] of Approvals.iterKeys()) tallyOf("Approvals", id).approvals++
  for (const [id, who, { balance, reason }] of Account.iter()) {
    const tally = tallyOf("Account", id)
    tally.total = pallet.assetAmounts.saturatingAdd(
      tally.total,
      balance + (heldBalance(pallet, id, who) ?? 0n),
    )
    if (reason.type === "Sufficient") tally.sufficients++
  }
  for (const [id, asset] of Asset.iter()) {
    if (asset.status.type === "Destroying") continue
    const { total, sufficients, approvals } = tallyOf("Asset", id)
    invariant(
      total <= asset.supply,
      () => `the balances of ${assetLabel(id)} sum to ${total}, but its supply is ${asset.supply}`,
    )
    invariant(
      sufficients === asset.sufficients,
      () => `${assetLabel(id)} counts ${asset.sufficients} sufficient accounts, but has ${sufficients}`,
    )
    invariant(
      approvals === asset.approvals,
      () => `${assetLabel(id)} counts ${asset.approvals} approvals, but has ${approvals}`,
    )
  }
}

const blankTally = () => ({ total: 0n, sufficients: 0, approvals: 0 })

export function claims(pallet: AssetsContext, claim: Claims): void {
  const { Asset, Account, Approvals, Metadata } = pallet.storage
  const counts = new Map<unknown, { total: bigint; holders: number }>()
  for (const [id, who, account] of Account.iter()) {
    const count = counts.get(keyOf(id)) ?? { total: 0n, holders: 0 }
    counts.set(keyOf(id), count)
    count.total += account.balance + (heldBalance(pallet, id, who) ?? 0n)
    count.holders++
    const deposit = depositOf(who, account)
    if (deposit) claim.reserve(...deposit)
    else if (account.reason.type === "Sufficient") claim.sufficient(who)
    else if (account.reason.type === "Consumer") claim.consumer(who)
  }
  for (const [[, owner], { deposit }] of Approvals.iter()) claim.reserve(owner, deposit)
  for (const [id, { owner, deposit, supply, accounts, status }] of Asset.iter()) {
    const { total = 0n, holders = 0 } = counts.get(keyOf(id)) ?? {}
    const subject = assetSubject(pallet.name, id)
    claim.reserve(owner, deposit + Metadata.get(id).deposit)
    claim.record("holders", subject, BigInt(accounts))
    claim.add("holders", subject, BigInt(holders))
    // Destroying accounts leaves the supply as it was.
    if (status.type === "Destroying") continue
    claim.record("supply", subject, supply)
    claim.add("supply", subject, total)
  }
}
