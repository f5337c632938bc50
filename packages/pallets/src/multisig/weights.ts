// The benchmark figures of pallet-multisig 50.0.0 (src/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  as_multi_threshold_1: benchmark({ time: 20_470_382, proof: 3_997, reads: 2 }, { per: "z", time: 397 }),
  as_multi_create: benchmark(
    { time: 29_976_762, proof: 6_811, reads: 1, writes: 1 },
    { per: "s", time: 144_320 },
    { per: "z", time: 1_819 },
  ),
  as_multi_approve: benchmark(
    { time: 14_821_348, proof: 6_811, reads: 1, writes: 1 },
    { per: "s", time: 127_874 },
    { per: "z", time: 1_968 },
  ),
  as_multi_complete: benchmark(
    { time: 34_745_418, proof: 6_811, reads: 4, writes: 2 },
    { per: "s", time: 193_313 },
    { per: "z", time: 2_057 },
  ),
  approve_as_multi_create: benchmark(
    { time: 27_463_275, proof: 6_811, reads: 1, writes: 1 },
    { per: "s", time: 139_226 },
  ),
  approve_as_multi_approve: benchmark(
    { time: 14_074_258, proof: 6_811, reads: 1, writes: 1 },
    { per: "s", time: 126_544 },
  ),
  cancel_as_multi: benchmark(
    { time: 28_623_566, proof: 6_811, reads: 1, writes: 1 },
    { per: "s", time: 135_351 },
  ),
  poke_deposit: benchmark(
    { time: 27_349_525, proof: 6_811, reads: 1, writes: 1 },
    { per: "s", time: 121_813 },
  ),
}
