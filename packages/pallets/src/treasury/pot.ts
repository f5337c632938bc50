/** The treasury's own account, and what it holds. */
import { AccountId, type Hex, memoize, textToBareHex } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { saturatingSub } from "../frame/arithmetic.js"
import { invariant } from "../frame/hooks.js"
import type { Credit } from "../frame/imbalance.js"
import type { TreasuryContext } from "./definition.js"

/** FRAME's `into_account_truncating`: "modl", the pallet's id, and zeros. A 20-byte account type cuts it short. */
export const palletAccount = memoize<Hex, AccountId>(
  16,
  (id) => `0x${(textToBareHex("modl") + id.slice(2)).padEnd(64, "0")}`,
)

export const potAccount = ({
  constants,
  resolve,
}: Pick<TreasuryContext, "constants" | "resolve">): AccountId =>
  resolve(AccountId).check(palletAccount(constants.PalletId))

/** What can be spent: all but the existential deposit. */
export function pot(pallet: TreasuryContext): bigint {
  const balances = pallet.use(Balances)
  return saturatingSub(balances.balance(potAccount(pallet)), balances.constants.ExistentialDeposit)
}

/** Creates the account, with new funds, unless Balances' genesis has. */
export function createPot(pallet: TreasuryContext): void {
  const balances = pallet.use(Balances)
  const least = balances.constants.ExistentialDeposit
  // Balances' genesis sets the issuance outright, and would leave the pot out of it.
  invariant(balances.storage.TotalIssuance.exists(), "it must come after Balances in the list of pallets")
  if (balances.balance(potAccount(pallet)) < least) balances.makeFreeBalanceBe(potAccount(pallet), least)
}

/** The pot is out of circulation, so it does not count towards a referendum's electorate. */
export function deactivatePot(pallet: TreasuryContext): void {
  const [deactivated, reactivated] = [pot(pallet), pallet.storage.Deactivated.get()]
  if (deactivated === reactivated) return
  pallet.use(Balances).reactivate(reactivated)
  pallet.use(Balances).deactivate(deactivated)
  pallet.storage.Deactivated.put(deactivated)
  pallet.emit.UpdatedInactive({ reactivated, deactivated })
}

/** `Deposit` is emitted even where the account cannot take the funds, and they are burnt. */
export function receive(pallet: TreasuryContext, credit: Credit): void {
  pallet.use(Balances).resolveCreating(potAccount(pallet), credit)
  if (credit.amount > 0n) pallet.emit.Deposit({ value: credit.amount })
}
