import { account, accounts, createRuntime, origins, UNIT } from "palletsim"
import { Balances, System } from "palletsim/pallets"
import { blake2_256 } from "palletsim/storage"
import { describe, expect, test } from "vitest"

const { alice } = accounts
const zoe = account("zoe")
const { tx } = createRuntime()
const wellKnown = (name) => `0x${Buffer.from(name).toString("hex")}`
const names = (events) => events.map(({ value }) => value.type)

function start(options = {}) {
  const chain = createRuntime(options)
  return {
    ...chain,
    system: chain.pallets.System,
    emitted: () => names(chain.query.System.Events.get().map(({ event }) => event)),
    counts() {
      const { providers, sufficients, consumers } = chain.query.System.Account.get(zoe)
      return { providers, sufficients, consumers }
    },
  }
}

describe("reference counts", () => {
  test("the first provider creates an account, and the last takes it away", () => {
    const { system, emitted, counts } = start()
    system.incProviders(zoe)
    system.incProviders(zoe)
    system.decProviders(zoe)
    expect([counts().providers, emitted()]).toEqual([1, ["NewAccount"]])
    system.decProviders(zoe)
    expect([system.accountExists(zoe), emitted()]).toEqual([false, ["NewAccount", "KilledAccount"]])
  })

  test("a sufficient reference keeps an account alive, but supports no consumer", () => {
    const { system, emitted, counts } = start()
    system.incProviders(zoe)
    system.incSufficients(zoe)
    system.decProviders(zoe)
    expect(counts()).toEqual({ providers: 0, sufficients: 1, consumers: 0 })
    expect(() => system.incConsumers(zoe)).toThrow("NoProviders: zoe has no provider")
    system.decSufficients(zoe)
    expect([system.accountExists(zoe), emitted()]).toEqual([false, ["NewAccount", "KilledAccount"]])
  })

  test("a consumer pins the last provider, and no other", () => {
    const { system, counts } = start()
    system.incProviders(zoe)
    system.incProviders(zoe)
    system.incConsumers(zoe)
    system.decProviders(zoe)
    expect(system.canDecProvider(zoe)).toBe(false)
    expect(() => system.decProviders(zoe)).toThrow("ConsumerRemaining")
    expect(counts()).toEqual({ providers: 1, sufficients: 0, consumers: 1 })
    system.decConsumers(zoe)
    expect(system.canDecProvider(zoe)).toBe(true)
  })

  test("MaxConsumers binds all but incConsumersWithoutLimit", () => {
    const { system, counts } = start({ constants: { System: { MaxConsumers: 2 } } })
    system.incProviders(zoe)
    expect([2, 3].map((count) => system.canAccrueConsumers(zoe, count))).toEqual([true, false])
    system.incConsumers(zoe)
    system.incConsumers(zoe)
    expect(() => system.incConsumers(zoe)).toThrow(
      "TooManyConsumers: zoe has 2 consumers, and MaxConsumers is 2",
    )
    system.incConsumersWithoutLimit(zoe)
    expect(counts().consumers).toBe(3)
  })

  test("a reaped account loses its nonce", () => {
    const { dispatch, submit, query } = start()
    const fund = tx.Balances.transfer_keep_alive({ dest: zoe, value: UNIT })
    dispatch(alice, fund)
    submit(zoe, tx.System.remark({ remark: "" }))
    expect(query.System.Account.get(zoe).nonce).toBe(1)
    dispatch(zoe, tx.Balances.transfer_all({ dest: alice, keep_alive: false }))
    dispatch(alice, fund)
    expect(query.System.Account.get(zoe).nonce).toBe(0)
  })
})

describe("calls", () => {
  test("any origin may remark, but only an account can leave an event", () => {
    const { dispatch } = start()
    expect(dispatch(origins.none, tx.System.remark({ remark: "hi" }))).toMatchObject({
      ok: true,
      events: [],
      changes: [],
    })
    const loud = tx.System.remark_with_event({ remark: "hi" })
    expect(dispatch(origins.root, loud).error?.name).toBe("BadOrigin")
    expect(dispatch(alice, loud).events[0].value.value).toEqual({ sender: alice, hash: blake2_256("0x6869") })
  })

  test("root writes and removes raw keys", () => {
    const { dispatch, store } = start()
    const write = tx.System.set_storage({
      items: [
        ["0x0101", "0xaa"],
        ["0x0102", "0xbb"],
      ],
    })
    expect(dispatch(alice, write).error?.name).toBe("BadOrigin")
    dispatch(origins.root, write)
    dispatch(origins.root, tx.System.kill_storage({ keys: ["0x0101"] }))
    expect([store.get("0x0101"), store.get("0x0102")]).toEqual([undefined, "0xbb"])
  })

  test("kill_prefix counts only keys from earlier blocks against subkeys", () => {
    const { dispatch, advance, store } = start()
    for (const key of ["0xabcd01", "0xabcd02"]) store.set(key, "0x")
    advance()
    store.set("0xabcd03", "0x")
    dispatch(origins.root, tx.System.kill_prefix({ prefix: "0xabcd", subkeys: 1 }))
    expect([...store.keys("0xabcd")]).toEqual(["0xabcd02"])
  })

  test("set_code fails for code without a version, and says why", () => {
    const { error } = start().dispatch(origins.root, tx.System.set_code({ code: "0x0061736d" }))
    expect(error?.name).toBe("System.FailedToExtractRuntimeVersion")
    expect(error?.message).toContain("not Wasm")
  })

  test("anyone may supply authorized code, once, for free", () => {
    const { dispatch, store } = start()
    const apply = (code) => dispatch(origins.none, tx.System.apply_authorized_upgrade({ code }))
    dispatch(origins.root, tx.System.authorize_upgrade_without_checks({ code_hash: blake2_256("0x01") }))
    expect(apply("0x02").error?.name).toBe("System.Unauthorized")
    const outcome = apply("0x01")
    expect([names(outcome.events), outcome.paysFee]).toEqual([["CodeUpdated"], false])
    expect(store.get(wellKnown(":code"))).toBe("0x01")
    expect(apply("0x01").error?.name).toBe("System.NothingAuthorized")
  })

  test("code that fails the version check succeeds as a call, and uses the authorization up", () => {
    const { dispatch, query, store } = start()
    dispatch(origins.root, tx.System.authorize_upgrade({ code_hash: blake2_256("0x01") }))
    const outcome = dispatch(alice, tx.System.apply_authorized_upgrade({ code: "0x01" }))
    expect([outcome.ok, names(outcome.events)]).toEqual([true, ["RejectedInvalidAuthorizedUpgrade"]])
    expect([query.System.AuthorizedUpgrade.get(), store.get(wellKnown(":code"))]).toEqual([
      undefined,
      undefined,
    ])
  })

  test("the base call filter stops every origin but root", () => {
    const { dispatch, tx } = start({
      pallets: [System.with({ config: { BaseCallFilter: () => false } }), Balances],
    })
    expect(dispatch(alice, tx.System.remark({ remark: "" })).error?.name).toBe("System.CallFiltered")
    expect(dispatch(origins.root, tx.System.remark({ remark: "" })).ok).toBe(true)
  })
})

describe("blocks", () => {
  test("events last until the next block opens", () => {
    const { dispatch, advance, emitted, query } = start()
    dispatch(alice, tx.System.remark_with_event({ remark: "" }))
    expect([emitted(), query.System.EventCount.get()]).toEqual([["Remarked"], 1])
    advance()
    expect([query.System.Events.exists(), query.System.EventCount.get()]).toEqual([false, 0])
  })

  test("old block hashes are forgotten, except block 0's", () => {
    const { advance, query } = start({ constants: { System: { BlockHashCount: 2 } } })
    for (let i = 0; i < 5; i++) advance()
    expect([...query.System.BlockHash.iterKeys()].sort()).toEqual([0, 3, 4, 5])
  })
})
