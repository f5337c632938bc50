/** What is recorded about an asset beside its funds: its name, symbol and decimals, and its reserve locations. */
import type { AccountId, Hex } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { ensure } from "../frame/failure.js"
import { assetLabel, ownedAsset } from "./asset.js"
import type { AssetsContext } from "./definition.js"
import type { AssetId } from "./types.js"

export const sizeOf = (bytes: Hex): number => (bytes.length - 2) / 2

export function ensureShortEnough({ constants, errors }: AssetsContext, name: Hex, symbol: Hex): void {
  const limit = constants.StringLimit
  ensure(
    sizeOf(name) <= limit && sizeOf(symbol) <= limit,
    errors.BadMetadata,
    () => `the name has ${sizeOf(name)} bytes and the symbol ${sizeOf(symbol)}, but StringLimit is ${limit}`,
  )
}

export const metadataDeposit = ({ constants, amounts }: AssetsContext, name: Hex, symbol: Hex): bigint =>
  amounts.saturatingAdd(
    amounts.saturatingMul(constants.MetadataDepositPerByte, BigInt(sizeOf(name) + sizeOf(symbol))),
    constants.MetadataDepositBase,
  )

export function setMetadata(
  pallet: AssetsContext,
  id: AssetId,
  owner: AccountId,
  name: Hex,
  symbol: Hex,
  decimals: number,
): void {
  const { storage, errors, emit } = pallet
  ensureShortEnough(pallet, name, symbol)
  ownedAsset(pallet, id, owner)
  const old = storage.Metadata.get(id)
  ensure(!old.is_frozen, errors.NoPermission, () => `the metadata of ${assetLabel(id)} is frozen`)
  const deposit = metadataDeposit(pallet, name, symbol)
  if (deposit > old.deposit) pallet.use(Balances).reserve(owner, deposit - old.deposit)
  else pallet.use(Balances).unreserve(owner, old.deposit - deposit)
  storage.Metadata.insert(id, { deposit, name, symbol, decimals, is_frozen: false })
  emit.MetadataSet({ asset_id: id, name, symbol, decimals, is_frozen: false })
}

/** Frozen metadata is cleared like any other. */
export function clearMetadata(
  { storage, errors, emit, use }: AssetsContext,
  id: AssetId,
  owner: AccountId,
): void {
  const stored = storage.Metadata.tryGet(id)
  ensure(stored.success, errors.Unknown, () => `${assetLabel(id)} has no metadata`)
  storage.Metadata.remove(id)
  use(Balances).unreserve(owner, stored.value.deposit)
  emit.MetadataCleared({ asset_id: id })
}

export function updateReserves(
  { storage, emit }: AssetsContext,
  id: AssetId,
  reserves: readonly unknown[],
): void {
  if (reserves.length === 0) {
    storage.Reserves.remove(id)
    emit.ReservesRemoved({ asset_id: id })
  } else {
    storage.Reserves.insert(id, reserves)
    emit.ReservesUpdated({ asset_id: id, reserves })
  }
}
