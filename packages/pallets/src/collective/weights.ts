// The benchmark figures of pallet-collective 50.0.0 (src/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  set_members: benchmark(
    { time: 12_646_000, proof: 15_670, reads: 2, writes: 2 },
    { per: "m", time: 5_961_291, proof: 1_967 },
    { per: "n" },
    { per: "p", time: 10_323_837, proof: 4_332, reads: 1, writes: 1 },
  ),
  execute: benchmark(
    { time: 12_877_692, proof: 3_997, reads: 3 },
    { per: "b", time: 1_555 },
    { per: "m", time: 14_710, proof: 32 },
  ),
  propose_execute: benchmark(
    { time: 14_905_569, proof: 3_997, reads: 4 },
    { per: "b", time: 1_636 },
    { per: "m", time: 26_237, proof: 32 },
  ),
  propose_proposed: benchmark(
    { time: 61_454_712, proof: 3_892, reads: 5, writes: 6 },
    { per: "b", time: 4_274 },
    { per: "m", time: 30_746, proof: 33 },
    { per: "p", time: 262_875, proof: 36 },
  ),
  vote: benchmark(
    { time: 27_882_147, proof: 4_251, reads: 2, writes: 1 },
    { per: "m", time: 40_139, proof: 64 },
  ),
  close_early_disapproved: benchmark(
    { time: 27_410_759, proof: 3_818, reads: 3, writes: 3 },
    { per: "m", time: 40_245, proof: 65 },
    { per: "p", time: 211_095, proof: 36 },
  ),
  close_early_approved: benchmark(
    { time: 40_759_167, proof: 3_997, reads: 6, writes: 3 },
    { per: "b", time: 3_423, proof: 1 },
    { per: "m", time: 39_895, proof: 66 },
    { per: "p", time: 242_036, proof: 40 },
  ),
  close_disapproved: benchmark(
    { time: 30_258_684, proof: 3_838, reads: 4, writes: 3 },
    { per: "m", time: 41_737, proof: 65 },
    { per: "p", time: 206_682, proof: 36 },
  ),
  close_approved: benchmark(
    { time: 46_459_730, proof: 4_010, reads: 7, writes: 3 },
    { per: "b", time: 1_914, proof: 1 },
    { per: "m", time: 27_310, proof: 66 },
    { per: "p", time: 237_527, proof: 40 },
  ),
  disapprove_proposal: benchmark(
    { time: 14_714_942, proof: 1_653, reads: 1, writes: 3 },
    { per: "p", time: 182_535, proof: 32 },
  ),
  kill: benchmark(
    { time: 18_315_857, proof: 4_954, reads: 3, writes: 3 },
    { per: "d", time: 32_810_580, proof: 1_946, reads: 2, writes: 3 },
    { per: "p", time: 320_835, proof: 43 },
  ),
  release_proposal_cost: benchmark({ time: 65_123_000, proof: 5_156, reads: 4, writes: 3 }),
}
