import { registerBuiltIn } from "../frame/built-in.js"
import { paymentFor } from "./real-chain.js"

export { TransactionPayment } from "./index.js"

registerBuiltIn({ crate: "pallet_transaction_payment", forChain: paymentFor })
