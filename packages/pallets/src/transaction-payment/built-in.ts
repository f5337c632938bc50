import { registerBuiltIn } from "../frame/built-in.js"
import { TransactionPayment } from "./index.js"

export { TransactionPayment }

registerBuiltIn({ crate: "pallet_transaction_payment", forChain: () => TransactionPayment })
