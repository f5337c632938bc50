import { accounts, createRuntime, devPallets } from "palletsim"
import { constant, dbWeight, definePallet, genesisField, invariant, weight } from "palletsim/pallets"
import { StorageValue, str, u32, Vec } from "palletsim/storage"
import { describe, expect, test } from "vitest"

const Diary = definePallet({
  name: "Diary",
  index: 60,
  constants: { FailAt: constant(u32, 0) },
  genesis: { lines: genesisField(Vec(str), []) },
  storage: { Lines: StorageValue(Vec(str), { default: [] }) },
  hooks: {
    onGenesis: ({ storage }, { lines }) => storage.Lines.put(lines),
    onInitialize({ storage }, block) {
      storage.Lines.append(`open ${block}`)
      return weight(1_000n, 10n)
    },
    onIdle: ({ storage }, block, remaining) => storage.Lines.append(`idle ${block} ${remaining.proof_size}`),
    onFinalize({ storage, constants }, block) {
      storage.Lines.append(`seal ${block}`)
      invariant(block !== constants.FailAt, "unlucky block")
    },
    integrityTest: ({ constants }) => invariant(constants.FailAt !== 1, "FailAt must not be 1"),
    tryState({ storage }) {
      invariant(!storage.Lines.take().includes("bad"), "a bad line")
    },
  },
})
const pallets = [...devPallets, Diary] as const

describe("block hooks", () => {
  test("run for every block of an advance, in FRAME's order", () => {
    const chain = createRuntime({ pallets, genesis: { Diary: { lines: ["genesis"] } } })
    chain.advance(2)
    const spare = 10 * 1024 * 1024 - 10
    expect(chain.query.Diary.Lines.get().join(", ")).toBe(
      `genesis, open 1, idle 1 ${spare}, seal 1, open 2, idle 2 ${spare}, seal 2, open 3`,
    )
  })

  test("what onInitialize returns counts as mandatory weight", () => {
    const { query, constants } = createRuntime({ pallets })
    const { ref_time } = constants.System.BlockWeights.base_block
    expect(query.System.BlockWeight.get().mandatory).toEqual({ ref_time: ref_time + 1_000n, proof_size: 10n })
  })

  test("one that throws leaves the chain where the advance began", () => {
    const chain = createRuntime({ pallets, constants: { Diary: { FailAt: 3 } } })
    const before = chain.exportState()
    expect(() => chain.advance(5)).toThrow("Diary.onFinalize: unlucky block")
    expect(chain.exportState()).toEqual(before)
    chain.advance(2)
    expect(chain.blockNumber).toBe(3)
  })

  test("without any, the blocks between never exist", () => {
    const chain = createRuntime()
    chain.advance(4_000_000_000)
    expect(chain.blockNumber).toBe(4_000_000_001)
    expect([...chain.query.System.BlockHash.iterKeys()].sort()).toEqual([0, 4_000_000_000])
  })

  test.each([0, -1, 1.5, Number.NaN, 2 ** 32 - 1])(
    "advance(%d) is refused, and changes nothing",
    (blocks) => {
      const chain = createRuntime()
      const root = chain.stateRoot()
      expect(() => chain.advance(blocks)).toThrow(/advance/)
      expect(chain.stateRoot()).toBe(root)
    },
  )
})

test("integrityTest refuses a runtime", () => {
  expect(() => createRuntime({ pallets, constants: { Diary: { FailAt: 1 } } })).toThrow(
    "Diary rejects its configuration: FailAt must not be 1",
  )
})

test("tryState names its pallet, and its writes are undone", () => {
  const chain = createRuntime({ pallets })
  chain.checkInvariants()
  expect(chain.query.Diary.Lines.get()).toEqual(["open 1"])
  chain.query.Diary.Lines.append("bad")
  expect(() => chain.checkInvariants()).toThrow("Diary.tryState: a bad line")
})

test("a genesis that a pallet refuses names the pallet and the cause", () => {
  expect(() => createRuntime({ genesis: { Balances: { balances: [[accounts.bob, 5]] } } })).toThrow(
    `Balances rejects its genesis: ${accounts.bob} gets 5, under the existential deposit of 1000000000`,
  )
})

describe("migrations", () => {
  const Old = definePallet({
    name: "Tally",
    index: 61,
    storageVersion: 1,
    storage: { Count: StorageValue(u32) },
  })

  function upgraded({ factor = 2, setsVersion = true, spec_version = 1 }) {
    const old = createRuntime({ pallets: [...devPallets, Old] })
    old.query.Tally.Count.put(21)
    const New = definePallet({
      name: "Tally",
      index: 61,
      storageVersion: 2,
      storage: { Count: StorageValue(str) },
      hooks: {
        preUpgrade: ({ open }) => open("Count", StorageValue(u32)).take(),
        onRuntimeUpgrade({ storage, setOnChainVersion }) {
          storage.Count.translate(u32, (count) => `${count * factor}`)
          if (setsVersion) setOnChainVersion(2)
          return dbWeight(1, 2)
        },
        postUpgrade: ({ storage }, before) =>
          invariant(storage.Count.get() === `${2 * before}`, "not doubled"),
      },
    })
    const Version = { ...old.constants.System.Version, spec_version }
    const chain = createRuntime({ pallets: [...devPallets, New], constants: { System: { Version } } })
    chain.importState(old.exportState())
    return chain
  }

  test("run between their checks, and weigh a read for each pallet besides", () => {
    const chain = upgraded({})
    expect(chain.runMigrations()).toEqual(dbWeight(devPallets.length + 1 + 1, 2))
    expect(chain.query.Tally.Count.get()).toBe("42")
  })

  test.each([
    [{ factor: 3 }, "Tally.postUpgrade: not doubled"],
    [{ setsVersion: false }, "Tally's storageVersion is 2, but after its migration the state records 1"],
  ])("keep nothing when a check fails: %o", (fault, message) => {
    const chain = upgraded(fault)
    const before = chain.exportState()
    expect(() => chain.runMigrations()).toThrow(message)
    expect(chain.exportState()).toEqual(before)
  })

  test("run once by themselves, as the first block of a higher spec version opens", () => {
    const chain = upgraded({ spec_version: 2 })
    chain.advance()
    chain.advance()
    expect(chain.query.Tally.Count.get()).toBe("42")
    expect(chain.query.System.LastRuntimeUpgrade.get().spec_version).toBe(2)
  })
})
