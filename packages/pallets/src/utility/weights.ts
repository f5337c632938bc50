// The benchmark figures of pallet-utility 50.0.0 (src/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  batch: benchmark({ time: 4_034_000, proof: 3_997, reads: 2 }, { per: "c", time: 4_914_560 }),
  as_derivative: benchmark({ time: 6_097_000, proof: 3_997, reads: 2 }),
  batch_all: benchmark({ time: 4_075_000, proof: 3_997, reads: 2 }, { per: "c", time: 5_127_263 }),
  dispatch_as: benchmark({ time: 5_720_000 }),
  force_batch: benchmark({ time: 4_035_000, proof: 3_997, reads: 2 }, { per: "c", time: 4_902_729 }),
  dispatch_as_fallible: benchmark({ time: 5_705_000 }),
  if_else: benchmark({ time: 11_571_000, proof: 7_004, reads: 3 }),
}
