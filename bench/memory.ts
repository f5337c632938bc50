/** Whether long use leaves anything behind. */
import type { Chain, Snapshot } from "palletsim"
import { figure, liveBytes, paired, printTable, timeEach, verdict } from "./measure.js"
import { fundedChain, inBlocks, newPeople, senderOf, transfers } from "./people.js"

/** "Flat" and "no more" allow a tenth, for the clock's and the collector's noise. */
const TOLERANCE = 1.1
const STRETCHES = 20

const people = newPeople(1000)

const row = (name: string, { first, second, ratio }: ReturnType<typeof paired>, hasTarget = true) => [
  name,
  figure(first),
  figure(second),
  ratio.toFixed(2),
  hasTarget ? `${TOLERANCE}: ${verdict(ratio <= TOLERANCE)}` : "none",
]

/** The heap's peak in each half of `count` steps. Caches fill and empty, so single readings would mislead. */
function heapRow(
  name: string,
  count: number,
  stepper: (chain: Chain, length: number) => (i: number) => void,
) {
  const chain = fundedChain(people)
  const length = count / STRETCHES
  const readings = Array.from({ length: STRETCHES }, () => {
    for (let done = 0; done < length; done += 1000) {
      const step = stepper(chain, 1000)
      for (let i = 0; i < 1000; i++) step(i)
    }
    return liveBytes() / 2 ** 20
  })
  const first = Math.max(...readings.slice(0, STRETCHES / 2))
  const second = Math.max(...readings.slice(STRETCHES / 2))
  return row(name, { first, second, ratio: second / first })
}

function blockOf(calls: number): number {
  const chain = fundedChain(people)
  const send = transfers(chain, people, 50_000)
  return timeEach(50_000, (i) => {
    send(i)
    if ((i + 1) % calls === 0) chain.advance()
  })
}

/** Each read is the first of its key since a restore of another snapshot, so it goes down to the tree that snapshots share. */
function readsAfter(snapshots: number): () => number {
  const chain = fundedChain(people)
  const send = inBlocks(chain, transfers(chain, people, 10_000))
  const kept = Array.from({ length: 10_000 }, (_, i) => {
    send(i)
    return i >= 10_000 - snapshots ? chain.snapshot() : undefined
  })
  kept.push(chain.snapshot())
  const { Account } = chain.query.System
  return () =>
    timeEach(200_000, (i) => {
      if (i % people.length === 0) chain.restore(kept.at((i / people.length) % 2 ? -1 : -2) as Snapshot)
      return Account.get(senderOf(people, i))
    })
}

const heapRows = [
  heapRow("10,000,000 transfers, in blocks of 100", 10_000_000, (chain, length) =>
    inBlocks(chain, transfers(chain, people, length)),
  ),
  heapRow("100,000 forks, each used and dropped", 100_000, (chain, length) => {
    const send = transfers(chain, people, length)
    return (i) => send(i, chain.fork())
  }),
]
printTable("Memory", ["Run", "Peak of the first half, MB", "Of the second", "Ratio", "Target"], heapRows)

const ROUNDS = { warmUps: 2, rounds: 61 }
printTable(
  "Long blocks and many snapshots",
  ["Comparison", "Few, µs", "Many, µs", "Ratio", "Target"],
  [
    row(
      "A transfer, in blocks of 500 and of 50,000",
      paired(
        ROUNDS,
        () => blockOf(500),
        () => blockOf(50_000),
      ),
      false,
    ),
    row("A read, behind 1 and 10,000 snapshots", paired(ROUNDS, readsAfter(1), readsAfter(10_000))),
  ],
)
