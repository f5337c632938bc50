/** `DryRunApi`, through each client. */

import polkadot14 from "@polkadot/types-support/metadata/v14/polkadot-hex"
import assetHub15 from "@polkadot/types-support/metadata/v15/asset-hub-polkadot-hex"
import { metadata } from "@polkadot-api/substrate-bindings"
import { account, createRuntime, toSs58, UNIT } from "palletsim"
import { Enum } from "polkadot-api"
import { describe, expect, test } from "vitest"
import { address, call, transfer } from "./drivers/calls.js"
import { dedot } from "./drivers/dedot.js"
import { papi } from "./drivers/papi.js"
import { polkadotJs } from "./drivers/polkadot-js.js"
import { connect, start } from "./harness.js"
import { alice } from "./keys.js"

const zoe = account("zoe")
const mint = call("Balances.force_set_balance", { who: address(zoe), new_free: 1000n * UNIT })
const assetHub = createRuntime({ metadata: assetHub15 })
const CHAINS = {
  "the dev chain": createRuntime(),
  "Asset Hub V14": createRuntime({ metadata: assetHub.metadata(14) }),
  "Asset Hub V15": assetHub,
}

/** Each gives the error's name, if there is one, and the events' names in lower case. */
const CLIENTS = {
  "polkadot.js": [
    polkadotJs,
    async ({ api, build }, signer, sent) => {
      const { dryRunCall } = api.call.dryRunApi
      const args = [{ system: signer ? { Signed: signer } : "Root" }, build(sent).method, 4]
      const { executionResult, emittedEvents } = (
        await dryRunCall(...args.slice(0, dryRunCall.meta.params.length))
      ).asOk
      const events = emittedEvents.map(({ section, method }) => `${section}.${method}`.toLowerCase())
      return {
        error: executionResult.isErr ? executionResult.asErr.error.type : undefined,
        events: [...events],
      }
    },
  ],
  PAPI: [
    papi,
    async ({ api, build }, signer, sent) => {
      const origin = Enum("system", signer ? Enum("Signed", toSs58(signer)) : Enum("Root"))
      const { value } = await api.apis.DryRunApi.dry_run_call(origin, build(sent).decodedCall, 4)
      const events = value.emitted_events.map(({ type, value }) => `${type}.${value.type}`.toLowerCase())
      return { error: value.execution_result.value.error?.type, events }
    },
  ],
  dedot: [
    dedot,
    async ({ client, build }, signer, sent) => {
      const origin = { type: "System", value: signer ? { type: "Signed", value: signer } : { type: "Root" } }
      const { value } = await client.call.dryRunApi.dryRunCall(origin, build(sent).call, 4)
      const events = value.emittedEvents.map(({ pallet, palletEvent }) =>
        `${pallet}.${palletEvent.name}`.toLowerCase(),
      )
      return { error: value.executionResult.err?.error.type, events }
    },
  ],
}

describe.each(Object.keys(CHAINS))("%s", (name) => {
  test.each(Object.keys(CLIENTS))(
    "%s tries a call from root and from an account, and nothing is kept",
    async (kind) => {
      const { chain, node } = start({}, CHAINS[name].fork())
      const [driver, dryRun] = CLIENTS[kind]
      const client = await connect(driver, node)
      const state = chain.exportState()
      const minted = await dryRun(client, undefined, mint)
      expect(minted.error).toBe(undefined)
      expect([minted.events[0], minted.events.at(-1)]).toEqual(["system.newaccount", "balances.balanceset"])
      expect(await dryRun(client, alice.account, mint)).toEqual({ error: "BadOrigin", events: [] })
      expect(await client.free(zoe)).toBe(0n)
      expect(chain.exportState()).toEqual(state)
    },
  )
})

test("it takes a pallet's origin, reports a waived fee and a module's error, and runs at the block that is named", async () => {
  const { chain, node } = start()
  const { api, build } = await connect(polkadotJs, node)
  const run = async (origin, sent, at = api) =>
    (await at.call.dryRunApi.dryRunCall(origin, build(sent).method, 5)).asOk.executionResult
  const sudo = await run({ system: { Signed: alice.account } }, call("Sudo.sudo", { call: mint }))
  expect(sudo.asOk.paysFee.type).toBe("No")
  const { error } = (await run({ system: { Signed: zoe } }, call("Sudo.sudo", { call: mint }))).asErr
  expect(api.registry.findMetaError(error.asModule).name).toBe("RequireSudo")
  const create = call("Assets.force_create", {
    id: 1,
    owner: address(zoe),
    is_sufficient: true,
    min_balance: 1,
  })
  expect((await run({ Council: { Members: [3, 3] } }, create)).isOk).toBe(true)
  expect((await run({ Council: { Members: [1, 3] } }, create)).isOk).toBe(false)

  const before = await api.at(await node.sync())
  chain.pallets.Balances.mintInto(zoe, 10n * UNIT)
  const spend = (at) => run({ system: { Signed: zoe } }, transfer(alice.account, UNIT), at)
  expect([(await spend(api)).isOk, (await spend(before)).isOk]).toEqual([true, false])
})

test("a chain whose metadata describes the first version takes no XCM version", async () => {
  const older = metadata.dec(assetHub.metadata(15))
  const { methods } = older.metadata.value.apis.find(({ name }) => name === "DryRunApi")
  methods.find(({ name }) => name === "dry_run_call").inputs.pop()
  const { node } = start({}, createRuntime({ metadata: metadata.enc(older) }))
  const client = await connect(polkadotJs, node)
  expect(client.api.call.dryRunApi.dryRunCall.meta.params).toHaveLength(2)
  const { error, events } = await CLIENTS["polkadot.js"][1](client, undefined, mint)
  expect([error, events.at(-1)]).toEqual([undefined, "balances.balanceset"])
})

test("a chain that does not have the API is not given it, and a call that is not emulated says so", async () => {
  const bare = start({}, createRuntime({ metadata: polkadot14 })).node
  await expect(bare.request("state_call", ["DryRunApi_dry_run_call", "0x"])).rejects.toThrow("not emulated")
  const client = await connect(papi, start({}, assetHub.fork()).node)
  await expect(CLIENTS.PAPI[1](client, zoe, call("Session.purge_keys", {}))).rejects.toThrow(
    "Session.purge_keys",
  )
})
