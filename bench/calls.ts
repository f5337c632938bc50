/** Every workload against the real pallets, in one process, so that call sites see them all. */
import { isReferenceBuilt, startReference } from "../tests/conformance/reference.js"
import { figure, median, printTable, time, verdict } from "./measure.js"
import { checkState, timeNative } from "./native.js"
import { builtAhead, nothingDeferred } from "./round.js"
import { CALLS, WORKLOADS } from "./workloads.js"

const WARM_UPS = 2
const ROUNDS = 15

const reference = isReferenceBuilt() ? startReference() : undefined
const results = WORKLOADS.map((workload) => ({
  workload,
  ahead: [] as number[],
  whole: [] as number[],
  native: [] as number[],
}))

for (let number = 1; number <= WARM_UPS + ROUNDS; number++) {
  for (const { workload, ahead, whole, native } of results) {
    whole.push(time(nothingDeferred(workload).run) / CALLS)
    const round = builtAhead(workload)
    ahead.push(time(round.run) / CALLS)
    if (reference && number > WARM_UPS) native.push(await timeNative(reference, workload, round))
    if (reference && number === WARM_UPS + ROUNDS) await checkState(reference, workload, round)
  }
}
reference?.stop()

function report(title: string, mode: "ahead" | "whole"): void {
  const rows = results.map(({ workload: { name, targets }, native, [mode]: samples }) => {
    const ours = median(samples.slice(WARM_UPS))
    if (!reference) return [name, figure(ours)]
    // Each round is set against the native one beside it, since the machine changes speed from second to second.
    const ratio = median(native.map((cost, round) => cost / (samples[WARM_UPS + round] as number)))
    const least = targets?.[mode]
    const judged = least ? `${least}: ${verdict(ratio >= least)}` : "none"
    return [name, figure(ours), figure(median(native)), ratio.toFixed(1), judged]
  })
  const comparison = reference ? ["Native, µs", "Times as fast", "Target"] : []
  printTable(title, ["Workload", "palletsim, µs a call", ...comparison], rows)
}

report("Calls built beforehand", "ahead")
report("Nothing deferred", "whole")
const cold = figure(results[0]?.whole[0] ?? Number.NaN)
console.log(`The process's first ${figure(CALLS)} transfers, with nothing deferred, took ${cold} µs each.`)
console.log(
  reference
    ? "After each workload's last round, the state root was the reference's.\n"
    : "The reference is not built, so there are no ratios and the state was not checked.\n",
)
