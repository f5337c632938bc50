/** What clients hear of transactions and events when much happens at once. */
import assetHub from "@polkadot/types-support/metadata/v15/asset-hub-polkadot-hex"
import { account, createRuntime, devPallets, UNIT } from "palletsim"
import { definePallet } from "palletsim/pallets"
import { serve } from "palletsim/rpc"
import { u32 } from "palletsim/storage"
import { describe, expect, onTestFinished, test } from "vitest"
import WebSocket from "ws"
import { transfer } from "./drivers/calls.js"
import { dedot, dedotLegacy } from "./drivers/dedot.js"
import { papi } from "./drivers/papi.js"
import { polkadotJs } from "./drivers/polkadot-js.js"
import { connect, eventually, rawClient, start } from "./harness.js"
import { alice, bob } from "./keys.js"
import { sign } from "./sign.js"

const DRIVERS = { "polkadot.js": polkadotJs, PAPI: papi, dedot, "dedot (legacy)": dedotLegacy }
const TRANSPORTS = ["in-process", "socket"]
const CASES = Object.keys(DRIVERS).flatMap((name) => TRANSPORTS.map((transport) => [name, transport]))
const zoe = account("zoe")
const pay = (chain, key, nonce = 0) =>
  sign(chain, key, chain.tx.Balances.transfer_keep_alive({ dest: zoe, value: UNIT }), { nonce })

describe("transactions that are sent together", () => {
  test.each([
    ["in-process", "the dev chain", {}],
    ["socket", "the dev chain", {}],
    ["socket", "Asset Hub", { metadata: assetHub }],
  ])("100 from polkadot.js all pass within their era, %s, on %s", async (transport, _, options) => {
    const { chain, node } = start({ signatures: "any" }, createRuntime(options))
    const client = await connect(polkadotJs, node, transport)
    await Promise.all(
      Array.from({ length: 100 }, (_, nonce) =>
        client.build(transfer(zoe, UNIT)).signAndSend(alice.pair, { nonce }),
      ),
    )
    expect(chain.query.System.Account.get(zoe).data.free).toBe(100n * UNIT)
  })

  test.each(Object.keys(DRIVERS))("%s watches several into one block", async (name) => {
    const client = await connect(DRIVERS[name], start().node)
    const results = await Promise.all(
      [0, 1, 2, 3].map((nonce) => client.send(alice, transfer(zoe, UNIT), { nonce })),
    )
    expect(results).toMatchObject(
      Array(4).fill({ block: results[0].block, stages: ["included", "finalized"] }),
    )
  })

  test("those of one JSON-RPC batch share a block, which the batch's next request sees", async () => {
    const { chain, node } = start()
    const { port } = await serve(node, { port: 0 })
    const sent = [pay(chain, alice), pay(chain, bob)]
    const calls = [...sent.map((each) => ["author_submitExtrinsic", each]), ["chain_getBlock"]]
    const body = JSON.stringify(
      calls.map(([method, ...params], id) => ({ jsonrpc: "2.0", id, method, params })),
    )
    const answers = await (await fetch(`http://127.0.0.1:${port}`, { method: "POST", body })).json()
    expect(answers[2].result.block.extrinsics).toEqual(sent)
  })

  test("in Chopsticks' Instant mode, each has a block of its own", async () => {
    const { chain, node } = start()
    await node.request("dev_setBlockBuildMode", ["Instant"])
    await Promise.all([alice, bob].map((key) => node.request("author_submitExtrinsic", [pay(chain, key)])))
    expect(chain.blockNumber).toBe(5)
  })
})

describe.each(CASES)("a waiting transaction: %s, %s", (name, transport) => {
  async function waiting(options = {}) {
    const { chain, node } = start({ sealing: "manual", ...options })
    const client = await connect(DRIVERS[name], node, transport)
    const result = client.send(bob, transfer(zoe, UNIT))
    await eventually(() => node.request("author_pendingExtrinsics")).toHaveLength(1)
    return { chain, client, result }
  }
  const FINAL = { error: undefined, stages: ["included", "finalized"] }

  test("it becomes final in the first of 300 blocks", async () => {
    const { client, result } = await waiting()
    await client.request("dev_newBlock", [{ count: 300 }])
    expect(await result).toMatchObject(FINAL)
  })

  test("it survives a dev_setStorage that makes no block", async () => {
    const { client, result } = await waiting({ blockCounting: "chopsticks" })
    await client.request("dev_setStorage", [
      { System: { Account: [[[zoe], { providers: 1, data: { free: 5e12 } }]] } },
    ])
    expect(await client.free(zoe)).toBe(5n * UNIT)
    await client.request("dev_newBlock", [])
    expect(await result).toMatchObject(FINAL)
  })

  test("it is not credited with the events of the library's dispatch in its block", async () => {
    const { chain, result } = await waiting()
    chain.dispatch(alice.account, chain.tx.System.remark_with_event({ remark: "0x01" }))
    chain.advance()
    const { events } = await result
    expect(events).toContain("Balances.Transfer")
    expect(events).not.toContain("System.Remarked")
  })
})

test("polkadot.js can read its transaction's block, though the same request pushed that out of the window", async () => {
  const { node } = start({ sealing: "manual", window: 3 })
  const client = await connect(polkadotJs, node)
  const result = client.send(bob, transfer(zoe, UNIT))
  await eventually(() => node.request("author_pendingExtrinsics")).toHaveLength(1)
  await client.request("dev_newBlock", [{ count: 10 }])
  expect((await result).events).toContain("Balances.Transfer")
})

test("a polkadot.js client that is slow to read its socket hears InBlock before Finalized", async () => {
  const { api, send } = await connect(polkadotJs, start().node, "socket")
  const events = api.query.system.events.key()
  const original = WebSocket.prototype.send
  onTestFinished(() => {
    WebSocket.prototype.send = original
  })
  // Having asked for the events, the client reads nothing for a while, and then all that has come at once.
  let stalls = 0
  WebSocket.prototype.send = function (text, ...rest) {
    if (this.url && String(text).includes(events)) {
      stalls++
      this.pause()
      setTimeout(() => this.resume(), 60)
    }
    return original.call(this, text, ...rest)
  }
  expect((await send(alice, transfer(zoe, UNIT))).stages).toEqual(["included", "finalized"])
  expect(stalls).toBeGreaterThan(0)
})

describe("events", () => {
  test.each(["dedot", "dedot (legacy)"])(
    "%s watches an event from a fresh node on, past empty blocks",
    async (name) => {
      const { chain, node } = start()
      const { client, send } = await connect(DRIVERS[name], node)
      const amounts = []
      await client.events.balances.Transfer.watch((events) =>
        amounts.push(...events.map(({ palletEvent }) => palletEvent.data.amount)),
      )
      await send(alice, transfer(zoe, UNIT))
      chain.advance()
      await send(alice, transfer(zoe, 2n * UNIT))
      await eventually(() => amounts).toEqual([UNIT, 2n * UNIT])
    },
  )

  test("five blocks with the same events are five notifications, and polkadot.js reads each by its head", async () => {
    const { chain, node } = start()
    const { api } = await connect(polkadotJs, node)
    const raw = rawClient(node)
    const call = chain.tx.Balances.transfer_keep_alive({ dest: bob.account, value: UNIT })
    const id = await raw.request("state_subscribeStorage", [api.query.system.events.key()])
    let transfers = 0
    await api.rpc.chain.subscribeNewHeads(async ({ hash }) => {
      const records = await (await api.at(hash)).query.system.events()
      transfers += records.filter(({ event }) => api.events.balances.Transfer.is(event)).length
    })
    for (let nonce = 0; nonce < 5; nonce++)
      await raw.request("author_submitExtrinsic", sign(chain, alice, call, { nonce }))
    const values = raw.heard(id).map(({ changes }) => changes[0][1])
    expect(values.slice(1)).toEqual(Array(5).fill(values[1]))
    await eventually(() => transfers).toBe(5)
  })

  /** It rings as the first block opens, and as each of the others is sealed. */
  function alarm(blocks, says = true) {
    const ring =
      (when) =>
      ({ emit }, block) =>
        void (when.includes(block) && emit.Rang({ block }))
    const nextWork = (_, now) => blocks.find((block) => block > now)
    return definePallet({
      name: "Alarm",
      index: 90,
      events: { Rang: { block: u32 } },
      hooks: {
        onInitialize: ring(blocks.slice(0, 1)),
        onFinalize: ring(blocks.slice(1)),
        ...(says && { nextWork }),
      },
    })
  }

  const WATCHERS = {
    "polkadot.js": ({ api }, seen) =>
      api.query.system.events((records) => {
        for (const { event } of records) if (event.method === "Rang") seen(event.data[0].toNumber())
      }),
    PAPI: ({ api }, seen) => {
      const watching = api.query.System.Events.watchValue().subscribe(({ value }) => {
        for (const { event } of value) if (event.type === "Alarm") seen(event.value.value.block)
      })
      onTestFinished(() => watching.unsubscribe())
      return api.query.System.Events.getValue()
    },
    dedot: ({ client }, seen) =>
      client.events.alarm.Rang.watch((events) => seen(events[0].palletEvent.data.block)),
  }

  describe.each(Object.keys(WATCHERS).flatMap((name) => TRANSPORTS.map((each) => [name, each])))(
    "%s, %s",
    (name, transport) => {
      test.each([
        [[10, 11, 20], 40],
        [[500, 501, 100_001], 100_000],
      ])("it sees what hooks emit in the blocks %j of %i", async (blocks, count) => {
        const { node } = start({}, createRuntime({ pallets: [...devPallets, alarm(blocks)] }))
        const client = await connect(DRIVERS[name], node, transport)
        const rang = new Set()
        await WATCHERS[name](client, (block) => rang.add(block))
        await client.request("dev_newBlock", [{ count }])
        await eventually(() => [...rang]).toEqual(blocks)
        expect((await client.send(alice, transfer(zoe, UNIT))).error).toBe(undefined)
      })
    },
  )

  test.each([true, false])(
    "a long run keeps each block with a hook's event, after its parent (the pallet says when: %s)",
    async (says) => {
      const { chain, node } = start(
        {},
        createRuntime({ pallets: [...devPallets, alarm([50, 51, 400], says)] }),
      )
      const raw = rawClient(node)
      const id = await raw.request("chain_subscribeNewHeads")
      expect(chain.advance(1000).blocks.map(({ block }) => block)).toEqual([50, 51, 400])
      await node.sync()
      const numbers = raw.heard(id).map(({ number }) => Number(number))
      expect(numbers).toEqual([2, 3, 49, 50, 51, 399, 400, 1001, 1002])
      const headers = await Promise.all(
        numbers.map(async (number) =>
          raw.request("chain_getHeader", await raw.request("chain_getBlockHash", number)),
        ),
      )
      expect(headers).toEqual(raw.heard(id))
    },
  )

  test("past 1,000 such blocks in one run, hooks still run in their blocks", async () => {
    const blocks = Array.from({ length: 1100 }, (_, i) => 10 + i)
    const { chain } = start({}, createRuntime({ pallets: [...devPallets, alarm(blocks)] }))
    expect(chain.advance(2000).blocks.map(({ block }) => block)).toEqual(blocks)
  })
})
