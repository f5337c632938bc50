// The benchmark figures of pallet-whitelist 49.0.0 (src/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  whitelist_call: benchmark({ time: 19_751_000, proof: 3_556, reads: 3, writes: 2 }),
  remove_whitelisted_call: benchmark({ time: 22_206_000, proof: 3_556, reads: 3, writes: 2 }),
  defer_dispatch: benchmark(
    { time: 15_138_054, proof: 3_509, reads: 2, writes: 1 },
    { per: "n", time: 1_295 },
  ),
  remove_deferred_dispatch: benchmark({ time: 14_284_000, proof: 3_509, reads: 1, writes: 1 }),
  dispatch_whitelisted_call: benchmark(
    { time: 42_372_000, proof: 3_979, reads: 5, writes: 4 },
    { per: "n", time: 1_544, proof: 1 },
  ),
  dispatch_whitelisted_call_with_preimage: benchmark(
    { time: 34_794_243, proof: 3_556, reads: 4, writes: 3 },
    { per: "n", time: 1_299 },
  ),
}
