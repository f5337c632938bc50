import { type AnyType, type Type, u8, valueShape } from "@palletsim/storage"
import { type ChainPallet, registerBuiltIn } from "../frame/built-in.js"
import { likely, switchesFor } from "../frame/switches.real-chain.js"
import { AutoIncAssetId } from "./config.js"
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

/** Each release is known by something that it added. */
function switchesOf(chain: ChainPallet) {
  const since40 = chain.has("call", "transfer_all")
  const since44 = chain.has("error", "ContainsHolds")
  const since49 = chain.has("event", "IssuedCredit")
  const since53 = chain.has("error", "IncompleteDepositTransfer")
  return switchesFor(chain, {
    refundLowersSupply: since53 || (since44 && likely(since49)),
    anyoneTouchesOthers: since49 || (since44 && likely(chain.has("error", "TooManyReserves"))),
    cancelChecksOriginFirst: since53 || (since49 && likely(true)),
    movesWholeDeposit: since53,
    forcesAnyId: chain.has("error", "AssetIdAllocationFailed"),
    destroyingIsUnknown: since44 || likely(since40),
    destroyingIsIncorrectStatus: since40 || likely(false),
  })
}

/** The state shows whether ids are dictated: while `NextAssetId` is unset, any will do. Only integers count up. */
function allocatorFor(chain: ChainPallet, AssetId: AnyType): object {
  chain.settles("AssetIdAllocator")
  if (!chain.has("storage", "NextAssetId")) return {}
  return valueShape(AssetId).kind === "int" ? AutoIncAssetId : { next: AutoIncAssetId.next }
}

registerBuiltIn({
  crate: "pallet_assets",
  formerNames: {
    call: {
      destroy: { instead: "use start_destroy, destroy_accounts, destroy_approvals and then finish_destroy" },
    },
    error: { BalanceZero: "NoAccount", NoProvider: "UnavailableConsumer" },
  },
  forChain(chain) {
    // Calls may encode ids otherwise than storage does; fitting them to the chain's sees to that.
    const AssetId = chain.item("Asset")?.keys[0] ?? chain.refuse("it has no map called Asset")
    const reserves = chain.item("Reserves")
    const ReserveData = reserves && itemOf(reserves.value)
    // Freezes and holds are kept by pallets of their own.
    if (chain.palletsOf("pallet_assets_freezer").length === 0) chain.settles("Freezer")
    if (chain.palletsOf("pallet_assets_holder").length === 0) chain.settles("Holder")
    return defineAssets({ AssetId: AssetId as Type<object>, ...(ReserveData && { ReserveData }) }).with({
      config: { ...switchesOf(chain), AssetIdAllocator: allocatorFor(chain, AssetId) },
    })
  },
})
