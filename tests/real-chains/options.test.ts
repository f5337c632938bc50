import { decAnyMetadata, unifyMetadata } from "@polkadot-api/substrate-bindings"
import { accounts, createRuntime, origins, UNIT } from "palletsim"
import { definePallet, EnsureSignedBy, ensureSigned, fail, weight } from "palletsim/pallets"
import { Compact, StorageValue, u32, u64 } from "palletsim/storage"
import { describe, expect, test } from "vitest"
import { bare, blobs, chainOf, polkadotJs } from "./blobs.js"

const { alice, bob, charlie } = accounts
const metadata = blobs.polkadotHub

describe("a call that is not emulated", () => {
  test("throws with its name and how to give a handler, and keeps nothing of the calls around it", () => {
    const chain = chainOf("polkadotHub")
    const { tx } = chain
    const calls = [
      tx.Balances.transfer_keep_alive({ dest: bob, value: UNIT }),
      tx.Bounties.approve_bounty({ bounty_id: 1 }),
    ]
    const before = chain.exportState()
    for (const run of [chain.dispatch, chain.submit]) {
      expect(() => run(alice, tx.Utility.batch({ calls }))).toThrow(
        /^Bounties.approve_bounty is not emulated: .*handlers: \{ Bounties: \{ approve_bounty: /,
      )
    }
    expect(chain.exportState()).toEqual(before)
  })

  test("runs its handler with the chain's storage, events and errors", () => {
    const chain = createRuntime({
      metadata,
      handlers: {
        Referenda: {
          refund_decision_deposit: {
            weight: weight(5n, 6n),
            run({ storage, emit, errors }, origin, { index }) {
              storage.ReferendumCount.put(index)
              emit.DecisionDepositRefunded({ index, who: ensureSigned(origin), amount: 3 })
              if (index === 0) fail(errors.BadReferendum)
            },
          },
        },
      },
    })
    const refund = (index: number) =>
      chain.dispatch(alice, chain.tx.Referenda.refund_decision_deposit({ index }))
    expect(refund(4)).toMatchObject({
      ok: true,
      weight: { ref_time: 5n, proof_size: 6n },
      events: [{ type: "Referenda", value: { value: { index: 4, who: alice, amount: 3n } } }],
    })
    const { error } = refund(0)
    const registry = polkadotJs(metadata).registry
    expect(registry.findMetaError(registry.createType("DispatchError", error.bytes).asModule).name).toBe(
      "BadReferendum",
    )
    expect(chain.query.Referenda.ReferendumCount.get()).toBe(4)
  })

  test("has its writes checked, even where it replaces a call of a built-in pallet", () => {
    const remark = ({ storage }) => storage.Number.put(-1)
    const chain = createRuntime({ metadata, handlers: { System: { remark } } })
    expect(() => chain.dispatch(alice, chain.tx.System.remark({ remark: "0x" }))).toThrow(
      "must be a u32, got -1",
    )
    expect(chain.blockNumber).toBe(1)
    const call = chain.tx.System.remark({ remark: "0x" })
    expect(chain.weightOf(call)).toEqual(chainOf("polkadotHub").weightOf(call))
  })
})

describe("a proxy type", () => {
  function viaProxy(proxy_type: string, proxy = {}) {
    const chain = createRuntime({ metadata, proxy })
    expect(chain.dispatch(alice, chain.tx.Proxy.add_proxy({ delegate: bob, proxy_type, delay: 0 })).ok).toBe(
      true,
    )
    return {
      tx: chain.tx,
      run: (call) => chain.dispatch(bob, chain.tx.Proxy.proxy({ real: alice, call })).inner[0],
    }
  }

  test("without a filter can be added, but using it throws", () => {
    const { tx, run } = viaProxy("Collator")
    expect(() => run(tx.System.remark({ remark: "0x" }))).toThrow(
      "proxy: { filters: { Collator: (call) => … } }",
    )
  })

  test("with a filter allows what that allows", () => {
    const { tx, run } = viaProxy("NonTransfer", {
      filters: { NonTransfer: (call) => call.type !== "Balances" },
    })
    expect(run(tx.System.remark({ remark: "0x" })).ok).toBe(true)
    expect(run(tx.Balances.burn({ value: 1n, keep_alive: true })).error.name).toBe("System.CallFiltered")
  })

  test("covers itself and never Any, and of others only what isSuperset says", () => {
    const filters = { NonTransfer: () => true }
    const adding = ({ tx, run }, proxy_type: string) =>
      run(tx.Proxy.add_proxy({ delegate: charlie, proxy_type, delay: 0 }))
    const plain = viaProxy("NonTransfer", { filters })
    expect(adding(plain, "NonTransfer").ok).toBe(true)
    expect(adding(plain, "Any").error.name).toBe("System.CallFiltered")
    expect(() => adding(plain, "Staking")).toThrow("proxy: { isSuperset:")
    expect(adding(viaProxy("NonTransfer", { filters, isSuperset: () => true }), "Staking").ok).toBe(true)
  })
})

test("origin rules, weights and the block-number source are options", () => {
  const chain = createRuntime({
    metadata,
    config: {
      Assets: { ForceOrigin: EnsureSignedBy(bob) },
      Proxy: { BlockNumberProvider: () => 28_000_000 },
    },
    weights: { Assets: { force_create: () => weight(1n, 2n) } },
  })
  const { tx } = chain
  const create = tx.Assets.force_create({ id: 1, owner: bob, is_sufficient: true, min_balance: 1n })
  expect(chain.dispatch(origins.root, create).error.name).toBe("BadOrigin")
  expect(chain.dispatch(bob, create)).toMatchObject({ ok: true, weight: { ref_time: 1n, proof_size: 2n } })
  chain.dispatch(alice, tx.Proxy.add_proxy({ delegate: bob, proxy_type: "Any", delay: 1 }))
  chain.dispatch(bob, tx.Proxy.announce({ real: alice, call_hash: chain.hashOf(create) }))
  expect(chain.query.Proxy.Announcements.get(bob)[0][0].height).toBe(28_000_000)

  const isAssumed = ({ compatibility }) =>
    compatibility.some(
      ({ pallet, name, kind }) => [pallet, name, kind].join() === "Assets,ForceOrigin,assumed",
    )
  expect([isAssumed(chainOf("polkadotHub")), isAssumed(chain)]).toEqual([true, false])
})

test("the chain's own origins can be dispatched with", () => {
  const seen = []
  const chain = createRuntime({
    metadata,
    handlers: { Referenda: { cancel: (_, { caller }) => void seen.push(caller) } },
  })
  const caller = { type: "Origins", value: { type: "ReferendumCanceller", value: undefined } }
  const call = chain.tx.Referenda.cancel({ index: 1 })
  chain.dispatch(caller, call)
  chain.dispatch(origins.root, chain.tx.Utility.dispatch_as({ as_origin: caller, call }))
  expect(seen).toEqual([caller, caller])
})

describe("a pallet of one's own", () => {
  const clock = (type) =>
    definePallet({
      name: "Timestamp",
      index: 0,
      storage: { Now: StorageValue(type, { default: 0 }) },
      calls: (call) => ({
        set: call(
          { index: 9, args: { now: Compact(u64) }, weight: weight(1n, 1n) },
          ({ storage }, _, { now }) => storage.Now.put(now),
        ),
      }),
    })

  test("runs the chain's pallet of its name, at the chain's indices", () => {
    const chain = createRuntime({ metadata, pallets: [clock(u64)] })
    const call = chain.tx.Timestamp.set({ now: 6000n })
    expect(polkadotJs(metadata).registry.createType("Call", chain.encodeCall(call)).toHuman()).toEqual({
      section: "timestamp",
      method: "set",
      args: { now: "6,000" },
    })
    chain.dispatch(origins.none, call)
    expect(chain.query.Timestamp.Now.get()).toBe(6000n)
  })

  test("is refused if its storage is not the chain's", () => {
    expect(() => createRuntime({ metadata, pallets: [clock(u32)] })).toThrow(
      "Your Timestamp does not fit the metadata's: Now is u64 on this chain, but u32 here",
    )
  })
})

test.each([
  [{ handlers: { Referendum: {} } }, 'did you mean "Referenda"?'],
  [{ handlers: { Referenda: { cancle: () => {} } } }, 'did you mean "cancel"?'],
  [{ handlers: { Referenda: { cancel: { run: 1 } } } }, "handlers.Referenda.cancel.run must be a function"],
  [{ proxy: { filters: { NonTransfers: () => true } } }, 'did you mean "NonTransfer"?'],
  [{ config: { Assets: { ForceOrigins: 1 } } }, 'did you mean "ForceOrigin"?'],
  [{ config: { Staking: { Any: 1 } } }, "config.Staking is given, but Staking is not emulated"],
  [{ pallets: [definePallet({ name: "Mine", index: 1 })] }, 'list of pallets has no "Mine"'],
])("the mistaken option %j is refused", (options, message) => {
  expect(() => createRuntime({ metadata, ...options })).toThrow(message)
})

test("handlers without metadata are refused", () => {
  expect(() => createRuntime({ handlers: {} })).toThrow("takes handlers only with metadata")
})

test("compatibility lists foreign pallets, and what each side alone has", () => {
  const list = chainOf("polkadotHub").compatibility.map(({ kind, part, pallet, name }) =>
    [kind, part, pallet, name].join(" ").trim(),
  )
  expect(list).toEqual(
    expect.arrayContaining([
      "notEmulated pallet Bounties",
      "notEmulated call System do_task",
      "absent call Assets set_reserves",
      "absent storage System BlockSize",
      "assumed config Vesting BlockNumberProvider",
      "assumed constant System MaxConsumers",
    ]),
  )
  expect(list).not.toContain("notEmulated pallet ForeignAssets")
  expect(createRuntime().compatibility).toEqual([])
})

describe("metadata()", () => {
  test.each(["kitchensink", "polkadotHub", "polkadot14"] as const)(
    "gives %s's own bytes, and other versions on request",
    (name) => {
      const chain = chainOf(name)
      expect(chain.metadata()).toBe(bare(blobs[name]))
      const call = chain.tx.Proxy.proxy({ real: alice, call: chain.tx.Referenda.cancel({ index: 1 }) })
      for (const version of [14, 15] as const) {
        const converted = chain.metadata(version)
        expect(decAnyMetadata(converted).metadata.tag).toBe(`v${version}`)
        expect(polkadotJs(converted).registry.createType("Call", chain.encodeCall(call)).args[2].method).toBe(
          "cancel",
        )
        expect(createRuntime({ metadata: converted }).hashOf(call)).toBe(chain.hashOf(call))
      }
    },
  )

  test("states an overridden constant", () => {
    const chain = createRuntime({ metadata, constants: { Proxy: { MaxProxies: 2 } } })
    const proxy = unifyMetadata(decAnyMetadata(chain.metadata())).pallets.find(({ name }) => name === "Proxy")
    expect(proxy.constants.find(({ name }) => name === "MaxProxies").value).toBe("0x02000000")
  })

  test("refuses a version that it cannot give", () => {
    expect(() => chainOf("polkadot").metadata(16)).toThrow("takes the version 14 or 15, got 16")
  })
})
