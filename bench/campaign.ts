/** Random steps on the dev chain, with the built-in invariants checked after each. */
import { createRuntime } from "palletsim"
import { campaign } from "palletsim/fast-check"
import { figure, median, printTable, verdict } from "./measure.js"

const TARGET = 10_000
const RUNS = 100

const rates: number[] = []
for (let round = 0; round < 18; round++) {
  const start = performance.now()
  const { steps } = await campaign(createRuntime(), { seed: 1 + round * RUNS, runs: RUNS, onProgress() {} })
  rates.push(steps / ((performance.now() - start) / 1000))
}

const [first = Number.NaN] = rates
const later = median(rates.slice(3))
printTable(
  "Campaigns",
  ["100 runs of 100 steps", "Steps a second", "Target"],
  [
    ["The first in a process", figure(first), "none"],
    ["After three others", figure(later), `${figure(TARGET)}: ${verdict(later >= TARGET)}`],
  ],
)
