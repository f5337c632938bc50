/** FRAME's older `Currency` trait. It differs from `fungible` in its errors, its events and their order. */
import type { AccountId } from "@palletsim/storage"
import { attempt, ensure, fail } from "../frame/failure.js"
import type { Credit, Debt } from "../frame/imbalance.js"
import type { AccountData } from "../system/types.js"
import { updateAccount } from "./account.js"
import type { BalancesContext } from "./definition.js"
import { bookDifference, currencyCredit, currencyDebt, issue, rescind } from "./issuance.js"

/** Whether taking funds may remove the account. */
export type ExistenceRequirement = "KeepAlive" | "AllowDeath"

/** Sets the free balance to what `newFree` gives, without touching the issuance, and gives the gain. */
function changeFree(
  pallet: BalancesContext,
  who: AccountId,
  newFree: (data: AccountData, isNew: boolean) => bigint,
): bigint {
  let gained = 0n
  const changed = attempt(() =>
    updateAccount(pallet, who, (data, isNew) => {
      gained = newFree(data, isNew) - data.free
      return { ...data, free: data.free + gained }
    }),
  )
  if (changed.success) return gained
  // The account is as it was, but FRAME has made the imbalance already, and so the issuance moves.
  bookDifference(pallet, gained)
  return fail(changed.value)
}

/** Gives funds to an account, against a debt. The debt is empty if the account cannot take them. */
export function depositCreating(pallet: BalancesContext, who: AccountId, amount: bigint): Debt {
  if (amount === 0n) return currencyDebt(pallet, 0n)
  const added = attempt(() =>
    changeFree(pallet, who, ({ free }, isNew) => {
      ensure(amount >= pallet.constants.ExistentialDeposit || !isNew, pallet.errors.ExistentialDeposit)
      if (free + amount > pallet.amounts.max) return free
      pallet.emit.Deposit({ who, amount })
      return free + amount
    }),
  )
  return currencyDebt(pallet, added.success ? added.value : 0n)
}

/** Pays a credit into an account, or drops it if the account cannot take it. */
export function resolveCreating(pallet: BalancesContext, who: AccountId, funds: Credit): void {
  funds.require(pallet)
  const isPaid = depositCreating(pallet, who, funds.amount).amount > 0n
  if (isPaid) funds.spend(pallet)
  else funds.drop()
}

/** Unlike `fungible`'s, it does not count reserved funds towards a freeze. */
export function currencyWithdraw(
  pallet: BalancesContext,
  who: AccountId,
  amount: bigint,
  existence: ExistenceRequirement,
): Credit {
  if (amount === 0n) return currencyCredit(pallet, 0n)
  const { errors, constants } = pallet
  const minimum = constants.ExistentialDeposit
  changeFree(pallet, who, ({ free, frozen }) => {
    const left = free - amount
    ensure(left >= 0n, errors.InsufficientBalance, () => `${amount} is wanted, but ${who} has ${free} free`)
    ensure(
      existence === "AllowDeath" || left >= minimum || free < minimum,
      errors.Expendability,
      () => `${who} would hold ${left}, under the existential deposit of ${minimum}`,
    )
    ensure(
      left >= frozen,
      errors.LiquidityRestrictions,
      () => `${who} would hold ${left}, but ${frozen} is frozen`,
    )
    pallet.emit.Withdraw({ who, amount })
    return left
  })
  return currencyCredit(pallet, amount)
}

export function currencySettle(
  pallet: BalancesContext,
  who: AccountId,
  owed: Debt,
  existence: ExistenceRequirement,
): void {
  owed.require(pallet)
  currencyWithdraw(pallet, who, owed.amount, existence)
  owed.spend(pallet)
}

/** A debt and a credit of one amount. The issuance falls and rises again, with an event for each. */
export function pair(pallet: BalancesContext, amount: bigint): readonly [Debt, Credit] {
  if (amount === 0n) return [currencyDebt(pallet, 0n), currencyCredit(pallet, 0n)]
  const owed = currencyDebt(pallet, rescind(pallet, amount).amount)
  return [owed, currencyCredit(pallet, issue(pallet, amount).amount)]
}

/** Sets the free balance, and the issuance with it. It does nothing where the account cannot have that balance. */
export function makeFreeBalanceBe(pallet: BalancesContext, who: AccountId, free: bigint): void {
  const gained = attempt(() =>
    changeFree(pallet, who, (_, isNew) => {
      ensure(free >= pallet.constants.ExistentialDeposit || !isNew, pallet.errors.ExistentialDeposit)
      pallet.emit.BalanceSet({ who, free })
      return free
    }),
  )
  if (gained.success) bookDifference(pallet, gained.value)
}
