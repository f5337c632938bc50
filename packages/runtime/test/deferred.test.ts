import { accounts, createRuntime, UNIT } from "palletsim"
import { Balances, benchmark, Sudo, System } from "palletsim/pallets"
import { expect, test } from "vitest"

const { alice, bob } = accounts
const pay = (chain, value) =>
  chain.dispatch(alice, chain.tx.Balances.transfer_keep_alive({ dest: bob, value }))

test("an outcome's events are its own and frozen, however late they are read", () => {
  const chain = createRuntime()
  const start = chain.snapshot()
  const outcome = pay(chain, UNIT)
  pay(chain, 2n * UNIT)
  chain.advance()
  chain.restore(start)
  const transfer = { type: "Transfer", value: { from: alice, to: bob, amount: UNIT } }
  expect(outcome.events).toEqual([{ type: "Balances", value: transfer }])
  const json = JSON.stringify(outcome, (_, value) => (typeof value === "bigint" ? `${value}` : value))
  expect(JSON.parse(json)).toMatchObject({ ok: true, events: [{ value: { type: "Transfer" } }] })
  expect(Object.isFrozen(outcome.events[0].value.value)).toBe(true)
})

test("outcomes that differ only in their events are not equal", () => {
  const chain = createRuntime()
  const all = chain.tx.Balances.transfer_all({ dest: bob, keep_alive: true })
  const poorer = chain.fork()
  pay(poorer, UNIT)
  expect(chain.dryRun(alice, all)).toEqual(chain.dryRun(alice, all))
  expect(chain.dryRun(alice, all)).not.toEqual(poorer.dryRun(alice, all))
})

test("a benchmarked weight is the same sum whether or not its counts are small enough to memoize", () => {
  const weigh = benchmark({ time: 7 }, { time: 1 }, { time: 10_000 }, { proof: 3 })
  const counts = [0, 1, 1023, 1024, 2 ** 32 - 1]
  for (const a of counts)
    for (const b of counts)
      for (const c of counts)
        expect(weigh(a, b, c)).toEqual({ ref_time: BigInt(7 + a + 10_000 * b), proof_size: BigInt(3 * c) })
})

test("chains from lists that end in the same pallet have each their own pallets", () => {
  const list = [System, Sudo]
  expect(Object.keys(createRuntime({ pallets: list }).query)).toEqual(["System", "Sudo"])
  list[0] = System.with({ name: "Core" })
  expect(Object.keys(createRuntime({ pallets: list }).query)).toEqual(["Core", "Sudo"])
  expect(Object.keys(createRuntime({ pallets: [System, Balances, Sudo] }).query)).toHaveLength(3)
})

test("a block of thousands of events reads back whole, also from a snapshot taken part of the way", () => {
  const [chain, readEachTime] = [createRuntime(), createRuntime()]
  const kept = new Map()
  for (let i = 1; i <= 1000; i++) {
    for (const each of [chain, readEachTime]) {
      if (i % 400 === 0) each.dryRun(alice, each.tx.System.remark_with_event({ remark: "0x01" }))
      if (i % 3 === 0) each.submit(bob, each.tx.System.remark_with_event({ remark: "0x02" }))
      else pay(each, BigInt(i))
    }
    // A list that is read starts afresh as an array, so this chain's is never a long run of appends.
    const records = readEachTime.query.System.Events.get()
    if (i % 250 === 0) kept.set(chain.snapshot(), records)
  }
  expect(readEachTime.query.System.Events.get().length).toBeGreaterThan(1500)
  expect(chain.stateRoot()).toBe(readEachTime.stateRoot())
  for (const [snapshot, records] of kept) {
    chain.restore(snapshot)
    expect(chain.query.System.Events.get()).toEqual(records)
  }
})

test("calls that are asked about in turn each give their own bytes, hash and weight", () => {
  const chain = createRuntime()
  const calls = [1n, 2n ** 40n].map((value) => chain.tx.Balances.transfer_keep_alive({ dest: bob, value }))
  calls.push(chain.tx.Vesting.vest())
  const facts = (on, call) => [on.encodeCall(call), on.hashOf(call), on.lengthOf(call), on.weightOf(call)]
  const expected = calls.map((call) => facts(chain, structuredClone(call)))
  expect(new Set(expected.map(([, hash]) => hash)).size).toBe(3)
  for (const i of [0, 1, 1, 0, 2, 0]) expect(facts(chain, calls[i])).toEqual(expected[i])
})
