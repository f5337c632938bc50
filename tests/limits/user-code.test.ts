/** Users' functions that throw, return a promise or call back into the chain. */
import { accounts, createRuntime, devPallets, origins } from "palletsim"
import {
  Balances,
  dbWeight,
  definePallet,
  defineProxy,
  EitherOf,
  EnsureRoot,
  System,
  signedOrigin,
} from "palletsim/pallets"
import { StorageMap, StorageValue, Twox64Concat, u32 } from "palletsim/storage"
import { describe, expect, test } from "vitest"

const { alice, bob, charlie } = accounts

const changed = (name, options) => devPallets.map((each) => (each.name === name ? each.with(options) : each))
const probe = (more) =>
  definePallet({
    name: "Probe",
    index: 60,
    storage: { Mark: StorageValue(u32), Marks: StorageMap(Twox64Concat, u32, u32) },
    events: { Marked: {} },
    ...more,
  })
const withProbe = (more = {}) => createRuntime({ pallets: [...devPallets, probe(more)] })
const running = (body, header = {}) => ({
  calls: (call) => ({ run: call({ index: 0, weight: dbWeight(0, 0), ...header }, body) }),
})
/** Writes first, so that there is something to undo. */
const marking = (act) => (pallet) => {
  pallet.storage.Mark.put(1)
  return act()
}
const pay = ({ tx }) => tx.Balances.transfer_keep_alive({ dest: bob, value: 5 })
const afterPaying = (chain, call) => chain.tx.Utility.batch({ calls: [pay(chain), call] })
const dispatching = (chain, call) => [chain, () => chain.dispatch(alice, afterPaying(chain, call))]
const create = ({ tx }) => tx.Assets.create({ id: 1, admin: alice, min_balance: 1 })

function configured(name, options, call, op = "dispatch") {
  const chain = createRuntime({ pallets: changed(name, options) })
  return [chain, () => chain[op](alice, afterPaying(chain, call(chain)))]
}

function blockHook(hook, act, trusted = false) {
  let isArmed = false
  const chain = withProbe({ trusted, hooks: { [hook]: marking(() => (isArmed ? act() : undefined)) } })
  isArmed = true
  return [chain, () => chain.advance(3)]
}

function declaring(part, act) {
  const chain = withProbe(running(() => {}, { [part]: act }))
  return [chain, () => chain.dispatch(alice, chain.tx.Probe.run())]
}

function hooked(hook, act, start) {
  const chain = withProbe({ hooks: { [hook]: marking(act) } })
  return [chain, () => chain[start]()]
}

function onItems(use) {
  const chain = withProbe()
  const { Mark, Marks } = chain.query.Probe
  for (const key of [1, 2]) Marks.insert(key, key)
  return [chain, () => use({ Mark, Marks }, chain)]
}

/** Each place for a user's function: given that function, a chain and a way to reach it. */
const IN_TRANSACTIONS = {
  "a call"(act) {
    const chain = withProbe(running(marking(act)))
    return dispatching(chain, chain.tx.Probe.run())
  },
  "a submitted call"(act) {
    const chain = withProbe(running(marking(act)))
    return [chain, () => chain.submit(alice, chain.tx.Probe.run())]
  },
  "a traced call"(act) {
    const chain = withProbe(running(marking(act)))
    return [chain, () => chain.trace(alice, chain.tx.Probe.run())]
  },
  "a method"(act) {
    const chain = withProbe({ api: (method) => ({ run: method([], marking(act)) }) })
    return [chain, () => chain.pallets.Probe.run()]
  },
  "a method that a call uses"(act) {
    const Probe = probe({
      api: (method) => ({ run: method([], marking(act)) }),
      ...running(({ use }) => void use(Probe).run()),
    })
    const chain = createRuntime({ pallets: [...devPallets, Probe] })
    return dispatching(chain, chain.tx.Probe.run())
  },
  onInitialize: (act) => blockHook("onInitialize", act),
  onIdle: (act) => blockHook("onIdle", act),
  onFinalize: (act) => blockHook("onFinalize", act),
  "a trusted pallet's call": (act) => {
    const chain = withProbe({ trusted: true, ...running(marking(act)) })
    return dispatching(chain, chain.tx.Probe.run())
  },
  "a trusted pallet's onInitialize": (act) => blockHook("onInitialize", act, true),
  preUpgrade: (act) => hooked("preUpgrade", act, "runMigrations"),
  onRuntimeUpgrade: (act) => hooked("onRuntimeUpgrade", act, "runMigrations"),
  postUpgrade: (act) => hooked("postUpgrade", act, "runMigrations"),
  tryState: (act) => hooked("tryState", act, "checkInvariants"),
  claims: (act) => hooked("claims", act, "checkInvariants"),
  BaseCallFilter: (act) =>
    configured("System", { config: { BaseCallFilter: ({ type }) => type !== "Assets" || act() } }, create),
  "an origin rule": (act) =>
    configured(
      "Council",
      { config: { KillOrigin: EitherOf(EnsureRoot, { wanted: "lucky", match: act }) } },
      ({ tx }) => tx.Council.kill({ proposal_hash: alice }),
    ),
  "Assets' ForceOrigin": (act) =>
    configured("Assets", { config: { ForceOrigin: { wanted: "lucky", match: act } } }, ({ tx }) =>
      tx.Assets.start_destroy({ id: 1 }),
    ),
  CallbackHandle: (act) => configured("Assets", { config: { CallbackHandle: { created: act } } }, create),
  "a Freezer": (act) =>
    configured("Assets", { config: { Freezer: { containsFreezes: act } } }, (chain) =>
      chain.tx.Utility.batch({ calls: [create(chain), chain.tx.Assets.start_destroy({ id: 1 })] }),
    ),
  BlockNumberProvider: (act) =>
    configured("Proxy", { config: { BlockNumberProvider: act } }, ({ tx }) =>
      tx.Proxy.create_pure({ proxy_type: "Any", delay: 0, index: 0 }),
    ),
  WeightToFee: (act) => configured("TransactionPayment", { config: { WeightToFee: act } }, pay, "submit"),
  DefaultVote(act) {
    const chain = createRuntime({ pallets: changed("Council", { config: { DefaultVote: act } }) })
    const proposal = pay(chain)
    const length_bound = chain.lengthOf(proposal)
    chain.dispatch(alice, chain.tx.Council.propose({ threshold: 2, proposal, length_bound }))
    chain.advance(1_000_000)
    const bounds = { proposal_weight_bound: chain.weightOf(proposal), length_bound }
    return dispatching(
      chain,
      chain.tx.Council.close({ proposal_hash: chain.hashOf(proposal), index: 0, ...bounds }),
    )
  },
  "a proxy type's filter"(act) {
    const Proxies = defineProxy({ types: { Some: { filter: act } } })
    const chain = createRuntime({
      pallets: devPallets.map((each) => (each.name === "Proxy" ? Proxies : each)),
    })
    chain.dispatch(charlie, chain.tx.Proxy.add_proxy({ delegate: alice, proxy_type: "Some", delay: 0 }))
    return dispatching(chain, chain.tx.Proxy.proxy({ real: charlie, call: pay(chain) }))
  },
  "a real chain's handler"(act) {
    const metadata = createRuntime({ pallets: [...devPallets, probe(running(() => {}))] }).metadata()
    const chain = createRuntime({ metadata, handlers: { Probe: { run: marking(act) } } })
    return dispatching(chain, chain.tx.Probe.run())
  },
  mutate: (act) => onItems((storage) => storage.Marks.mutate(1, () => marking(act)({ storage }))),
  translate: (act) => onItems((storage) => storage.Marks.translate(u32, () => marking(act)({ storage }))),
  "a value's translate": (act) =>
    onItems((storage) => storage.Mark.translate(u32, () => marking(act)({ storage }))),
  "a transaction": (act) =>
    onItems((storage, { store }) => store.transaction(() => marking(act)({ storage }))),
}

/** These run before the call's transaction opens. */
const DECLARATIONS = {
  "a call's weight": (act) => declaring("weight", act),
  "a call's class": (act) => declaring("class", act),
  "a call's paysFee": (act) => declaring("paysFee", act),
  "a built-in pallet's weight": (act) => configured("Assets", { weights: { create: act } }, create),
}

function expectCleanRefusal([chain, reach], message) {
  const before = chain.exportState()
  expect(reach).toThrow(message)
  expect(chain.exportState()).toEqual(before)
  // Only a chain with no open transaction gives a snapshot.
  chain.snapshot()
  expect(chain.dispatch(alice, pay(chain))).toMatchObject({ ok: true, inner: [] })
}

describe.each(Object.entries({ ...IN_TRANSACTIONS, ...DECLARATIONS }))("%s", (name, place) => {
  test("that throws leaves nothing behind", () => {
    const act = () => {
      throw new Error("out of luck")
    }
    expectCleanRefusal(place(act), "out of luck")
  })

  test("that returns a promise is refused, and leaves nothing behind", () => {
    expectCleanRefusal(
      place(() => Promise.resolve(true)),
      name.endsWith("class") ? "the class must be" : "a promise",
    )
  })
})

test.each(Object.entries(IN_TRANSACTIONS))("%s cannot advance, copy or replace the chain", (_, place) => {
  let reenter = () => {}
  const [chain, reach] = place(() => reenter())
  const [snapshot, state] = [chain.snapshot(), chain.exportState()]
  const { advance, fork, restore, importState, store } = chain
  for (const act of [
    advance,
    fork,
    chain.snapshot,
    () => restore(snapshot),
    () => importState(state),
    () => store.commit(),
  ]) {
    reenter = act
    expectCleanRefusal([chain, reach], "inside a transaction, a call or a hook")
  }
})

test("a dispatch on the chain from within a call is an inner call, and an extrinsic is refused", () => {
  let reenter = () => chain.dispatch(alice, pay(chain))
  const chain = withProbe(running(marking(() => void reenter())))
  expect(chain.dryRun(alice, chain.tx.Probe.run()).inner).toMatchObject([{ ok: true, call: pay(chain) }])
  reenter = () => chain.submit(alice, pay(chain))
  expectCleanRefusal(dispatching(chain, chain.tx.Probe.run()), "Cannot submit an extrinsic inside a call")
})

test("a call that dispatches itself ends at FRAME's last storage layer", () => {
  const chain = withProbe(running(({ dispatch }, origin) => void dispatch(origin, chain.tx.Probe.run())))
  let [outcome, depth] = [chain.dispatch(alice, chain.tx.Probe.run()), 1]
  for (; outcome.inner[0]; depth++) outcome = outcome.inner[0]
  expect([depth, outcome.error.name]).toEqual([256, "Transactional.LimitReached"])
})

test("a filter that dispatches what it is asked about ends there too", () => {
  const [chain, reach] = IN_TRANSACTIONS.BaseCallFilter(() => chain.dispatch(alice, create(chain)).ok)
  expect(reach().inner.at(-1).error.name).toBe("System.CallFiltered")
  expect(chain.query.Assets.Asset.get(1)).toBeUndefined()
})

test.each([false, true, {}])("an origin rule that answers %j accepts no one", (answer) => {
  expectCleanRefusal(
    IN_TRANSACTIONS["an origin rule"](() => answer),
    "The origin rule for lucky must return { value } or undefined",
  )
})

test.each(["onGenesis", "integrityTest"])("an async %s gives no chain", (hook) => {
  expect(() => withProbe({ hooks: { [hook]: async () => {} } })).toThrow(
    /^Probe rejects its .* returned a promise/,
  )
})

test.each([false, true])(
  "a pallet (trusted: %s) cannot write after an await, by any means that its context has",
  async (trusted) => {
    const errors = []
    const chain = withProbe({
      trusted,
      ...running(async (pallet) => {
        await undefined
        for (const write of [
          () => pallet.storage.Mark.put(1),
          () => pallet.storage.Mark.mutate(() => 1),
          () => [...pallet.storage.Marks.drain()],
          () => pallet.storage.Marks.clear(5),
          () => pallet.storage.Marks.swap(1, 2),
          () => pallet.use(System).storage.EventCount.put(9),
          () => pallet.emit.Marked(),
          () => pallet.store.set("0x01", "0x02"),
          () => pallet.open("Old", StorageValue(u32)).put(1),
          () => pallet.setOnChainVersion(7),
          () => pallet.use(Balances).reserve(bob, 5n),
          () => pallet.use(Balances).storage.TotalIssuance.kill(),
          () => pallet.dispatch(signedOrigin(alice), pay(chain)),
          () => pallet.transaction(() => pallet.storage.Mark.put(1)),
        ]) {
          await Promise.resolve()
            .then(write)
            .catch((error) => errors.push(error.message))
        }
      }),
    })
    chain.query.Probe.Marks.insert(1, 1)
    const before = chain.exportState()
    expect(() => chain.dispatch(origins.root, chain.tx.Probe.run())).toThrow("Probe.run returned a promise")
    await new Promise((resolve) => setTimeout(resolve))
    expect(errors).toEqual(
      new Array(14).fill(
        expect.stringMatching(
          trusted ? /cannot write .*after its call or hook has ended/ : /^Probe cannot write after its call/,
        ),
      ),
    )
    expect(chain.exportState()).toEqual(before)
  },
)

test("an async function given to storage is never started", () => {
  const { query, store } = withProbe()
  const { Mark, Marks } = query.Probe
  Marks.insert(1, 1)
  let starts = 0
  const late = async () => void starts++
  for (const give of [
    () => Mark.mutate(late),
    () => Mark.translate(u32, late),
    () => Marks.translate(u32, late),
    () => Marks.translateValues(u32, late),
    () => store.transaction(late),
    () => store.dryRun(late),
  ])
    expect(give).toThrow("must be synchronous")
  expect(starts).toBe(0)
})

describe("a trusted pallet", () => {
  test("with a key that cannot be encoded fails at that access, and leaves the chain usable", () => {
    const chain = withProbe({ trusted: true, ...running(({ storage }) => storage.Marks.insert(-1, 1)) })
    const before = chain.exportState()
    expect(() => chain.dispatch(alice, chain.tx.Probe.run())).toThrow("-1 where a u32 belongs")
    expect(chain.exportState()).toEqual(before)
  })

  test("that spells out an origin still has it come out frozen", () => {
    const caller = { type: "system", value: { type: "Signed", value: alice } }
    const chain = withProbe({
      trusted: true,
      ...running(({ dispatch }) => void dispatch({ caller, filters: [] }, pay(chain))),
    })
    expect(Object.isFrozen(chain.dispatch(alice, chain.tx.Probe.run()).inner[0].origin.value)).toBe(true)
  })
})
