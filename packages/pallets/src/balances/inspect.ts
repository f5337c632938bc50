/** What an account can give and take. */
import type { AccountId } from "@palletsim/storage"
import { max, saturatingSub } from "../frame/arithmetic.js"
import {
  consequence,
  type DepositConsequence,
  type Fortitude,
  type Preservation,
  type Provenance,
  type WithdrawConsequence,
} from "../frame/tokens.js"
import { System } from "../system/index.js"
import { accountOf } from "./account.js"
import type { BalancesContext } from "./definition.js"

export function totalBalance(pallet: BalancesContext, who: AccountId): bigint {
  const { free, reserved } = accountOf(pallet, who)
  return pallet.amounts.saturatingAdd(free, reserved)
}

/** Reserved funds count towards a freeze, so only the rest of the freeze ties up free ones. */
export function reducibleBalance(
  pallet: BalancesContext,
  who: AccountId,
  preservation: Preservation,
  fortitude: Fortitude,
): bigint {
  const system = pallet.use(System)
  const { data, providers } = system.storage.Account.get(who)
  const frozen = fortitude === "Polite" ? saturatingSub(data.frozen, data.reserved) : 0n
  const keepsMinimum =
    preservation === "Preserve" ||
    (preservation === "Protect" ? providers === 1 : !system.canDecProvider(who))
  return saturatingSub(data.free, keepsMinimum ? max(frozen, pallet.constants.ExistentialDeposit) : frozen)
}

export function canDeposit(
  pallet: BalancesContext,
  who: AccountId,
  amount: bigint,
  provenance: Provenance,
): DepositConsequence {
  if (amount === 0n) return "Success"
  if (provenance === "Minted" && pallet.storage.TotalIssuance.get() + amount > pallet.amounts.max)
    return "Overflow"
  const { free, reserved } = accountOf(pallet, who)
  const newFree = free + amount
  if (newFree < pallet.constants.ExistentialDeposit) return "BelowMinimum"
  return newFree + reserved > pallet.amounts.max ? "Overflow" : "Success"
}

export function canWithdraw(pallet: BalancesContext, who: AccountId, amount: bigint): WithdrawConsequence {
  if (amount === 0n) return consequence("Success")
  if (amount > pallet.storage.TotalIssuance.get()) return consequence("Underflow")
  const { free } = accountOf(pallet, who)
  if (amount > free) return consequence("BalanceLow")
  // This also answers `Frozen` when it is a consumer, not a freeze, that ties up the existential deposit.
  if (amount > reducibleBalance(pallet, who, "Expendable", "Polite")) return consequence("Frozen")
  const left = free - amount
  return left < pallet.constants.ExistentialDeposit
    ? { type: "ReducedToZero", value: left }
    : consequence("Success")
}
