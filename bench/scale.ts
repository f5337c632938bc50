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

const row = (name: string, values: readonly number[], target = "none") => [
  name,
  ...values.map(figure),
  listed(growthOf(values)),
  target,
]

const doubling = (name: string, values: readonly number[]) =>
  row(name, values, `2 a step: ${verdict(growthOf(values).every((step) => step <= 2))}`)

const inAll = (values: readonly number[]) => growthOf(values).reduce((a, b) => a * b)
const LOG_N = inAll(SIZES.map(Math.log))

/** For an operation that may take O(n log n) time. `values` are its costs for each key. */
const nLogN = (name: string, values: readonly number[]) =>
  row(name, values, `${figure(LOG_N)} in all: ${verdict(inAll(values) <= LOG_N)}`)

printTable(
  "Size",
  ["Accounts, or keys of the map", ...SIZES.map(figure), "Growth at each step", "Target"],
  [
    doubling("A transfer, µs", costs.call),
    doubling("`fork`, µs", costs.fork),
    doubling("A transfer and `restore`, µs", costs.restore),
    doubling("Iterating a prefix of 100 keys, µs", costs.iterate),
    doubling("Clearing a prefix of 100 keys, µs", costs.clear),
    nLogN("`importState`, µs a key", costs.import),
    row("`exportState`, µs a key", costs.export),
    nLogN("`stateRoot`, µs a key", costs.root),
    row("Node's own sort of the keys, µs a key", costs.sort),
    [
      "Heap, bytes an account",
      ...costs.bytes.map(figure),
      "",
      `1,000: ${verdict(Math.max(...costs.bytes) < 1000)}`,
    ],
  ],
)
