/** The one lock that stands for all of an account's schedules. */
import { type AccountId, type Hex, memoize, textToBareHex } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { max, saturatingSub } from "../frame/arithmetic.js"
import { type VestingContext, WITHDRAW_REASONS } from "./definition.js"

export const LOCK_ID: Hex = `0x${textToBareHex("vesting ")}`

/** The lock that bars every reason for withdrawing but those allowed. */
const lockFor = memoize(16, (allowed: readonly { readonly type: string }[]) => {
  const barred = WITHDRAW_REASONS.filter((reason) => !allowed.some(({ type }) => type === reason))
  const type = !barred.includes("TRANSACTION_PAYMENT") ? "Misc" : barred.length === 1 ? "Fee" : "All"
  return { barsAny: barred.length > 0, reasons: { type, value: undefined } } as const
})

/** Whether the runtime bars any reason for withdrawing. If not, schedules lock nothing. */
export const setsLocks = ({ constants }: VestingContext): boolean =>
  lockFor(constants.UnvestedFundsAllowedWithdrawReasons).barsAny

/** Zero removes it. */
export function setLock({ constants, use }: VestingContext, who: AccountId, amount: bigint): void {
  const { barsAny, reasons } = lockFor(constants.UnvestedFundsAllowedWithdrawReasons)
  use(Balances).setLock(LOCK_ID, who, barsAny ? amount : 0n, reasons)
}

/** What the account could send and stay alive, if the lock were `amount`. */
export function spendableUnder(pallet: VestingContext, who: AccountId, amount: bigint): bigint {
  const { storage, constants, balance, reservedBalance } = pallet.use(Balances)
  const others = [...storage.Locks.get(who).filter(({ id }) => id !== LOCK_ID), ...storage.Freezes.get(who)]
  const frozen = others.reduce((most, tie) => max(most, tie.amount), setsLocks(pallet) ? amount : 0n)
  // Reserved funds count towards what is frozen.
  return saturatingSub(balance(who), max(frozen - reservedBalance(who), constants.ExistentialDeposit))
}
