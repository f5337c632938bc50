// The benchmark figures of pallet-sudo 50.0.0 (src/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  set_key: benchmark({ time: 7_237_000, proof: 1_517, reads: 1, writes: 1 }),
  sudo: benchmark({ time: 7_939_000, proof: 1_517, reads: 1 }),
  sudo_as: benchmark({ time: 7_870_000, proof: 1_517, reads: 1 }),
  remove_key: benchmark({ time: 6_417_000, proof: 1_517, reads: 1, writes: 1 }),
  check_only_sudo_account: benchmark({ time: 2_170_000, proof: 1_517, reads: 1 }),
}
