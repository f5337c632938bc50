/** Reserves: deposits that stay the account's own, but cannot be spent. Nothing records whose they are. */
import type { AccountId, Hex } from "@palletsim/storage"
import { min, saturatingSub } from "../frame/arithmetic.js"
import { attempt, ensure } from "../frame/failure.js"
import type { Credit } from "../frame/imbalance.js"
import type { AccountData } from "../system/types.js"
import { type AccountChange, accountOf, changeAccount, updateAccount } from "./account.js"
import type { BalancesContext } from "./definition.js"
import { totalBalance } from "./inspect.js"
import { currencyCredit, removeDust } from "./issuance.js"

const freezeAllows = (pallet: BalancesContext, { free, frozen }: AccountData, amount: bigint) =>
  free - amount >= frozen || pallet.config.reservesFrozenFunds

export function canReserve(pallet: BalancesContext, who: AccountId, amount: bigint): boolean {
  if (amount === 0n) return true
  const data = accountOf(pallet, who)
  return data.free - amount >= pallet.constants.ExistentialDeposit && freezeAllows(pallet, data, amount)
}

/** Frozen funds may be reserved. Dipping into the existential deposit fails with `ConsumerRemaining`. */
export function reserve(pallet: BalancesContext, who: AccountId, amount: bigint): void {
  if (amount === 0n) return
  updateAccount(pallet, who, (data) => {
    ensure(
      amount <= data.free,
      pallet.errors.InsufficientBalance,
      () => `a deposit of ${amount} is needed, but ${who} has ${data.free} free`,
    )
    ensure(
      freezeAllows(pallet, data, amount),
      pallet.errors.LiquidityRestrictions,
      () => `${who} would have ${data.free - amount} free, but ${data.frozen} is frozen`,
    )
    return { ...data, free: data.free - amount, reserved: pallet.amounts.checkedAdd(data.reserved, amount) }
  })
  pallet.emit.Reserved({ who, amount })
}

/** Gives the part of `amount` that was not reserved. */
export function unreserve(pallet: BalancesContext, who: AccountId, amount: bigint): bigint {
  if (amount === 0n || totalBalance(pallet, who) === 0n) return amount
  let freed = 0n
  // What is reserved is read within the change, since upgrading an old account first may remove it.
  const change: AccountChange = (data) => {
    freed = min(amount, data.reserved)
    return { ...data, free: pallet.amounts.saturatingAdd(data.free, freed), reserved: data.reserved - freed }
  }
  if (!attempt(() => updateAccount(pallet, who, change)).success) return amount
  pallet.emit.Unreserved({ who, amount: freed })
  return amount - freed
}

export function slashReserved(pallet: BalancesContext, who: AccountId, amount: bigint): Credit {
  if (amount === 0n || totalBalance(pallet, who) === 0n) return currencyCredit(pallet, 0n)
  let taken = currencyCredit(pallet, 0n)
  const change: AccountChange = (data) => {
    taken = currencyCredit(pallet, min(amount, data.reserved))
    return { ...data, reserved: data.reserved - taken.amount }
  }
  if (attempt(() => updateAccount(pallet, who, change)).success) {
    pallet.emit.Slashed({ who, amount: taken.amount })
    return taken
  }
  // The account keeps its funds, but FRAME has made the credit already, and so the issuance falls.
  taken.drop()
  return currencyCredit(pallet, 0n)
}

/** The reserved funds that no freeze needs. */
export function movableReserve(pallet: BalancesContext, who: AccountId): bigint {
  const { free, reserved, frozen } = accountOf(pallet, who)
  return saturatingSub(reserved, saturatingSub(frozen, free))
}

/** Gives the part of `wanted` that was not moved. */
export function repatriateReserved(
  pallet: BalancesContext,
  from: AccountId,
  to: AccountId,
  wanted: bigint,
  status: "Free" | "Reserved",
): bigint {
  if (wanted === 0n) return 0n
  const amount = min(wanted, movableReserve(pallet, from))
  if (from === to) return wanted - amount + (status === "Free" ? unreserve(pallet, from, amount) : 0n)

  const field = status === "Free" ? "free" : "reserved"
  let giverDust = 0n
  const receiverDust = changeAccount(pallet, to, (receiver, isNew) => {
    ensure(!isNew, pallet.errors.DeadAccount, () => `${to} does not exist, so it cannot take over a reserve`)
    giverDust = changeAccount(pallet, from, (giver) => {
      pallet.amounts.checkedAdd(receiver[field], amount)
      return { ...giver, reserved: saturatingSub(giver.reserved, amount) }
    })
    return { ...receiver, [field]: receiver[field] + amount }
  })
  removeDust(pallet, giverDust)
  removeDust(pallet, receiverDust)
  pallet.emit.ReserveRepatriated({ from, to, amount, destination_status: { type: status, value: undefined } })
  return wanted - amount
}

export const reservedBalanceNamed = ({ storage }: BalancesContext, id: Hex, who: AccountId): bigint =>
  storage.Reserves.get(who).find((named) => named.id === id)?.amount ?? 0n

function namedReservesWith({ storage }: BalancesContext, id: Hex, who: AccountId, amount: bigint) {
  const others = storage.Reserves.get(who).filter((named) => named.id !== id)
  return amount === 0n ? others : [...others, { id, amount }].sort((a, b) => (a.id < b.id ? -1 : 1))
}

export function reserveNamed(pallet: BalancesContext, id: Hex, who: AccountId, amount: bigint): void {
  if (amount === 0n) return
  const reserves = namedReservesWith(
    pallet,
    id,
    who,
    pallet.amounts.checkedAdd(reservedBalanceNamed(pallet, id, who), amount),
  )
  ensure(reserves.length <= pallet.constants.MaxReserves, pallet.errors.TooManyReserves)
  reserve(pallet, who, amount)
  pallet.storage.Reserves.insert(who, reserves)
}

/** Gives the part of `amount` that was not reserved under this name. */
export function unreserveNamed(pallet: BalancesContext, id: Hex, who: AccountId, amount: bigint): bigint {
  const named = reservedBalanceNamed(pallet, id, who)
  if (amount === 0n || named === 0n) return amount
  const asked = min(amount, named)
  const freed = asked - unreserve(pallet, who, asked)
  const reserves = namedReservesWith(pallet, id, who, named - freed)
  if (reserves.length === 0) pallet.storage.Reserves.remove(who)
  else pallet.storage.Reserves.insert(who, reserves)
  return amount - freed
}
