// The benchmark figures of pallet-vesting 50.0.0 (src/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  vest_locked: benchmark(
    { time: 28_662_441, proof: 4_764, reads: 3, writes: 2 },
    { per: "l", time: 30_514 },
    { per: "s", time: 62_299 },
  ),
  vest_unlocked: benchmark(
    { time: 30_464_494, proof: 4_764, reads: 3, writes: 2 },
    { per: "l", time: 28_285 },
    { per: "s", time: 66_703 },
  ),
  vest_other_locked: benchmark(
    { time: 31_191_832, proof: 4_764, reads: 4, writes: 3 },
    { per: "l", time: 29_734 },
    { per: "s", time: 65_658 },
  ),
  vest_other_unlocked: benchmark(
    { time: 32_877_344, proof: 4_764, reads: 4, writes: 3 },
    { per: "l", time: 34_308 },
    { per: "s", time: 58_989 },
  ),
  vested_transfer: benchmark(
    { time: 68_202_160, proof: 4_764, reads: 4, writes: 3 },
    { per: "l", time: 48_357 },
    { per: "s", time: 102_560 },
  ),
  force_vested_transfer: benchmark(
    { time: 69_862_164, proof: 6_196, reads: 5, writes: 4 },
    { per: "l", time: 49_783 },
    { per: "s", time: 114_991 },
  ),
  not_unlocking_merge_schedules: benchmark(
    { time: 29_471_812, proof: 4_764, reads: 3, writes: 2 },
    { per: "l", time: 30_158 },
    { per: "s", time: 65_109 },
  ),
  unlocking_merge_schedules: benchmark(
    { time: 31_237_719, proof: 4_764, reads: 3, writes: 2 },
    { per: "l", time: 35_827 },
    { per: "s", time: 79_394 },
  ),
  force_remove_vesting_schedule: benchmark(
    { time: 34_502_101, proof: 4_764, reads: 4, writes: 3 },
    { per: "l", time: 40_786 },
    { per: "s", time: 81_931 },
  ),
}
