/** How costs grow with the state. */
import { createRuntime } from "palletsim"
import { createStore, StorageDoubleMap, Twox64Concat, u32 } from "palletsim/storage"
import { figure, liveBytes, median, medians, printTable, time, timeEach, verdict } from "./measure.js"
import { fundedChain, inBlocks, newPeople, transfers } from "./people.js"

const SIZES = [10_000, 100_000, 1_000_000]
const ROUNDS = { warmUps: 1, rounds: 3 }
const UNDER_PREFIX = 100

/** Transfers go among all the accounts, so a larger state misses the processor's caches as it would in use. */
function chainCosts(size: number) {
  const before = liveBytes()
  const people = newPeople(size)
  const chain = fundedChain(people)
  const bytes = (liveBytes() - before) / size
  let sent = 0
  function next(count: number) {
    sent += count
    return transfers(chain, people, count, sent)
  }
  const costs = medians(ROUNDS, {
    call: () => timeEach(100_000, inBlocks(chain, next(100_000))),
    restore() {
      const [send, start] = [next(10_000), chain.snapshot()]
      return timeEach(10_000, (i) => {
        send(i)
        chain.restore(start)
      })
    },
    fork: () => timeEach(50_000, () => chain.fork()),
  })
  return { bytes, ...costs }
}

/** Microseconds a key. Each round has a chain of its own, on which nothing has been encoded or hashed. */
function wholeStateCosts(size: number) {
  const rounds = Array.from({ length: size < 1_000_000 ? 3 : 1 }, () => {
    const [chain, copy] = [fundedChain(newPeople(size)), createRuntime()]
    let state = {}
    const exported = time(() => {
      state = chain.exportState()
    })
    return [exported, time(() => copy.importState(state)), time(() => copy.stateRoot())]
  })
  const perKey = (i: number) => median(rounds.map((round) => round[i] as number)) / size
  return { export: perKey(0), import: perKey(1), root: perKey(2) }
}

/** One double map, whose prefixes hold a hundred keys each. */
function prefixCosts(size: number) {
  const store = createStore()
  const map = StorageDoubleMap([Twox64Concat, u32], [Twox64Concat, u32], u32).open(store, "Bench", "Map")
  for (let i = 0; i < size; i++) map.insert(Math.floor(i / UNDER_PREFIX), i % UNDER_PREFIX, i)
  store.commit()
  const full = store.snapshot()
  return medians(ROUNDS, {
    iterate() {
      store.restore(full)
      return timeEach(100, (prefix) => {
        if ([...map.iterPrefix(prefix)].length !== UNDER_PREFIX) throw new Error("A prefix lost keys")
      })
    },
    clear: () =>
      timeEach(100, (prefix) => {
        if (map.clearPrefix(prefix, UNDER_PREFIX).unique !== UNDER_PREFIX)
          throw new Error("A clear fell short")
      }),
  })
}

const costsAt = (size: number) => ({ ...chainCosts(size), ...wholeStateCosts(size), ...prefixCosts(size) })
costsAt(10_000)
const columns = SIZES.map(costsAt)

type Cost = keyof ReturnType<typeof costsAt>

/** `allowed` is the most that the cost may grow by, in the step up from `size`. */
function row(name: string, cost: Cost, target: string, allowed: (size: number) => number) {
  const values = columns.map((column) => column[cost])
  const steps = values.slice(1).map((value, i) => value / (values[i] as number))
  const isMet = steps.every((step, i) => step <= allowed(SIZES[i] as number))
  return [
    name,
    ...values.map(figure),
    steps.map((step) => step.toFixed(2)).join(", "),
    `${target}: ${verdict(isMet)}`,
  ]
}
const doubling = (name: string, cost: Cost) => row(name, cost, "2", () => 2)
const nLogN = (name: string, cost: Cost) =>
  row(name, cost, "1.25, 1.20", (size) => Math.log(10 * size) / Math.log(size))

const bytes = columns.map((column) => column.bytes)
printTable(
  "Size",
  ["Accounts, or keys of the map", ...SIZES.map(figure), "Growth at each step", "Target"],
  [
    doubling("A transfer, µs", "call"),
    doubling("`fork`, µs", "fork"),
    doubling("A transfer and `restore`, µs", "restore"),
    doubling("Iterating a prefix of 100 keys, µs", "iterate"),
    doubling("Clearing a prefix of 100 keys, µs", "clear"),
    nLogN("`importState`, µs a key", "import"),
    nLogN("`exportState`, µs a key", "export"),
    nLogN("`stateRoot`, µs a key", "root"),
    ["Heap, bytes an account", ...bytes.map(figure), "", `1,000: ${verdict(Math.max(...bytes) < 1000)}`],
  ],
)
