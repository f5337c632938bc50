// The benchmark figures of pallet-preimage 50.0.0 (src/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  note_preimage: benchmark(
    { time: 50_499_000, proof: 28_584, reads: 5, writes: 3 },
    { per: "s", time: 13_491 },
  ),
  note_requested_preimage: benchmark(
    { time: 12_175_000, proof: 3_556, reads: 2, writes: 2 },
    { per: "s", time: 13_488 },
  ),
  note_no_deposit_preimage: benchmark(
    { time: 11_052_000, proof: 3_556, reads: 2, writes: 2 },
    { per: "s", time: 13_491 },
  ),
  unnote_preimage: benchmark({ time: 50_830_000, proof: 3_892, reads: 3, writes: 3 }),
  unnote_no_deposit_preimage: benchmark({ time: 24_435_000, proof: 3_556, reads: 2, writes: 2 }),
  request_preimage: benchmark({ time: 19_292_000, proof: 3_556, reads: 2, writes: 1 }),
  request_no_deposit_preimage: benchmark({ time: 13_510_000, proof: 3_556, reads: 2, writes: 1 }),
  request_unnoted_preimage: benchmark({ time: 12_538_000, proof: 3_556, reads: 2, writes: 1 }),
  request_requested_preimage: benchmark({ time: 7_180_000, proof: 3_556, reads: 2, writes: 1 }),
  unrequest_preimage: benchmark({ time: 20_209_000, proof: 3_556, reads: 2, writes: 2 }),
  unrequest_unnoted_preimage: benchmark({ time: 7_034_000, proof: 3_556, reads: 2, writes: 1 }),
  unrequest_multi_referenced_preimage: benchmark({ time: 7_056_000, proof: 3_556, reads: 2, writes: 1 }),
  ensure_updated: benchmark(
    { time: 56_817_000, proof: 28_584, reads: 2 },
    { per: "n", time: 59_397_441, proof: 2_902, reads: 3, writes: 4 },
  ),
}
