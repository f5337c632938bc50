/** The methods, by their wire forms. */
import { blake2AsHex } from "@polkadot/util-crypto"
import { describe, expect, test } from "vitest"
import { eventually, rawClient, start } from "./harness.js"

const UNKNOWN = `0x${"11".repeat(32)}`

async function open() {
  const { chain, node } = start()
  for (const key of ["0xaa01", "0xaa02", "0xaa03"]) chain.store.set(key, `0x${key.slice(4)}`)
  const head = await node.sync()
  const raw = rawClient(node)
  const codeOf = (...call) =>
    raw.request(...call).then(
      () => "no error",
      ({ code }) => code,
    )
  return { chain, node, head, raw, request: raw.request, codeOf }
}

describe("state_*", () => {
  test("keys come in order, a page at a time", async () => {
    const { request, codeOf } = await open()
    expect(await request("state_getKeysPaged", "0xaa", 2)).toEqual(["0xaa01", "0xaa02"])
    expect(await request("state_getKeysPaged", "0xaa", 1000, "0xaa02")).toEqual(["0xaa03"])
    expect(await request("state_getKeys", "0xaa")).toHaveLength(3)
    expect(await codeOf("state_getKeysPaged", "0xaa", 1001)).toBe(4002)
  })

  test("a value has a hash and a size, a prefix only a size, and a missing key neither", async () => {
    const { request } = await open()
    const describeKey = (key) =>
      Promise.all(["", "Hash", "Size"].map((part) => request(`state_getStorage${part}`, key)))
    expect(await describeKey("0xAA01")).toEqual(["0x01", blake2AsHex("0x01"), 1])
    expect(await describeKey("0xaa")).toEqual([null, null, 3])
    expect(await describeKey("0xab")).toEqual([null, null, null])
  })

  test("a subscription gets its keys at once, then only those that change, until it is ended", async () => {
    const { head, raw, request } = await open()
    const id = await request("state_subscribeStorage", ["0xaa01", "0xbb"])
    const all = await request("state_subscribeStorage")
    await request("dev_setStorage", [["0xaa02", "0x09"]])
    const block = await request("dev_setStorage", [["0xaa01", null]])
    expect(await request("chain_unsubscribeNewHeads", id)).toBe(false)
    expect(await request("state_unsubscribeStorage", id)).toBe(true)
    expect(await request("state_unsubscribeStorage", id)).toBe(false)
    await request("dev_setStorage", [["0xbb", "0x01"]])
    expect(raw.heard(id)).toEqual([
      {
        block: head,
        changes: [
          ["0xaa01", "0x01"],
          ["0xbb", null],
        ],
      },
      { block, changes: [["0xaa01", null]] },
    ])
    expect(raw.heard(all)[0].changes).toContainEqual(["0xaa02", "0x09"])
  })

  test("a runtime API that is not emulated, or is given bad bytes, says so", async () => {
    const { request } = await open()
    await expect(request("state_call", "BabeApi_configuration", "0x")).rejects.toThrow("is not emulated")
    await expect(request("state_call", "AccountNonceApi_account_nonce", "0x00")).rejects.toThrow(
      "Cannot decode",
    )
    expect(await request("state_call", "Metadata_metadata_at_version", "0x0d000000")).toBe("0x00")
  })
})

describe("chainHead_v1", () => {
  test("a follow starts with two blocks, and reports each new one as best and then final", async () => {
    const { chain, head, raw, request } = await open()
    const id = await request("chainHead_v1_follow", false)
    const next = await request("dev_newBlock")
    expect(raw.heard(id)).toEqual([
      { event: "initialized", finalizedBlockHashes: [chain.query.System.BlockHash.get(2), head] },
      { event: "bestBlockChanged", bestBlockHash: head },
      { event: "newBlock", blockHash: next, parentBlockHash: head },
      { event: "bestBlockChanged", bestBlockHash: next },
      { event: "finalized", finalizedBlockHashes: [next], prunedBlockHashes: [] },
    ])
    await request("dev_setHead", head)
    expect(raw.heard(id).at(-1)).toEqual({ event: "stop" })
    expect(await request("chainHead_v1_body", id, head)).toEqual({ result: "limitReached" })
    expect(await request("chainHead_v1_header", id, head)).toBe(null)
  })

  test("storage answers each kind of query", async () => {
    const { head, raw, request } = await open()
    const id = await request("chainHead_v1_follow", false)
    const { operationId } = await request("chainHead_v1_storage", id, head, [
      { key: "0xaa01", type: "hash" },
      { key: "0xbb", type: "value" },
      { key: "0xaa03", type: "descendantsValues" },
      { key: "0xaa02", type: "descendantsHashes" },
      { key: "0xbbbb", type: "closestDescendantMerkleValue" },
    ])
    const items = [
      { key: "0xaa01", hash: blake2AsHex("0x01") },
      { key: "0xaa03", value: "0x03" },
      { key: "0xaa02", hash: blake2AsHex("0x02") },
    ]
    await eventually(() => raw.heard(id).slice(2)).toEqual([
      { event: "operationStorageItems", operationId, items },
      { event: "operationStorageDone", operationId },
    ])
  })

  test("misuse gets the specification's codes, and a refused unpin unpins nothing", async () => {
    const { head, raw, request, codeOf } = await open()
    const [plain, full] = [
      await request("chainHead_v1_follow", false),
      await request("chainHead_v1_follow", true),
    ]
    expect(await codeOf("chainHead_v1_header", plain, UNKNOWN)).toBe(-32801)
    expect(await codeOf("chainHead_v1_call", plain, head, "Core_version", "0x")).toBe(-32802)
    expect(await codeOf("chainHead_v1_unpin", plain, [head, head])).toBe(-32804)
    expect(await codeOf("chainHead_v1_unpin", plain, [head, UNKNOWN])).toBe(-32801)
    expect(await codeOf("chainHead_v1_storage", plain, head, [{ key: "0x", type: "all" }])).toBe(-32602)
    expect(await codeOf("chainHead_v1_storage", plain, head, [], "0x01")).toBe(-32602)
    expect(await codeOf("transaction_v1_stop", plain)).toBe(-32602)
    await request("chainHead_v1_unpin", plain, head)
    expect(await codeOf("chainHead_v1_body", plain, head)).toBe(-32801)
    await request("chainHead_v1_call", full, head, "Nothing_here", "0x")
    await eventually(() => raw.heard(full).at(-1).event).toBe("operationError")
  })

  test("a connection follows four times at most, and one that pins 1,024 blocks is stopped", async () => {
    const { chain, node, raw, request, codeOf } = await open()
    const [kept, ...others] = await Promise.all([0, 1, 2, 3].map(() => request("chainHead_v1_follow", false)))
    expect(await codeOf("chainHead_v1_follow", false)).toBe(-32800)
    for (const id of others) await request("chainHead_v1_unfollow", id)
    expect(await codeOf("chainHead_v1_follow", false)).toBe("no error")
    for (const blocks of [256, 256, 256, 254]) chain.advance(blocks)
    await node.sync()
    expect(raw.heard(kept).at(-1).event).toBe("finalized")
    await request("dev_newBlock")
    expect(raw.heard(kept).at(-1).event).toBe("stop")
  })
})

describe("every method", () => {
  test("a connection has 1,024 subscriptions at most, and others are not held back", async () => {
    const { node, request, codeOf } = await open()
    const ids = await Promise.all(Array.from({ length: 1024 }, () => request("chain_subscribeNewHeads")))
    expect(await codeOf("state_subscribeStorage", [])).toBe(-32006)
    await expect(rawClient(node).request("chain_subscribeNewHeads")).resolves.toBeTypeOf("string")
    await request("chain_unsubscribeNewHeads", ids[0])
    expect(await codeOf("state_subscribeStorage", [])).toBe("no error")
  })

  test("parameters go by name too, and stray ones are refused", async () => {
    const { node, codeOf } = await open()
    expect(await node.request("state_getStorage", { key: "0xaa01" })).toBe("0x01")
    await expect(node.request("state_getStorage", { kye: "0xaa01" })).rejects.toMatchObject({ code: -32602 })
    expect(await codeOf("system_name", 1)).toBe(-32602)
    expect(await codeOf("constructor")).toBe(-32601)
  })

  test("nonsense for parameters is never an internal error, and changes nothing", async () => {
    const { chain, node, head, request, codeOf } = await open()
    const state = chain.exportState()
    const { methods } = await request("rpc_methods")
    for (const method of methods) {
      for (const junk of [-1.5, "0xz", [[{}]], { x: [] }])
        expect([method, await codeOf(method, junk, junk, junk, junk, junk)]).toEqual([method, -32602])
    }
    expect([await node.sync(), chain.exportState()]).toEqual([head, state])
  })

  test("a request that is too long is refused in-process too", async () => {
    const { codeOf } = await open()
    expect(await codeOf("state_getStorage", "0".repeat(15 * 2 ** 20))).toBe(-32007)
  })
})
