/** The one lock that stands for all of an account's schedules. */
import { type AccountId, type Hex, textToDigits } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { max, saturatingSub } from "../frame/arithmetic.js"
import { type VestingContext, WITHDRAW_REASONS } from "./parts.js"

export const LOCK_ID: Hex = `0x${textToDigits("vesting ")}`

/** Zero removes it. */
export function setLock({ constants, use }: VestingContext, who: AccountId, amount: bigint): void {
  const allowed = constants.UnvestedFundsAllowedWithdrawReasons
  const barred = WITHDRAW_REASONS.filter((reason) => !allowed.some(({ type }) => type === reason))
  const type = !barred.includes("TRANSACTION_PAYMENT") ? "Misc" : barred.length === 1 ? "Fee" : "All"
  use(Balances).setLock(LOCK_ID, who, barred.length > 0 ? amount : 0n, { type, value: undefined })
}

/** What the account could send and stay alive, if the lock were `amount`. */
export function spendableUnder({ use }: VestingContext, who: AccountId, amount: bigint): bigint {
  const { storage, constants, balance, reservedBalance } = use(Balances)
  const others = [...storage.Locks.get(who).filter(({ id }) => id !== LOCK_ID), ...storage.Freezes.get(who)]
  const frozen = others.reduce((most, tie) => max(most, tie.amount), amount)
  // Reserved funds count towards what is frozen.
  return saturatingSub(balance(who), max(frozen - reservedBalance(who), constants.ExistentialDeposit))
}
