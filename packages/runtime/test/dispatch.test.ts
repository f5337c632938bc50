import { account, accounts, createRuntime, devPallets, origins, toSs58, UNIT } from "palletsim"
import {
  Balances,
  DispatchResult,
  definePallet,
  ensure,
  ensureSigned,
  RuntimeCall,
  System,
  signedOrigin,
  weight,
} from "palletsim/pallets"
import { AccountId, bool, Enum, StorageValue, u8, unit } from "palletsim/storage"
import { describe, expect, test } from "vitest"

const { alice, bob } = accounts
const DECLARED = weight(1_000n, 100n)

const Relay = definePallet({
  name: "Relay",
  index: 60,
  config: { body: (_pallet): undefined => {} },
  storage: { Runs: StorageValue(u8, { default: 0 }) },
  events: { Ran: { result: DispatchResult }, Seen: { who: AccountId } },
  errors: { Regretted: "the relay thought better of it" },
  origin: Enum({ Chair: unit }),
  calls: (call) => ({
    relay: call(
      { index: 0, args: { call: RuntimeCall, keep: bool }, weight: DECLARED },
      ({ storage, emit, errors, dispatch }, origin, { call, keep }) => {
        storage.Runs.put(1)
        emit.Ran({ result: dispatch(signedOrigin(ensureSigned(origin)), call).result })
        ensure(keep, errors.Regretted)
        return { weight: weight(400n, 500n), paysFee: false }
      },
    ),
    run: call({ index: 1, weight: DECLARED }, (pallet) => {
      pallet.storage.Runs.put(9)
      return pallet.config.body(pallet)
    }),
  }),
})

const start = (body?) => createRuntime({ pallets: [...devPallets, Relay.with({ config: { body } })] })
const names = (outcome) => outcome.events.map(({ type, value }) => `${type}.${value.type}`)

describe("an outcome", () => {
  const { tx } = start()
  const pay = (value) => tx.Balances.transfer_keep_alive({ dest: bob, value })

  test("succeeds around an inner call that failed, whose error its event carries", () => {
    const outcome = start().dispatch(account("nobody"), tx.Relay.relay({ call: pay(5), keep: true }))
    expect(outcome.ok).toBe(true)
    expect(outcome.inner.map((inner) => inner.error.name)).toEqual(["Token.FundsUnavailable"])
    expect(outcome.inner[0].error.message).toBe(`5 is wanted, but ${account("nobody")} has 0 free`)
    expect(outcome.events[0].value.value.result).toEqual({
      success: false,
      value: outcome.inner[0].error.value,
    })
  })

  test("that fails undoes its inner calls too, and still shows how they ended", () => {
    const chain = start()
    const root = chain.stateRoot()
    const outcome = chain.dispatch(alice, tx.Relay.relay({ call: pay(5), keep: false }))
    expect(outcome.error).toMatchObject({ name: "Relay.Regretted", bytes: "0x033c00000000" })
    expect([outcome.events, outcome.changes]).toEqual([[], []])
    expect(names(outcome.inner[0])).toEqual(["Balances.Transfer"])
    expect(chain.stateRoot()).toBe(root)
  })

  test("caps each part of the reported weight at the declared one", () => {
    const outcome = start().dispatch(alice, tx.Relay.relay({ call: pay(5), keep: true }))
    expect(outcome).toMatchObject({ weight: { ref_time: 400n, proof_size: 100n }, paysFee: false })
  })

  test("gives its own changes, decoded, however much later they are read", () => {
    const chain = start()
    const outcome = chain.dispatch(alice, pay(UNIT))
    chain.dispatch(alice, pay(UNIT))
    chain.advance()
    const change = outcome.changes.find(({ keys }) => keys?.[0] === bob)
    expect(change).toMatchObject({
      item: "System.Account",
      before: { data: { free: 1_000_000n * UNIT } },
      after: { data: { free: 1_000_001n * UNIT } },
    })
    expect(outcome.changes.map(({ item }) => item)).toEqual([
      "System.EventCount",
      "System.Account",
      "System.Account",
    ])
  })

  test("holds only frozen values, as storage does", () => {
    const chain = start()
    const { events, weight, call, changes } = chain.dispatch(alice, pay(5))
    const values = [events, events[0].value.value, weight, call.value.value, changes[1].after]
    expect([...values, chain.query.System.Account.get(bob).data].every(Object.isFrozen)).toBe(true)
  })

  test("of a dry run is that of the real one, and nothing is kept", () => {
    const chain = start()
    const root = chain.stateRoot()
    const rehearsed = chain.dryRun(alice, pay(5))
    expect(chain.stateRoot()).toBe(root)
    const real = chain.dispatch(alice, pay(5))
    expect([rehearsed, rehearsed.changes]).toEqual([real, real.changes])
  })
})

describe("a pallet's own mistake throws, and leaves nothing half-written", () => {
  test.each([
    ["a throw", () => JSON.parse("{"), /JSON/],
    ["a promise", async () => {}, "Relay.run returned a promise, but must be synchronous"],
    ["a value out of range", ({ storage }) => storage.Runs.put(300), "Relay.Runs must be a u8, got 300"],
    ["a bad event", ({ emit }) => emit.Seen({ who: 5 }), "The event Relay.Seen: who must be an account"],
    [
      "a bad argument",
      ({ use }) => use(Balances).reserve(bob, -1),
      "Balances.reserve: argument 2 must be a u128, got -1",
    ],
    ["a bad origin", ({ origin }) => origin("Chairs"), 'did you mean "Chair"?'],
    ["a bare weight", () => ({ weight: 5 }), "a weight has two parts"],
  ])("%s", (_, body, message) => {
    const chain = start(body)
    const root = chain.stateRoot()
    const nested = chain.tx.Relay.relay({ call: chain.tx.Relay.run(), keep: true })
    expect(() => chain.dispatch(alice, nested)).toThrow(message)
    expect(chain.stateRoot()).toBe(root)
    chain.advance()
    expect(chain.dispatch(alice, chain.tx.System.remark({ remark: "still here" })).inner).toEqual([])
  })
})

test("the base filter stops every origin but root", () => {
  const chain = createRuntime({ pallets: [System.with({ config: { BaseCallFilter: () => false } })] })
  const remark = chain.tx.System.remark({ remark: "0x" })
  expect(`${chain.dispatch(alice, remark).error}`).toBe(
    "System.CallFiltered: System's BaseCallFilter does not allow System.remark",
  )
  expect(chain.dispatch(origins.root, remark).ok).toBe(true)
})

test("a pallet that shares a built-in's name is not taken for it", () => {
  const chain = createRuntime({
    pallets: [System, Balances, definePallet({ name: "TransactionPayment", index: 11 })],
  })
  chain.pallets.Balances.mintInto(alice, UNIT)
  expect(chain.submit(alice, chain.tx.System.remark({ remark: "free" }))).toMatchObject({ ok: true, fee: 0n })
})

test("a runtime can replace a pallet's weights", () => {
  const chain = createRuntime({
    pallets: [System.with({ weights: { remark: (bytes) => weight(BigInt(bytes)) } })],
  })
  expect(chain.weightOf(chain.tx.System.remark({ remark: "seven b" }))).toEqual({
    ref_time: 7n,
    proof_size: 0n,
  })
})

describe("input", () => {
  const chain = createRuntime()
  const { tx } = chain

  test("is taken in any certain spelling", () => {
    const call = tx.Balances.transfer_keep_alive({ dest: { type: "Id", value: bob }, value: 5n })
    expect(tx.Balances.transfer_keep_alive({ dest: toSs58(bob, 0), value: "5" })).toEqual(call)
    expect(chain.dryRun(toSs58(alice), chain.encodeCall(call).toUpperCase().replace("X", "x")).call).toEqual(
      call,
    )
  })

  test.each([
    [() => tx.Balances.burn({ value: -5, keep_alive: true }), "Balances.burn: value must be a u128, got -5"],
    [
      () => tx.Balances.burn({ value: 5, keepAlive: true }),
      'Balances.burn has no field "keepAlive"; did you mean "keep_alive"?',
    ],
    [() => tx.Balances.transferAll, 'tx.Balances has no "transferAll"; did you mean "transfer_all"?'],
    [() => tx.Staking, 'tx has no "Staking"; expected one of System, Balances'],
    [() => chain.query.System.Accounts, 'did you mean "Account"?'],
    [() => chain.decodeCall("0x0a0a0401ff"), "1 bytes are left over"],
    [() => chain.dispatch("root", "0x000000"), "use origins.root"],
    [() => chain.dispatch("alice", "0x000000"), "The origin must be an account"],
    [() => createRuntime({ constant: {} }), 'did you mean "constants"?'],
    [
      () => createRuntime({ constants: { Balances: { ExistentialDeposit: -1 } } }),
      "constants.Balances.ExistentialDeposit must be a u128",
    ],
    [
      () => createRuntime({ pallets: [System, Relay.with({ index: 0 })] }),
      "System and Relay both have the index 0",
    ],
    [() => createRuntime({ pallets: [Balances] }), "pallets must include System"],
  ])("is otherwise refused with its cause: %#", (misuse, message) => {
    expect(misuse).toThrow(message)
  })
})
