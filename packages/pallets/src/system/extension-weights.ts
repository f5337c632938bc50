// The benchmark figures of frame-system 49.0.0 (src/extensions/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  check_genesis: benchmark({ time: 3_577_000, proof: 3_509, reads: 1 }),
  check_mortality_mortal_transaction: benchmark({ time: 6_703_000, proof: 3_509, reads: 1 }),
  check_mortality_immortal_transaction: benchmark({ time: 6_605_000, proof: 3_509, reads: 1 }),
  check_non_zero_sender: benchmark({ time: 570_000 }),
  check_nonce: benchmark({ time: 7_261_000, proof: 3_593, reads: 1, writes: 1 }),
  check_spec_version: benchmark({ time: 430_000 }),
  check_tx_version: benchmark({ time: 455_000 }),
  check_weight: benchmark({ time: 3_006_000 }),
  weight_reclaim: benchmark({ time: 4_747_000, proof: 1_489, reads: 1, writes: 1 }),
}
