/** Who makes the payments that `spend` approves: FRAME's `Pay`. */

import { type AccountId, describeInput, isRecord } from "@palletsim/storage"
import { Assets } from "../assets/index.js"
import { Balances } from "../balances/index.js"
import type { Context } from "../frame/context.js"
import { fail, TokenError } from "../frame/failure.js"
import { NotEmulated } from "../frame/not-emulated.js"
import type { constants } from "./definition.js"
import { potAccount } from "./pot.js"

/** The treasury, as the functions of its config see it. */
export type TreasuryView = Context<{ readonly constants: typeof constants }>

/** What has become of a payment. `Unknown` counts as a success. */
export type PaymentStatus = "Success" | "Failure" | "InProgress" | "Unknown"

/**
 * Makes a treasury's payments, and says later how each went.
 *
 * @example
 * const Paymaster: Paymaster = { pay: () => 7n, checkPayment: () => "InProgress" }
 */
export interface Paymaster<AssetKind = unknown, Beneficiary = unknown, Id = unknown> {
  /** Starts a payment and gives its id. It refuses with `fail`, which `payout` reports as `PayoutError`. */
  pay(pallet: TreasuryView, who: Beneficiary, asset: AssetKind, amount: bigint): Id
  /** What has become of the payment with this id. */
  checkPayment(pallet: TreasuryView, id: Id): PaymentStatus
  /** The instance of Assets that it needs, which the runtime must then have. */
  readonly assets?: string
}

/** An asset kind is `()`, a `NativeOrWithId` or an asset's id. This gives `undefined` for the native token. */
const assetIdOf = (asset: unknown): unknown => (isRecord(asset) && "type" in asset ? asset.value : asset)

const payFromPot =
  (assets: string): Paymaster<unknown, AccountId, undefined>["pay"] =>
  (pallet, who, asset, amount) => {
    const id = assetIdOf(asset) as number | undefined
    if (id === undefined) pallet.use(Balances).transfer(potAccount(pallet), who, amount, "Expendable")
    else if (pallet.useNamed(assets))
      pallet.use(Assets, assets).transfer(id, potAccount(pallet), who, amount, "Expendable")
    else fail(TokenError.UnknownAsset, () => `this runtime has no ${assets} pallet`)
  }

/** The default, which needs a pallet called Assets only once it is to pay an asset. */
export const PayFromPot: Paymaster<unknown, AccountId, undefined> = {
  pay: payFromPot("Assets"),
  checkPayment: () => "Success",
}

/**
 * Pays at once from the treasury's own account: the native token, or an asset of this instance of Assets.
 *
 * @example Treasury.with({ config: { Paymaster: PayAssetFromAccount("PoolAssets") } })
 */
export function PayAssetFromAccount(assets: string): Paymaster<unknown, AccountId, undefined> {
  if (typeof assets !== "string")
    throw new TypeError(`PayAssetFromAccount takes a pallet's name, got ${describeInput(assets)}`)
  return { ...PayFromPot, pay: payFromPot(assets), assets }
}

/** Stands where a treasury's payments cannot be made from its account. `why` completes "… is not emulated: ". */
export function missingPaymaster(why: string): Paymaster {
  function refuse(what: string, { name }: TreasuryView): never {
    const paymaster = '{ pay: (pallet, who, asset, amount) => id, checkPayment: (pallet, id) => "Success" }'
    throw new NotEmulated(
      `the paymaster of ${name}`,
      `${name}.${what} is not emulated: ${why}. Give a paymaster of your own, which returns each payment's id: ` +
        `config: { ${name}: { Paymaster: ${paymaster} } }`,
    )
  }
  return {
    pay: (pallet) => refuse("payout", pallet),
    checkPayment: (pallet) => refuse("check_status", pallet),
  }
}
