/** What a real chain's treasury takes an asset to be worth. */
import { min, U128_MAX } from "../frame/arithmetic.js"
import type { ChainPallet } from "../frame/built-in.js"
import type { TreasuryView } from "./paymaster.js"

/** A rate has 18 decimal places. */
const ONE = 10n ** 18n

interface AssetRate {
  readonly storage: { readonly ConversionRateToNative: { get(asset: unknown): bigint | undefined } }
}

/** A `BalanceConverter` by the rates in the state, if the chain keeps rates for the treasury's kind of asset. */
export function converterFor(chain: ChainPallet) {
  const asset = chain.argument("spend", "asset_kind")?.traits.path
  const rates = chain
    .palletsOf("pallet_asset_rate")
    .find(({ item }) => item("ConversionRateToNative")?.keys[0]?.traits.path === asset)
  if (asset === undefined || !rates) return undefined
  // The native token has no rate either, and only the chain's code can tell it from an asset that it would refuse.
  const rely = chain.assume(`takes an asset without a rate in ${rates.name} to be worth its amount`, [
    "config",
    chain.name,
    "BalanceConverter",
  ])
  return (pallet: TreasuryView, amount: bigint, kind: unknown): bigint => {
    const rate = (pallet.useNamed(rates.name) as AssetRate).storage.ConversionRateToNative.get(kind)
    if (rate === undefined) rely()
    return min((amount * (rate ?? ONE)) / ONE, U128_MAX)
  }
}
