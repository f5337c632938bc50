/** The book of holds. Only a reason that some pallet claims is in it, since nothing else says what should be held. */
import { amountFor, Balances, type BalancesContext, type Reason } from "@palletsim/pallets"
import type { AccountId } from "@palletsim/storage"
import type { RuntimeInstance } from "../runtime-instance.js"

/** Such as "Preimage.Preimage". */
export const reasonName = ({ type, value }: Reason): string => `${type}.${value.type}`

/** What is on hold for `reason`, by account: of every account, or only of `accounts`. */
export function heldFor(
  instance: RuntimeInstance,
  reason: Reason,
  accounts?: Iterable<AccountId>,
): Map<AccountId, bigint> {
  const { Holds } = (instance.contextOf(instance.runtime.find(Balances)) as BalancesContext).storage
  const entries = accounts ? [...accounts].map((who) => [who, Holds.get(who)] as const) : Holds.iter()
  const held = new Map<AccountId, bigint>()
  for (const [who, holds] of entries) {
    const amount = amountFor(holds, reason)
    if (amount > 0n) held.set(who, amount)
  }
  return held
}
