/** Governance through a node: hooks run in their blocks, and clients see what they emit. */
import polkadot from "@polkadot/types-support/metadata/v15/polkadot-hex"
import { account, createRuntime, governancePallets, UNIT } from "palletsim"
import { describe, expect, test } from "vitest"
import { transfer } from "./drivers/calls.js"
import { dedot } from "./drivers/dedot.js"
import { papi } from "./drivers/papi.js"
import { polkadotJs } from "./drivers/polkadot-js.js"
import { connect, eventually, start } from "./harness.js"
import { alice } from "./keys.js"

const zoe = account("zoe")
const GIFT = 1000n * UNIT
const DRIVERS = { "polkadot.js": polkadotJs, PAPI: papi, dedot }
const CHAINS = {
  "the governance chain": createRuntime({ pallets: governancePallets }),
  Polkadot: createRuntime({ metadata: polkadot }),
}

/** A root call in the agenda, as Chopsticks' users write it. */
function taskAt({ encodeCall, tx }, block) {
  const Inline = encodeCall(tx.Balances.force_set_balance({ who: zoe, new_free: GIFT }))
  return [[[block], [{ call: { Inline }, origin: { system: "Root" } }]]]
}

test.each(Object.keys(DRIVERS))("%s reads the governance chain, and sends to it", async (name) => {
  const client = await connect(DRIVERS[name], start({}, CHAINS["the governance chain"].fork()).node)
  expect(await client.send(alice, transfer(zoe, UNIT))).toMatchObject({ error: undefined })
  expect(await client.free(zoe)).toBe(UNIT)
})

describe.each(Object.keys(CHAINS))("a task written into the agenda of %s", (name) => {
  const cases = ["palletsim", "chopsticks"].flatMap((blockCounting) =>
    [false, true].flatMap((hasSince) => [
      { blockCounting, hasSince, due: 3, count: 1 },
      { blockCounting, hasSince, due: 9, count: 20 },
      { blockCounting, hasSince, due: 7777, count: 100_000 },
    ]),
  )

  test.each(cases)("it runs once, in its block: %j", async ({ blockCounting, hasSince, due, count }) => {
    const { chain, node } = start({ blockCounting }, CHAINS[name].fork())
    const Scheduler = { Agenda: taskAt(chain, due), ...(hasSince && { IncompleteSince: due }) }
    await node.request("dev_setStorage", [{ Scheduler }])
    await node.request("dev_newBlock", [{ count }])
    const key = chain.query.System.Account.hashedKeyFor(zoe)
    const hashes = await node.request("chain_getBlockHash", [[due - 1, due]])
    const [before, after] = await Promise.all(hashes.map((at) => node.request("state_getStorage", [key, at])))
    expect([before, after]).toEqual([null, chain.store.get(key)])
    expect(chain.query.System.Account.get(zoe).data.free).toBe(GIFT)
    expect([...chain.query.Scheduler.Agenda.iterKeys()]).toEqual([])
  })
})

test("polkadot.js sees a scheduled call and the first spend periods within a long run", async () => {
  const { chain, node } = start({}, CHAINS["the governance chain"].fork())
  const { api, request } = await connect(polkadotJs, node)
  const [first, seen] = [await node.sync(), []]
  await api.query.system.events((records) => seen.push(...records.map(({ event }) => event.method)))
  await request("dev_setStorage", [{ Scheduler: { Agenda: taskAt(chain, 50_000) } }])
  await request("dev_newBlock", [{ count: 100_000 }])
  await eventually(() => seen).toEqual(expect.arrayContaining(["Rollover", "Dispatched"]))
  const heads = await node.request("state_queryStorage", [[api.query.system.number.key()], first])
  expect(heads.length).toBeLessThan(2 * 16 + 10)
})

test("a long run under a node ends in the state that it ends in without one", () => {
  const { chain } = start({}, CHAINS["the governance chain"].fork())
  const twin = chain.fork()
  const [served, alone] = [chain, twin].map((each) => each.advance(30_000).blocks)
  expect(served).toEqual(alone)
  const { BlockHash, ParentHash } = chain.query.System
  const ofHashes = [
    BlockHash.finalPrefix(),
    ParentHash.hashedKeyFor(),
    chain.query.System.IntrablockEntropy.hashedKeyFor(),
  ]
  const stateOf = (each) =>
    Object.entries(each.exportState()).filter(([key]) => !ofHashes.some((prefix) => key.startsWith(prefix)))
  expect(stateOf(chain)).toEqual(stateOf(twin))
})
