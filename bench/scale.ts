/** How costs grow with the state. Each size has a process, and they take turns, so that a slow spell falls on them all. */
import { type ChildProcess, fork } from "node:child_process"
import { fileURLToPath } from "node:url"
import { figure, median, printTable, type Rounds, verdict } from "./measure.js"
import type { Group, Trial } from "./sized.js"

const SIZES = [10_000, 100_000, 1_000_000]

const answerOf = (worker: ChildProcess) =>
  new Promise<number>((resolve, reject) => {
    const died = () => reject(new Error("A process of the benchmark died"))
    worker.once("exit", died).once("message", (answer: number) => {
      worker.off("exit", died)
      resolve(answer)
    })
  })

/** Each trial's median at each size. */
async function measure<G extends Group>(group: G, { warmUps, rounds }: Rounds, trials: readonly Trial<G>[]) {
  const file = fileURLToPath(new URL("sized.ts", import.meta.url))
  const workers = SIZES.map((size) => fork(file, [`${size}`, group]))
  await Promise.all(workers.map(answerOf))
  const samples = trials.map(() => workers.map((): number[] => []))
  for (let round = 0; round < warmUps + rounds; round++) {
    for (const [t, trial] of trials.entries()) {
      for (const [w, worker] of workers.entries()) {
        worker.send(trial)
        samples[t]?.[w]?.push(await answerOf(worker))
      }
    }
  }
  for (const worker of workers) worker.disconnect()
  const costs = trials.map((trial, t) => [trial, samples[t]?.map((each) => median(each.slice(warmUps)))])
  return Object.fromEntries(costs) as Record<Trial<G>, number[]>
}

const costs = {
  ...(await measure("chain", { warmUps: 2, rounds: 7 }, ["bytes", "call", "restore", "fork"])),
  ...(await measure("prefix", { warmUps: 2, rounds: 7 }, ["iterate", "clear"])),
  ...(await measure("wholeState", { warmUps: 0, rounds: 5 }, ["export", "import", "root", "sort"])),
}

const growthOf = (values: readonly number[]) =>
  values.slice(1).map((value, i) => value / (values[i] as number))
const listed = (steps: readonly number[]) => steps.map((step) => step.toFixed(2)).join(", ")

/** `allowed` is the most that the cost may grow by at each step. */
function row(name: string, values: readonly number[], allowed?: readonly number[]) {
  const steps = growthOf(values)
  const isMet = steps.every((step, i) => step <= (allowed?.[i] as number))
  const target = allowed ? `${listed(allowed)}: ${verdict(isMet)}` : "none"
  return [name, ...values.map(figure), listed(steps), target]
}

const doubling = [2, 2]
const logN = growthOf(SIZES.map(Math.log))

printTable(
  "Size",
  ["Accounts, or keys of the map", ...SIZES.map(figure), "Growth at each step", "Target"],
  [
    row("A transfer, µs", costs.call, doubling),
    row("`fork`, µs", costs.fork, doubling),
    row("A transfer and `restore`, µs", costs.restore, doubling),
    row("Iterating a prefix of 100 keys, µs", costs.iterate, doubling),
    row("Clearing a prefix of 100 keys, µs", costs.clear, doubling),
    row("`importState`, µs a key", costs.import, logN),
    row("`exportState`, µs a key", costs.export, logN),
    row("`stateRoot`, µs a key", costs.root, logN),
    row("Node's own sort of the keys, µs a key", costs.sort),
    [
      "Heap, bytes an account",
      ...costs.bytes.map(figure),
      "",
      `1,000: ${verdict(Math.max(...costs.bytes) < 1000)}`,
    ],
  ],
)
