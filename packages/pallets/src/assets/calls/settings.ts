import { bool, Compact, type Type } from "@palletsim/storage"
import { Balances } from "../../balances/index.js"
import type { CallBuilder } from "../../frame/call.js"
import { ensure } from "../../frame/failure.js"
import { ensureOrigin, ensureSigned } from "../../frame/origin.js"
import { AssetBalance, lookup, MultiAddress } from "../../frame/types.js"
import { assetLabel, assetOf, describeStatus, ensureRole, liveAsset, ownedAsset } from "../asset.js"
import type { Sections } from "../definition.js"
import { type AssetId, FROZEN, LIVE } from "../types.js"

export const settingsCalls = <Id extends AssetId, IdIn>(call: CallBuilder<Sections>, id: Type<Id, IdIn>) => ({
  /** Stops all minting, burning and transfers of an asset, for the freezer. */
  freeze_asset: call(
    { index: 13, args: { id }, weight: ({ weights }) => weights.freeze_asset() },
    (pallet, origin, { id }) => {
      const sender = ensureSigned(origin)
      const asset = liveAsset(pallet, id)
      ensureRole(pallet, id, asset, "freezer", sender)
      pallet.storage.Asset.insert(id, { ...asset, status: FROZEN })
      pallet.emit.AssetFrozen({ asset_id: id })
    },
  ),

  /** Undoes `freeze_asset`, for the admin and not the freezer. */
  thaw_asset: call(
    { index: 14, args: { id }, weight: ({ weights }) => weights.thaw_asset() },
    (pallet, origin, { id }) => {
      const sender = ensureSigned(origin)
      const asset = assetOf(pallet, id)
      ensureRole(pallet, id, asset, "admin", sender)
      ensure(asset.status.type === "Frozen", pallet.errors.NotFrozen, () => describeStatus(id, asset))
      pallet.storage.Asset.insert(id, { ...asset, status: LIVE })
      pallet.emit.AssetThawed({ asset_id: id })
    },
  ),

  /** Gives an asset to a new owner, and its deposits with it. */
  transfer_ownership: call(
    { index: 15, args: { id, owner: MultiAddress }, weight: ({ weights }) => weights.transfer_ownership() },
    (pallet, origin, args) => {
      const { storage, errors, emit, use } = pallet
      const [sender, owner, id] = [ensureSigned(origin), lookup(args.owner), args.id]
      const asset = ownedAsset(pallet, id, sender)
      if (owner === sender) return
      const deposit = pallet.amounts.saturatingAdd(asset.deposit, storage.Metadata.get(id).deposit)
      const stuck = use(Balances).repatriateReserved(sender, owner, deposit, "Reserved")
      ensure(
        stuck === 0n || !pallet.config.movesWholeDeposit,
        errors.IncompleteDepositTransfer,
        () => `${stuck} of the deposit of ${deposit} is frozen, or no longer reserved`,
      )
      storage.Asset.insert(id, { ...asset, owner })
      emit.OwnerChanged({ asset_id: id, owner })
    },
  ),

  /** Names the issuer, the admin and the freezer, for the owner. */
  set_team: call(
    {
      index: 16,
      args: { id, issuer: MultiAddress, admin: MultiAddress, freezer: MultiAddress },
      weight: ({ weights }) => weights.set_team(),
    },
    (pallet, origin, { id, issuer, admin, freezer }) => {
      const sender = ensureSigned(origin)
      const team = { issuer: lookup(issuer), admin: lookup(admin), freezer: lookup(freezer) }
      pallet.storage.Asset.insert(id, { ...ownedAsset(pallet, id, sender), ...team })
      pallet.emit.TeamChanged({ asset_id: id, ...team })
    },
  ),

  /** Rewrites an asset's settings, for the force origin. No deposit moves and no account changes. */
  force_asset_status: call(
    {
      index: 21,
      args: {
        id,
        owner: MultiAddress,
        issuer: MultiAddress,
        admin: MultiAddress,
        freezer: MultiAddress,
        min_balance: Compact(AssetBalance),
        is_sufficient: bool,
        is_frozen: bool,
      },
      weight: ({ weights }) => weights.force_asset_status(),
    },
    (pallet, origin, { id, owner, issuer, admin, freezer, min_balance, is_sufficient, is_frozen }) => {
      ensureOrigin(pallet.config.ForceOrigin, origin, pallet)
      const asset = assetOf(pallet, id)
      ensure(asset.status.type !== "Destroying", pallet.errors.AssetNotLive, () => describeStatus(id, asset))
      pallet.storage.Asset.insert(id, {
        ...asset,
        owner: lookup(owner),
        issuer: lookup(issuer),
        admin: lookup(admin),
        freezer: lookup(freezer),
        min_balance,
        is_sufficient,
        status: is_frozen ? FROZEN : LIVE,
      })
      pallet.emit.AssetStatusChanged({ asset_id: id })
    },
  ),

  /** Changes the minimum balance, for the owner. Zero is allowed here, and so is any status. */
  set_min_balance: call(
    {
      index: 28,
      args: { id, min_balance: AssetBalance },
      weight: ({ weights }) => weights.set_min_balance(),
    },
    (pallet, origin, { id, min_balance }) => {
      const { storage, errors, emit } = pallet
      const sender = ensureSigned(origin)
      const asset = assetOf(pallet, id)
      ensureRole(pallet, id, asset, "owner", sender)
      ensure(
        !asset.is_sufficient,
        errors.NoPermission,
        () => `${assetLabel(id)} is sufficient, so only the force origin can change its minimum balance`,
      )
      ensure(
        min_balance < asset.min_balance || asset.accounts === 0,
        errors.NoPermission,
        () =>
          `${assetLabel(id)} has accounts, so its minimum balance can only fall below ${asset.min_balance}`,
      )
      storage.Asset.insert(id, { ...asset, min_balance })
      emit.AssetMinBalanceChanged({ asset_id: id, new_min_balance: min_balance })
    },
  ),
})
