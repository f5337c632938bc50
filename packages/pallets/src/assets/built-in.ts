import { type AnyType, type Type, u8, valueShape } from "@palletsim/storage"
import { registerBuiltIn } from "../frame/built-in.js"
import { defineAssets } from "./index.js"

export {
  type AssetIdAllocator,
  AutoIncAssetId,
  type CallbackHandle,
  type Freezer,
  type Holder,
} from "./config.js"
export { Assets, type AssetsPallet, defineAssets } from "./index.js"

function itemOf(list: AnyType): AnyType | undefined {
  const shape = valueShape(list)
  if (shape.kind === "bytes") return u8
  return shape.kind === "list" ? shape.item : undefined
}

registerBuiltIn({
  crate: "pallet_assets",
  forChain(chain) {
    // Calls may encode ids otherwise than storage does; fitting them to the chain's sees to that.
    const AssetId = chain.item("Asset")?.keys[0] ?? chain.refuse("it has no map called Asset")
    const reserves = chain.item("Reserves")
    const ReserveData = reserves && itemOf(reserves.value)
    return defineAssets({ AssetId: AssetId as Type<object>, ...(ReserveData && { ReserveData }) })
  },
})
