import type { AccountId } from "@palletsim/storage"
import { max } from "../frame/arithmetic.js"
import type { Claims } from "../frame/claims.js"
import { invariant } from "../frame/hooks.js"
import { System } from "../system/index.js"
import { NEW_LOGIC } from "../system/types.js"
import { accountOf } from "./account.js"
import type { BalancesContext } from "./definition.js"
import { greatest } from "./freezes.js"

/** Each account's greatest lock or freeze. */
function greatestTies({ storage }: BalancesContext): Map<AccountId, bigint> {
  const ties = new Map<AccountId, bigint>()
  for (const [who, locks] of storage.Locks.iter()) ties.set(who, greatest(locks))
  for (const [who, freezes] of storage.Freezes.iter())
    ties.set(who, max(ties.get(who) ?? 0n, greatest(freezes)))
  return ties
}

export function tryState(pallet: BalancesContext): void {
  const { Freezes, Holds } = pallet.storage
  for (const [item, most] of [
    [Holds, pallet.constants.MaxHolds],
    [Freezes, pallet.constants.MaxFreezes],
  ] as const) {
    for (const who of item.iterKeys()) {
      invariant((item.decodeLen(who) ?? 0) <= most, () => `${who} has more than ${most} holds or freezes`)
    }
  }
  for (const [who, tie] of greatestTies(pallet)) {
    const { frozen } = accountOf(pallet, who)
    invariant(tie <= frozen, () => `${who} has a lock or freeze of ${tie}, but ${frozen} frozen`)
  }
}

export function claims(pallet: BalancesContext, claim: Claims): void {
  const { storage, constants, use } = pallet
  let total = 0n
  for (const [who, { providers, data }] of use(System).storage.Account.iter()) {
    const { free, reserved, frozen, flags } = data
    total += free + reserved
    claim.record("reserves", who, reserved)
    claim.record("frozen", who, frozen)
    // Until an old account is upgraded, its reserve is no consumer, and may be what keeps it alive.
    const isOld = flags < NEW_LOGIC
    const provides = constants.ExistentialDeposit > 0n ? free >= constants.ExistentialDeposit : providers > 0
    if (provides || (isOld && reserved > 0n && providers > 0)) claim.provider(who)
    if (frozen > 0n || (reserved > 0n && !isOld)) claim.consumer(who)
  }
  if (!pallet.config.locksShareConsumer) for (const who of storage.Locks.iterKeys()) claim.consumer(who)
  claim.record("issuance", "", storage.TotalIssuance.get())
  claim.add("issuance", "", total)
  for (const [who, tie] of greatestTies(pallet)) claim.add("frozen", who, tie)
  for (const [who, holds] of storage.Holds.iter()) for (const { amount } of holds) claim.reserve(who, amount)
  // Only the amounts matter, so this reads the item even on a chain that names reserves in a way of its own.
  for (const [who, named] of pallet.checked().storage.Reserves.iter())
    for (const { amount } of named) claim.reserve(who, amount)
}
