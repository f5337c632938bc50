import { accounts, createRuntime } from "palletsim"
import { expect, test } from "vitest"

const { alice, bob } = accounts
const pay = (chain, value) =>
  chain.dispatch(alice, chain.tx.Balances.transfer_keep_alive({ dest: bob, value }))

test("snapshots restore any number of times, in any order", () => {
  const chain = createRuntime()
  const moments = [1, 2, 3].map((value) => {
    pay(chain, value)
    if (value === 2) chain.advance()
    return { snapshot: chain.snapshot(), state: chain.exportState() }
  })
  for (const at of [0, 2, 1, 0, 0, 2]) {
    chain.restore(moments[at].snapshot)
    expect(chain.exportState()).toEqual(moments[at].state)
    pay(chain, 100)
  }
})

test("a fork and its parent never touch each other", () => {
  const parent = createRuntime()
  pay(parent, 1)
  const fork = parent.fork()
  pay(parent, 10)
  pay(fork, 100)
  const amounts = (chain) => chain.query.System.Events.get().map(({ event }) => event.value.value.amount)
  expect([amounts(parent), amounts(fork), amounts(createRuntime())]).toEqual([[1n, 10n], [1n, 100n], []])
})

test("exported state goes through JSON and carries on alike, keys of no pallet included", () => {
  const [first, second] = [createRuntime(), createRuntime()]
  first.advance(7)
  pay(first, 5)
  first.store.set("0xc0ffee", "0x01")
  second.importState(JSON.parse(JSON.stringify(first.exportState())))
  expect(pay(second, 6).changes).toEqual(pay(first, 6).changes)
  expect(second.exportState()).toEqual(first.exportState())
  expect([second.blockNumber, second.store.get("0xc0ffee")]).toEqual([8, "0x01"])
})

test("a bad import changes nothing", () => {
  const chain = createRuntime()
  const root = chain.stateRoot()
  expect(() => chain.importState({ "0x01": "0x02", "0x03": "0xz" })).toThrow(
    'The value under "0x03" must be whole bytes',
  )
  expect(chain.stateRoot()).toBe(root)
})

test("a pallet's method that fails outside a call throws an Error, and keeps nothing", () => {
  const chain = createRuntime()
  const root = chain.stateRoot()
  const all = chain.pallets.Balances.balance(bob)
  expect(() => chain.pallets.Balances.reserve(bob, all)).toThrow("Balances.reserve failed: ConsumerRemaining")
  expect(chain.stateRoot()).toBe(root)
})
