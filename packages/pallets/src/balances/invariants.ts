import { invariant } from "../frame/hooks.js"
import { accountOf } from "./account.js"
import { greatest } from "./freezes.js"
import type { BalancesContext } from "./parts.js"

export function tryState(pallet: BalancesContext): void {
  const { Locks, Freezes, Holds } = pallet.storage
  for (const [item, most] of [
    [Holds, pallet.constants.MaxHolds],
    [Freezes, pallet.constants.MaxFreezes],
  ] as const) {
    for (const who of item.iterKeys()) {
      invariant((item.decodeLen(who) ?? 0) <= most, () => `${who} has more than ${most} holds or freezes`)
    }
  }
  for (const [who, ties] of [...Locks.iter(), ...Freezes.iter()]) {
    const { frozen } = accountOf(pallet, who)
    invariant(
      greatest(ties) <= frozen,
      () => `${who} has a lock or freeze of ${greatest(ties)}, but ${frozen} frozen`,
    )
  }
}
