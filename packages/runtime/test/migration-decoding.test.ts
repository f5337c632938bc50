import { accounts, createRuntime, devPallets } from "palletsim"
import { definePallet } from "palletsim/pallets"
import { Blake2_128Concat, StorageMap, StorageValue, Twox64Concat, u8, u32, u64 } from "palletsim/storage"
import { expect, test } from "vitest"

const OLD = { Total: StorageValue(u32), Scores: StorageMap(Twox64Concat, u32, u32) }

/** A chain whose state is of `OLD`, and whose pallet now has `storage`. */
function upgraded(storage, migrate = (_pallet) => {}) {
  const pallet = (more) => definePallet({ name: "Game", index: 60, ...more })
  const old = createRuntime({ pallets: [...devPallets, pallet({ storage: OLD, storageVersion: 1 })] })
  old.query.Game.Total.put(3)
  for (const key of [1, 2]) old.query.Game.Scores.insert(key, key)
  const onRuntimeUpgrade = (context) => {
    migrate(context)
    context.setOnChainVersion(2)
  }
  const next = pallet({ storage: { ...OLD, ...storage }, storageVersion: 2, hooks: { onRuntimeUpgrade } })
  const chain = createRuntime({ pallets: [...devPallets, next] })
  chain.importState(old.exportState())
  return chain
}

test.each([
  ["a wider value", { Total: StorageValue(u64) }, /Game.Total does not decode: its value/],
  ["a narrower value", { Total: StorageValue(u8) }, /3 bytes are left over/],
  [
    "a map's values",
    { Scores: StorageMap(Twox64Concat, u32, u64) },
    /Game.Scores does not decode at 0x.*and 1 more/,
  ],
  ["a map's keys", { Scores: StorageMap(Twox64Concat, u8, u32) }, /its key/],
  ["a map's hasher", { Scores: StorageMap(Blake2_128Concat, u32, u32) }, /its key/],
])("a migration that forgets %s is refused, and keeps nothing", (_, storage, message) => {
  const chain = upgraded(storage)
  const before = chain.stateRoot()
  expect(() => chain.runMigrations()).toThrow(message)
  expect(chain.stateRoot()).toBe(before)
})

test("a migration that translates its values passes", () => {
  const chain = upgraded({ Scores: StorageMap(Twox64Concat, u32, u64) }, ({ storage }) =>
    storage.Scores.translateValues(u32, (score) => BigInt(score)),
  )
  chain.runMigrations()
  expect(chain.query.Game.Scores.get(2)).toBe(2n)
})

test("a built-in pallet's bad value counts only if the migration wrote it", () => {
  const key = createRuntime().query.Vesting.Vesting.hashedKeyFor(accounts.bob)
  const spoilt = upgraded({})
  spoilt.store.set(key, "0xff")
  spoilt.runMigrations()
  const spoiling = upgraded({}, ({ store }) => store.set(key, "0xff"))
  expect(() => spoiling.runMigrations()).toThrow("Vesting.Vesting does not decode")
})
