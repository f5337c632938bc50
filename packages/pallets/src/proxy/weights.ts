// The benchmark figures of pallet-proxy 50.0.0 (src/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  proxy: benchmark({ time: 25_084_085, proof: 4_706, reads: 3 }, { per: "p", time: 33_574 }),
  proxy_announced: benchmark(
    { time: 48_686_812, proof: 5_698, reads: 5, writes: 2 },
    { per: "a", time: 171_107 },
    { per: "p", time: 34_523 },
  ),
  remove_announcement: benchmark(
    { time: 30_320_504, proof: 5_698, reads: 2, writes: 2 },
    { per: "a", time: 158_572 },
    { per: "p", time: 8_433 },
  ),
  reject_announcement: benchmark(
    { time: 29_754_384, proof: 5_698, reads: 2, writes: 2 },
    { per: "a", time: 176_827 },
    { per: "p", time: 9_607 },
  ),
  announce: benchmark(
    { time: 38_080_636, proof: 5_698, reads: 3, writes: 2 },
    { per: "a", time: 157_335 },
    { per: "p", time: 28_872 },
  ),
  add_proxy: benchmark({ time: 28_296_216, proof: 4_706, reads: 1, writes: 1 }, { per: "p", time: 50_271 }),
  remove_proxy: benchmark(
    { time: 28_379_566, proof: 4_706, reads: 1, writes: 1 },
    { per: "p", time: 45_784 },
  ),
  remove_proxies: benchmark(
    { time: 25_821_878, proof: 4_706, reads: 1, writes: 1 },
    { per: "p", time: 33_972 },
  ),
  create_pure: benchmark({ time: 29_662_728, proof: 4_706, reads: 1, writes: 1 }, { per: "p", time: 29_928 }),
  kill_pure: benchmark({ time: 26_780_627, proof: 4_706, reads: 1, writes: 1 }, { per: "p", time: 33_085 }),
  poke_deposit: benchmark({ time: 47_972_000, proof: 5_698, reads: 3, writes: 3 }),
}
