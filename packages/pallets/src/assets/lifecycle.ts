/** Creating an asset, and the four steps of destroying one. */
import type { AccountId } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { saturateU32 } from "../frame/arithmetic.js"
import { attempt, ensure } from "../frame/failure.js"
import { closeAccount, ensureCanDie } from "./accounts.js"
import { assetLabel, assetOf, describeStatus, ensureRole } from "./asset.js"
import type { AssetsContext } from "./definition.js"
import * as hooks from "./hooks.js"
import { type AssetDetails, type AssetId, DESTROYING, LIVE } from "./types.js"

export const newAsset = (
  owner: AccountId,
  admin: AccountId,
  deposit: bigint,
  min_balance: bigint,
  is_sufficient: boolean,
): AssetDetails => ({
  owner,
  issuer: admin,
  admin,
  freezer: admin,
  supply: 0n,
  deposit,
  min_balance,
  is_sufficient,
  accounts: 0,
  sufficients: 0,
  approvals: 0,
  status: LIVE,
})

export function ensureCreatable({ storage, errors }: AssetsContext, id: AssetId, minBalance: bigint): void {
  ensure(!storage.Asset.containsKey(id), errors.InUse, () => `${assetLabel(id)} exists already`)
  ensure(minBalance > 0n, errors.MinBalanceZero)
}

export function create(
  pallet: AssetsContext,
  id: AssetId,
  owner: AccountId,
  admin: AccountId,
  minBalance: bigint,
): void {
  ensureCreatable(pallet, id, minBalance)
  hooks.ensureNextId(pallet, id)
  const deposit = pallet.constants.AssetDeposit
  pallet.use(Balances).reserve(owner, deposit)
  pallet.storage.Asset.insert(id, newAsset(owner, admin, deposit, minBalance, false))
  hooks.reportCreation(pallet, id, owner)
  hooks.advanceIds(pallet)
  // The event's `owner` is the admin; the owner is its `creator`.
  pallet.emit.Created({ asset_id: id, creator: owner, owner: admin })
}

/** Creates an asset without a deposit, under the id that the allocator gives or under any. */
export function forceCreate(
  pallet: AssetsContext,
  id: AssetId,
  owner: AccountId,
  isSufficient: boolean,
  minBalance: bigint,
  ids: "Allocated" | "Any",
): void {
  ensureCreatable(pallet, id, minBalance)
  if (ids === "Allocated" || !pallet.config.forcesAnyId) hooks.ensureNextId(pallet, id)
  pallet.storage.Asset.insert(id, newAsset(owner, owner, 0n, minBalance, isSufficient))
  hooks.reportCreation(pallet, id, owner)
  hooks.advanceIdsFrom(pallet, id)
  pallet.emit.ForceCreated({ asset_id: id, owner })
}

export function startDestroy(pallet: AssetsContext, id: AssetId, owner?: AccountId): void {
  const asset = assetOf(pallet, id)
  if (owner !== undefined) ensureRole(pallet, id, asset, "owner", owner)
  hooks.ensureNothingTied(pallet, id)
  pallet.storage.Asset.insert(id, { ...asset, status: DESTROYING })
  pallet.emit.DestructionStarted({ asset_id: id })
}

function doomedAsset(pallet: AssetsContext, id: AssetId): AssetDetails {
  const asset = assetOf(pallet, id)
  ensure(
    asset.status.type === "Destroying",
    pallet.errors.IncorrectStatus,
    () => `${describeStatus(id, asset)}; start_destroy comes first`,
  )
  return asset
}

/** Gives how many were removed. The supply stays as it was, and a limit of zero still removes one. */
export function destroyAccounts(pallet: AssetsContext, id: AssetId, limit: number): number {
  let asset = doomedAsset(pallet, id)
  const dead: AccountId[] = []
  let visited = 0
  for (const [who, account] of pallet.storage.Account.iterPrefix(id)) {
    visited++
    if (!attempt(() => ensureCanDie(pallet, id, who)).success) continue
    asset = closeAccount(pallet, id, asset, who, account)
    dead.push(who)
    if (visited >= limit) break
  }
  pallet.storage.Asset.insert(id, asset)
  for (const who of dead) hooks.reportDeath(pallet, id, who)
  pallet.emit.AccountsDestroyed({
    asset_id: id,
    accounts_destroyed: dead.length,
    accounts_remaining: asset.accounts,
  })
  return dead.length
}

/** Gives how many were removed. A limit of zero still removes one. */
export function destroyApprovals(pallet: AssetsContext, id: AssetId, limit: number): number {
  const asset = doomedAsset(pallet, id)
  let removed = 0
  for (const [[owner], { deposit }] of pallet.storage.Approvals.drainPrefix([id])) {
    pallet.use(Balances).unreserve(owner, deposit)
    if (++removed >= limit) break
  }
  const approvals = saturateU32(asset.approvals - removed)
  pallet.storage.Asset.insert(id, { ...asset, approvals })
  pallet.emit.ApprovalsDestroyed({
    asset_id: id,
    approvals_destroyed: removed,
    approvals_remaining: approvals,
  })
  return removed
}

export function finishDestroy(pallet: AssetsContext, id: AssetId): void {
  const { storage, errors, emit } = pallet
  const { accounts, approvals, owner, deposit } = doomedAsset(pallet, id)
  ensure(
    accounts === 0 && approvals === 0,
    errors.InUse,
    () => `${assetLabel(id)} still has ${accounts} accounts and ${approvals} approvals`,
  )
  hooks.reportDestruction(pallet, id)
  pallet
    .use(Balances)
    .unreserve(owner, pallet.amounts.saturatingAdd(deposit, storage.Metadata.take(id).deposit))
  storage.Reserves.remove(id)
  storage.Asset.remove(id)
  emit.Destroyed({ asset_id: id })
}
