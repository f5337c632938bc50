import { BoundedVec, bool, TextBytes, type Type, u8 } from "@palletsim/storage"
import type { CallBuilder } from "../../frame/call.js"
import { EnsureSigned, ensureOrigin, ensureSigned } from "../../frame/origin.js"
import { assetOf, ensureRole, ownedAsset } from "../asset.js"
import type { Sections } from "../definition.js"
import { ensureCreator } from "../hooks.js"
import { clearMetadata, ensureShortEnough, setMetadata, sizeOf, updateReserves } from "../metadata.js"
import { type AssetId, MAX_RESERVES } from "../types.js"

export const metadataCalls = <Id extends AssetId, IdIn, Reserve, ReserveIn>(
  call: CallBuilder<Sections>,
  id: Type<Id, IdIn>,
  ReserveData: Type<Reserve, ReserveIn>,
) => ({
  /** Sets the metadata, for the owner, against a deposit that grows with the length of the name and the symbol. */
  set_metadata: call(
    {
      index: 17,
      args: { id, name: TextBytes, symbol: TextBytes, decimals: u8 },
      weight: ({ weights }, { name, symbol }) => weights.set_metadata(sizeOf(name), sizeOf(symbol)),
    },
    (pallet, origin, { id, name, symbol, decimals }) =>
      setMetadata(pallet, id, ensureSigned(origin), name, symbol, decimals),
  ),

  /** Removes the metadata and returns its deposit, for the owner. */
  clear_metadata: call(
    { index: 18, args: { id }, weight: ({ weights }) => weights.clear_metadata() },
    (pallet, origin, { id }) => clearMetadata(pallet, id, ownedAsset(pallet, id, ensureSigned(origin)).owner),
  ),

  /** Sets the metadata, for the force origin. Any deposit stays as it is. */
  force_set_metadata: call(
    {
      index: 19,
      args: { id, name: TextBytes, symbol: TextBytes, decimals: u8, is_frozen: bool },
      weight: ({ weights }, { name, symbol }) => weights.force_set_metadata(sizeOf(name), sizeOf(symbol)),
    },
    (pallet, origin, { id, name, symbol, decimals, is_frozen }) => {
      ensureOrigin(pallet.config.ForceOrigin, origin, pallet)
      ensureShortEnough(pallet, name, symbol)
      assetOf(pallet, id)
      const { deposit } = pallet.storage.Metadata.get(id)
      pallet.storage.Metadata.insert(id, { deposit, name, symbol, decimals, is_frozen })
      pallet.emit.MetadataSet({ asset_id: id, name, symbol, decimals, is_frozen })
    },
  ),

  /** Removes the metadata and returns its deposit to the owner, for the force origin. */
  force_clear_metadata: call(
    { index: 20, args: { id }, weight: ({ weights }) => weights.force_clear_metadata() },
    (pallet, origin, { id }) => {
      ensureOrigin(pallet.config.ForceOrigin, origin, pallet)
      clearMetadata(pallet, id, assetOf(pallet, id).owner)
    },
  ),

  /** Replaces the reserve locations, for the owner, who may also come as a `CreateOrigin`. */
  set_reserves: call(
    {
      index: 33,
      args: { id, reserves: BoundedVec(ReserveData, MAX_RESERVES) },
      weight: ({ weights }, { reserves }) => weights.set_reserves(reserves.length),
    },
    (pallet, origin, { id, reserves }) => {
      const sender = EnsureSigned.match(origin)?.value ?? ensureCreator(pallet, origin, id)
      ensureRole(pallet, id, assetOf(pallet, id), "owner", sender)
      updateReserves(pallet, id, reserves)
    },
  ),
})
