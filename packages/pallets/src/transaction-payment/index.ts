import { u32 } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { definePallet } from "../frame/pallet.js"
import { Weight } from "../frame/weight.js"
import { sections } from "./definition.js"
import { lengthToFee, weightToFee } from "./fees.js"
import { tryState } from "./invariants.js"

/** Makes `submit` charge fees. It has no calls. */
export const TransactionPayment = definePallet({
  name: "TransactionPayment",
  index: 11,
  crate: "pallet_transaction_payment",
  trusted: true,
  ...sections,
  api: (method) => ({
    /** The price of a weight, before the multiplier. */
    weightToFee: method([Weight], weightToFee),
    /** The price of so many bytes. */
    lengthToFee: method([u32], lengthToFee),
  }),
  hooks: {
    onGenesis({ storage }, { multiplier }) {
      storage.StorageVersion.put({ type: "V2", value: undefined })
      storage.NextFeeMultiplier.put(multiplier)
    },
    onFinalize({ storage, constants, use }) {
      storage.NextFeeMultiplier.put(constants.FeeMultiplier)
      const stray = storage.TxPaymentCredit.take()
      if (stray) use(Balances).storedCredit(stray.amount).drop()
    },
    idempotent: true,
    integrityTest: ({ use }) => void use(Balances),
    tryState,
  },
})
