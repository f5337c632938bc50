/** What a test pays before its first call. */
import { execFileSync } from "node:child_process"
import { fileURLToPath } from "node:url"
import { createRuntime, devPallets } from "palletsim"
import { figure, medians, paired, printTable, time, timeEach, verdict } from "./measure.js"
import { fundedChain, inBlocks, newPeople, transfers } from "./people.js"

const cwd = fileURLToPath(new URL("..", import.meta.url))
const launch = (code: string) => () =>
  time(() => execFileSync(process.execPath, ["--input-type=module", "-e", code], { cwd, env: {} })) / 1000

const {
  first: empty,
  second: loaded,
  ratio,
} = paired(
  { warmUps: 2, rounds: 101 },
  launch(""),
  launch(`import { createRuntime } from "palletsim"; createRuntime()`),
)
printTable(
  "Starting",
  ["Process", "ms", "Times an empty start"],
  [
    ["An empty Node", figure(empty), "1"],
    ["Import and `createRuntime()`", figure(loaded), figure(ratio)],
  ],
)

const people = newPeople(1000)
const chain = fundedChain(people)
function withTransfers(action: (send: ReturnType<typeof transfers>, i: number) => void) {
  const send = transfers(chain, people, 2000)
  return timeEach(2000, (i) => action(send, i))
}

const costs = medians(
  { warmUps: 2, rounds: 7 },
  {
    transfer: () => timeEach(20_000, inBlocks(chain, transfers(chain, people, 20_000))),
    create: () => timeEach(500, () => createRuntime()),
    constants: () => timeEach(100, (i) => createRuntime({ constants: { Council: { MotionDuration: i } } })),
    pallets: () => timeEach(100, () => createRuntime({ pallets: [...devPallets] })),
    fork: () => timeEach(10_000, () => chain.fork()),
    usedFork: () => withTransfers((send, i) => send(i, chain.fork())),
    restore: () => timeEach(10_000, () => chain.restore(chain.snapshot())),
    usedRestore: () =>
      withTransfers((send, i) => {
        const before = chain.snapshot()
        send(i)
        chain.restore(before)
      }),
    advance: () => timeEach(2000, () => chain.advance()),
  },
)

function row(name: string, cost: number, target?: number) {
  const count = cost / costs.transfer
  return [name, figure(cost), figure(count), target ? `${target}: ${verdict(count < target)}` : "none"]
}
printTable(
  "Further chains",
  ["Operation", "µs", "Transfers", "Target"],
  [
    row("A transfer", costs.transfer),
    row("`createRuntime()`", costs.create, 500),
    row("`createRuntime` with a new list of the same pallets", costs.pallets),
    row("`createRuntime` with constants not seen before", costs.constants),
    row("`fork`", costs.fork, 20),
    row("`fork`, and its first transfer", costs.usedFork),
    row("`snapshot` and `restore`", costs.restore, 20),
    row("`snapshot`, a transfer and `restore`", costs.usedRestore, 20),
    row("`advance`", costs.advance),
  ],
)
