/** What Balances and Assets do with imbalances and totals, a user's pallet can do too. */
import { createRuntime, devPallets } from "palletsim"
import { AssetBalance, defineAssets, definePallet, guarded, Imbalance } from "palletsim/pallets"
import { Compact, FixedBytes, Newtype, Option, StorageValue, u32, u64 } from "palletsim/storage"
import { expect, test } from "vitest"

const Credit = guarded("a credit", (input) => input instanceof Imbalance)

const Points = definePallet({
  name: "Points",
  index: 60,
  storage: {
    Supply: StorageValue(AssetBalance, { default: 0 }),
    Pot: StorageValue(AssetBalance, { default: 0 }),
  },
  api: (method) => ({
    issue: method([AssetBalance], (pallet, amount) => {
      const { Supply } = pallet.storage
      Supply.put(Supply.get() + amount)
      const onDrop = (left: bigint) => Supply.put(Supply.get() - left)
      return new Imbalance("credit", { owner: pallet, asset: undefined, onDrop }, amount)
    }),
    burn: method([Credit], (_, credit) => credit.drop()),
    resolve: method([Credit], (pallet, credit) => {
      credit.spend(pallet)
      pallet.storage.Pot.put(pallet.storage.Pot.get() + credit.amount)
    }),
  }),
  hooks: {
    claims({ storage }, claim) {
      claim.record("supply", "Points", storage.Supply.get())
      claim.add("supply", "Points", storage.Pot.get())
    },
  },
})

test("a user's credit counts in its supply until it is resolved or dropped", () => {
  const chain = createRuntime({ pallets: [...devPallets, Points] })
  const [kept, burnt] = chain.pallets.Points.issue(10).split(7n)
  chain.pallets.Points.resolve(kept)
  expect(() => chain.checkInvariants({ exact: true })).toThrow(
    "Points has a supply of 10, but its balances sum to 7",
  )

  chain.pallets.Points.burn(burnt)
  chain.checkInvariants({ exact: true })
  expect(chain.query.Points.Supply.get()).toBe(7n)
})

test("one pallet cannot spend another's credit", () => {
  const { pallets } = createRuntime({ pallets: [...devPallets, Points] })
  expect(() => pallets.Points.resolve(pallets.Balances.issue(5))).toThrow("belongs to another pallet")
  expect(() => pallets.Balances.resolve(`0x${"00".repeat(32)}`, pallets.Points.issue(5))).toThrow(
    "belongs to another pallet",
  )
})

test("a claim names a book that exists", () => {
  const hooks = { claims: (_, claim) => claim.record("suply", "Points", 1n) }
  const chain = createRuntime({ pallets: [...devPallets, definePallet({ name: "Typo", index: 60, hooks })] })
  expect(() => chain.checkInvariants()).toThrow('did you mean "supply"?')
})

test("only bytes can be shown as text or a hash, and their encoding stays", () => {
  expect(FixedBytes(2).shownAs("hash").encode("0xABCD")).toBe("0xabcd")
  expect(() => u32.shownAs("text")).toThrow("shownAs is for Bytes and FixedBytes")
  expect(() => FixedBytes(2).shownAs("balance")).toThrow('shownAs takes "hash" or "text"')
})

test("an asset's id in calls has the same values as in storage", () => {
  expect(defineAssets({ AssetId: Newtype(u64), AssetIdParameter: Compact(u64) }).name).toBe("Assets")
  for (const AssetIdParameter of [Compact(u64), Option(u32), FixedBytes(4)])
    expect(() => defineAssets({ AssetId: u32, AssetIdParameter })).toThrow("must be AssetId itself")
  expect(() => defineAssets({ AssetId: "u32" })).toThrow("AssetId must be a type")
})
