/** Finding an asset, and the checks of status and role that most calls start with. */
import type { AccountId } from "@palletsim/storage"
import { ensure, fail } from "../frame/failure.js"
import type { AssetsContext } from "./definition.js"
import type { AssetDetails, AssetId } from "./types.js"

const digits = (_: string, value: unknown) => (typeof value === "bigint" ? `${value}` : value)

/** Such as "asset 7", for messages. */
export const assetLabel = (id: AssetId): string =>
  `asset ${typeof id === "object" ? JSON.stringify(id, digits) : id}`

const STATUS_WORDS = { Live: "live", Frozen: "frozen", Destroying: "being destroyed" }

export const describeStatus = (id: AssetId, { status }: AssetDetails): string =>
  `${assetLabel(id)} is ${STATUS_WORDS[status.type]}`

export const assetOf = ({ storage, errors }: AssetsContext, id: AssetId): AssetDetails =>
  storage.Asset.get(id) ?? fail(errors.Unknown, () => `there is no ${assetLabel(id)}`)

export function liveAsset(pallet: AssetsContext, id: AssetId): AssetDetails {
  const asset = assetOf(pallet, id)
  ensure(asset.status.type === "Live", pallet.errors.AssetNotLive, () => describeStatus(id, asset))
  return asset
}

export function liveOrFrozenAsset(pallet: AssetsContext, id: AssetId): AssetDetails {
  const asset = assetOf(pallet, id)
  if (asset.status.type !== "Destroying") return asset
  const { config, errors } = pallet
  return fail(config.destroyingIsIncorrectStatus ? errors.IncorrectStatus : errors.AssetNotLive, () =>
    describeStatus(id, asset),
  )
}

export type Role = "owner" | "issuer" | "admin" | "freezer"

export function ensureRole(
  { errors }: AssetsContext,
  id: AssetId,
  asset: AssetDetails,
  role: Role,
  who: AccountId,
): void {
  ensure(
    who === asset[role],
    errors.NoPermission,
    () => `the ${role} of ${assetLabel(id)} is ${asset[role]}, not ${who}`,
  )
}

/** The live asset, of which `who` must be the owner. */
export function ownedAsset(pallet: AssetsContext, id: AssetId, who: AccountId): AssetDetails {
  const asset = liveAsset(pallet, id)
  ensureRole(pallet, id, asset, "owner", who)
  return asset
}
