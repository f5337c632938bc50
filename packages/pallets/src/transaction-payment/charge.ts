/** Taking a fee before the call and settling it after. */
import type { AccountId } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { max, min, saturatingSub } from "../frame/arithmetic.js"
import { attempt } from "../frame/failure.js"
import { onUnbalanced, payShares } from "../frame/on-unbalanced.js"
import { System } from "../system/index.js"
import type { PaymentContext } from "./definition.js"

/** What `CurrencyAdapter` would keep back, where that is more than `FungibleAdapter` does. */
function frozenUnderCurrency({ use, config }: PaymentContext, who: AccountId): bigint {
  const { frozen, reserved } = use(System).storage.Account.get(who).data
  return frozen > 0n && reserved > 0n && config.OnChargeTransaction === "CurrencyAdapter" ? frozen : 0n
}

export function canPay(pallet: PaymentContext, who: AccountId, fee: bigint): boolean {
  if (pallet.use(Balances).canWithdraw(who, fee).type !== "Success") return false
  const { free, frozen } = pallet.use(System).storage.Account.get(who).data
  return fee === 0n || free - fee >= frozen || frozenUnderCurrency(pallet, who) === 0n
}

/** The most that an account could pay: a fee never takes the existential deposit, or frozen funds. */
export function payable(pallet: PaymentContext, who: AccountId): bigint {
  const balances = pallet.use(Balances)
  const unfrozen = max(balances.balance(who) - frozenUnderCurrency(pallet, who), 0n)
  return min(balances.reducibleBalance(who, "Preserve", "Polite"), unfrozen)
}

/** Takes the fee for the declared weight, tip included. Says whether it could. */
export function withdrawFee(
  { storage, amounts, use }: PaymentContext,
  who: AccountId,
  fee: bigint,
  tip: bigint,
): boolean {
  if (fee === 0n) return true
  if (!attempt(() => use(Balances).withdraw(who, fee, "Exact", "Preserve", "Polite")).success) return false
  const held = storage.TxPaymentCredit.get()?.amount ?? 0n
  storage.TxPaymentCredit.put({ amount: amounts.saturatingAdd(held, fee - tip) })
  return true
}

/** The `OnUnbalanced` of FRAME's adapters, which runtimes call `DealWithFees`. */
function dealWithFees(pallet: PaymentContext, fee: bigint, tip: bigint): void {
  if (fee === 0n && tip === 0n) return
  const { storedCredit } = pallet.use(Balances)
  const forFee = pallet.config.FeeDestination
  const forTip = tip === 0n ? "WithFees" : pallet.config.TipDestination
  if (forTip === "WithLastShare" && typeof forFee === "object" && "Split" in forFee)
    payShares(pallet, forFee.Split, storedCredit(fee), storedCredit(tip))
  else if (forTip === "WithFees" || forTip === "WithLastShare")
    onUnbalanced(pallet, forFee, storedCredit(pallet.amounts.saturatingAdd(fee, tip)))
  else {
    onUnbalanced(pallet, forFee, storedCredit(fee))
    onUnbalanced(pallet, forTip, storedCredit(tip))
  }
}

/** Refunds what was paid over `actual_fee`, unless the call has emptied the account, and passes on the rest. */
export function settleFee(pallet: PaymentContext, who: AccountId, actual_fee: bigint, tip: bigint): void {
  const { storage, emit, use } = pallet
  const balances = use(Balances)
  const paid = storage.TxPaymentCredit.take()?.amount ?? 0n
  const refund = paid - min(paid, saturatingSub(actual_fee, tip))
  const isRefunded =
    refund > 0n &&
    use(System).accountExists(who) &&
    attempt(() => balances.resolve(who, balances.storedCredit(refund))).success
  dealWithFees(pallet, isRefunded ? paid - refund : paid, tip)
  emit.TransactionFeePaid({ who, actual_fee, tip })
}

/** Burns a fee that no extrinsic has settled, so that none outlives its block. */
export function dropStrayCredit({ storage, use }: PaymentContext): void {
  const stray = storage.TxPaymentCredit.take()
  if (stray) use(Balances).storedCredit(stray.amount).drop()
}
