// The benchmark figures of pallet-conviction-voting 50.0.0 (src/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  vote_new: benchmark({ time: 132_468_000, proof: 219_984, reads: 8, writes: 7 }),
  vote_existing: benchmark({ time: 333_487_000, proof: 219_984, reads: 8, writes: 7 }),
  remove_vote: benchmark({ time: 305_052_000, proof: 219_984, reads: 4, writes: 5 }),
  remove_other_vote: benchmark({ time: 65_626_000, proof: 30_706, reads: 2, writes: 1 }),
  delegate: benchmark(
    { time: 57_424_161, proof: 109_992, reads: 6, writes: 4 },
    { per: "r", time: 45_427_938, proof: 109_992, reads: 3, writes: 4 },
  ),
  undelegate: benchmark(
    { time: 28_629_093, proof: 109_992, reads: 2, writes: 2 },
    { per: "r", time: 38_342_206, proof: 109_992, reads: 3, writes: 4 },
  ),
  unlock: benchmark({ time: 92_198_000, proof: 30_706, reads: 5, writes: 3 }),
}
