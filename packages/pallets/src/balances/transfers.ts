/** Moving, minting and burning free funds. */
import type { AccountId } from "@palletsim/storage"
import { min, saturatingSub } from "../frame/arithmetic.js"
import { ArithmeticError, attempt, ensure, fail, TokenError } from "../frame/failure.js"
import type { Credit, Debt } from "../frame/imbalance.js"
import {
  DEPOSIT_ERRORS,
  type Fortitude,
  type Precision,
  type Preservation,
  withdrawError,
} from "../frame/tokens.js"
import { System } from "../system/index.js"
import type { AccountData } from "../system/types.js"
import { accountOf, changeAccount, updateAccount } from "./account.js"
import type { BalancesContext } from "./definition.js"
import { canDeposit, canWithdraw, reducibleBalance } from "./inspect.js"
import { credit, debt, removeDust } from "./issuance.js"

const withFree = ({ reserved, frozen, flags }: AccountData, free: bigint): AccountData => ({
  free,
  reserved,
  frozen,
  flags,
})

/** Sets the free balance. Only an account without a provider can refuse, such as an old one that its upgrade tops up. */
function writeFree(pallet: BalancesContext, who: AccountId, providers: number, free: bigint): void {
  if (providers > 0) return updateAccount(pallet, who, (data) => withFree(data, free))
  const most = reducibleBalance(pallet, who, "Expendable", "Force")
  let drop = 0n
  const dust = changeAccount(pallet, who, (data) => {
    drop = data.free - free
    return drop > most ? data : withFree(data, free)
  })
  ensure(
    drop <= most,
    pallet.errors.InsufficientBalance,
    () => `${who} would lose ${drop}, but can give ${most}`,
  )
  removeDust(pallet, dust)
}

/** Takes funds from an account without touching the issuance, and gives how much. */
export function decreaseBalance(
  pallet: BalancesContext,
  who: AccountId,
  amount: bigint,
  precision: Precision,
  preservation: Preservation,
  fortitude: Fortitude,
): bigint {
  const { providers, data } = pallet.use(System).storage.Account.get(who)
  const taken = available(pallet, who, amount, precision, preservation, fortitude)
  writeFree(pallet, who, providers, data.free - taken)
  return taken
}

function available(
  pallet: BalancesContext,
  who: AccountId,
  amount: bigint,
  precision: Precision,
  preservation: Preservation,
  fortitude: Fortitude,
): bigint {
  const reducible = reducibleBalance(pallet, who, preservation, fortitude)
  ensure(
    precision === "BestEffort" || amount <= reducible,
    TokenError.FundsUnavailable,
    () => `${amount} is wanted, but ${who} can give ${reducible}`,
  )
  return min(amount, reducible)
}

/** Gives funds to an account without touching the issuance, and gives how much. */
export function increaseBalance(
  pallet: BalancesContext,
  who: AccountId,
  amount: bigint,
  precision: Precision,
): bigint {
  const { providers, data } = pallet.use(System).storage.Account.get(who)
  const { free, reserved } = data
  const minimum = pallet.constants.ExistentialDeposit
  const room = saturatingSub(pallet.amounts.max, free + reserved)
  const added = min(amount, room)
  const newFree = free + added
  if (precision === "Exact") {
    ensure(amount <= room, ArithmeticError.Overflow, () => `${who} has room for ${room} more, not ${amount}`)
    ensure(newFree >= minimum, TokenError.BelowMinimum, () => belowMinimum(who, newFree, minimum))
  }
  if (added === 0n || newFree < minimum) return 0n
  writeFree(pallet, who, providers, newFree)
  return added
}

const belowMinimum = (who: AccountId, free: bigint, minimum: bigint) =>
  `${who} would hold ${free}, under the existential deposit of ${minimum}`

function ensureCanWithdraw(
  pallet: BalancesContext,
  who: AccountId,
  amount: bigint,
  keepAlive: boolean,
): void {
  const outlook = canWithdraw(pallet, who, amount)
  const error = withdrawError(outlook, keepAlive)
  if (error === undefined) return
  const { data, consumers } = pallet.use(System).storage.Account.get(who)
  const issuance = pallet.storage.TotalIssuance.get()
  const spendable = reducibleBalance(pallet, who, "Expendable", "Polite")
  fail(error, () => {
    if (outlook.type === "ReducedToZero")
      return belowMinimum(who, outlook.value, pallet.constants.ExistentialDeposit)
    if (outlook.type === "Underflow") return `${amount} is more than the total issuance of ${issuance}`
    if (outlook.type === "BalanceLow") return `${amount} is wanted, but ${who} has ${data.free} free`
    const tie =
      data.frozen > data.reserved
        ? `${data.frozen} is frozen`
        : `its consumer count of ${consumers} keeps it alive`
    return `${amount} is wanted, but ${who} can spend ${spendable} of its ${data.free}, since ${tie}`
  })
}

export function transfer(
  pallet: BalancesContext,
  from: AccountId,
  to: AccountId,
  amount: bigint,
  preservation: Preservation,
): void {
  ensureCanWithdraw(pallet, from, amount, preservation !== "Expendable")
  const outlook = canDeposit(pallet, to, amount, "Extant")
  if (outlook !== "Success") {
    const { free } = accountOf(pallet, to)
    fail(DEPOSIT_ERRORS[outlook], () =>
      outlook === "Overflow"
        ? `${to} has no room for ${amount} more`
        : belowMinimum(to, free + amount, pallet.constants.ExistentialDeposit),
    )
  }
  if (from === to && pallet.config.skipsSelfTransfer) return
  // Both accounts were checked above, so FRAME asks for no more than a best effort, and ignores a failure to credit.
  decreaseBalance(pallet, from, amount, "BestEffort", preservation, "Polite")
  attempt(() => increaseBalance(pallet, to, amount, "BestEffort"))
  pallet.emit.Transfer({ from, to, amount })
}

function mint(pallet: BalancesContext, who: AccountId, amount: bigint): void {
  const { TotalIssuance } = pallet.storage
  pallet.amounts.checkedAdd(TotalIssuance.get(), amount)
  increaseBalance(pallet, who, amount, "Exact")
  TotalIssuance.put(pallet.amounts.saturatingAdd(TotalIssuance.get(), amount))
}

function burn(
  pallet: BalancesContext,
  who: AccountId,
  amount: bigint,
  preservation: Preservation,
  precision: Precision,
  fortitude: Fortitude,
): bigint {
  const { TotalIssuance } = pallet.storage
  const burnt = available(pallet, who, amount, precision, preservation, fortitude)
  const issuance = TotalIssuance.get()
  ensure(
    burnt <= issuance,
    ArithmeticError.Overflow,
    () => `${burnt} is more than the total issuance of ${issuance}`,
  )
  decreaseBalance(pallet, who, burnt, "BestEffort", preservation, fortitude)
  TotalIssuance.put(saturatingSub(TotalIssuance.get(), burnt))
  return burnt
}

export function mintInto(pallet: BalancesContext, who: AccountId, amount: bigint): void {
  mint(pallet, who, amount)
  pallet.emit.Minted({ who, amount })
}

export function burnFrom(
  pallet: BalancesContext,
  who: AccountId,
  amount: bigint,
  preservation: Preservation,
  precision: Precision,
  fortitude: Fortitude,
): bigint {
  const burnt = burn(pallet, who, amount, preservation, precision, fortitude)
  pallet.emit.Burned({ who, amount: burnt })
  return burnt
}

export function shelve(pallet: BalancesContext, who: AccountId, amount: bigint): void {
  burn(pallet, who, amount, "Expendable", "Exact", "Polite")
  pallet.emit.Suspended({ who, amount })
}

export function restore(pallet: BalancesContext, who: AccountId, amount: bigint): void {
  mint(pallet, who, amount)
  pallet.emit.Restored({ who, amount })
}

export function withdraw(
  pallet: BalancesContext,
  who: AccountId,
  amount: bigint,
  precision: Precision,
  preservation: Preservation,
  fortitude: Fortitude,
): Credit {
  const taken = decreaseBalance(pallet, who, amount, precision, preservation, fortitude)
  pallet.emit.Withdraw({ who, amount: taken })
  return credit(pallet, taken)
}

export function deposit(pallet: BalancesContext, who: AccountId, amount: bigint, precision: Precision): Debt {
  const added = increaseBalance(pallet, who, amount, precision)
  pallet.emit.Deposit({ who, amount: added })
  return debt(pallet, added)
}

export function resolve(pallet: BalancesContext, who: AccountId, funds: Credit): void {
  funds.require(pallet)
  deposit(pallet, who, funds.amount, "Exact")
  funds.spend(pallet)
}

export function settle(
  pallet: BalancesContext,
  who: AccountId,
  owed: Debt,
  preservation: Preservation,
): void {
  owed.require(pallet)
  withdraw(pallet, who, owed.amount, "Exact", preservation, "Polite")
  owed.spend(pallet)
}
