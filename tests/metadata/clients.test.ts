import { metadataOf, runtimeInstanceOf } from "@palletsim/runtime"
import { expandMetadata, Metadata, TypeRegistry } from "@polkadot/types"
import { hexToU8a, u8aToHex } from "@polkadot/util"
import { blake2AsHex } from "@polkadot/util-crypto"
import { getDynamicBuilder, getLookupFn } from "@polkadot-api/metadata-builders"
import { decAnyMetadata, unifyMetadata } from "@polkadot-api/substrate-bindings"
import { $Metadata, PortableRegistry } from "dedot/codecs"
import { accounts, createRuntime, devPallets } from "palletsim"
import { Balance, constant, definePallet, RuntimeCall, weight } from "palletsim/pallets"
import {
  AccountId,
  Enum,
  Lazy,
  StorageMap,
  Struct,
  Twox64Concat,
  u8,
  u32,
  unit,
  Vec,
} from "palletsim/storage"
import { describe, expect, test, vi } from "vitest"

const { alice, bob } = accounts

const Tree = Enum({ Leaf: u8, Fork: Vec(Lazy(() => Tree)) }).named("pallet_forest::Tree")
const Forest = definePallet({
  name: "Forest",
  index: 60,
  constants: { Price: constant(Balance, 5n), Secret: constant(u32, 1, { inMetadata: false }) },
  storage: { Trees: StorageMap(Twox64Concat, AccountId, Tree, { default: { type: "Leaf", value: 3 } }) },
  events: { Planted: { by: AccountId, mood: Enum({ Glad: unit, Sad: Struct({ days: u32 }) }) } },
  errors: { Barren: "nothing grows here" },
  calls: (call) => ({
    plant: call({ index: 4, args: { tree: Tree, price: Balance }, weight: weight(1n, 1n) }, ({ emit }) =>
      emit.Planted({ by: alice, mood: { type: "Sad", value: { days: 2 } } }),
    ),
  }),
})

describe.each([14, 15] as const)("V%i metadata with a pallet of one's own", (version) => {
  const chain = createRuntime({ pallets: [...devPallets, Forest] })
  const { tx } = chain
  const hex = chain.metadata(version)
  const plant = tx.Forest.plant({ tree: { type: "Fork", value: [{ type: "Leaf", value: 1 }] }, price: 9n })
  const bytes = chain.encodeCall(
    tx.Utility.batch({ calls: [plant, tx.Balances.transfer_keep_alive({ dest: bob, value: 7n })] }),
  )
  const outcome = chain.submit(alice, bytes)
  const events = chain.exportState()[chain.query.System.Events.hashedKeyFor()]
  const eventNames = outcome.events.map(({ value }) => value.type)

  test("serves polkadot.js, without a warning", () => {
    const warn = vi.spyOn(console, "warn")
    const registry = new TypeRegistry()
    const metadata = new Metadata(registry, hex)
    registry.setMetadata(metadata)
    const { tx, consts, errors, query } = expandMetadata(registry, metadata)
    const calls = [tx.forest.plant({ Fork: [{ Leaf: 1 }] }, 9), tx.balances.transferKeepAlive(bob, 7)]
    expect(tx.utility.batch(calls).toHex()).toBe(bytes)
    expect(registry.createType("Vec<EventRecord>", events).map(({ event }) => event.method)).toEqual(
      eventNames,
    )
    expect(tx.forest.plant.meta.args.map(({ typeName }) => `${typeName}`)).toEqual(["Tree", "Balance"])
    expect(Object.keys(consts.forest)).toEqual(["price"])
    expect(errors.forest.Barren.meta.docs.toJSON()).toEqual(["nothing grows here"])
    expect(registry.createType("Bytes", query.forest.trees(bob)).toHex()).toBe(
      chain.query.Forest.Trees.hashedKeyFor(bob),
    )
    expect(warn).not.toHaveBeenCalled()
    warn.mockRestore()
  })

  test("serves polkadot-api", () => {
    const lookup = getLookupFn(unifyMetadata(decAnyMetadata(hex)))
    const builder = getDynamicBuilder(lookup)
    const Call = builder.buildDefinition(lookup.call)
    expect(Call.dec(bytes).value.value.calls[0]).toEqual(plant)
    expect(u8aToHex(Call.enc(Call.dec(bytes)))).toBe(bytes)
    expect(
      builder
        .buildStorage("System", "Events")
        .value.dec(events)
        .map(({ event }) => event.value.type),
    ).toEqual(eventNames)
    expect(builder.buildStorage("Forest", "Trees").fallback).toEqual({ type: "Leaf", value: 3 })
  })

  test("serves dedot", () => {
    const { latest } = $Metadata.tryDecode(hexToU8a(hex))
    const Call = new PortableRegistry(latest).findCodec(latest.extrinsic.callTypeId)
    const call = Call.tryDecode(hexToU8a(bytes))
    expect(call.palletCall.params.calls[0]).toMatchObject({
      pallet: "Forest",
      palletCall: { name: "Plant", params: { price: 9n } },
    })
    expect(u8aToHex(Call.tryEncode(call))).toBe(bytes)
  })
})

test("a server's runtime APIs are listed in V15, and by their ids in the Version constant", () => {
  const apis = [
    { name: "Core", version: 5, methods: { weigh: { inputs: { call: RuntimeCall }, output: u32 } } },
  ]
  const metadata = unifyMetadata(
    decAnyMetadata(metadataOf(runtimeInstanceOf(createRuntime()).runtime, 15, apis)),
  )
  expect(metadata.apis).toMatchObject([
    { name: "Core", methods: [{ name: "weigh", inputs: [{ name: "call", type: metadata.extrinsic.call }] }] },
  ])
  const Version = metadata.pallets[0].constants.find(({ name }) => name === "Version")
  const decoded = getDynamicBuilder(getLookupFn(metadata))
    .buildConstant("System", "Version")
    .dec(Version.value)
  expect(decoded.apis).toEqual([[blake2AsHex("Core", 64), 5]])
})
