/** Where the node must answer as the SDK's does: names, ranges, large states and the chain's identity. */
import assetHub from "@polkadot/types-support/metadata/v15/asset-hub-polkadot-hex"
import polkadot from "@polkadot/types-support/metadata/v15/polkadot-hex"
import { account, createRuntime, devPallets, UNIT } from "palletsim"
import { serve } from "palletsim/rpc"
import { describe, expect, test } from "vitest"
import { dedot } from "./drivers/dedot.js"
import { papi } from "./drivers/papi.js"
import { polkadotJs } from "./drivers/polkadot-js.js"
import { connect, eventually, rawClient, start } from "./harness.js"
import { alice, bob } from "./keys.js"
import { decode, sign } from "./sign.js"

const zoe = account("zoe")
const UNKNOWN = `0x${"11".repeat(32)}`
const MiB = 2 ** 20
const pay = (chain, key, signing = {}) =>
  sign(chain, key, chain.tx.Balances.transfer_keep_alive({ dest: zoe, value: UNIT }), signing)

test("parameters have the SDK's names, in snake or camel case, and the names that they had before", async () => {
  const { chain, node } = start({ sealing: "manual" })
  const hash = await node.request("dev_setStorage", [[["0xaa01", "0x01"]]])
  await node.request("dev_setStorage", [[["0xaa01", null]]])
  const [key, extrinsic] = ["0xaa01", pay(chain, alice)]
  for (const [method, ...spellings] of [
    ["state_getStorage", { key, hash }, { key, at: hash }],
    ["state_getStorageHash", { key, hash }, { key, at: hash }],
    ["state_getStorageSize", { key, hash }, { key, at: hash }],
    ["state_getKeys", { prefix: key, hash }, { prefix: key, at: hash }],
    ["state_getPairs", { prefix: key, hash }, { prefix: key, at: hash }],
    [
      "state_getKeysPaged",
      { prefix: "0x", count: 1, start_key: "0xaa", hash },
      { count: 1, startKey: "0xaa", at: hash },
    ],
    ["state_call", { name: "Core_version", bytes: "0x", hash }],
    ["state_getMetadata", { hash }, { at: hash }],
    ["state_getRuntimeVersion", { hash }, { at: hash }],
    ["state_queryStorageAt", { keys: [key], at: hash }],
    ["state_queryStorage", { keys: [key], block: hash, hash }],
    ["chain_getBlockHash", { hash: 1 }, { number: 1 }],
    ["payment_queryInfo", { encoded_xt: extrinsic, at: hash }, { encodedXt: extrinsic }, { extrinsic }],
    ["archive_v1_call", { hash, function: "Core_version", call_parameters: "0x" }],
  ]) {
    const byPosition = await node.request(method, Object.values(spellings[0]))
    for (const params of spellings) expect(await node.request(method, params), method).toEqual(byPosition)
  }
  await node.request("author_submitAndWatchExtrinsic", { bytes: extrinsic })
  await node.request("transaction_v1_broadcast", { bytes: pay(chain, bob) })
  expect(await node.request("author_pendingExtrinsics")).toHaveLength(2)
  await expect(node.request("state_getStorage", { key, hash, at: hash })).rejects.toThrow("twice")
})

test("polkadot.js reads a key's history, the state of syncing, and the version by its older name", async () => {
  const { chain, node } = start()
  const { api } = await connect(polkadotJs, node)
  const first = await node.sync()
  const set = (count) => node.request("dev_setStorage", [{ Council: { ProposalCount: count } }])
  const [one, , two] = [await set(1), await set(1), await set(2)]
  chain.advance(1000)
  const keys = [api.query.council.proposalCount.creator]
  const history = async (...range) =>
    (await api.rpc.state.queryStorage(keys, ...range)).map(([block, [value]]) => `${block} ${value}`)
  expect(await history(first)).toEqual([`${first} 0`, `${one} 1`, `${two} 2`])
  expect(await history(one, one)).toEqual([`${one} 1`])
  for (const range of [[two, one], [UNKNOWN], [one, UNKNOWN]])
    await expect(node.request("state_queryStorage", [[], ...range])).rejects.toMatchObject({ code: 4001 })

  expect((await api.rpc.system.syncState()).toJSON()).toEqual({
    startingBlock: 2,
    currentBlock: 1005,
    highestBlock: 1005,
  })
  const raw = rawClient(node)
  const id = await raw.request("chain_subscribeRuntimeVersion")
  expect(await raw.request("chain_unsubscribeRuntimeVersion", id)).toBe(true)
  expect(raw.heard(id)).toMatchObject([{ specName: "palletsim" }])
  expect(await raw.request("archive_v1_call", UNKNOWN, "Core_version", "0x")).toBe(null)
})

test("GET /health answers as system_health does", async () => {
  const { node } = start()
  const { port } = await serve(node, { port: 0 })
  const get = (path) => fetch(`http://127.0.0.1:${port}${path}`)
  expect(await (await get("/health")).json()).toEqual(await node.request("system_health"))
  expect([(await get("/health/readiness")).status, (await get("/other")).status]).toEqual([200, 405])
})

test("transactionWatch_v1 reports each step, and a refusal as an event", async () => {
  const { chain, node } = start({ sealing: "manual" })
  const raw = rawClient(node)
  const watch = async (bytes) => {
    const id = await raw.request("transactionWatch_v1_submitAndWatch", bytes)
    return () => raw.heard(id)
  }
  const [outbid, second, broken] = [
    await watch(pay(chain, alice)),
    await watch(pay(chain, bob)),
    await watch("0x00"),
  ]
  await raw.request("author_submitExtrinsic", pay(chain, alice, { tip: 5 }))
  const block = { hash: await raw.request("dev_newBlock"), index: 1 }
  await eventually(second).toEqual([
    { event: "validated" },
    { event: "bestChainBlockIncluded", block },
    { event: "finalized", block },
  ])
  expect(outbid().map(({ event }) => event)).toEqual(["validated", "invalid"])
  expect(broken()).toEqual([{ event: "invalid", error: expect.stringContaining("invalid format") }])
  await eventually(await watch(pay(chain, bob))).toEqual([
    { event: "invalid", error: expect.stringContaining("outdated") },
  ])
})

test("after a long run, the blocks before the gap are found by number", async () => {
  const { node } = start()
  const { api, request } = await connect(polkadotJs, node)
  const before = [await node.sync(), await request("dev_newBlock", [])]
  await request("dev_newBlock", [{ count: 1000 }])
  expect(await request("chain_getBlockHash", [[2, 3]])).toEqual(before)
  expect((await api.rpc.chain.getHeader(await api.rpc.chain.getBlockHash(4))).number.toNumber()).toBe(4)
  expect(await request("dev_setHead", [3])).toBe(before[1])
})

describe("large states", () => {
  test("a live node takes an import whose changes are more than one value can hold", async () => {
    const { chain, node } = start()
    const large = Array.from({ length: 34 }, (_, i) => [`0xaa${i + 10}`, `0x${"ab".repeat(MiB)}`])
    chain.importState({ ...chain.exportState(), ...Object.fromEntries(large) })
    expect(await node.request("state_getStorageSize", ["0xaa"])).toBe(34 * MiB)
  })

  test("chainHead_v1_storage sends pages, which dedot and PAPI put together", async () => {
    const { chain, node } = start()
    for (let i = 0; i < 2100; i++) chain.query.System.BlockHash.insert(1000 + i, zoe)
    const head = await node.sync()
    const count = [...chain.query.System.BlockHash.iterKeys()].length - 1
    expect(await (await connect(dedot, node)).client.query.system.blockHash.entries()).toHaveLength(count)
    expect(await (await connect(papi, node)).api.query.System.BlockHash.getEntries()).toHaveLength(count)
    const raw = rawClient(node)
    const id = await raw.request("chainHead_v1_follow", false)
    const key = chain.query.System.BlockHash.finalPrefix()
    await raw.request("chainHead_v1_storage", id, head, [{ key, type: "descendantsValues" }])
    await eventually(() => raw.heard(id).flatMap(({ items }) => items?.length ?? [])).toEqual([
      1000,
      1000,
      count - 2000,
    ])
  })

  test("past what one answer may hold, it waits to be told to continue, and then reads the same block", async () => {
    const { chain, node } = start()
    const value = `0x${"00".repeat(MiB)}`
    chain.store.set("0xaa", value)
    const raw = rawClient(node)
    const [head, id] = [await node.sync(), await raw.request("chainHead_v1_follow", false)]
    const items = Array(34).fill({ key: "0xaa", type: "value" })
    const { operationId } = await raw.request("chainHead_v1_storage", id, head, items)
    await eventually(() => raw.heard(id).at(-1).event).toBe("operationWaitingForContinue")
    await raw.request("dev_setStorage", [["0xaa", null]])
    await raw.request("chainHead_v1_continue", id, operationId)
    await eventually(() => raw.heard(id).at(-1).event).toBe("operationStorageDone")
    expect(raw.heard(id).filter(({ items }) => items?.[0].value === value)).toHaveLength(34)
  })
})

test("each runtime has a genesis hash of its own, which is that of block 0 and the parent of block 1", async () => {
  const options = [{}, { pallets: devPallets.slice(0, -1) }, { metadata: polkadot }, { metadata: assetHub }]
  const hashes = []
  for (const chain of options.map((given) => createRuntime(given))) {
    const twin = start({}, chain.fork()).node
    const { node } = start({}, chain)
    const [hash, next] = await node.request("chain_getBlockHash", [[0, 1]])
    expect(decode("Header", await node.request("chain_getHeader", [hash])).hash.toHex()).toBe(hash)
    expect((await node.request("chain_getHeader", [next])).parentHash).toBe(hash)
    expect([await twin.request("chainSpec_v1_genesisHash"), chain.query.System.BlockHash.get(0)]).toEqual([
      hash,
      hash,
    ])
    hashes.push(hash)
  }
  expect(new Set(hashes).size).toBe(options.length)
  expect(hashes[0]).toBe(createRuntime().query.System.BlockHash.get(0))
})
