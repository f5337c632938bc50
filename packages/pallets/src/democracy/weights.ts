// The benchmark figures of pallet-democracy 50.0.0 (src/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  propose: benchmark({ time: 44_067_000, proof: 18_187, reads: 3, writes: 3 }),
  second: benchmark({ time: 39_056_000, proof: 6_695, reads: 1, writes: 1 }),
  vote_new: benchmark({ time: 57_655_000, proof: 7_260, reads: 4, writes: 3 }),
  vote_existing: benchmark({ time: 62_191_000, proof: 7_260, reads: 4, writes: 3 }),
  emergency_cancel: benchmark({ time: 22_156_000, proof: 3_666, reads: 3, writes: 3 }),
  blacklist: benchmark({ time: 109_864_000, proof: 18_187, reads: 8, writes: 7 }),
  external_propose: benchmark({ time: 8_933_000, proof: 6_703, reads: 2, writes: 1 }),
  external_propose_majority: benchmark({ time: 2_198_000, writes: 1 }),
  external_propose_default: benchmark({ time: 2_222_000, writes: 1 }),
  fast_track: benchmark({ time: 20_041_000, proof: 3_518, reads: 3, writes: 5 }),
  veto_external: benchmark({ time: 23_367_000, proof: 6_703, reads: 3, writes: 3 }),
  cancel_proposal: benchmark({ time: 89_022_000, proof: 18_187, reads: 4, writes: 4 }),
  cancel_referendum: benchmark({ time: 14_923_000, proof: 3_518, reads: 1, writes: 2 }),
  on_initialize_base: benchmark(
    { time: 2_806_006, proof: 1_489, reads: 2, writes: 1 },
    { per: "r", time: 4_135_057, proof: 2_676, reads: 1 },
  ),
  on_initialize_base_with_launch_period: benchmark(
    { time: 5_266_119, proof: 18_187, reads: 5, writes: 1 },
    { per: "r", time: 4_161_668, proof: 2_676, reads: 1 },
  ),
  delegate: benchmark(
    { time: 41_878_001, proof: 19_800, reads: 5, writes: 4 },
    { per: "r", time: 5_183_966, proof: 2_676, reads: 1, writes: 1 },
  ),
  undelegate: benchmark(
    { time: 12_527_542, proof: 13_530, reads: 2, writes: 2 },
    { per: "r", time: 5_117_389, proof: 2_676, reads: 1, writes: 1 },
  ),
  clear_public_proposals: benchmark({ time: 2_390_000, writes: 1 }),
  unlock_remove: benchmark(
    { time: 31_930_827, proof: 7_260, reads: 4, writes: 3 },
    { per: "r", time: 110_460 },
  ),
  unlock_set: benchmark({ time: 33_031_175, proof: 7_260, reads: 4, writes: 3 }, { per: "r", time: 139_688 }),
  remove_vote: benchmark(
    { time: 17_383_584, proof: 7_260, reads: 2, writes: 2 },
    { per: "r", time: 125_662 },
  ),
  remove_other_vote: benchmark(
    { time: 16_990_690, proof: 7_260, reads: 2, writes: 2 },
    { per: "r", time: 130_384 },
  ),
  set_external_metadata: benchmark({ time: 13_936_000, proof: 3_556, reads: 3, writes: 1 }),
  clear_external_metadata: benchmark({ time: 11_624_000, proof: 3_518, reads: 2, writes: 1 }),
  set_proposal_metadata: benchmark({ time: 39_073_000, proof: 18_187, reads: 3, writes: 1 }),
  clear_proposal_metadata: benchmark({ time: 35_280_000, proof: 18_187, reads: 2, writes: 1 }),
  set_referendum_metadata: benchmark({ time: 12_001_000, proof: 3_556, reads: 2, writes: 1 }),
  clear_referendum_metadata: benchmark({ time: 14_478_000, proof: 3_666, reads: 2, writes: 1 }),
}
