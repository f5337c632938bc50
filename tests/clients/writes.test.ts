/** No write of a `dev_` method is lost, whichever way blocks are counted. */
import polkadot from "@polkadot/types-support/metadata/v15/polkadot-hex"
import { account, createRuntime, devPallets, UNIT } from "palletsim"
import { definePallet } from "palletsim/pallets"
import { StorageMap, StorageValue, Twox64Concat, u32 } from "palletsim/storage"
import { describe, expect, test } from "vitest"
import { transfer } from "./drivers/calls.js"
import { polkadotJs } from "./drivers/polkadot-js.js"
import { connect, start } from "./harness.js"
import { alice } from "./keys.js"

const zoe = account("zoe")
const numberOf = async (node) => Number((await node.request("chain_getHeader")).number)

/** Each block takes what is due in it, and adds the tip to the total. */
const Till = definePallet({
  name: "Till",
  index: 90,
  storage: {
    Due: StorageMap(Twox64Concat, u32, u32),
    Tip: StorageValue(u32, { default: 0 }),
    Total: StorageValue(u32, { default: 0 }),
    Taken: StorageMap(Twox64Concat, u32, u32),
  },
  hooks: {
    onInitialize({ storage }, block) {
      const due = storage.Due.take(block)
      if (due !== undefined) storage.Taken.insert(block, due)
    },
    onFinalize({ storage }) {
      storage.Total.put(storage.Total.get() + storage.Tip.get())
      storage.Tip.put(0)
    },
  },
})

describe.each(["palletsim", "chopsticks"])("counting blocks as %s does", (blockCounting) => {
  const perWrite = blockCounting === "chopsticks" ? 0 : 1

  test("a written fee multiplier outlasts further writes, and prices the next transaction", async () => {
    const { node } = start({ blockCounting })
    const { api, request, estimate, send } = await connect(polkadotJs, node)
    const usual = await estimate(alice, transfer(zoe, UNIT))
    await request("dev_setStorage", [{ TransactionPayment: { NextFeeMultiplier: String(10n ** 21n) } }])
    await request("dev_setStorage", [{ Sudo: { Key: zoe } }])
    expect((await api.query.transactionPayment.nextFeeMultiplier()).toBigInt()).toBe(10n ** 21n)
    expect(await numberOf(node)).toBe(2 + 2 * perWrite)
    expect((await send(alice, transfer(zoe, UNIT))).fee).toBeGreaterThan(usual)
  })

  test.each([1, 3, 1000])(
    "hooks meet each write once, and in its block, when %i blocks follow",
    async (count) => {
      const { chain, node } = start({ blockCounting }, createRuntime({ pallets: [...devPallets, Till] }))
      await node.request("dev_setStorage", [{ Till: { Tip: 5, Due: [[[3], 7]] } }])
      await node.request("dev_setStorage", [{ Till: { Due: [[[4], 8]] } }])
      await node.request("dev_newBlock", [{ count }])
      const { Due, Taken, Total } = chain.query.Till
      expect([Taken.get(3), Taken.get(4), Total.get(), [...Due.iterKeys()]]).toEqual([7, 8, 5, []])
    },
  )

  test("written events are the block's, and an earlier hash keeps its state", async () => {
    const { chain, node } = start({ blockCounting })
    const key = chain.query.System.Events.hashedKeyFor()
    const before = await node.sync()
    const events = await node.request("state_getStorage", [key])
    await node.request("dev_setStorage", [{ System: { Events: [] } }, before])
    expect(await node.request("state_getStorage", [key])).toBe("0x00")
    expect(await node.request("state_getStorage", [key, before])).toBe(events)
  })

  test("dev_timeTravel sets the time and the slot, from which later blocks go on", async () => {
    const { node } = start({ blockCounting }, createRuntime({ metadata: polkadot }))
    const { api, request } = await connect(polkadotJs, node)
    expect(await request("dev_timeTravel", ["2030-01-01T00:00:00Z"])).toBe(1_893_456_000_000)
    expect((await api.query.timestamp.now()).toNumber()).toBe(1_893_456_000_000)
    expect((await api.query.babe.currentSlot()).toNumber()).toBe(315_576_000)
    expect(await numberOf(node)).toBe(2 + perWrite)
    await request("dev_newBlock", [{ count: 10 }])
    expect((await api.query.timestamp.now()).toNumber()).toBe(1_893_456_060_000)
    expect((await api.query.babe.currentSlot()).toNumber()).toBe(315_576_010)
    for (const text of ["soon", "in 5", "12"])
      await expect(node.request("dev_timeTravel", [text])).rejects.toThrow("must be a date")
  })
})

test("dev_timeTravel says so on a chain that keeps no time", async () => {
  await expect(start().node.request("dev_timeTravel", [0])).rejects.toThrow("no Timestamp.Now")
})

test("counted as in Chopsticks, `to` is from the head even with a leap, and a rewritten head keeps its place", async () => {
  const { node } = start({ blockCounting: "chopsticks" })
  const parent = await node.request("chain_getBlockHash", [1])
  const head = await node.request("dev_setStorage", [[["0x12", "0x01"]]])
  expect(await node.request("chain_getBlockHash", [[1, 2]])).toEqual([parent, head])
  await node.request("dev_newBlock", [{ to: 5, unsafeBlockHeight: 100 }])
  expect(await numberOf(node)).toBe(102)
  expect(await node.request("dev_setHead", [2])).toBe(head)
})
