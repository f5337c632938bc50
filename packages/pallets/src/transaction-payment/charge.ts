/** Taking a fee before the call and settling it after. Fees and tips are burnt. */
import type { AccountId } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { min, saturatingAdd, saturatingSub } from "../frame/arithmetic.js"
import { attempt } from "../frame/failure.js"
import { System } from "../system/index.js"
import type { PaymentContext } from "./definition.js"

export const canPay = ({ use }: PaymentContext, who: AccountId, fee: bigint): boolean =>
  use(Balances).canWithdraw(who, fee).type === "Success"

/** The most that an account could pay: a fee never takes the existential deposit, or frozen funds. */
export const payable = ({ use }: PaymentContext, who: AccountId): bigint =>
  use(Balances).reducibleBalance(who, "Preserve", "Polite")

/** Takes the fee for the declared weight, tip included. Says whether it could. */
export function withdrawFee(
  { storage, use }: PaymentContext,
  who: AccountId,
  fee: bigint,
  tip: bigint,
): boolean {
  if (fee === 0n) return true
  if (!attempt(() => use(Balances).withdraw(who, fee, "Exact", "Preserve", "Polite")).success) return false
  const held = storage.TxPaymentCredit.get()?.amount ?? 0n
  storage.TxPaymentCredit.put({ amount: saturatingAdd(held, fee - tip) })
  return true
}

/** Refunds what was paid over `actual_fee`, unless the call has emptied the account, and burns the rest. */
export function settleFee(
  { storage, emit, use }: PaymentContext,
  who: AccountId,
  actual_fee: bigint,
  tip: bigint,
): void {
  const balances = use(Balances)
  const paid = storage.TxPaymentCredit.take()?.amount ?? 0n
  const refund = paid - min(paid, saturatingSub(actual_fee, tip))
  const isRefunded =
    refund > 0n &&
    use(System).accountExists(who) &&
    attempt(() => balances.resolve(who, balances.storedCredit(refund))).success
  balances.storedCredit(saturatingAdd(isRefunded ? paid - refund : paid, tip)).drop()
  emit.TransactionFeePaid({ who, actual_fee, tip })
}
