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

test("a benchmarked weight is the same sum whether or not its counts are small enough to remember", () => {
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
