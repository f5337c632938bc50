// The benchmark figures of pallet-membership 50.0.0 (src/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  add_member: benchmark(
    { time: 9_308_742, proof: 4_687, reads: 2, writes: 3 },
    { per: "m", time: 26_797, proof: 64 },
  ),
  remove_member: benchmark(
    { time: 12_554_406, proof: 4_687, reads: 3, writes: 3 },
    { per: "m", time: 24_524, proof: 64 },
  ),
  swap_member: benchmark(
    { time: 12_625_174, proof: 4_687, reads: 3, writes: 3 },
    { per: "m", time: 39_371, proof: 64 },
  ),
  reset_members: benchmark(
    { time: 12_733_911, proof: 4_687, reads: 3, writes: 3 },
    { per: "m", time: 107_985, proof: 64 },
  ),
  change_key: benchmark(
    { time: 12_884_989, proof: 4_687, reads: 3, writes: 4 },
    { per: "m", time: 43_064, proof: 64 },
  ),
  set_prime: benchmark(
    { time: 4_409_075, proof: 4_687, reads: 1, writes: 2 },
    { per: "m", time: 13_153, proof: 32 },
  ),
  clear_prime: benchmark({ time: 1_972_000, writes: 2 }),
}
