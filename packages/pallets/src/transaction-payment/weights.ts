// The benchmark figures of pallet-transaction-payment 50.0.0 (src/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  charge_transaction_payment: benchmark({ time: 35_979_000, proof: 3_593, reads: 1, writes: 1 }),
}
