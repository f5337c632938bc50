/** One process of a live run. It has a reference of its own, and reports each episode to its parent. */
import { chainNameOf } from "./chains.js"
import { Coverage } from "./coverage.js"
import type { Report, Task } from "./jobs.js"
import { countSteps, runLive } from "./live.js"
import { startReference } from "./reference.js"
import { shrink } from "./shrink.js"

const { suites, seed, steps, stride }: Task = JSON.parse(process.argv[2] ?? "")
const reference = startReference()
for await (const { suite, seed: own, exchanges, difference } of runLive(
  reference,
  suites,
  seed,
  steps,
  stride,
)) {
  const coverage = new Coverage(chainNameOf(exchanges[0]?.request))
  coverage.add(exchanges)
  const report: Report = {
    suite,
    seed: own,
    steps: countSteps(exchanges),
    isRejected: !exchanges[0]?.answer.state,
    counts: [...coverage.counts],
    difference: difference && (await shrink(reference, difference)),
  }
  await new Promise((sent) => process.send?.(report, sent))
  if (!process.connected) break
}
reference.stop()
if (process.connected) process.disconnect()
