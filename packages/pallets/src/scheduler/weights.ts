// The benchmark figures of pallet-scheduler 51.0.0 (src/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  service_agendas_base: benchmark({ time: 1_335_000, proof: 1_489, reads: 1, writes: 1 }),
  service_agenda_base: benchmark(
    { time: 2_409_000, proof: 110_487, reads: 1, writes: 1 },
    { per: "s", time: 486_046 },
  ),
  service_task_base: benchmark({ time: 2_991_000 }),
  service_task_fetched: benchmark(
    { time: 16_792_000, proof: 3_556, reads: 3, writes: 2 },
    { per: "s", time: 23_402, proof: 1 },
  ),
  service_task_named: benchmark({ time: 4_292_000, writes: 1 }),
  service_task_periodic: benchmark({ time: 2_974_000 }),
  execute_dispatch_signed: benchmark({ time: 4_155_000, proof: 3_997, reads: 2 }),
  execute_dispatch_unsigned: benchmark({ time: 1_858_000 }),
  schedule: benchmark({ time: 3_815_234, proof: 110_487, reads: 1, writes: 1 }, { per: "s", time: 538_417 }),
  cancel: benchmark({ time: 2_524_382, proof: 110_487, reads: 1, writes: 3 }, { per: "s", time: 777_710 }),
  schedule_named: benchmark(
    { time: 8_965_037, proof: 110_487, reads: 2, writes: 2 },
    { per: "s", time: 559_963 },
  ),
  cancel_named: benchmark(
    { time: 7_403_622, proof: 110_487, reads: 2, writes: 3 },
    { per: "s", time: 778_228 },
  ),
  schedule_retry: benchmark(
    { time: 10_762_174, proof: 110_487, reads: 1, writes: 2 },
    { per: "s", time: 16_285 },
  ),
  set_retry: benchmark({ time: 169_783_000, proof: 110_487, reads: 1, writes: 1 }),
  set_retry_named: benchmark({ time: 186_544_000, proof: 110_487, reads: 2, writes: 1 }),
  cancel_retry: benchmark({ time: 169_076_000, proof: 110_487, reads: 1, writes: 1 }),
  cancel_retry_named: benchmark({ time: 182_329_000, proof: 110_487, reads: 2, writes: 1 }),
}
