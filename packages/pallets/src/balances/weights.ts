// The benchmark figures of pallet-balances 51.0.2 (src/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  transfer_allow_death: benchmark({ time: 48_834_000, proof: 3_593, reads: 1, writes: 1 }),
  transfer_keep_alive: benchmark({ time: 39_051_000, proof: 3_593, reads: 1, writes: 1 }),
  force_set_balance_creating: benchmark({ time: 12_547_000, proof: 3_593, reads: 1, writes: 1 }),
  force_set_balance_killing: benchmark({ time: 19_206_000, proof: 3_593, reads: 1, writes: 1 }),
  force_transfer: benchmark({ time: 49_519_000, proof: 6_196, reads: 2, writes: 2 }),
  transfer_all: benchmark({ time: 48_209_000, proof: 3_593, reads: 1, writes: 1 }),
  force_unreserve: benchmark({ time: 15_515_000, proof: 3_593, reads: 1, writes: 1 }),
  upgrade_accounts: benchmark(
    { time: 14_674_000, proof: 990 },
    { per: "u", time: 14_648_188, proof: 2_603, reads: 1, writes: 1 },
  ),
  force_adjust_total_issuance: benchmark({ time: 5_351_000 }),
  burn_allow_death: benchmark({ time: 30_219_000 }),
  burn_keep_alive: benchmark({ time: 20_720_000 }),
}
