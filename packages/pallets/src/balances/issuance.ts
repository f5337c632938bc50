/** The total issuance, and the credits and debts that stand between it and the accounts. */
import { min, saturatingSub } from "../frame/arithmetic.js"
import { type Credit, type Debt, Imbalance } from "../frame/imbalance.js"
import { onUnbalanced } from "../frame/on-unbalanced.js"
import type { BalancesContext } from "./definition.js"

/** Takes funds that no account holds, such as dust or a fee, off the issuance. FRAME's event says "debt" for it. */
function burnCredit({ storage, emit }: BalancesContext, amount: bigint): void {
  if (amount === 0n) return
  storage.TotalIssuance.put(saturatingSub(storage.TotalIssuance.get(), amount))
  emit.BurnedDebt({ amount })
}

/** Adds funds that an account holds already to the issuance. FRAME's event says "credit" for it. */
function mintDebt({ storage, emit, amounts }: BalancesContext, amount: bigint): void {
  if (amount === 0n) return
  storage.TotalIssuance.put(amounts.saturatingAdd(storage.TotalIssuance.get(), amount))
  emit.MintedCredit({ amount })
}

const ledger = (pallet: BalancesContext, onDrop: (left: bigint) => void) => ({
  owner: pallet,
  asset: undefined,
  max: pallet.amounts.max,
  onDrop,
})

export const credit = (pallet: BalancesContext, amount: bigint): Credit =>
  new Imbalance(
    "credit",
    ledger(pallet, (left) => burnCredit(pallet, left)),
    amount,
  )

export function removeDust(pallet: BalancesContext, amount: bigint): void {
  if (amount > 0n) onUnbalanced(pallet, pallet.config.DustRemoval, credit(pallet, amount))
}

export const debt = (pallet: BalancesContext, amount: bigint): Debt =>
  new Imbalance(
    "debt",
    ledger(pallet, (left) => mintDebt(pallet, left)),
    amount,
  )

export function issue(pallet: BalancesContext, amount: bigint): Credit {
  const before = pallet.storage.TotalIssuance.get()
  const issued = pallet.amounts.saturatingAdd(before, amount) - before
  pallet.storage.TotalIssuance.put(before + issued)
  if (issued > 0n) pallet.emit.Issued({ amount: issued })
  return credit(pallet, issued)
}

export function rescind(pallet: BalancesContext, amount: bigint): Debt {
  const before = pallet.storage.TotalIssuance.get()
  const rescinded = min(before, amount)
  pallet.storage.TotalIssuance.put(before - rescinded)
  pallet.emit.Rescinded({ amount: rescinded })
  return debt(pallet, rescinded)
}

/** How FRAME's older `Currency` code books funds that an account has gained or lost: under other events. */
export function bookDifference(pallet: BalancesContext, gained: bigint): void {
  if (gained === 0n) return
  const { storage, emit, amounts } = pallet
  const before = storage.TotalIssuance.get()
  storage.TotalIssuance.put(
    gained > 0n ? amounts.saturatingAdd(before, gained) : saturatingSub(before, -gained),
  )
  if (!pallet.config.reportsImbalances) return
  if (gained > 0n) emit.Issued({ amount: gained })
  else emit.Rescinded({ amount: -gained })
}

export const currencyCredit = (pallet: BalancesContext, amount: bigint): Credit =>
  new Imbalance(
    "credit",
    ledger(pallet, (left) => bookDifference(pallet, -left)),
    amount,
  )

export const currencyDebt = (pallet: BalancesContext, amount: bigint): Debt =>
  new Imbalance(
    "debt",
    ledger(pallet, (left) => bookDifference(pallet, left)),
    amount,
  )

export const activeIssuance = ({ storage }: BalancesContext): bigint =>
  saturatingSub(storage.TotalIssuance.get(), storage.InactiveIssuance.get())

export function deactivate(pallet: BalancesContext, amount: bigint): void {
  const { InactiveIssuance } = pallet.storage
  InactiveIssuance.put(InactiveIssuance.get() + min(amount, activeIssuance(pallet)))
}

export function reactivate({ storage }: BalancesContext, amount: bigint): void {
  storage.InactiveIssuance.put(saturatingSub(storage.InactiveIssuance.get(), amount))
}
