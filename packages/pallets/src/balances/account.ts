/** The one way in which an account's balances change, and the reference counts and dust that follow. */
import type { AccountId } from "@palletsim/storage"
import { max } from "../frame/arithmetic.js"
import { attempt, fail } from "../frame/failure.js"
import { System } from "../system/index.js"
import { type AccountData, NEW_LOGIC, NO_DATA } from "../system/types.js"
import type { BalancesContext } from "./definition.js"
import { removeDust } from "./issuance.js"

export const accountOf = ({ use }: BalancesContext, who: AccountId): AccountData =>
  use(System).storage.Account.get(who).data

/** A reserve or a freeze makes the account's balance one of its consumers. */
const consumes = (data: AccountData) => data.reserved > 0n || data.frozen > 0n

/** Brings an account from before holds and freezes under today's rules. Says whether it needed that. */
export function ensureUpgraded(pallet: BalancesContext, who: AccountId): boolean {
  const system = pallet.use(System)
  const { data, providers } = system.storage.Account.get(who)
  if (data.flags >= NEW_LOGIC) return false
  let { free } = data
  if (data.reserved > 0n && data.frozen === 0n) {
    if (providers === 0) {
      free = max(free, pallet.constants.ExistentialDeposit)
      system.incProviders(who)
    }
    system.incConsumersWithoutLimit(who)
  }
  system.setAccountData(who, { ...data, free, flags: data.flags | NEW_LOGIC })
  pallet.emit.Upgraded({ who })
  return true
}

/** Gives an account's new balances, or fails. `isNew` says that it had none. */
export type AccountChange = (data: AccountData, isNew: boolean) => AccountData

/**
 * Changes an account's balances and gives the dust that it lost, for the caller to pass to `removeDust`. Locks pass
 * `ignoresLimit`, since they cannot fail for `MaxConsumers`.
 */
export function changeAccount(
  pallet: BalancesContext,
  who: AccountId,
  change: AccountChange,
  ignoresLimit = false,
): bigint {
  ensureUpgraded(pallet, who)
  const system = pallet.use(System)
  const minimum = pallet.constants.ExistentialDeposit
  const before = accountOf(pallet, who)
  const isNew = before.free === 0n && !consumes(before) && before.flags === NEW_LOGIC
  // Without an existential deposit, the balance alone cannot tell whether the account exists.
  const didProvide = minimum > 0n ? before.free >= minimum : system.storage.Account.get(who).providers > 0
  const after = change(before, isNew)
  const provides = after.free >= minimum
  const didConsume = consumes(before)
  const doesConsume = consumes(after)

  if (provides && !didProvide) system.incProviders(who)
  if (didConsume && !doesConsume) system.decConsumers(who)
  if (doesConsume && !didConsume) (ignoresLimit ? system.incConsumersWithoutLimit : system.incConsumers)(who)
  if (doesConsume && system.storage.Account.get(who).consumers === 0) system.incConsumers(who)
  if (didProvide && !provides) {
    const released = attempt(() => system.decProviders(who))
    if (!released.success) {
      // Some callers carry on after a failure, so the consumer count is put back by hand.
      if (didConsume && !doesConsume) attempt(() => system.incConsumers(who))
      if (doesConsume && !didConsume) system.decConsumers(who)
      fail(released.value)
    }
  }

  const survives = provides || after.reserved > 0n || (after.frozen > 0n && pallet.config.freezeKeepsAlive)
  system.setAccountData(who, survives ? after : NO_DATA)
  const dust = survives ? 0n : after.free
  if (isNew) pallet.emit.Endowed({ account: who, free_balance: after.free })
  if (dust > 0n) pallet.emit.DustLost({ account: who, amount: dust })
  return dust
}

/** `changeAccount`, removing the dust at once. */
export function updateAccount(pallet: BalancesContext, who: AccountId, change: AccountChange): void {
  removeDust(pallet, changeAccount(pallet, who, change))
}
