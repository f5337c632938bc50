import { attempt } from "../frame/failure.js"
import type { Hooks } from "../frame/hooks.js"
import { invariant } from "../frame/hooks.js"
import { assetLabel, assetOf } from "./asset.js"
import type { AssetsContext, Sections } from "./definition.js"
import { ensureCreatable, newAsset } from "./lifecycle.js"
import { ensureShortEnough } from "./metadata.js"
import { increaseBalance, raiseSupply } from "./transfers.js"

/** Runs `write` for each entry of a field. A failure is reported with the entry's place. */
function each<Entry>(field: string, entries: readonly Entry[], write: (entry: Entry) => void): void {
  for (const [i, entry] of entries.entries()) {
    const result = attempt(() => write(entry))
    invariant(result.success, () => `${field}[${i}] fails with ${result.value}`)
  }
}

type Genesis = Parameters<NonNullable<Hooks<Sections>["onGenesis"]>>[1]

/** Genesis takes no deposits, and tells neither the callback nor the allocator. */
export function onGenesis(pallet: AssetsContext, genesis: Genesis): void {
  const { Asset, Metadata, Reserves, NextAssetId } = pallet.storage
  each("assets", genesis.assets, ([id, owner, isSufficient, minBalance]) => {
    ensureCreatable(pallet, id, minBalance)
    Asset.insert(id, newAsset(owner, owner, 0n, minBalance, isSufficient))
  })
  each("metadata", genesis.metadata, ([id, name, symbol, decimals]) => {
    assetOf(pallet, id)
    ensureShortEnough(pallet, name, symbol)
    Metadata.insert(id, { deposit: 0n, name, symbol, decimals, is_frozen: false })
  })
  each("accounts", genesis.accounts, ([id, who, amount]) =>
    increaseBalance(pallet, id, who, amount, raiseSupply),
  )
  if (genesis.next_asset_id !== undefined) NextAssetId.put(genesis.next_asset_id)
  for (const [id, reserves] of genesis.reserves) {
    invariant(!Reserves.containsKey(id), () => `reserves lists ${assetLabel(id)} twice`)
    Reserves.insert(id, reserves)
  }
}
