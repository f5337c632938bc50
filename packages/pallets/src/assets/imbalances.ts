/** Credits and debts: funds that the supply counts and no account holds, and the reverse. */
import type { AccountId } from "@palletsim/storage"
import { min, saturatingSub } from "../frame/arithmetic.js"
import { FrameError, fail } from "../frame/failure.js"
import { type Credit, type Debt, Imbalance } from "../frame/imbalance.js"
import type { Fortitude, Precision, Preservation } from "../frame/tokens.js"
import { assetLabel } from "./asset.js"
import type { AssetsContext } from "./definition.js"
import { decreaseBalance, increaseBalance, setTotalIssuance } from "./fungibles.js"
import { totalSupply } from "./inspect.js"
import type { AssetId } from "./types.js"

const ledger = <Id extends AssetId>(pallet: AssetsContext, id: Id, onDrop: (amount: bigint) => void) => ({
  owner: pallet,
  asset: id,
  assetKey: pallet.storage.Asset.hashedKeyFor(id),
  max: pallet.assetAmounts.max,
  onDrop,
})

function creditOf<Id extends AssetId>(pallet: AssetsContext, id: Id, size: bigint): Credit<Id> {
  const burn = (amount: bigint) => {
    setTotalIssuance(pallet, id, saturatingSub(totalSupply(pallet, id), amount))
    pallet.emit.BurnedCredit({ asset_id: id, amount })
  }
  return new Imbalance("credit", ledger(pallet, id, burn), size)
}

function debtOf<Id extends AssetId>(pallet: AssetsContext, id: Id, size: bigint): Debt<Id> {
  const mint = (amount: bigint) => {
    setTotalIssuance(pallet, id, pallet.assetAmounts.saturatingAdd(totalSupply(pallet, id), amount))
    pallet.emit.BurnedDebt({ asset_id: id, amount })
  }
  return new Imbalance("debt", ledger(pallet, id, mint), size)
}

/** This gives a credit even of an asset that does not exist. */
export function issue<Id extends AssetId>(pallet: AssetsContext, id: Id, amount: bigint): Credit<Id> {
  const before = totalSupply(pallet, id)
  const issued = pallet.assetAmounts.saturatingAdd(before, amount) - before
  setTotalIssuance(pallet, id, before + issued)
  pallet.emit.IssuedCredit({ asset_id: id, amount: issued })
  return creditOf(pallet, id, issued)
}

export function rescind<Id extends AssetId>(pallet: AssetsContext, id: Id, amount: bigint): Debt<Id> {
  const before = totalSupply(pallet, id)
  const rescinded = min(before, amount)
  setTotalIssuance(pallet, id, before - rescinded)
  pallet.emit.IssuedDebt({ asset_id: id, amount: rescinded })
  return debtOf(pallet, id, rescinded)
}

export function pair<Id extends AssetId>(
  pallet: AssetsContext,
  id: Id,
  amount: bigint,
): readonly [Debt<Id>, Credit<Id>] {
  const credit = issue(pallet, id, amount)
  const debt = rescind(pallet, id, amount)
  if (credit.amount === amount && debt.amount === amount) return [debt, credit]
  debt.drop()
  credit.drop()
  return fail(
    FrameError.Other,
    () => `of ${amount} of ${assetLabel(id)}, ${credit.amount} could be issued and ${debt.amount} rescinded`,
  )
}

export function deposit<Id extends AssetId>(
  pallet: AssetsContext,
  id: Id,
  who: AccountId,
  amount: bigint,
  precision: Precision,
): Debt<Id> {
  increaseBalance(pallet, id, who, amount, precision)
  pallet.emit.Deposited({ asset_id: id, who, amount })
  return debtOf(pallet, id, amount)
}

export function withdraw<Id extends AssetId>(
  pallet: AssetsContext,
  id: Id,
  who: AccountId,
  amount: bigint,
  precision: Precision,
  preservation: Preservation,
  force: Fortitude,
): Credit<Id> {
  const taken = decreaseBalance(pallet, id, who, amount, precision, preservation, force)
  pallet.emit.Withdrawn({ asset_id: id, who, amount: taken })
  return creditOf(pallet, id, taken)
}

export function resolve<Id extends AssetId>(pallet: AssetsContext, who: AccountId, credit: Credit<Id>): void {
  credit.require(pallet)
  deposit(pallet, credit.asset, who, credit.amount, "Exact")
  credit.spend(pallet)
}

/** Gives the dust that was taken beyond the debt. */
export function settle<Id extends AssetId>(
  pallet: AssetsContext,
  who: AccountId,
  debt: Debt<Id>,
  preservation: Preservation,
): Credit<Id> {
  debt.require(pallet)
  const taken = withdraw(pallet, debt.asset, who, debt.amount, "Exact", preservation, "Polite")
  debt.spend(pallet)
  return creditOf(pallet, debt.asset, taken.amount - debt.amount)
}
