/** The `dev_*` methods, in the forms that are sent to Chopsticks. */
import { account, accounts, toSs58, UNIT } from "palletsim"
import { describe, expect, test } from "vitest"
import { polkadotJs } from "./drivers/polkadot-js.js"
import { connect, rawClient, start } from "./harness.js"
import { alice, bob } from "./keys.js"
import { sign } from "./sign.js"

const zoe = account("zoe")

function open(options = {}) {
  const { chain, node } = start(options)
  const { request } = rawClient(node)
  const numberOf = async (hash) => Number((await request("chain_getHeader", hash)).number)
  const pay = (key, nonce = 0) =>
    sign(chain, key, chain.tx.Balances.transfer_keep_alive({ dest: zoe, value: UNIT }), { nonce })
  async function refused(method, params, words, code = -32602) {
    const before = [await node.sync(), chain.exportState()]
    await expect(node.request(method, params)).rejects.toMatchObject({
      code,
      message: expect.stringContaining(words),
    })
    expect([await node.sync(), chain.exportState()]).toEqual(before)
  }
  return { chain, node, request, numberOf, pay, refused }
}

describe("dev_newBlock", () => {
  test.each([
    [[], 3],
    [[null], 3],
    [[{}], 3],
    [[{ count: 0 }], 3],
    [[{ count: 4 }], 6],
    [[{ count: 100_000 }], 100_002],
    [[{ to: 10 }], 10],
    [[{ to: 1 }], 3],
    [[{ unsafeBlockHeight: 3 }], 3],
    [[{ unsafeBlockHeight: 4 }], 4],
    [[{ count: 2, unsafeBlockHeight: 100_000_001 }], 100_000_002],
  ])("%j makes the head block %i", async (params, number) => {
    const { chain, request, numberOf } = open()
    const hash = await request("dev_newBlock", ...params)
    expect([await numberOf(hash), await request("chain_getFinalizedHead")]).toEqual([number, hash])
    expect(chain.blockNumber).toBe(number + 1)
  })

  test("given transactions take the pool's place in the first block", async () => {
    const { request, pay } = open({ sealing: "manual" })
    const [waiting, ...transactions] = [pay(bob), pay(alice), pay(alice, 1)]
    await request("author_submitExtrinsic", waiting)
    const hash = await request("dev_newBlock", { transactions })
    expect((await request("chain_getBlock", hash)).block.extrinsics).toEqual(transactions)
    expect(await request("author_pendingExtrinsics")).toEqual([waiting])
  })

  test("a bad request makes no block", async () => {
    const { pay, refused } = open()
    await refused("dev_newBlock", [{ transactions: [pay(alice), pay(alice)] }], "outdated", 1010)
    await refused("dev_newBlock", [{ transactions: ["0x00"] }], "invalid format", 1001)
    await refused("dev_newBlock", [{ count: -1 }], "count")
    await refused("dev_newBlock", [{ cuont: 1 }], "count")
    await refused("dev_newBlock", [{ count: 1_000_001 }], "1000000 blocks")
    await refused("dev_newBlock", [{ unsafeBlockHeight: 2 }], "above the head")
    await refused("dev_newBlock", [{ unsafeBlockHeight: 2 ** 32 - 1 }], "Block numbers end")
    await refused("dev_newBlock", [{ dmp: [{ sentAt: 1, msg: "0x00" }] }], "not emulated")
  })
})

describe("dev_setStorage", () => {
  test("values are stored as polkadot.js would encode them", async () => {
    const { chain, node } = open()
    const { api } = await connect(polkadotJs, node)
    const who = toSs58(zoe)
    const cases = [
      [
        "System",
        "Account",
        [who],
        { providers: 1, data: { free: "1000000000000000000000", reserved: "0x0100" } },
      ],
      ["system", "account", [accounts.bob], { nonce: 5, data: [1, 2, 3, 4] }],
      ["Assets", "Account", [7, who], { balance: 1e9, status: "frozen", reason: { depositFrom: [who, 5] } }],
      ["assets", "asset", ["7"], { owner: who, minBalance: 2, isSufficient: true, status: 1 }],
      ["Assets", "Metadata", [7], { name: "Token", symbol: [84, 75], decimals: 6 }],
      ["Proxy", "Proxies", [who], [[{ delegate: who, proxyType: "NonTransfer" }], 3]],
      ["Vesting", "Vesting", [who], [{ locked: 9, per_block: 1, startingBlock: 2 }]],
      ["technicalCommittee", "members", [], [who, accounts.bob]],
      ["Council", "ProposalCount", [], 0],
      ["Sudo", "Key", [], who],
    ]
    for (const [pallet, item, keys, value] of cases) {
      await api.rpc("dev_setStorage", { [pallet]: { [item]: keys.length > 0 ? [[keys, value]] : value } })
      const lower = (name) => name[0].toLowerCase() + name.slice(1)
      const query = api.query[lower(pallet)][lower(item)]
      const { type } = query.creator.meta
      const expected = api.createType(
        api.registry.createLookupType(type.isMap ? type.asMap.value : type.asPlain),
        value,
      )
      expect(chain.store.get(query.key(...keys)), `${pallet}.${item}`).toBe(
        `0x${Buffer.from(expected.toU8a()).toString("hex")}`,
      )
    }
  })

  test("hex is stored as it is, null removes, and $removePrefix clears an item", async () => {
    const { chain, request } = open()
    await request("dev_setStorage", [
      ["0x1234", "0xAB"],
      ["0x5678", "0x"],
    ])
    expect([chain.store.get("0x1234"), chain.store.get("0x5678")]).toEqual(["0xab", "0x"])
    await request("dev_setStorage", [["0x1234", null]])
    expect(chain.store.get("0x1234")).toBe(undefined)
    await request("dev_setStorage", {
      Sudo: { Key: null },
      Council: { ProposalCount: "0x07000000" },
      System: { $removePrefix: ["account"], Account: [[[zoe], { providers: 1 }]] },
    })
    expect([chain.query.Sudo.Key.get(), chain.query.Council.ProposalCount.get()]).toEqual([undefined, 7])
    expect([...chain.query.System.Account.iterKeys()]).toEqual([zoe])
  })

  test("the change is in a new block, whose hash is the answer, and the old block keeps its state", async () => {
    const { node, request, numberOf } = open({ sealing: "manual" })
    const before = await node.sync()
    const after = await request("dev_setStorage", [["0x1234", "0x01"]], before)
    expect(await numberOf(after)).toBe(3)
    expect(await request("state_getStorage", "0x1234", before)).toBe(null)
    expect(await request("state_getStorage", "0x1234", after)).toBe("0x01")
  })

  test("one bad entry, and nothing is written", async () => {
    const { chain, refused } = open()
    const withGood = (bad) => [{ Sudo: { Key: null }, ...bad }]
    await refused("dev_setStorage", withGood({ Sytem: {} }), 'did you mean "System"')
    await refused("dev_setStorage", withGood({ System: { Acount: [] } }), 'did you mean "Account"')
    await refused(
      "dev_setStorage",
      withGood({ System: { Account: [[[zoe], { data: { fre: 1 } }]] } }),
      'did you mean "free"',
    )
    await refused(
      "dev_setStorage",
      withGood({ System: { Account: [[[zoe], { nonce: -1 }]] } }),
      "nonce must be a u32",
    )
    await refused(
      "dev_setStorage",
      withGood({ System: { Account: [[[zoe], { data: { free: 1e20 } }]] } }),
      "lost digits",
    )
    await refused("dev_setStorage", withGood({ Assets: { Account: [[[7], {}]] } }), "2 keys")
    await refused(
      "dev_setStorage",
      [
        [
          ["0x12", "0x01"],
          ["0x1", "0x01"],
        ],
      ],
      "values[1]",
    )
    await refused("dev_setStorage", [], "values must be")
    await refused("dev_setStorage", [[], chain.query.System.BlockHash.get(1)], "not the head")
  })
})

describe("dev_setHead", () => {
  test("it takes a number, a count back or a hash, even of a branch that was left", async () => {
    const { chain, request, numberOf } = open()
    const marked = await request("dev_setStorage", [["0x1234", "0x01"]])
    const last = await request("dev_newBlock", { count: 3 })
    expect(await request("dev_setHead", -3)).toBe(marked)
    expect(await numberOf(await request("dev_setHead", 2))).toBe(2)
    expect([chain.blockNumber, chain.store.get("0x1234"), await request("chain_getBlockHash", 3)]).toEqual([
      3,
      undefined,
      null,
    ])
    await request("dev_newBlock")
    expect(await request("dev_setHead", last)).toBe(last)
    expect([chain.blockNumber, chain.store.get("0x1234"), await request("chain_getBlockHash", 3)]).toEqual([
      7,
      "0x01",
      marked,
    ])
  })

  test("a block that the node does not have is refused", async () => {
    const { refused } = open()
    for (const block of [3, -2, zoe]) await refused("dev_setHead", [block], "Block not found")
    await refused("dev_setHead", [1.5], "whole number")
  })
})

test("dev_setBlockBuildMode switches between sealing at once and on demand", async () => {
  const { request, pay, refused } = open()
  await request("dev_setBlockBuildMode", "Manual")
  await request("author_submitExtrinsic", pay(alice))
  expect(await request("author_pendingExtrinsics")).toHaveLength(1)
  await request("dev_setBlockBuildMode", 1)
  expect(await request("author_pendingExtrinsics")).toEqual([])
  await refused("dev_setBlockBuildMode", ["Later"], "Manual")
})
