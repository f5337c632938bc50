/** `dev_setStorage` takes what polkadot.js takes. The expected bytes are polkadot.js's own. */
import { expandMetadata, Metadata, TypeRegistry } from "@polkadot/types"
import assetHub from "@polkadot/types-support/metadata/v15/asset-hub-polkadot-hex"
import polkadot from "@polkadot/types-support/metadata/v15/polkadot-hex"
import kitchensink from "@polkadot/types-support/metadata/v15/substrate-hex"
import { stringCamelCase, u8aToHex } from "@polkadot/util"
import fc from "fast-check"
import { account, createRuntime, toSs58 } from "palletsim"
import { createNode } from "palletsim/rpc"
import { describe, expect, test } from "vitest"
import { jsonOfTypes } from "./json-values.js"

const zoe = account("zoe")
const CHAINS = { "the dev chain": undefined, Polkadot: polkadot, "Asset Hub": assetHub, kitchensink }
const opened = new Map()

function open(name) {
  if (opened.has(name)) return opened.get(name)
  const chain = createRuntime(CHAINS[name] && { metadata: CHAINS[name] })
  const registry = new TypeRegistry()
  const metadata = new Metadata(registry, chain.metadata())
  registry.setMetadata(metadata, undefined, undefined, true)
  const { query } = expandMetadata(registry, metadata)
  const node = createNode(chain, { blockCounting: "chopsticks" })
  const entryOf = (pallet, item) => query[stringCamelCase(pallet)][stringCamelCase(item)]
  const create = (id, json) => registry.createTypeUnsafe(registry.createLookupType(id), [json])

  const set = (pallet, item, keys, value) =>
    node.request("dev_setStorage", [{ [pallet]: { [item]: keys.length > 0 ? [[keys, value]] : value } }])

  /** `given` is what the node is sent, if that is not what polkadot.js is. */
  async function expectStored(pallet, item, keys, value, given = { keys, value }) {
    const entry = entryOf(pallet, item)
    const { type } = entry.meta
    const expected = u8aToHex(create(type.isMap ? type.asMap.value : type.asPlain, value).toU8a())
    const key = registry.createType("StorageKey", [entry, keys]).toHex()
    await set(pallet, item, given.keys, given.value)
    expect(await node.request("state_getStorage", [key]), `${pallet}.${item}`).toBe(expected)
    await node.request("dev_setStorage", [[[key, null]]])
  }
  opened.set(name, { chain, registry, metadata, create, set, expectStored })
  return opened.get(name)
}

test.each(Object.keys(CHAINS))("%s: every item takes any of polkadot.js's spellings", async (name) => {
  const { registry, metadata, create, expectStored } = open(name)
  const jsonOf = jsonOfTypes(registry, create)
  let seed = 15
  for (const { name: pallet, storage } of metadata.asLatest.pallets) {
    for (const { name: item, type } of storage.isSome ? storage.unwrap().items : []) {
      const { hashers = [], key, value = type.asPlain } = type.isMap ? type.asMap : {}
      const keyIds = hashers.length > 1 ? registry.lookup.getSiType(key).def.asTuple : hashers.map(() => key)
      const property = fc.asyncProperty(fc.noShrink(fc.gen()), async (draw) => {
        const keys = [...keyIds].map((id) => jsonOf(id, draw))
        const json = jsonOf(value, draw)
        // At the top, hex stands for the stored bytes and null for a removal, whatever polkadot.js makes of them.
        const isRaw = json === null || (typeof json === "string" && json.startsWith("0x"))
        const given = { keys, value: isRaw ? u8aToHex(create(value, json).toU8a()) : json }
        // polkadot.js does not know a list's bound. An emulated pallet does, and would read such a value as absent.
        await expectStored(String(pallet), String(item), keys, json, given).catch((error) => {
          if (!error.message.includes("over its bound")) throw error
        })
      })
      await fc.assert(property, { seed: seed++, numRuns: Number(process.env.JSON_RUNS ?? 2) })
    }
  }
})

describe("the forms that people write", () => {
  const sibling = { parents: 1, interior: { X1: [{ Parachain: 1000 }] } }
  const vote = (given) => ({ Casting: { votes: [[1, { Standard: { vote: given, balance: 5 } }]] } })
  const remark = { callIndex: [0, 0], args: { remark: "hi" } }

  test.each([
    ["Asset Hub", "ForeignAssets", "Asset", [sibling], { owner: toSs58(zoe), supply: "0x0100" }],
    ["Asset Hub", "ForeignAssets", "Account", ["0x010100a10f", zoe], { balance: 1 }],
    ["Asset Hub", "System", "Account", [zoe], { data: `0x${"01".repeat(64)}` }],
    ["kitchensink", "Identity", "IdentityOf", [zoe], { info: { display: { Raw: "name" } } }],
    ["kitchensink", "Identity", "Registrars", [], [null, { account: zoe, fee: 1, fields: 3 }]],
    ["kitchensink", "Council", "ProposalOf", [zoe], remark],
    ["Polkadot", "ConvictionVoting", "VotingFor", [zoe, 0], vote({ aye: true, conviction: "Locked3x" })],
    ["Polkadot", "ConvictionVoting", "VotingFor", [zoe, 0], vote(true)],
    ["Polkadot", "Scheduler", "Agenda", [9], [{ call: { Inline: "0x0000" }, origin: { system: "Root" } }]],
  ])("%s: %s.%s %j", (name, ...item) => open(name).expectStored(...item))

  test("the library's own spellings are taken too", async () => {
    const here = { parents: 1, interior: { type: "X1", value: { type: "Parachain", value: 1000 } } }
    const given = { keys: [here], value: { min_balance: 2, status: { type: "Frozen" } } }
    await open("Asset Hub").expectStored(
      "ForeignAssets",
      "Asset",
      [sibling],
      { minBalance: 2, status: "Frozen" },
      given,
    )
  })

  test.each([
    ["Asset Hub", "ForeignAssets", "Account", ["0x0101", zoe], {}, "key is hex, but not the SCALE"],
    ["Asset Hub", "ForeignAssets", "Asset", [{ interior: { X1: [{ Parachian: 1 }] } }], {}, '"Parachain"'],
    [
      "kitchensink",
      "Identity",
      "IdentityOf",
      [zoe],
      { info: { web: { Raw: "w".repeat(33) } } },
      "web.Raw must be at most 32",
    ],
    ["kitchensink", "Council", "ProposalOf", [zoe], { callIndex: "0xfefe" }, "callIndex must be"],
    ["Polkadot", "ConvictionVoting", "VotingFor", [zoe, 0], vote({ conviction: 7 }), "from 0 to 6"],
    ["the dev chain", "Assets", "Metadata", [1], { name: "n".repeat(999) }, "over its bound"],
  ])("%s: a wrong %s.%s is refused, with its place", async (name, pallet, item, keys, value, words) => {
    await expect(open(name).set(pallet, item, keys, value)).rejects.toMatchObject({
      code: -32602,
      message: expect.stringContaining(words),
    })
  })
})
