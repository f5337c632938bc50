/** Changing balances as FRAME's `fungibles` traits do it: with no roles, and with other errors than the calls. */
import type { AccountId } from "@palletsim/storage"
import { min, saturatingSub } from "../frame/arithmetic.js"
import { attempt, ensure, fail, TokenError } from "../frame/failure.js"
import { type Fortitude, type Precision, type Preservation, withdrawError } from "../frame/tokens.js"
import { assetLabel } from "./asset.js"
import type { AssetsContext } from "./definition.js"
import { balance, canWithdraw, ensureCanReceive, reducibleBalance, totalSupply } from "./inspect.js"
import * as transfers from "./transfers.js"
import type { AssetId } from "./types.js"

export function setTotalIssuance({ storage }: AssetsContext, id: AssetId, supply: bigint): void {
  const asset = storage.Asset.get(id)
  if (asset) storage.Asset.insert(id, { ...asset, supply })
}

/** `BestEffort` makes no difference: it is all or nothing. */
export function increaseBalance(
  pallet: AssetsContext,
  id: AssetId,
  who: AccountId,
  amount: bigint,
  _precision: Precision,
): bigint {
  transfers.increaseBalance(pallet, id, who, amount)
  return amount
}

export const decreaseBalance = (
  pallet: AssetsContext,
  id: AssetId,
  who: AccountId,
  amount: bigint,
  precision: Precision,
  preservation: Preservation,
  _force: Fortitude,
): bigint => transfers.decreaseBalance(pallet, id, who, amount, precision, preservation !== "Expendable")

export function restore(pallet: AssetsContext, id: AssetId, who: AccountId, amount: bigint): bigint {
  pallet.assetAmounts.checkedAdd(totalSupply(pallet, id), amount)
  transfers.increaseBalance(pallet, id, who, amount, transfers.raiseSupply)
  return amount
}

export function mintInto(pallet: AssetsContext, id: AssetId, who: AccountId, amount: bigint): bigint {
  restore(pallet, id, who, amount)
  pallet.emit.Issued({ asset_id: id, owner: who, amount })
  return amount
}

function destroyFunds(
  pallet: AssetsContext,
  id: AssetId,
  who: AccountId,
  amount: bigint,
  preservation: Preservation,
  precision: Precision,
): bigint {
  const available = reducibleBalance(pallet, id, who, preservation, "Polite")
  ensure(
    amount <= available || precision === "BestEffort",
    TokenError.FundsUnavailable,
    () => `${amount} of ${assetLabel(id)} is needed, but ${who} can spend ${available}`,
  )
  const taken = decreaseBalance(pallet, id, who, min(amount, available), "BestEffort", preservation, "Polite")
  setTotalIssuance(pallet, id, saturatingSub(totalSupply(pallet, id), taken))
  return taken
}

export const shelve = (pallet: AssetsContext, id: AssetId, who: AccountId, amount: bigint): bigint =>
  destroyFunds(pallet, id, who, amount, "Expendable", "Exact")

export function burnFrom(
  pallet: AssetsContext,
  id: AssetId,
  who: AccountId,
  amount: bigint,
  preservation: Preservation,
  precision: Precision,
  _force: Fortitude,
): bigint {
  const burnt = destroyFunds(pallet, id, who, amount, preservation, precision)
  pallet.emit.Burned({ asset_id: id, owner: who, balance: burnt })
  return burnt
}

/** Never fails. Gives the balance that it reckons it has reached. */
export function setBalance(pallet: AssetsContext, id: AssetId, who: AccountId, amount: bigint): bigint {
  const before = balance(pallet, id, who)
  const reached = attempt(() =>
    before > amount
      ? saturatingSub(before, burnFrom(pallet, id, who, before - amount, "Expendable", "BestEffort", "Force"))
      : pallet.assetAmounts.saturatingAdd(before, mintInto(pallet, id, who, amount - before)),
  )
  return reached.success ? reached.value : before
}

/** Unlike the `transfer` call, this loses the sender's dust, and leaves it in the supply. */
export function transfer(
  pallet: AssetsContext,
  id: AssetId,
  from: AccountId,
  to: AccountId,
  amount: bigint,
  preservation: Preservation,
): bigint {
  const verdict = canWithdraw(pallet, id, from, amount)
  const error = withdrawError(verdict, preservation !== "Expendable")
  if (error) {
    const has = balance(pallet, id, from)
    fail(
      error,
      () => `${from}, with ${has} of ${assetLabel(id)}, cannot send ${amount}: ${error.description}`,
    )
  }
  ensureCanReceive(pallet, id, pallet.storage.Asset.get(id), to, amount, "Extant")
  if (from === to) return amount
  decreaseBalance(pallet, id, from, amount, "BestEffort", preservation, "Polite")
  // FRAME ignores a failure here, so funds that would not fit the supply a second time vanish.
  attempt(() => increaseBalance(pallet, id, to, amount, "BestEffort"))
  pallet.emit.Transferred({ asset_id: id, from, to, amount })
  return amount
}
