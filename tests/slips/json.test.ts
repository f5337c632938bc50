/** `JSON.stringify` takes the results of calls and searches, and snapshots and equality do not notice. */
import { accounts, createRuntime, governancePallets, origins, spendable, UNIT } from "palletsim"
import { explore, whoCan } from "palletsim/explore"
import { expect, test } from "vitest"

const { alice, bob } = accounts
const pay = ({ tx }, value = UNIT) => tx.Balances.transfer_keep_alive({ dest: bob, value })
const batch = (chain) => chain.tx.Utility.force_batch({ calls: [pay(chain), pay(chain, 10n ** 30n)] })
const roundTrip = (result) => JSON.parse(JSON.stringify(result))
const transfer = (amount) => ({
  type: "Balances",
  value: { type: "Transfer", value: { from: alice, to: bob, amount } },
})

test("an outcome's bigints are decimal text, in its inner outcomes too", () => {
  const chain = createRuntime()
  const outcome = chain.dispatch(alice, batch(chain))
  const json = roundTrip({ outcome }).outcome
  expect(Object.keys(json)).toEqual(["ok", "origin", "call", "weight", "paysFee", "inner", "events"])
  expect(json.weight.ref_time).toBe(String(outcome.weight.ref_time))
  expect(json.inner[0].events).toEqual([transfer("1000000000000")])
  expect(json.inner[1].call.value.value.value).toBe(`1${"0".repeat(30)}`)
  const { name, message, bytes } = outcome.inner[1].error
  expect(json.inner[1].error).toEqual({ name, message, bytes })
  expect(roundTrip(outcome.inner)).toEqual(json.inner)
})

test("what submit and trace give is JSON too", () => {
  const chain = createRuntime()
  const submitted = chain.submit(alice, pay(chain))
  expect(roundTrip(submitted)).toMatchObject({ included: true, fee: String(submitted.fee) })
  const trace = roundTrip(chain.trace(alice, batch(chain)))
  expect(trace.inner[0].events).toEqual([
    { kind: "event", event: transfer("1000000000000"), rolledBack: false },
  ])
})

test("what advance gives has the hooks' events and calls", () => {
  const chain = createRuntime({ pallets: governancePallets })
  const call = chain.tx.Balances.force_transfer({ source: alice, dest: bob, value: 5n })
  chain.dispatch(origins.root, chain.tx.Scheduler.schedule({ when: 3, priority: 0, call }))
  const { events, inner } = roundTrip(chain.advance(5))
  expect(events).toContainEqual(transfer("5"))
  expect(inner).toMatchObject([{ block: 3, ok: true, events: [transfer("5")] }])
})

test("a search's answer has its steps", async () => {
  const chain = createRuntime()
  const before = chain.pallets.Balances.balance(bob)
  const goal = ({ pallets }) => pallets.Balances.balance(bob) > before
  const answer = await whoCan(chain, { signers: [alice], calls: [pay(chain)], goal, onProgress() {} })
  expect(roundTrip(answer).coalitions[0].steps[0].call.value.value.value).toBe("1000000000000")
  const steps = [{ op: "dispatch", origin: alice, call: pay(chain) }]
  const found = await explore(chain, { steps, depth: 1, invariants: { unpaid: (fork) => !goal(fork) } })
  expect(roundTrip(found).counterexample.steps[0].call.value.value.value).toBe("1000000000000")
})

test("a snapshot keeps its bigints, and shows no toJSON", () => {
  const chain = createRuntime()
  expect(
    chain.dispatch(alice, chain.tx.Balances.burn({ value: 5n, keep_alive: true })).toJSON().call,
  ).toEqual({
    type: "Balances",
    value: { type: "burn", value: { value: 5n, keep_alive: true } },
  })
  expect(spendable(chain, `0x${"11".repeat(32)}`)).toMatchInlineSnapshot(`
    {
      "amount": 0n,
      "restrictions": [],
    }
  `)
  const trace = chain.trace(alice, pay(chain))
  expect(trace).toStrictEqual({ ...trace })
  expect(trace.toJSON()).toStrictEqual({ ...trace })
})

test("a program's own way to write bigints is kept", () => {
  const chain = createRuntime()
  const outcome = chain.dispatch(alice, pay(chain, 7n))
  const replacer = (_, value) => (typeof value === "bigint" ? `${value}n` : value)
  expect(JSON.stringify(outcome.toJSON(), replacer)).toContain('"amount":"7n"')
  expect(JSON.stringify(spendable(chain, bob), replacer)).toMatch(/^{"amount":"\d+n"/)
  BigInt.prototype.toJSON = function () {
    return Number(this)
  }
  try {
    expect(roundTrip(outcome).events).toEqual([transfer(7)])
  } finally {
    delete BigInt.prototype.toJSON
  }
})
