/** A process with a state of one size, which runs the trials that `scale.ts` asks for. */
import { createRuntime } from "palletsim"
import { createStore, StorageDoubleMap, Twox64Concat, u32 } from "palletsim/storage"
import { liveBytes, time, timeEach, timeKeeping } from "./measure.js"
import { fundedChain, inBlocks, newPeople, transfers } from "./people.js"

const size = Number(process.argv[2])
const UNDER_PREFIX = 100

/** Transfers go among all the accounts, so a larger state misses the processor's caches as it would in use. */
function chainTrials() {
  // The first chain of a process also builds what all chains share.
  fundedChain(newPeople(10))
  const before = liveBytes()
  const people = newPeople(size)
  const chain = fundedChain(people)
  const bytes = (liveBytes() - before) / size
  let sent = 0
  function next(count: number) {
    sent += count
    return transfers(chain, people, count, sent)
  }
  return {
    bytes: () => bytes,
    call: () => timeEach(50_000, inBlocks(chain, next(50_000))),
    restore() {
      const [send, start] = [next(10_000), chain.snapshot()]
      return timeEach(10_000, (i) => {
        send(i)
        chain.restore(start)
      })
    },
    fork: () => timeEach(50_000, () => chain.fork()),
  }
}

/** Microseconds a key. Each export is a new chain's first, and the other trials go on with what it gave. */
function wholeStateTrials() {
  const copy = createRuntime()
  let state = {}
  const trialsAt = (count: number) => ({
    export() {
      const chain = fundedChain(newPeople(count))
      return (
        timeKeeping(() => {
          state = chain.exportState()
        }) / count
      )
    },
    import: () => timeKeeping(() => copy.importState(state)) / count,
    root: () => time(() => copy.stateRoot()) / count,
    sort() {
      const shuffled = Object.keys(state).map((_, i, keys) => keys[(i * 7919) % keys.length])
      return time(() => shuffled.sort()) / count
    },
  })
  for (let i = 0; i < 3; i++) for (const warmUp of Object.values(trialsAt(10_000))) warmUp()
  return trialsAt(size)
}

/** One double map, whose prefixes hold a hundred keys each. */
function prefixTrials() {
  const store = createStore()
  const map = StorageDoubleMap([Twox64Concat, u32], [Twox64Concat, u32], u32).open(store, "Bench", "Map")
  for (let i = 0; i < size; i++) map.insert(Math.floor(i / UNDER_PREFIX), i % UNDER_PREFIX, i)
  store.commit()
  const full = store.snapshot()
  return {
    iterate() {
      store.restore(full)
      return timeEach(100, (prefix) => {
        if ([...map.iterPrefix(prefix)].length !== UNDER_PREFIX) throw new Error("A prefix lost keys")
      })
    },
    clear() {
      store.restore(full)
      return timeEach(100, (prefix) => {
        if (map.clearPrefix(prefix, UNDER_PREFIX).unique !== UNDER_PREFIX)
          throw new Error("A clear fell short")
      })
    },
  }
}

const GROUPS = { chain: chainTrials, wholeState: wholeStateTrials, prefix: prefixTrials }

export type Group = keyof typeof GROUPS
export type Trial<G extends Group> = keyof ReturnType<(typeof GROUPS)[G]> & string

const trials: Record<string, () => number> = GROUPS[process.argv[3] as Group]()
process.on("message", (name: string) => process.send?.(trials[name]?.() ?? Number.NaN))
process.send?.(0)
