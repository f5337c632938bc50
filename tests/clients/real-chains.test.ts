/** Chains that have taken a real chain's shape, through each client. */
import polkadot14 from "@polkadot/types-support/metadata/v14/polkadot-hex"
import assetHub15 from "@polkadot/types-support/metadata/v15/asset-hub-polkadot-hex"
import polkadot15 from "@polkadot/types-support/metadata/v15/polkadot-hex"
import kitchensink16 from "@polkadot/types-support/metadata/v16/substrate-hex"
import { stringToHex } from "@polkadot/util"
import { account, createRuntime, UNIT } from "palletsim"
import { describe, expect, test, vi } from "vitest"
import { call, transfer } from "./drivers/calls.js"
import { dedot } from "./drivers/dedot.js"
import { papi } from "./drivers/papi.js"
import { polkadotJs } from "./drivers/polkadot-js.js"
import { connect, start } from "./harness.js"
import { alice, forgery } from "./keys.js"

const zoe = account("zoe")
const CHAINS = {
  "Polkadot V14": polkadot14,
  "Polkadot V15": polkadot15,
  "Asset Hub V15": assetHub15,
  "kitchensink V16": kitchensink16,
}
const DRIVERS = { "polkadot.js": polkadotJs, PAPI: papi, dedot }

const templates = new Map()

/** Forks share their metadata, which takes a while to read and to write. */
function chainOf(metadata) {
  if (!templates.has(metadata)) templates.set(metadata, createRuntime({ metadata }))
  const chain = templates.get(metadata).fork()
  chain.pallets.Balances.mintInto(alice.account, 10_000n * UNIT)
  return chain
}

describe.each(Object.keys(CHAINS))("%s", (name) => {
  test.each(Object.keys(DRIVERS))(
    "%s signs with the chain's extensions, and pays its estimate",
    async (driver) => {
      const { chain, node } = start({}, chainOf(CHAINS[name]))
      const client = await connect(DRIVERS[driver], node)
      const amount = 1000n * UNIT
      expect(await client.existentialDeposit()).toBe(chain.constants.Balances.ExistentialDeposit)
      const estimate = await client.estimate(alice, transfer(zoe, amount))
      expect(await client.send(alice, transfer(zoe, amount))).toMatchObject({
        error: undefined,
        fee: estimate,
      })
      expect(await client.free(zoe)).toBe(amount)
      await expect(client.send(forgery(alice), transfer(zoe, amount))).rejects.toThrow(
        /BadProof|bad signature/,
      )
    },
  )
})

test.each(Object.keys(DRIVERS))("%s is told that a call which is not emulated is invalid", async (driver) => {
  const onError = vi.fn()
  const client = await connect(DRIVERS[driver], start({ onError }, chainOf(polkadot15)).node)
  await expect(client.send(alice, call("Indices.claim", { index: 1 }))).rejects.toThrow("Invalid")
  expect(String(onError.mock.calls[0][0])).toContain("Indices.claim")
})

test("a fee in an asset, or a signed metadata hash, is refused as not emulated", async () => {
  const client = await connect(polkadotJs, start({}, chainOf(assetHub15)).node)
  const send = (options) => client.send(alice, transfer(zoe, UNIT), options)
  await expect(send({ assetId: { parents: 1, interior: "Here" } })).rejects.toThrow(
    "in an asset is not emulated",
  )
  await expect(send({ mode: 1, metadataHash: zoe })).rejects.toThrow("hash is not emulated")
})

test("dev_setStorage writes the storage of a pallet that is not emulated", async () => {
  const { api, request } = await connect(polkadotJs, start({}, chainOf(polkadot15)).node)
  await request("dev_setStorage", [
    { Timestamp: { Now: 1234 }, Staking: { ActiveEra: { index: 7 } }, Session: { Validators: [zoe] } },
  ])
  expect((await api.query.timestamp.now()).toNumber()).toBe(1234)
  expect((await api.query.staking.activeEra()).toJSON()).toEqual({ index: 7, start: null })
  expect((await api.query.session.validators()).map((who) => who.toHex())).toEqual([zoe])
})

test("a chain with an extension that is not understood can be read, and says why it takes no transaction", async () => {
  const [known, unknown] = ["(CheckNonce", "(CheckOther"].map((name) => stringToHex(name).slice(2))
  const { chain, node } = start({}, createRuntime({ metadata: polkadot15.replaceAll(known, unknown) }))
  expect(await node.request("state_getStorage", [chain.query.System.Number.hashedKeyFor()])).toBe(
    "0x02000000",
  )
  await expect(node.request("author_submitExtrinsic", ["0x0484"])).rejects.toThrow(
    "CheckOther extension is not emulated",
  )
})

test.each([
  ["Asset Hub V15", ["parachainSystem.setValidationData", "timestamp.set"]],
  ["Polkadot V15", ["timestamp.set", "paraInherent.enter"]],
  ["kitchensink V16", ["timestamp.set"]],
])(
  "a block of %s opens with its inherents, and each extrinsic has its own events",
  async (name, inherents) => {
    const { api, send } = await connect(polkadotJs, start({}, chainOf(CHAINS[name])).node)
    const sent = await send(alice, transfer(zoe, 1000n * UNIT))
    const { block } = await api.rpc.chain.getBlock(sent.block)
    const calls = block.extrinsics.map(({ method }) => `${method.section}.${method.method}`)
    expect(calls).toEqual([...inherents, "balances.transferKeepAlive"])

    const { query } = await api.at(sent.block)
    const endings = (await query.system.events()).filter(({ event }) => event.method === "ExtrinsicSuccess")
    expect(endings.map(({ phase }) => phase.asApplyExtrinsic.toNumber())).toEqual(
      calls.map((_, index) => index),
    )
    const [now] = block.extrinsics[calls.indexOf("timestamp.set")].args
    expect(now.toBigInt()).toBe((await query.timestamp.now()).toBigInt())
  },
)
