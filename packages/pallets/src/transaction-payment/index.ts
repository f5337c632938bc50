import { describeInput, u32 } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { invariant } from "../frame/hooks.js"
import type { MethodBuilder } from "../frame/method.js"
import { checkOnUnbalanced } from "../frame/on-unbalanced.js"
import { definePallet } from "../frame/pallet.js"
import { Weight } from "../frame/weight.js"
import { dropStrayCredit } from "./charge.js"
import { type PaymentContext, type Sections, sections } from "./definition.js"
import { lengthToFee, weightToFee } from "./fees.js"
import { tryState } from "./invariants.js"

/** What the pallet shares with the one that runs a real chain's. */
export const common = {
  name: "TransactionPayment",
  index: 11,
  crate: "pallet_transaction_payment",
  trusted: true,
  api: (method: MethodBuilder<Sections>) => ({
    /** The price of a weight, before the multiplier. */
    weightToFee: method([Weight], weightToFee),
    /** The price of so many bytes. */
    lengthToFee: method([u32], lengthToFee),
  }),
} as const

export const commonHooks = {
  onGenesis({ storage }: PaymentContext, { multiplier }: { readonly multiplier: bigint }): void {
    storage.StorageVersion.put({ type: "V2", value: undefined })
    storage.NextFeeMultiplier.put(multiplier)
  },
  integrityTest(pallet: PaymentContext): void {
    pallet.use(Balances)
    const { OnChargeTransaction, FeeDestination, TipDestination } = pallet.config
    invariant(
      OnChargeTransaction === "FungibleAdapter" || OnChargeTransaction === "CurrencyAdapter",
      () =>
        `OnChargeTransaction must be "FungibleAdapter" or "CurrencyAdapter", got ${describeInput(OnChargeTransaction)}`,
    )
    checkOnUnbalanced(pallet, "FeeDestination", FeeDestination)
    if (TipDestination !== "WithFees" && TipDestination !== "WithLastShare")
      checkOnUnbalanced(pallet, "TipDestination", TipDestination)
  },
  tryState,
}

/**
 * Makes `submit` charge fees. It has no calls.
 *
 * @example TransactionPayment.with({ config: { LengthToFee: () => 0n } })
 */
export const TransactionPayment = definePallet({
  ...common,
  ...sections,
  hooks: {
    ...commonHooks,
    onFinalize(pallet) {
      pallet.storage.NextFeeMultiplier.put(pallet.constants.FeeMultiplier)
      dropStrayCredit(pallet)
    },
    idempotent: true,
  },
})
