/** Random steps on the dev chain, with the built-in invariants checked after each, against plain transfers. */
import { createRuntime } from "palletsim"
import { campaign } from "palletsim/fast-check"
import { figure, median, printTable, time, verdict } from "./measure.js"
import { builtAhead } from "./round.js"
import { CALLS, WORKLOADS, type Workload } from "./workloads.js"

/** The most that a step may cost, in transfers. */
const TARGET = 15
const RUNS = 100
const WARM_UPS = 3

const rounds: { step: number; transfer: number }[] = []
for (let round = 0; round < 18; round++) {
  const start = performance.now()
  const { steps } = await campaign(createRuntime(), { seed: 1 + round * RUNS, runs: RUNS, onProgress() {} })
  const step = ((performance.now() - start) * 1000) / steps
  rounds.push({ step, transfer: time(builtAhead(WORKLOADS[0] as Workload).run) / CALLS })
}

const later = rounds.slice(WARM_UPS)
// Each campaign is set against the transfers beside it, since the machine's speed drifts.
const ratio = median(later.map(({ step, transfer }) => step / transfer))
printTable(
  "Campaigns",
  ["100 runs of 100 steps", "A step, µs", "A transfer, µs", "Ratio", "Target"],
  [
    ["The first in a process", figure(rounds[0]?.step ?? Number.NaN), "", "", "none"],
    [
      "After three others",
      figure(median(later.map(({ step }) => step))),
      figure(median(later.map(({ transfer }) => transfer))),
      figure(ratio),
      `${TARGET}: ${verdict(ratio <= TARGET)}`,
    ],
  ],
)
