import { blake2AsHex } from "@polkadot/util-crypto"
import fc from "fast-check"
import { account, accounts, createRuntime, devPallets, UNIT } from "palletsim"
import { definePallet } from "palletsim/pallets"
import { createNode } from "palletsim/rpc"
import { describe, expect, test, vi } from "vitest"
import { eventually, rawClient, start } from "./harness.js"
import { decode } from "./sign.js"

const { alice } = accounts
const zoe = account("zoe")
const KEY = "0x1234"
const numberOf = async (node, hash = undefined) =>
  Number((await node.request("chain_getHeader", [hash])).number)
const pay = ({ dispatch, tx }) => dispatch(alice, tx.Balances.transfer_keep_alive({ dest: zoe, value: UNIT }))

describe("hashes", () => {
  test("a hash is that of the header, and is what System records", async () => {
    const { chain, node } = start()
    const head = await node.sync()
    const header = await node.request("chain_getHeader")
    expect(decode("Header", header).hash.toHex()).toBe(head)
    expect(await node.request("chain_getBlockHash", [[0, 1, "0x2", 3]])).toEqual([
      ...[0, 1, 2].map((number) => chain.query.System.BlockHash.get(number)),
      null,
    ])
    expect([header.parentHash, head]).toEqual(
      [1, 2].map((number) => chain.query.System.BlockHash.get(number)),
    )
    expect(blake2AsHex(await node.request("archive_v1_header", [head]))).toBe(head)
  })

  test("whatever is done through either world, a hash stands for one state, and the head is the library's", async () => {
    const value = fc.constantFrom("0x01", "0x02")
    const step = fc.oneof(
      value.map(
        (bytes) =>
          ({ chain }) =>
            chain.store.set(KEY, bytes),
      ),
      value.map(
        (bytes) =>
          ({ node }) =>
            node.request("dev_setStorage", [[[KEY, bytes]]]),
      ),
      fc.constant(({ chain }) => pay(chain)),
      fc.constantFrom(1, 2).map(
        (blocks) =>
          ({ chain }) =>
            chain.advance(blocks),
      ),
      fc.constant(({ chain, snapshots }) => snapshots.push(chain.snapshot())),
      fc.nat().map(
        (i) =>
          ({ chain, snapshots }) =>
            chain.restore(snapshots[i % snapshots.length]),
      ),
      fc.constant(({ chain }) => chain.importState(createRuntime().exportState())),
      fc.constant(({ node }) => node.request("dev_newBlock")),
      fc.constant(({ node }) =>
        node.request("dev_setHead", [-1]).catch(({ code }) => expect(code).toBe(-32602)),
      ),
    )
    const runs = fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { minLength: 6, maxLength: 12 })
    const property = fc.asyncProperty(runs, async (groups) => {
      const chain = createRuntime()
      const snapshots = [chain.snapshot()]
      const node = createNode(chain)
      const seen = new Map()
      for (const group of groups) {
        for (const run of group)
          await Promise.all([run({ chain, node, snapshots })].filter((done) => done instanceof Promise))
        const hash = await node.request("chain_getBlockHash")
        const pairs = await node.request("state_getPairs", ["0x", hash])
        expect(pairs).toEqual(seen.get(hash) ?? pairs)
        seen.set(hash, pairs)
        expect([await numberOf(node), hash]).toEqual([
          chain.blockNumber - 1,
          chain.query.System.ParentHash.get(),
        ])
        for (const key of [KEY, chain.query.System.Account.hashedKeyFor(zoe)])
          expect(Object.fromEntries(pairs)[key]).toBe(chain.store.get(key))
      }
      for (const [hash, pairs] of seen)
        expect(await node.request("state_getPairs", ["0x", hash])).toEqual(pairs)
      node.close()
    })
    await fc.assert(property, { seed: 7, numRuns: 40 })
  })

  test("two blocks that differ in one value alone have different hashes, and the same block has the same", async () => {
    const { chain, node } = start()
    const snapshot = chain.snapshot()
    const hashes = []
    for (const value of ["0x01", "0x02", "0x01"]) {
      chain.restore(snapshot)
      chain.store.set(KEY, value)
      hashes.push(await node.sync())
    }
    expect(hashes[1]).not.toBe(hashes[0])
    expect(hashes[2]).toBe(hashes[0])
  })
})

describe("the library beside a node", () => {
  test("writes up to the next await make one block, with their events and extrinsics", async () => {
    const { chain, node } = start()
    pay(chain)
    chain.submit(alice, chain.tx.System.remark_with_event({ remark: "0x01" }))
    const { Events, ExtrinsicData } = chain.query.System
    const [events, extrinsic] = [chain.store.get(Events.hashedKeyFor()), ExtrinsicData.get(0)]
    expect(await node.request("state_getStorage", [Events.hashedKeyFor()])).toBe(events)
    expect((await node.request("chain_getBlock")).block).toMatchObject({
      header: { number: "0x3" },
      extrinsics: [extrinsic],
    })
    expect(chain.blockNumber).toBe(4)
  })

  test("reads, dry runs and failed calls make no block", async () => {
    const { chain, node } = start()
    const head = await node.sync()
    chain.dryRun(alice, chain.tx.Balances.transfer_keep_alive({ dest: zoe, value: UNIT }))
    expect(chain.dispatch(zoe, chain.tx.Balances.transfer_keep_alive({ dest: alice, value: UNIT })).ok).toBe(
      false,
    )
    pay(chain.fork())
    expect(await node.sync()).toBe(head)
  })

  test("advance reports every block, and a long one only its first and its last two", async () => {
    const { chain, node } = start()
    const raw = rawClient(node)
    const id = await raw.request("chain_subscribeNewHeads")
    chain.advance(3)
    chain.advance(1_000_000)
    await node.sync()
    expect(raw.heard(id).map(({ number }) => Number(number))).toEqual([2, 3, 4, 5, 6, 1_000_004, 1_000_005])
    expect(chain.blockNumber).toBe(1_000_006)
    expect(await raw.request("chain_getBlockHash", 500)).toBe(null)
  })

  test("a chain has one node at a time, and is its own again once that is closed", async () => {
    const { chain, node } = start()
    expect(() => createNode(chain)).toThrow("has a node already")
    const provider = node.polkadotJsProvider()
    node.close()
    const twin = chain.fork()
    for (const each of [chain, twin]) {
      pay(each)
      await Promise.resolve()
      each.advance(2)
    }
    expect(chain.exportState()).toEqual(twin.exportState())
    expect(provider.isConnected).toBe(false)
    await expect(node.request("system_name")).rejects.toThrow("closed")
    expect(await numberOf(start({}, chain).node)).toBe(6)
  })

  test("a hook that throws leaves no block and no change, and dev_setHead gets out of it", async () => {
    const onFinalize = ({ store }, number) => {
      if (store.get(KEY) || number === 5) throw new Error("a bug")
    }
    const Fussy = definePallet({ name: "Fussy", index: 90, hooks: { onFinalize } })
    const onError = vi.fn()
    const { chain, node } = start({ onError }, createRuntime({ pallets: [...devPallets, Fussy] }))
    const [head, state] = [await node.sync(), chain.exportState()]
    await expect(node.request("dev_newBlock", [{ count: 5 }])).rejects.toMatchObject({ code: -32603 })
    await expect(node.request("dev_setStorage", [[[KEY, "0x01"]]])).rejects.toThrow("Fussy.onFinalize: a bug")
    expect(() => chain.advance(5)).toThrow("a bug")
    expect([await node.sync(), chain.exportState()]).toEqual([head, state])

    chain.store.set(KEY, "0x01")
    await expect(node.request("chain_getHeader")).rejects.toThrow("a bug")
    expect(onError).toHaveBeenCalledOnce()
    expect(await node.request("dev_setHead", [0])).toBe(head)
    expect(chain.exportState()).toEqual(state)
  })

  test("fake timers do not stop the node", async () => {
    const { chain, node } = start()
    vi.useFakeTimers()
    try {
      pay(chain)
      expect(await numberOf(node, await node.sync())).toBe(3)
    } finally {
      vi.useRealTimers()
    }
  })

  test.each([
    [{ sealing: "batch" }, "sealing"],
    [{ signatures: true }, "signatures"],
    [{ window: 1 }, "window"],
    [{ onError: 1 }, "onError"],
    [{ windw: 5 }, 'did you mean "window"'],
  ])("createNode refuses %j before it seals anything", (options, words) => {
    const chain = createRuntime()
    expect(() => createNode(chain, options)).toThrow(words)
    expect(chain.blockNumber).toBe(1)
  })
})

describe("the window", () => {
  test("the last so many blocks can be read, and an older one only while it is pinned", async () => {
    const { chain, node } = start({ window: 3 })
    const raw = rawClient(node)
    const follow = await raw.request("chainHead_v1_follow", false)
    const old = await raw.request("dev_setStorage", [[KEY, "0x01"]])
    await raw.request("dev_setStorage", [[KEY, "0x02"]])
    chain.advance()
    expect(await raw.request("state_getStorage", KEY, old)).toBe("0x01")
    chain.advance()
    await expect(raw.request("state_getStorage", KEY, old)).rejects.toMatchObject({
      code: 4003,
      message: expect.stringContaining("last 3 blocks"),
    })
    expect(await raw.request("chain_getBlock", old)).toBe(null)
    expect(await raw.request("chain_getBlockHash", 3)).toBe(old)
    await raw.request("chainHead_v1_storage", follow, old, [{ key: KEY, type: "value" }])
    await eventually(() => raw.heard(follow).at(-2).items).toEqual([{ key: KEY, value: "0x01" }])
  })

  test("a snapshot that is restored again and again stays in the window", async () => {
    const { chain, node } = start({ window: 4 })
    const [head, snapshot] = [await node.sync(), chain.snapshot()]
    for (let i = 0; i < 10; i++) {
      await node.request("dev_setStorage", [[[KEY, `0x0${i}`]]])
      chain.restore(snapshot)
      expect(await node.sync()).toBe(head)
    }
  })
})
