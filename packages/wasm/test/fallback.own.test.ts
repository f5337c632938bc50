import { accounts, collective, createRuntime, origins, referenda, UNIT } from "palletsim"
import { defineProxy, System } from "palletsim/pallets"
import { createStore } from "palletsim/storage"
import "palletsim/vitest"
import { describe, expect, test } from "vitest"
import { readMetadata } from "../../runtime/src/chain/metadata/read.js"
import { identityOf } from "../../runtime/src/chain/profile/profile.js"
import { startFromPreset } from "../src/genesis.js"
import { WasmChain } from "../src/wasm-chain.js"
import { hasOwnRuntime, ownRuntime } from "./own-runtime.js"

const { alice, bob, charlie, dave } = accounts
const names = (events) => events.map(({ type, value }) => `${type}.${value.type}`)

async function start(options = {}) {
  const runtime = await ownRuntime()
  const chain = createRuntime({ metadata: runtime.metadata, fallback: runtime, ...options })
  startFromPreset(runtime, chain)
  return { runtime, chain, tx: chain.tx, visits: (who) => chain.query.Guestbook.Visits.get(who) }
}

describe.skipIf(!hasOwnRuntime)("a fallback", () => {
  test("runs a call that is not emulated, with its events, writes, weight and waiver", async () => {
    const { chain, tx, visits } = await start()
    const sign = tx.Guestbook.sign()
    expect(chain.weightOf(sign)).toEqual({ ref_time: 50_000_000n, proof_size: 5_000n })
    const outcome = chain.dispatch(alice, sign)
    expect(outcome).toEmit("Guestbook.Signed", { who: alice, visits: 1 })
    expect(outcome).toMatchObject({ ok: true, paysFee: false, weight: { ref_time: 20_000_000n } })
    expect(outcome.ranInWasm).toEqual([sign])
    expect(outcome.changes.map(({ item }) => item).sort()).toEqual(["Guestbook.Visits", "System.EventCount"])
    expect(chain.dispatch(alice, sign).paysFee).toBe(true)
    expect(visits(alice)).toBe(2)
    expect(names(chain.query.System.Events.get().map(({ event }) => event))).toEqual(
      Array(2).fill("Guestbook.Signed"),
    )
  })

  test("takes a call's class and whether it pays from the runtime", async () => {
    const { chain, tx } = await start()
    expect(chain.dispatch(origins.root, tx.Guestbook.forget({ who: bob })).paysFee).toBe(false)
    const { events } = chain.submit(alice, tx.Guestbook.forget({ who: bob }))
    expect(events.at(-1).value.value.dispatch_info).toMatchObject({
      class: { type: "Operational" },
      pays_fee: { type: "No" },
    })
  })

  test("gives a failure as a value, and keeps none of its writes", async () => {
    const { chain, tx, visits } = await start()
    chain.query.Guestbook.Visits.insert(alice, 3)
    const trace = chain.trace(alice, tx.Guestbook.sign())
    expect(trace.error).toMatchObject({ name: "Guestbook.TooManyVisits", bytes: "0x033c00000000" })
    expect(trace.error.message).toBe("Nobody may sign more than three times.")
    expect(trace.outcome.events).toEqual([])
    expect([...trace.writes, ...trace.events].map(({ rolledBack }) => rolledBack)).toEqual([true, true])
    expect(visits(alice)).toBe(3)
  })

  test("shares the state with emulated calls in a batch, as the runtime's own batch does", async () => {
    const { runtime, chain, tx } = await start()
    const fresh = `0x${"12".repeat(32)}`
    const tip = tx.Guestbook.tip({ to: fresh, amount: 5n * UNIT })
    const calls = [
      tx.Balances.transfer_keep_alive({ dest: fresh, value: UNIT }),
      tip,
      tx.System.remark_with_event({ remark: "0x" }),
    ]
    const real = chain.fork()
    const expected = new WasmChain(runtime, real).dispatch(alice, tx.Utility.batch({ calls }))
    const trace = chain.trace(alice, tx.Utility.batch({ calls }))
    expect(trace.outcome.events).toEqual(expected.events)
    expect(chain.exportState()).toEqual(real.exportState())
    expect(trace.outcome.ranInWasm).toEqual([tip])
    expect(String(trace).match(/.*in the Wasm.*/g)).toEqual([expect.stringContaining("Guestbook.tip")])
  })

  test("is undone with the batch around it", async () => {
    const { chain, tx } = await start()
    const before = chain.exportState()
    const calls = [
      tx.Guestbook.sign(),
      tx.Guestbook.archive({ key: "0x01", value: "0x02" }),
      tx.Sudo.remove_key(),
    ]
    expect(chain.dispatch(bob, tx.Utility.batch_all({ calls }))).toFailWith("Sudo.RequireSudo")
    expect(chain.exportState()).toEqual(before)
  })

  test("runs in an extrinsic, a motion and an enactment", async () => {
    const { chain, tx, visits } = await start()
    const signed = chain.submit(dave, tx.Guestbook.sign())
    expect(signed).toMatchObject({ ok: true, fee: 0n })
    expect(signed.ranInWasm).toEqual([tx.Guestbook.sign()])
    const forget = tx.Guestbook.forget({ who: dave })
    const closed = collective(chain, "Council").pass(forget)
    expect(closed.ranInWasm).toEqual([forget])
    expect(closed).toEmit("Council.Executed", { result: { success: false, value: { type: "BadOrigin" } } })
    const enacted = referenda(chain).pass(forget, {
      origin: origins.root,
      voters: [alice, bob, charlie, dave],
    })
    expect(enacted.ranInWasm).toEqual([forget])
    expect(visits(dave)).toBe(0)
  })

  test("gives way to a handler", async () => {
    const { chain, tx, visits } = await start({ handlers: { Guestbook: { sign: () => {} } } })
    expect(chain.dispatch(alice, tx.Guestbook.sign()).ranInWasm).toEqual([])
    expect(visits(alice)).toBe(0)
  })

  test("works on a fork's own state", async () => {
    const { chain, tx, visits } = await start()
    const fork = chain.fork()
    fork.dispatch(alice, tx.Guestbook.sign())
    expect([visits(alice), fork.query.Guestbook.Visits.get(alice)]).toEqual([0, 1])
  })

  test("throws the runtime's panic, and goes on from the state before", async () => {
    const { chain, tx, visits } = await start()
    const calls = [tx.Guestbook.sign(), tx.Guestbook.spill()]
    expect(() => chain.dispatch(alice, tx.Utility.batch({ calls }))).toThrow(/the ink is spilt/)
    expect(visits(alice)).toBe(0)
    expect(chain.dispatch(alice, tx.Guestbook.sign()).ok).toBe(true)
  })

  test("does not run the hooks of a pallet that is not emulated", async () => {
    const { chain } = await start()
    chain.advance(3)
    expect(chain.query.Guestbook.Blocks.get()).toBe(0)
  })

  test("keeps a child trie through an export", async () => {
    const { runtime, chain, tx } = await start()
    chain.dispatch(alice, tx.Guestbook.archive({ key: "0x01", value: "0xaa" }))
    const copy = createRuntime({ metadata: runtime.metadata, fallback: runtime })
    copy.importState(chain.exportState())
    const trie = createStore()
    trie.importState({ "0x01": "0xaa", "0x02": "0xbb" })
    const second = copy.dispatch(alice, tx.Guestbook.archive({ key: "0x02", value: "0xbb" }))
    expect(second).toEmit("Guestbook.Archived", { root: trie.stateRoot() })
  })

  test("is refused beside another runtime's metadata, but not beside another version of its own", async () => {
    const { runtime, chain } = await start()
    expect(() => createRuntime({ metadata: createRuntime().metadata(), fallback: runtime })).toThrow(
      /fallback is "palletsim-wasm" 7, but the metadata is that of "palletsim" 1/,
    )
    const older = createRuntime({ metadata: chain.metadata(14), fallback: runtime })
    expect(older.dispatch(alice, older.tx.Guestbook.sign()).ok).toBe(true)
  })
})

describe.skipIf(!hasOwnRuntime)("filters around a fallback", () => {
  const FILTERED = {
    success: false,
    value: { type: "Module", value: { type: "System", value: { type: "CallFiltered" } } },
  }

  async function withProxy(options) {
    const started = await start(options)
    const { chain, tx } = started
    chain.dispatch(alice, tx.Proxy.add_proxy({ delegate: bob, proxy_type: "Guest", delay: 0 }))
    const asProxy = (call) => chain.trace(bob, tx.Proxy.proxy({ real: alice, call }))
    return { ...started, asProxy, theft: tx.Balances.transfer_keep_alive({ dest: bob, value: UNIT }) }
  }

  async function guestProfile() {
    const runtime = identityOf(readMetadata((await ownRuntime()).metadata).metadata)
    const proxy = { filters: { Guest: { allows: ["Guestbook.*", "System.remark_with_event"] } } }
    return { format: "palletsim-profile", version: 1, runtime, options: { proxy }, assumed: {} }
  }

  test("the runtime's base filter applies, also to a call within", async () => {
    const { chain, tx } = await start()
    const retired = tx.Guestbook.retired()
    expect(chain.dispatch(alice, retired)).toFailWith("System.CallFiltered")
    expect(chain.dispatch(alice, tx.Guestbook.relay({ call: retired }))).toFailWith("System.CallFiltered")
    expect(chain.dispatch(origins.root, retired).ok).toBe(true)
  })

  test("the user's base filter stops a call, and one that holds such a call is refused", async () => {
    const BaseCallFilter = ({ value }) => value.type !== "sign"
    const { chain, tx } = await start({ config: { System: { BaseCallFilter } } })
    const sign = tx.Guestbook.sign()
    expect(chain.dispatch(alice, sign)).toFailWith("System.CallFiltered")
    expect(() => chain.dispatch(alice, tx.Guestbook.relay({ call: sign }))).toThrow(/your BaseCallFilter/)
  })

  test("so is one that the filter of the user's own System stops", async () => {
    const own = System.with({ config: { BaseCallFilter: ({ value }) => value.type !== "sign" } })
    const { chain, tx } = await start({ pallets: [own] })
    const relayed = tx.Guestbook.relay({ call: tx.Guestbook.sign() })
    expect(() => chain.dispatch(alice, relayed)).toThrow(/your BaseCallFilter/)
  })

  test("batch_all's filter reaches a call within", async () => {
    const { chain, tx } = await start()
    const batchAll = (call) => tx.Utility.batch_all({ calls: [call] })
    const nested = batchAll(tx.Guestbook.relay({ call: batchAll(tx.Guestbook.sign()) }))
    expect(chain.dispatch(alice, chain.encodeCall(nested))).toFailWith("System.CallFiltered")
  })

  test("a call that sudo takes past the base filter runs, with sudo in the Wasm too", async () => {
    const { chain, tx } = await start()
    const call = tx.Sudo.sudo_as({ who: bob, call: tx.Guestbook.retired() })
    const outcome = chain.dispatch(alice, call)
    expect(outcome).toEmit("Sudo.SudoAsDone", { sudo_result: { success: true } })
    expect(outcome.ranInWasm).toEqual([call])
  })

  test("a proxy's filter stops a call before it reaches the Wasm", async () => {
    const { tx, asProxy } = await withProxy({
      proxy: { filters: { Guest: ({ value }) => value.type === "sign" } },
    })
    expect(asProxy(tx.Guestbook.sign()).outcome).toEmit("Guestbook.Signed", { who: alice })
    const { outcome } = asProxy(tx.Guestbook.tip({ to: bob, amount: UNIT }))
    expect(outcome).toEmit("Proxy.ProxyExecuted", { result: FILTERED })
    expect(outcome.ranInWasm).toEqual([])
  })

  test("a proxy's filter reaches a call within, for which the proxy call runs in the Wasm", async () => {
    const { tx, asProxy, theft } = await withProxy({ profile: await guestProfile() })
    const allowed = tx.Guestbook.relay({ call: tx.Guestbook.sign() })
    expect(asProxy(allowed).outcome.ranInWasm).toEqual([allowed])
    const trace = asProxy(tx.Guestbook.relay({ call: tx.Guestbook.relay({ call: theft }) }))
    expect(names(trace.outcome.events)).toEqual(["Proxy.ProxyExecuted"])
    expect(trace.outcome).toEmit("Proxy.ProxyExecuted", { result: FILTERED })
    expect(trace.outcome.ranInWasm).toEqual([trace.call])
    expect(trace.inner).toEqual([])
  })

  test("a call within that the user's own filter stops is refused, since the Wasm has only its own", async () => {
    const filters = { Guest: ({ value }) => value.type === "relay" }
    const { tx, asProxy, visits } = await withProxy({ proxy: { filters } })
    expect(() => asProxy(tx.Guestbook.relay({ call: tx.Guestbook.sign() }))).toThrow(
      /holds Guestbook.sign, which a proxy of type Guest does not allow/,
    )
    expect(visits(alice)).toBe(0)
  })

  test("so is one that a filter of the user's own Proxy stops", async () => {
    const relaysOnly = { filter: ({ value }) => value.type === "relay" }
    const names = ["Any", "NonTransfer", "Governance", "Guest", "CancelProxy"]
    const own = defineProxy({ types: Object.fromEntries(names.map((name) => [name, relaysOnly])) })
    const { tx, asProxy, visits } = await withProxy({ pallets: [own] })
    expect(() => asProxy(tx.Guestbook.relay({ call: tx.Guestbook.sign() }))).toThrow(
      /holds Guestbook.sign, which a proxy of type Guest does not allow/,
    )
    expect(visits(alice)).toBe(0)
  })
})
