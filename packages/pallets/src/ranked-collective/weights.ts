// The benchmark figures of pallet-ranked-collective 50.0.0 (src/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  add_member: benchmark({ time: 12_401_000, proof: 3_507, reads: 2, writes: 4 }),
  remove_member: benchmark(
    { time: 31_539_535, proof: 3_519, reads: 4, writes: 6 },
    { per: "r", time: 17_834_009, proof: 2_529, reads: 3, writes: 5 },
  ),
  promote_member: benchmark(
    { time: 18_370_282, proof: 3_507, reads: 2, writes: 4 },
    { per: "r", time: 396_009 },
  ),
  demote_member: benchmark(
    { time: 33_322_970, proof: 3_519, reads: 4, writes: 6 },
    { per: "r", time: 891_487 },
  ),
  vote: benchmark({ time: 39_868_000, proof: 219_984, reads: 5, writes: 5 }),
  cleanup_poll: benchmark(
    { time: 16_360_588, proof: 3_795, reads: 2 },
    { per: "n", time: 1_360_238, proof: 2_540, reads: 1, writes: 1 },
  ),
  exchange_member: benchmark({ time: 70_469_000, proof: 19_894, reads: 11, writes: 14 }),
}
