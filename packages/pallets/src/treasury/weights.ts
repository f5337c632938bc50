// The benchmark figures of pallet-treasury 49.0.0 (src/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  spend_local: benchmark({ time: 9_260_000, proof: 1_887, reads: 2, writes: 3 }),
  remove_approval: benchmark({ time: 5_358_000, proof: 1_887, reads: 1, writes: 1 }),
  on_initialize_proposals: benchmark(
    { time: 11_324_784, proof: 1_501, reads: 2, writes: 2 },
    { per: "p", time: 45_246 },
  ),
  spend: benchmark({ time: 11_874_000, proof: 3_502, reads: 2, writes: 2 }),
  payout: benchmark({ time: 57_099_000, proof: 6_208, reads: 5, writes: 5 }),
  check_status: benchmark({ time: 12_297_000, proof: 3_539, reads: 1, writes: 1 }),
  void_spend: benchmark({ time: 10_908_000, proof: 3_539, reads: 1, writes: 1 }),
}
