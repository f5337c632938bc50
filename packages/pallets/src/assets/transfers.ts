/** Changing balances, as the calls do it. */
import type { AccountId } from "@palletsim/storage"
import { min, saturatingSub } from "../frame/arithmetic.js"
import { ensure } from "../frame/failure.js"
import type { Precision } from "../frame/tokens.js"
import {
  accountOf,
  closeAccount,
  depositOf,
  ensureCanDie,
  ensureLiquid,
  openAccount,
  withBalance,
} from "./accounts.js"
import { assetLabel, ensureRole, liveAsset, liveOrFrozenAsset } from "./asset.js"
import type { AssetsContext } from "./definition.js"
import { reportDeath } from "./hooks.js"
import { ensureCanReceive, floorOf, spendable } from "./inspect.js"
import type { AssetAccount, AssetDetails, AssetId } from "./types.js"

/** How much really leaves an account: the amount, and any rest that would be under the minimum balance. */
function debitFor(
  pallet: AssetsContext,
  id: AssetId,
  asset: AssetDetails,
  who: AccountId,
  account: AssetAccount,
  amount: bigint,
  precision: Precision,
  keepAlive: boolean,
): bigint {
  ensureLiquid(pallet, id, who, account)
  const floor = floorOf(pallet, id, asset, who, keepAlive)
  const available = spendable(asset, account, floor)
  ensure(
    amount <= available || precision === "BestEffort",
    pallet.errors.BalanceLow,
    () =>
      `${amount} of ${assetLabel(id)} is needed, but ${who} has ${account.balance}${floor > 0n ? ` and must keep ${floor}` : ""}`,
  )
  const taken = min(amount, available)
  return taken > 0n && account.balance - taken < asset.min_balance ? account.balance : taken
}

/** Adds to an account or opens it. Gives the asset as it should then be stored. */
function addTo(
  pallet: AssetsContext,
  id: AssetId,
  asset: AssetDetails,
  who: AccountId,
  account: AssetAccount | undefined,
  amount: bigint,
): AssetDetails {
  if (!account) return openAccount(pallet, id, asset, who, amount)
  pallet.storage.Account.insert(id, who, withBalance(account, account.balance + amount))
  return asset
}

/** Lowers an account to `rest`, and stores the asset if that closes the account. Says whether it did. */
function lowerTo(
  pallet: AssetsContext,
  id: AssetId,
  asset: AssetDetails,
  who: AccountId,
  account: AssetAccount,
  rest: bigint,
): boolean {
  // A deposit keeps an account open at any balance.
  const dies = rest < asset.min_balance && !depositOf(who, account)
  if (dies) pallet.storage.Asset.insert(id, closeAccount(pallet, id, asset, who, account))
  else pallet.storage.Account.insert(id, who, withBalance(account, rest))
  return dies
}

/** What a change of balance does to the asset itself. It may refuse, and is asked only after the account's checks. */
type AssetChange = (asset: AssetDetails, amount: bigint) => AssetDetails

const unchanged: AssetChange = (asset) => asset

/** The amount must fit the supply, even where it is not added to it. */
export function increaseBalance(
  pallet: AssetsContext,
  id: AssetId,
  who: AccountId,
  amount: bigint,
  change = unchanged,
): void {
  if (amount === 0n) return
  const account = ensureCanReceive(pallet, id, pallet.storage.Asset.get(id), who, amount, "Minted")
  const asset = change(liveAsset(pallet, id), amount)
  pallet.storage.Asset.insert(id, addTo(pallet, id, asset, who, account, amount))
}

/** Gives how much was taken, dust included. */
export function decreaseBalance(
  pallet: AssetsContext,
  id: AssetId,
  who: AccountId,
  amount: bigint,
  precision: Precision,
  keepAlive: boolean,
  change = unchanged,
): bigint {
  if (amount === 0n) return 0n
  const before = liveAsset(pallet, id)
  const account = accountOf(pallet, id, who)
  const debit = debitFor(pallet, id, before, who, account, amount, precision, keepAlive)
  const asset = change(before, debit)
  const rest = account.balance - debit
  if (rest < asset.min_balance) ensureCanDie(pallet, id, who)
  if (lowerTo(pallet, id, asset, who, account, rest)) reportDeath(pallet, id, who)
  else pallet.storage.Asset.insert(id, asset)
  return debit
}

export const raiseSupply: AssetChange = (asset, amount) => ({ ...asset, supply: asset.supply + amount })

/** Minting zero checks nothing, not even the issuer, and still reports `Issued`. */
export function mint(
  pallet: AssetsContext,
  id: AssetId,
  issuer: AccountId,
  who: AccountId,
  amount: bigint,
): void {
  increaseBalance(pallet, id, who, amount, (asset) => {
    ensureRole(pallet, id, asset, "issuer", issuer)
    return raiseSupply(asset, amount)
  })
  pallet.emit.Issued({ asset_id: id, owner: who, amount })
}

export function burn(
  pallet: AssetsContext,
  id: AssetId,
  admin: AccountId,
  who: AccountId,
  amount: bigint,
): void {
  liveOrFrozenAsset(pallet, id)
  const balance = decreaseBalance(pallet, id, who, amount, "BestEffort", false, (asset, burnt) => {
    ensureRole(pallet, id, asset, "admin", admin)
    return { ...asset, supply: saturatingSub(asset.supply, burnt) }
  })
  pallet.emit.Burned({ asset_id: id, owner: who, balance })
}

/** `transfer` without telling the hooks. Says whether the sender's account was closed. */
export function moveFunds(
  pallet: AssetsContext,
  id: AssetId,
  from: AccountId,
  to: AccountId,
  wanted: bigint,
  keepAlive: boolean,
  admin?: AccountId,
): boolean {
  if (wanted === 0n) return false
  const asset = liveAsset(pallet, id)
  const sender = accountOf(pallet, id, from)
  const amount = debitFor(pallet, id, asset, from, sender, wanted, "Exact", keepAlive)
  const receiver = ensureCanReceive(pallet, id, asset, to, amount, "Extant")
  if (admin !== undefined) ensureRole(pallet, id, asset, "admin", admin)
  const counted = from === to ? asset : addTo(pallet, id, asset, to, receiver, amount)
  const died = from !== to && lowerTo(pallet, id, counted, from, sender, sender.balance - amount)
  // FRAME writes the asset even when it is unchanged, and a limited clear can tell.
  if (!died) pallet.storage.Asset.insert(id, counted)
  pallet.emit.Transferred({ asset_id: id, from, to, amount })
  return died
}

/** A rest under the minimum balance goes to the receiver too. Sending zero does nothing, even for an unknown asset. */
export function transfer(
  pallet: AssetsContext,
  id: AssetId,
  from: AccountId,
  to: AccountId,
  amount: bigint,
  keepAlive: boolean,
  admin?: AccountId,
): void {
  if (moveFunds(pallet, id, from, to, amount, keepAlive, admin)) reportDeath(pallet, id, from)
}
