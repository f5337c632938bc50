/** Holds: reserves that are recorded by their reason. */
import type { AccountId } from "@palletsim/storage"
import { checkedSub, min, saturatingSub } from "../frame/arithmetic.js"
import { ensure, TokenError } from "../frame/failure.js"
import type { Fortitude, Precision, Preservation } from "../frame/tokens.js"
import type { Reason } from "../frame/types.js"
import { System } from "../system/index.js"
import { accountOf, changeAccount } from "./account.js"
import { amountFor, withHold } from "./amounts.js"
import type { BalancesContext } from "./definition.js"
import { canDeposit, reducibleBalance } from "./inspect.js"
import { removeDust } from "./issuance.js"
import { movableReserve } from "./reserves.js"
import { decreaseBalance, increaseBalance } from "./transfers.js"

export const balanceOnHold = ({ storage }: BalancesContext, reason: Reason, who: AccountId): bigint =>
  amountFor(storage.Holds.get(who), reason)

function ensureHoldAvailable(
  { storage, constants, use }: BalancesContext,
  reason: Reason,
  who: AccountId,
): void {
  const hasProvider = use(System).storage.Account.get(who).providers > 0
  const hasRoom = withHold(storage.Holds.get(who), reason, 1n).length <= constants.MaxHolds
  ensure(hasProvider && hasRoom, TokenError.CannotCreateHold, () =>
    hasProvider ? `${who} has as many holds as it can` : `${who} has no native balance to keep it alive`,
  )
}

const ensureCanReceive = (pallet: BalancesContext, who: AccountId, amount: bigint) =>
  ensure(
    canDeposit(pallet, who, amount, "Extant") === "Success",
    TokenError.CannotCreate,
    () => `${who} cannot receive ${amount}`,
  )

function setOnHold(pallet: BalancesContext, reason: Reason, who: AccountId, amount: bigint): void {
  const { storage, constants, errors } = pallet
  const account = accountOf(pallet, who)
  const before = balanceOnHold(pallet, reason, who)
  const holds = withHold(storage.Holds.get(who), reason, amount)
  ensure(holds.length <= constants.MaxHolds, errors.TooManyHolds)
  const reserved =
    amount > before
      ? pallet.amounts.checkedAdd(account.reserved, amount - before)
      : checkedSub(account.reserved, before - amount)
  const dust = changeAccount(pallet, who, () => ({ ...account, reserved }))
  if (holds.length === 0 && pallet.config.removesEmptyHolds) storage.Holds.remove(who)
  else storage.Holds.insert(who, holds)
  removeDust(pallet, dust)
}

function increaseHold(
  pallet: BalancesContext,
  reason: Reason,
  who: AccountId,
  amount: bigint,
  precision: Precision,
): bigint {
  const before = balanceOnHold(pallet, reason, who)
  const after = (precision === "Exact" ? pallet.amounts.checkedAdd : pallet.amounts.saturatingAdd)(
    before,
    amount,
  )
  if (after > before) setOnHold(pallet, reason, who, after)
  return after - before
}

/** As much of `amount` as `limit` allows, if less will do. */
function upTo(
  limit: bigint,
  amount: bigint,
  precision: Precision,
  who: AccountId,
  problem: "Frozen" | "FundsUnavailable",
) {
  const why = () => `${amount} is wanted, but only ${limit} of what ${who} has on hold can be taken`
  ensure(precision === "BestEffort" || amount <= limit, TokenError[problem], why)
  return min(amount, limit)
}

function decreaseHold(
  pallet: BalancesContext,
  reason: Reason,
  who: AccountId,
  amount: bigint,
  precision: Precision,
): bigint {
  const held = balanceOnHold(pallet, reason, who)
  const taken = upTo(held, amount, precision, who, "FundsUnavailable")
  setOnHold(pallet, reason, who, held - taken)
  return taken
}

const unfrozenHolds = (pallet: BalancesContext, who: AccountId, fortitude: Fortitude) =>
  fortitude === "Force" ? accountOf(pallet, who).reserved : movableReserve(pallet, who)

/** Frozen funds may be held. */
export function hold(pallet: BalancesContext, reason: Reason, who: AccountId, amount: bigint): void {
  const spare = reducibleBalance(pallet, who, "Protect", "Force")
  ensure(
    amount <= spare,
    TokenError.FundsUnavailable,
    () => `a hold of ${amount} is needed, but ${who} can spare ${spare}`,
  )
  ensureHoldAvailable(pallet, reason, who)
  decreaseBalance(pallet, who, amount, "Exact", "Protect", "Force")
  increaseHold(pallet, reason, who, amount, "BestEffort")
  pallet.emit.Held({ reason, who, amount })
}

export function release(
  pallet: BalancesContext,
  reason: Reason,
  who: AccountId,
  amount: bigint,
  precision: Precision,
): bigint {
  ensureCanReceive(pallet, who, amount)
  const released = increaseBalance(
    pallet,
    who,
    decreaseHold(pallet, reason, who, amount, precision),
    "BestEffort",
  )
  pallet.emit.Released({ reason, who, amount: released })
  return released
}

export function burnHeld(
  pallet: BalancesContext,
  reason: Reason,
  who: AccountId,
  amount: bigint,
  precision: Precision,
  fortitude: Fortitude,
): bigint {
  const allowed = upTo(unfrozenHolds(pallet, who, fortitude), amount, precision, who, "Frozen")
  const burnt = decreaseHold(pallet, reason, who, allowed, precision)
  pallet.storage.TotalIssuance.put(saturatingSub(pallet.storage.TotalIssuance.get(), burnt))
  pallet.emit.BurnedHeld({ reason, who, amount: burnt })
  return burnt
}

export function transferOnHold(
  pallet: BalancesContext,
  reason: Reason,
  source: AccountId,
  dest: AccountId,
  wanted: bigint,
  precision: Precision,
  arrives: "Free" | "OnHold",
  fortitude: Fortitude,
): bigint {
  const unfrozen = upTo(unfrozenHolds(pallet, source, fortitude), wanted, precision, source, "Frozen")
  const amount = upTo(balanceOnHold(pallet, reason, source), unfrozen, precision, source, "FundsUnavailable")
  ensureCanReceive(pallet, dest, amount)
  if (arrives === "OnHold") ensureHoldAvailable(pallet, reason, dest)
  decreaseHold(pallet, reason, source, amount, precision)
  const moved =
    arrives === "OnHold"
      ? increaseHold(pallet, reason, dest, amount, precision)
      : increaseBalance(pallet, dest, amount, precision)
  pallet.emit.TransferOnHold({ reason, source, dest, amount: moved })
  return moved
}

export function transferAndHold(
  pallet: BalancesContext,
  reason: Reason,
  source: AccountId,
  dest: AccountId,
  amount: bigint,
  precision: Precision,
  preservation: Preservation,
  fortitude: Fortitude,
): bigint {
  ensureHoldAvailable(pallet, reason, dest)
  ensureCanReceive(pallet, dest, amount)
  const transferred = decreaseBalance(pallet, source, amount, precision, preservation, fortitude)
  increaseHold(pallet, reason, dest, transferred, precision)
  pallet.emit.TransferAndHold({ reason, source, dest, transferred })
  return transferred
}
