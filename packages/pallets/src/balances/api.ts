import { AccountId } from "@palletsim/storage"
import { type MethodBuilder, oneOf } from "../frame/method.js"
import { Fortitude, imbalanceParameter, Precision, Preservation, Provenance } from "../frame/tokens.js"
import { Balance, RuntimeFreezeReason, RuntimeHoldReason } from "../frame/types.js"
import { accountOf } from "./account.js"
import * as currency from "./currency.js"
import { Identifier, LockReasons, type Sections } from "./definition.js"
import * as freezes from "./freezes.js"
import * as holds from "./holds.js"
import * as inspect from "./inspect.js"
import * as issuance from "./issuance.js"
import * as reserves from "./reserves.js"
import * as transfers from "./transfers.js"

const Existence = oneOf("KeepAlive", "AllowDeath")

/** FRAME's `fungible` traits, with the reserves, locks and imbalances of its older `Currency` ones. */
export const api = (method: MethodBuilder<Sections>) => ({
  /** The free balance, frozen funds included. */
  balance: method([AccountId], (pallet, who) => accountOf(pallet, who).free),
  /** The balance in reserves and holds. */
  reservedBalance: method([AccountId], (pallet, who) => accountOf(pallet, who).reserved),
  /** Free and reserved together. */
  totalBalance: method([AccountId], inspect.totalBalance),
  /** How much could be taken now. */
  reducibleBalance: method([AccountId, Preservation, Fortitude], inspect.reducibleBalance),
  /** What a deposit would lead to. */
  canDeposit: method([AccountId, Balance, Provenance], inspect.canDeposit),
  /** What a withdrawal would lead to. */
  canWithdraw: method([AccountId, Balance], inspect.canWithdraw),

  /** Moves free funds. */
  transfer: method([AccountId, AccountId, Balance, Preservation], transfers.transfer),
  /** Creates funds in an account. */
  mintInto: method([AccountId, Balance], transfers.mintInto),
  /** Destroys funds of an account, and gives how much. */
  burnFrom: method([AccountId, Balance, Preservation, Precision, Fortitude], transfers.burnFrom),
  /** Destroys funds that `restore` is meant to bring back. */
  shelve: method([AccountId, Balance], transfers.shelve),
  /** Brings back funds that were shelved. */
  restore: method([AccountId, Balance], transfers.restore),

  /** Takes funds from an account, as a credit. */
  withdraw: method([AccountId, Balance, Precision, Preservation, Fortitude], transfers.withdraw),
  /** Gives funds to an account, against a debt. */
  deposit: method([AccountId, Balance, Precision], transfers.deposit),
  /** Pays a credit into an account. If that fails, the credit is unspent. */
  resolve: method([AccountId, imbalanceParameter("credit")], transfers.resolve),
  /** Pays a debt from an account. If that fails, the debt is unspent. */
  settle: method([AccountId, imbalanceParameter("debt"), Preservation], transfers.settle),
  /** Takes up again a credit that a pallet kept in storage as a bare amount. */
  storedCredit: method([Balance], issuance.credit),
  /** Raises the issuance, and gives the new funds as a credit. */
  issue: method([Balance], issuance.issue),
  /** Lowers the issuance, against a debt. */
  rescind: method([Balance], issuance.rescind),
  /** The issuance that is in circulation. */
  activeIssuance: method([], issuance.activeIssuance),
  /** Counts funds as out of circulation. */
  deactivate: method([Balance], issuance.deactivate),
  /** Counts funds as in circulation again. */
  reactivate: method([Balance], issuance.reactivate),

  /** Gives funds to an account, against a debt, which is empty if the account cannot take them. */
  depositCreating: method([AccountId, Balance], currency.depositCreating),
  /** Pays a credit into an account, or burns it if the account cannot take it. */
  resolveCreating: method([AccountId, imbalanceParameter("credit")], currency.resolveCreating),
  /** `Currency`'s `withdraw`, for which reserved funds do not count towards a freeze. */
  currencyWithdraw: method([AccountId, Balance, Existence], currency.currencyWithdraw),
  /** `Currency`'s `settle`: pays a debt through `currencyWithdraw`. If that fails, the debt is unspent. */
  currencySettle: method([AccountId, imbalanceParameter("debt"), Existence], currency.currencySettle),
  /** A debt and a credit of the same amount. */
  pair: method([Balance], currency.pair),
  /** Sets a free balance, and the issuance with it. */
  makeFreeBalanceBe: method([AccountId, Balance], currency.makeFreeBalanceBe),

  /** Whether that much could be reserved with the existential deposit left free. */
  canReserve: method([AccountId, Balance], reserves.canReserve),
  /** Moves free funds into reserve. */
  reserve: method([AccountId, Balance], reserves.reserve),
  /** Frees reserved funds, and gives the part of the amount that was not there. */
  unreserve: method([AccountId, Balance], reserves.unreserve),
  /** Takes up to that much from the reserve, as a credit. */
  slashReserved: method([AccountId, Balance], reserves.slashReserved),
  /** Moves reserved funds to another account, and gives the part of the amount that did not move. */
  repatriateReserved: method(
    [AccountId, AccountId, Balance, oneOf("Free", "Reserved")],
    reserves.repatriateReserved,
  ),
  /** What is reserved under a name. */
  reservedBalanceNamed: method([Identifier, AccountId], reserves.reservedBalanceNamed),
  /** `reserve`, under a name. */
  reserveNamed: method([Identifier, AccountId, Balance], reserves.reserveNamed),
  /** `unreserve`, of what is reserved under a name. */
  unreserveNamed: method([Identifier, AccountId, Balance], reserves.unreserveNamed),

  /** What is held for a reason. */
  balanceOnHold: method([RuntimeHoldReason, AccountId], holds.balanceOnHold),
  /** Puts free funds on hold. */
  hold: method([RuntimeHoldReason, AccountId, Balance], holds.hold),
  /** Frees held funds, and gives how much. */
  release: method([RuntimeHoldReason, AccountId, Balance, Precision], holds.release),
  /** Destroys held funds, and gives how much. */
  burnHeld: method([RuntimeHoldReason, AccountId, Balance, Precision, Fortitude], holds.burnHeld),
  /** Moves held funds to another account, and gives how much. */
  transferOnHold: method(
    [RuntimeHoldReason, AccountId, AccountId, Balance, Precision, oneOf("Free", "OnHold"), Fortitude],
    holds.transferOnHold,
  ),
  /** Moves free funds onto hold in another account, and gives how much. */
  transferAndHold: method(
    [RuntimeHoldReason, AccountId, AccountId, Balance, Precision, Preservation, Fortitude],
    holds.transferAndHold,
  ),

  /** Sets the lock of this name; zero removes it. */
  setLock: method([Identifier, AccountId, Balance, LockReasons], freezes.setLock),
  /** Raises the lock of this name to at least the amount. */
  extendLock: method([Identifier, AccountId, Balance, LockReasons], freezes.extendLock),
  /** Removes the lock of this name. */
  removeLock: method([Identifier, AccountId], freezes.removeLock),
  /** What is frozen for a reason. */
  balanceFrozen: method([RuntimeFreezeReason, AccountId], freezes.balanceFrozen),
  /** Sets the freeze for a reason. It may be more than the account has. */
  setFreeze: method([RuntimeFreezeReason, AccountId, Balance], freezes.setFreeze),
  /** Raises the freeze for a reason to at least the amount. */
  extendFreeze: method([RuntimeFreezeReason, AccountId, Balance], freezes.extendFreeze),
  /** Removes the freeze for a reason. */
  thaw: method([RuntimeFreezeReason, AccountId], (pallet, reason, who) =>
    freezes.setFreeze(pallet, reason, who, 0n),
  ),
})
