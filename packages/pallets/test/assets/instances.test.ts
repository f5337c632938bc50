import { accounts, createRuntime, devPallets } from "palletsim"
import { Assets, AutoIncAssetId, defineAssets } from "palletsim/pallets"
import { Compact, Struct, u8, u32, u64 } from "palletsim/storage"
import { expect, testOn } from "palletsim/vitest"

const { alice, bob, dave } = accounts
const Location = Struct({ parents: u8, parachain: u32 })
const location = () => ({ parents: 1, parachain: 2000 })

const test = testOn(
  createRuntime({
    pallets: [
      ...devPallets,
      Assets.with({ name: "PoolAssets", index: 51, constants: { AssetDeposit: 0n } }),
      defineAssets({ AssetId: Location, ReserveData: Location }).with({
        name: "Foreign",
        index: 52,
        config: { AssetIdAllocator: { next: location } },
      }),
      defineAssets({ AssetId: u64, Extra: Struct({ level: u8 }), defaultExtra: { level: 1 } }).with({
        name: "Points",
        index: 53,
        config: { AssetIdAllocator: AutoIncAssetId },
        genesis: { assets: [[1, alice, true, 1]], accounts: [[1, bob, 50]], next_asset_id: 2 },
      }),
    ],
  }),
)

test("instances have their own storage, constants, events and errors", ({ chain }) => {
  const args = { id: 7, admin: alice, min_balance: 1n }
  expect(chain.dispatch(alice, chain.tx.PoolAssets.create(args)).events).toMatchObject([
    { type: "PoolAssets" },
  ])
  expect(chain.dispatch(alice, chain.tx.PoolAssets.create(args))).toFailWith("PoolAssets.InUse")
  expect(chain.dispatch(alice, chain.tx.Assets.create(args))).toEmit("Balances.Reserved")
  const credit = chain.pallets.Assets.issue(7, 5n)
  expect(() => chain.pallets.PoolAssets.resolve(bob, credit)).toThrow("another pallet")
})

test("struct ids are the same when their contents are", ({ chain }) => {
  const [tx, foreign] = [chain.tx.Foreign, chain.pallets.Foreign]
  const create = (id) => chain.dispatch(alice, tx.create({ id, admin: alice, min_balance: 1n }))
  expect(create({ parents: 0, parachain: 1 })).toFailWith(
    "Foreign.BadAssetId",
    '{"parents":1,"parachain":2000}',
  )
  expect(create(location())).toSucceed()
  foreign.resolve(bob, foreign.issue(location(), 5n).merge(foreign.issue(location(), 6n)))
  expect(chain.dispatch(bob, tx.transfer({ id: location(), target: dave, amount: 4n }))).toSucceed()
  expect(chain.dispatch(alice, tx.set_reserves({ id: location(), reserves: [location()] }))).toSucceed()
  expect(foreign.accountBalances(bob)).toEqual([[location(), 7n]])
  expect(foreign.reserves(location())).toEqual([location()])
  chain.checkInvariants()
})

test("an id is compact in calls only where the instance says so", ({ chain }) => {
  expect(chain.lengthOf(chain.tx.Assets.touch({ id: 1 }))).toBe(2 + 1)
  expect(chain.lengthOf(chain.tx.Points.touch({ id: 1 }))).toBe(2 + 8)
})

test("AutoIncAssetId counts 64-bit ids too", ({ chain }) => {
  chain.pallets.Points.create(2, alice, true, 1n)
  expect(chain.query.Points.NextAssetId.get()).toBe(3n)
})

test("extra data stays through transfers, and starts afresh with a new account", ({ chain }) => {
  const points = chain.pallets.Points
  expect(
    points.adjustExtra(1, bob, (extra) => {
      extra.level += 2
    }),
  ).toBe(true)
  points.transfer(1, bob, dave, 10n, "Expendable")
  expect([points.extra(1, bob), points.extra(1, dave)]).toEqual([{ level: 3 }, { level: 1 }])
  points.transfer(1, bob, dave, 40n, "Expendable")
  expect(points.adjustExtra(1, bob, () => ({ level: 9 }))).toBe(false)
  points.mintInto(1, bob, 1n)
  expect(chain.query.Points.Account.get(1, bob)?.extra).toEqual({ level: 1 })
})

test("adjustExtra refuses a value that does not fit, and a promise", ({ chain }) => {
  const points = chain.pallets.Points
  expect(() => points.adjustExtra(1, bob, () => ({ level: 256 }))).toThrow("must be a u8")
  expect(() => points.adjustExtra(1, bob, async () => ({ level: 2 }))).toThrow("promise")
  expect(points.extra(1, bob)).toEqual({ level: 1 })
})

test("defineAssets refuses types that do not go together", () => {
  expect(() => defineAssets({ AssetId: u64, AssetIdParameter: Compact(u32) })).toThrow("AssetIdParameter")
  expect(() => defineAssets({ Extra: u8 })).toThrow("defaultExtra")
  expect(() => defineAssets({ AssetID: u8 })).toThrow("AssetId")
})
