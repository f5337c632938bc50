import { accounts, createRuntime, devPallets, pureAccount, UNIT } from "palletsim"
import { defineProxy } from "palletsim/pallets"
import { describe, expect, test } from "vitest"

const { alice, bob, charlie, dave } = accounts
const names = ({ events }) => events.map(({ type, value }) => `${type}.${value.type}`)

/** A chain on which bob is alice's proxy, once for each type. */
function setUp(types = [], { delay = 0, ...options } = {}) {
  const chain = createRuntime(options)
  const { Proxy: calls, Balances } = chain.tx
  const add = (proxy_type, delegate = bob) => calls.add_proxy({ delegate, proxy_type, delay })
  for (const type of types) expect(chain.dispatch(alice, add(type)).ok).toBe(true)
  return {
    chain,
    calls,
    add,
    pay: Balances.transfer_keep_alive({ dest: dave, value: UNIT }),
    reserved: chain.pallets.Balances.reservedBalance,
    viaBob: (call, args = {}) => chain.dispatch(bob, calls.proxy({ real: alice, call, ...args })),
  }
}

describe("proxies", () => {
  test("act as the real account", () => {
    const { chain, pay, viaBob } = setUp(["Any"])
    const outcome = viaBob(pay)
    expect(names(outcome)).toEqual(["Balances.Transfer", "Proxy.ProxyExecuted"])
    expect(outcome.events[0].value.value.from).toBe(alice)
    expect(viaBob(pay, { real: charlie }).error.name).toBe("Proxy.NotProxy")
    expect(chain.pallets.Balances.balance(dave)).toBe(1_000_001n * UNIT)
  })

  test("cost a base and a factor each, which come back", () => {
    const { chain, calls, reserved } = setUp(["Any", "Assets"])
    expect(reserved(alice)).toBe((12n * UNIT) / 10n)
    const remove = (delay) =>
      chain.dispatch(alice, calls.remove_proxy({ delegate: bob, proxy_type: "Any", delay }))
    expect(remove(1).error.name).toBe("Proxy.NotFound")
    remove(0)
    expect(reserved(alice)).toBe(chain.pallets.Proxy.deposit(1))
    expect(names(chain.dispatch(alice, calls.remove_proxies()))).toEqual([
      "Balances.Unreserved",
      "Proxy.ProxyRemoved",
    ])
    expect(reserved(alice)).toBe(0n)
    expect(chain.query.Proxy.Proxies.containsKey(alice)).toBe(false)
  })

  test("cannot be oneself, a duplicate or past MaxProxies", () => {
    const { chain, add } = setUp(["Any"], { constants: { Proxy: { MaxProxies: 1 } } })
    const errors = [add("Any", alice), add("Any"), add("Assets")].map(
      (call) => chain.dispatch(alice, call).error.name,
    )
    expect(errors).toEqual(["Proxy.NoSelfProxy", "Proxy.Duplicate", "Proxy.TooMany"])
  })

  test("are tried in the order of their types' indices, and the first wins", () => {
    const { chain, viaBob } = setUp(["Assets", "Governance"])
    const create = chain.tx.Assets.create({ id: 1, admin: alice, min_balance: 1n })
    expect(chain.pallets.Proxy.findProxy(alice, bob).proxy_type.type).toBe("Governance")
    expect(viaBob(create).inner[0].error.name).toBe("System.CallFiltered")
    expect(viaBob(create, { force_proxy_type: "Assets" }).inner[0].ok).toBe(true)
  })

  test("are repriced by poke_deposit, which is then free", () => {
    const old = setUp(["Any"])
    const { chain, calls, reserved } = setUp([], { constants: { Proxy: { ProxyDepositBase: 0n } } })
    chain.importState(old.chain.exportState())
    const poked = chain.dispatch(alice, calls.poke_deposit())
    expect([names(poked), poked.paysFee]).toEqual([["Balances.Unreserved", "Proxy.DepositPoked"], false])
    expect(reserved(alice)).toBe(UNIT / 10n)
    expect(chain.dispatch(alice, calls.poke_deposit())).toMatchObject({ events: [], paysFee: true })
  })
})

describe("filters", () => {
  test("fail the inner call, and not the proxy call", () => {
    const { pay, viaBob } = setUp(["NonTransfer"])
    const outcome = viaBob(pay)
    expect(names(outcome)).toEqual(["Proxy.ProxyExecuted"])
    expect(outcome.inner[0].error).toMatchObject({
      name: "System.CallFiltered",
      message: "a proxy of type NonTransfer does not allow Balances.transfer_keep_alive",
    })
  })

  test("follow into a batch", () => {
    const { chain, pay, viaBob } = setUp(["Governance"])
    const outcome = viaBob(chain.tx.Utility.batch({ calls: [pay] }))
    expect(outcome.inner[0].inner[0].error.name).toBe("System.CallFiltered")
  })

  test("do not follow through another proxy call", () => {
    const { chain, calls, add, pay, viaBob } = setUp(["NonTransfer"])
    chain.dispatch(charlie, add("Any", alice))
    expect(names(viaBob(calls.proxy({ real: charlie, call: pay })))).toContain("Balances.Transfer")
  })

  test("keep a proxy from granting more than it has, or removing all", () => {
    const { calls, add, viaBob } = setUp(["NonTransfer"])
    const tried = [add("Governance", dave), add("Any", dave), add("Assets", dave), calls.remove_proxies()]
    expect(tried.map((call) => viaBob(call).inner[0].ok)).toEqual([true, false, false, false])
  })
})

describe("announcements", () => {
  function announced(options = {}) {
    const context = setUp(["Any"], { delay: 5, ...options })
    const { chain, calls, pay } = context
    const call_hash = chain.hashOf(pay)
    const announce = () => chain.dispatch(bob, calls.announce({ real: alice, call_hash }))
    const run = () =>
      chain.dispatch(charlie, calls.proxy_announced({ delegate: bob, real: alice, call: pay }))
    announce()
    return { ...context, call_hash, announce, run }
  }

  test("let anyone run a delayed proxy's call once the delay has passed", () => {
    const { chain, pay, viaBob, run, reserved } = announced()
    expect(viaBob(pay).error.name).toBe("Proxy.Unannounced")
    expect(reserved(bob)).toBe((12n * UNIT) / 10n)
    chain.advance(4)
    expect(run().error.message).toContain("can run from block 6; this is block 5")
    chain.advance()
    expect(names(run())).toEqual(["Balances.Unreserved", "Balances.Transfer", "Proxy.ProxyExecuted"])
    expect(reserved(bob)).toBe(0n)
  })

  test("of one call are all used up by one run", () => {
    const { chain, announce, run } = announced()
    announce()
    chain.advance(5)
    expect(run().ok).toBe(true)
    expect(run().error.name).toBe("Proxy.Unannounced")
  })

  test("can be rejected by the real account alone", () => {
    const { chain, calls, call_hash, run } = announced()
    const reject = calls.reject_announcement({ delegate: bob, call_hash })
    expect(chain.dispatch(charlie, reject).error.name).toBe("Proxy.NotFound")
    expect(names(chain.dispatch(alice, reject))).toEqual(["Balances.Unreserved"])
    chain.advance(5)
    expect(run().error.name).toBe("Proxy.Unannounced")
  })

  test("stop at MaxPending", () => {
    expect(announced({ constants: { Proxy: { MaxPending: 1 } } }).announce().error.name).toBe("Proxy.TooMany")
  })

  test("wait for the blocks of the configured provider", () => {
    let relayBlock = 1000
    const pallets = devPallets.map((pallet) =>
      pallet.name === "Proxy" ? pallet.with({ config: { BlockNumberProvider: () => relayBlock } }) : pallet,
    )
    const { chain, run } = announced({ pallets })
    chain.advance(5)
    expect(run().error.name).toBe("Proxy.Unannounced")
    relayBlock += 5
    expect(run().ok).toBe(true)
  })
})

describe("pure accounts", () => {
  function spawn(proxy_type) {
    const context = setUp()
    const { chain, calls } = context
    const create = (index = 0) => chain.dispatch(alice, calls.create_pure({ proxy_type, delay: 0, index }))
    const { pure } = create().events.at(-1).value.value
    const seed = { spawner: alice, proxy_type, index: 0, height: 1, ext_index: 0 }
    const asPure = (call) => chain.dispatch(alice, calls.proxy({ real: pure, call })).inner[0]
    return { ...context, create, pure, seed, asPure }
  }

  test("have the address that the real pallet derives", () => {
    const { chain, pure, seed } = spawn("Governance")
    expect(pure).toBe("0xbcc412b374138c69e55b26e5e3b6dad084c1429cc6e037162f43dd86bf196212")
    expect(pureAccount({ ...seed, proxy_type: 2 })).toBe(pure)
    expect(chain.pallets.Proxy.pureAccount({ spawner: alice, proxy_type: "Governance", index: 0 })).toBe(pure)
    expect(() => pureAccount(seed)).toThrow(/proxy_type must be a u8/)
  })

  test("differ by index and by block", () => {
    const { chain, create } = spawn("Any")
    expect(create().error.name).toBe("Proxy.Duplicate")
    expect(create(1).ok).toBe(true)
    chain.advance()
    expect(create().ok).toBe(true)
  })

  test("are killed only by themselves, with the numbers of their creation", () => {
    const { chain, calls, seed, asPure, reserved } = spawn("Any")
    expect(chain.dispatch(alice, calls.kill_pure(seed)).error.name).toBe("Proxy.NoPermission")
    expect(asPure(calls.kill_pure({ ...seed, height: 2 })).error.name).toBe("Proxy.NoPermission")
    expect(names(asPure(calls.kill_pure(seed)))).toEqual(["Balances.Unreserved", "Proxy.PureKilled"])
    expect(reserved(alice)).toBe(0n)
  })

  test("cannot be killed through a restricted proxy", () => {
    const { calls, seed, asPure } = spawn("NonTransfer")
    expect(asPure(calls.kill_pure(seed)).error.name).toBe("System.CallFiltered")
  })

  test("strand the spawner's deposit with remove_proxies", () => {
    const { calls, asPure, reserved } = spawn("Any")
    expect(asPure(calls.remove_proxies()).ok).toBe(true)
    expect(reserved(alice)).toBe((11n * UNIT) / 10n)
  })

  test("can be made and killed under the calls' older names", () => {
    const { calls, seed } = spawn("Any")
    const args = { proxy_type: "Any", delay: 0, index: 0 }
    expect(calls.anonymous(args)).toEqual(calls.create_pure(args))
    expect(calls.kill_anonymous(seed)).toEqual(calls.kill_pure(seed))
  })
})

describe("proxy types of one's own", () => {
  const Any = { filter: () => true }
  const withTypes = (options) => ({
    pallets: devPallets.map((pallet) => (pallet.name === "Proxy" ? defineProxy(options) : pallet)),
  })

  test("have their own indices and filters", () => {
    const Payments = { index: 7, filter: (call) => call.type === "Balances" }
    const { chain, add, pay, viaBob } = setUp(["Payments"], withTypes({ types: { Any, Payments } }))
    expect(chain.encodeCall(add("Payments"))).toMatch(/0700000000$/)
    expect([pay, add("Payments", dave)].map((call) => viaBob(call).inner[0].ok)).toEqual([true, false])
    expect(chain.pallets.Proxy.checkPermissions(pay, "Payments")).toBe(true)
    expect(() => add("Payment")).toThrow("Payments")
  })

  test("cover themselves, and the default type covers all", () => {
    const { chain, calls, viaBob } = setUp(
      ["Owner"],
      withTypes({ types: { Any, Owner: Any }, defaultType: "Owner" }),
    )
    const { isSuperset } = chain.pallets.Proxy
    expect([isSuperset("Any", "Any"), isSuperset("Owner", "Any"), isSuperset("Any", "Owner")]).toEqual([
      true,
      true,
      false,
    ])
    expect(viaBob(calls.remove_proxies()).inner[0].ok).toBe(true)
  })

  test.each([
    ["at least one proxy type", { types: {} }],
    ["needs a filter function", { types: { Any: {} } }],
    ["both have the index 0", { types: { Any, Other: { ...Any, index: 0 } } }],
    ["defaultType", { types: { Any }, defaultType: "All" }],
    ["isSuperset must be a function", { types: { Any }, isSuperset: true }],
  ])("are refused: %s", (problem, options) => {
    expect(() => defineProxy(options)).toThrow(problem)
  })

  test("throw for a filter that gives no answer, and nothing is written", () => {
    const { chain, pay, viaBob } = setUp(
      ["Any"],
      withTypes({ types: { Any: { filter: async () => false } } }),
    )
    const before = chain.exportState()
    expect(() => viaBob(pay)).toThrow("must return true or false")
    expect(chain.exportState()).toEqual(before)
  })
})
