import { accounts, origins } from "palletsim"
import { definePallet, weight } from "palletsim/pallets"
import { StorageValue, u32 } from "palletsim/storage"
import { expect, test } from "vitest"
import { Random } from "../../../testing/src/generate/random.js"
import { at, chainWith, log, remark, tx } from "./setup.js"

const relayPallet = (hooks) =>
  definePallet({ name: "Relay", index: 90, storage: { Count: StorageValue(u32, { default: 0 }) }, hooks })
const keep = ({ storage }, block) => storage.Count.put(500 + 2 * block)
const Idempotent = relayPallet({ onInitialize: keep, idempotent: true })
const Skipping = relayPallet({
  onInitialize: keep,
  nextWork: () => undefined,
  onSkip: (pallet, _, last) => keep(pallet, last),
})
const stored = (pallet) => pallet.useNamed("Relay").storage.Count.get() || 502
const counting = (count) => ({ config: { BlockNumberProvider: (pallet) => count(pallet.blockNumber()) } })

const CLOCKS = {
  "System's number": {},
  "a count that runs twice as fast": counting((block) => 1000 + 2 * block),
  "a count that stalls": counting((block) => 1000 + Math.floor(block / 7)),
  "a count that jumps further than a block can serve": counting(
    (block) => block + 200 * Math.floor(block / 41),
  ),
  "a count that stalls and then jumps": counting((block) => 10 + 90 * Math.floor(block / 23)),
  "a count that an idempotent pallet keeps": {
    config: { BlockNumberProvider: stored },
    before: [Idempotent],
  },
  "a count that a later pallet keeps": { config: { BlockNumberProvider: stored }, after: [Skipping] },
}

const CALLS = [
  remark(),
  tx.Balances.transfer_keep_alive({ dest: accounts.bob, value: 1n }),
  tx.Utility.with_weight({ call: remark(), weight: weight(10n ** 12n) }),
  tx.Utility.with_weight({ call: remark(), weight: weight(10n ** 13n) }),
  tx.Scheduler.schedule_after({ after: 9, priority: 0, call: remark() }),
]

/** Schedules, or writes to the scheduler's storage. */
function meddle(chain, random) {
  const { Agenda, IncompleteSince } = chain.query.Scheduler
  const now = (IncompleteSince.get() ?? chain.blockNumber) - 1
  const near = Math.max(0, now + random.oneOf(-90, -3, 0, 1, 1, 2, 5, 30, 170))
  const call = random.pick(CALLS)
  const task = { priority: 0, call: chain.pallets.Preimage.bound(call), origin: origins.root }
  const actions = [
    () => chain.dispatch(origins.root, at(near, call, { maybe_periodic: [random.below(30), 3] })),
    () => chain.dispatch(origins.root, tx.Scheduler.set_retry({ task: [near, 0], retries: 2, period: 6 })),
    () => Agenda.insert(near, [task, task]),
    () => Agenda.insert(near, [task]),
    () => chain.store.set(Agenda.hashedKeyFor(near), random.oneOf("0x00", "0x0400", "0xff")),
    () => IncompleteSince.set(random.chance(0.6) ? near : undefined),
  ]
  random.pick(actions)()
}

function stateOf(chain) {
  const { BlockHash, ParentHash } = chain.query.System
  const hashes = [BlockHash.finalPrefix(), ParentHash.hashedKeyFor()]
  // The entropy is made from the parent's hash.
  const ofHashes = (key) =>
    hashes.some((prefix) => key.startsWith(prefix)) || key.startsWith("0x3a696e747261")
  return Object.entries(chain.exportState()).filter(([key]) => !ofHashes(key))
}

test.each(Object.keys(CLOCKS))("under %s, skipping equals opening every block", (clock) => {
  const start = chainWith(CLOCKS[clock])
  for (let seed = 0; seed < 6; seed++) {
    const random = new Random(seed)
    const chain = start.fork()
    for (let round = 0; round < 4; round++) {
      for (let left = random.below(5); left > 0; left--) meddle(chain, random)
      const blocks = random.oneOf(2, 3, 4, 22, 45, 110)
      const slow = chain.fork()
      const expected = random.times(blocks, () => log(slow.advance())).flat()
      expect(log(chain.advance(blocks)), `seed ${seed}, round ${round}`).toEqual(expected)
      expect(stateOf(chain), `seed ${seed}, round ${round}`).toEqual(stateOf(slow))
    }
  }
})

test("no block is sealed on the way but a task's own, however many agendas wait", () => {
  const opened = []
  const Witness = relayPallet({
    onFinalize: (_, block) => void opened.push(block),
    nextWork: () => undefined,
  })
  const chain = chainWith({ after: [Witness] })
  for (let i = 0; i < 400; i++) chain.dispatch(accounts.alice, at(2_000_000 - i, remark()))
  chain.dispatch(accounts.alice, at(300_000, remark()))
  expect(chain.advance(403_200).inner.map(({ block }) => block)).toEqual([300_000])
  expect(opened).toEqual([1, 300_000])
  chain.dispatch(accounts.alice, at(403_206, remark()))
  expect(chain.advance(100).inner.map(({ block }) => block)).toEqual([403_206])
})
