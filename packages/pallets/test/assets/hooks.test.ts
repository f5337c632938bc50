import { accounts, createRuntime, devPallets, origins } from "palletsim"
import {
  Assets,
  AutoIncAssetId,
  Balance,
  Balances,
  definePallet,
  EnsureSignedBy,
  fail,
  TokenError,
} from "palletsim/pallets"
import { AccountId, Blake2_128Concat, StorageDoubleMap, u32 } from "palletsim/storage"
import { expect } from "palletsim/vitest"
import { describe, test } from "vitest"
import { genesis, id, namesOf, tx } from "./setup.js"

const { alice, bob, dave } = accounts
const byAssetAndAccount = StorageDoubleMap([Blake2_128Concat, u32], [Blake2_128Concat, AccountId], Balance)

const Ties = definePallet({
  name: "Ties",
  index: 60,
  storage: { Frozen: byAssetAndAccount, Held: byAssetAndAccount },
  events: { Noted: { who: AccountId } },
  api: (method) => ({ note: method([AccountId], ({ emit }, who) => emit.Noted({ who })) }),
})

const chainWith = (config, more = {}) =>
  createRuntime({
    pallets: [...devPallets.slice(0, 2), Assets.with({ config, genesis: { ...genesis, ...more } }), Ties],
  })

const tiedChain = () =>
  chainWith({
    Freezer: {
      frozenBalance: ({ use }, id, who) => use(Ties).storage.Frozen.get(id, who),
      containsFreezes: ({ use }, id) => use(Ties).storage.Frozen.containsPrefix(id),
      died: ({ use }, _id, who) => use(Ties).note(who),
    },
    Holder: {
      balanceOnHold: ({ use }, id, who) => use(Ties).storage.Held.get(id, who),
      containsHolds: ({ use }, id) => use(Ties).storage.Held.containsPrefix(id),
    },
  })

const send = (amount) => tx.transfer({ id, target: dave, amount })
const create = (id) => tx.create({ id, admin: alice, min_balance: 1n })
const forceCreate = (id) => tx.force_create({ id, owner: alice, is_sufficient: true, min_balance: 1n })

describe("Freezer and Holder", () => {
  test("held funds count towards a freeze, and towards the total balance", () => {
    const chain = tiedChain()
    chain.query.Ties.Frozen.insert(id, bob, 60n)
    expect(chain.dispatch(bob, send(41n))).toFailWith("Assets.BalanceLow", "must keep 60")
    expect(chain.pallets.Assets.canWithdraw(id, bob, 41n).type).toBe("Frozen")
    chain.query.Ties.Held.insert(id, bob, 25n)
    expect(chain.pallets.Assets.reducibleBalance(id, bob, "Expendable", "Force")).toBe(65n)
    expect(chain.pallets.Assets.totalBalance(id, bob)).toBe(125n)
    expect(() => chain.checkInvariants()).toThrow("sum to 125")
  })

  test("even a hold of zero keeps the account and the asset alive", () => {
    const chain = tiedChain()
    chain.query.Ties.Held.insert(id, bob, 0n)
    expect(chain.dispatch(bob, send(91n))).toFailWith("Assets.BalanceLow")
    expect(chain.pallets.Assets.canWithdraw(id, bob, 91n).type).toBe("WouldDie")
    expect(chain.dispatch(bob, tx.refund({ id, allow_burn: true }))).toFailWith("Assets.ContainsHolds")
    expect(chain.dispatch(alice, tx.start_destroy({ id }))).toFailWith("Assets.ContainsHolds")
    chain.query.Ties.Held.remove(id, bob)
    chain.query.Ties.Frozen.insert(id, bob, 0n)
    expect(chain.dispatch(alice, tx.start_destroy({ id }))).toFailWith("Assets.ContainsFreezes")
  })

  test("destroy_accounts passes over an account that is tied", () => {
    const chain = tiedChain()
    chain.dispatch(bob, send(50n))
    chain.dispatch(alice, tx.start_destroy({ id }))
    chain.query.Ties.Frozen.insert(id, bob, 1n)
    const destroyed = chain.dispatch(alice, tx.destroy_accounts({ id }))
    expect(destroyed).toEmit("Assets.AccountsDestroyed", { accounts_destroyed: 1, accounts_remaining: 1 })
    expect(destroyed).toEmit("Ties.Noted", { who: dave })
  })

  test("died runs after a transfer's event, and before a burn's", () => {
    const chain = tiedChain()
    expect(namesOf(chain.dispatch(bob, send(100n)).events)).toEqual(["Assets.Transferred", "Ties.Noted"])
    expect(namesOf(chain.dispatch(alice, tx.burn({ id, who: dave, amount: 100n })).events)).toEqual([
      "Ties.Noted",
      "Assets.Burned",
    ])
  })
})

describe("CallbackHandle", () => {
  test("a refusal or a failure undoes the call", () => {
    const chain = chainWith({
      CallbackHandle: {
        created: (_, id) => id < 100,
        destroyed: ({ use }) => use(Balances).reserve(dave, 2n ** 100n),
      },
    })
    const refused = chain.dispatch(alice, create(100))
    expect(refused).toFailWith("Assets.CallbackFailed")
    expect(refused).toLeaveStorageUnchanged()
    expect(chain.dispatch(alice, create(7))).toSucceed()
    chain.dispatch(alice, tx.start_destroy({ id: 7 }))
    expect(chain.dispatch(alice, tx.finish_destroy({ id: 7 }))).toFailWith(
      "Assets.CallbackFailed",
      "Balances.InsufficientBalance",
    )
  })

  test("created sees the new asset, through the instance that asks", () => {
    const chain = chainWith({
      CallbackHandle: {
        created: ({ use, name }, id, owner) => void use(Assets, name).mintInto(id, owner, 5),
      },
    })
    expect(chain.dispatch(alice, create(7))).toChangeBalance(alice, 5, { asset: 7 })
  })
})

describe("ids", () => {
  const counting = (next_asset_id) => chainWith({ AssetIdAllocator: AutoIncAssetId }, { next_asset_id })

  test("create must use the next id, while force_create may use any and moves the counter past it", () => {
    const chain = counting(10)
    expect(chain.dispatch(alice, create(11))).toFailWith("Assets.BadAssetId", "asset 10 is the next")
    expect(() => chain.pallets.Assets.create(11, alice, true, 1n)).toThrow("Assets.BadAssetId")
    const nextAfter = (origin, call) =>
      chain.dispatch(origin, call).ok && chain.query.Assets.NextAssetId.get()
    expect([
      nextAfter(alice, create(10)),
      nextAfter(origins.root, forceCreate(5)),
      nextAfter(origins.root, forceCreate(20)),
    ]).toEqual([11, 11, 21])
  })

  test("the last id of its type cannot be allocated", () => {
    const last = 2 ** 32 - 1
    expect(counting(last).dispatch(alice, create(last))).toFailWith("Assets.AssetIdAllocationFailed")
  })

  test("any id will do without a counter, or without the allocator", () => {
    expect(counting(undefined).dispatch(alice, create(77))).toSucceed()
    expect(chainWith({}, { next_asset_id: 10 }).dispatch(alice, create(77))).toSucceed()
  })

  test("CreateOrigin may depend on the id", () => {
    const chain = chainWith({ CreateOrigin: (id) => EnsureSignedBy(id < 100 ? alice : bob) })
    expect(chain.dispatch(bob, create(7))).toFailWith("BadOrigin")
    expect(chain.dispatch(bob, create(100))).toSucceed()
  })
})

describe("a faulty hook", () => {
  test.for([
    [{ Freezer: { frozenBalance: () => -1n } }, send(100n), "Freezer.frozenBalance must be a u128"],
    [{ Holder: { died: async () => {} } }, send(100n), "Holder.died returned a promise"],
    [{ Holder: { died: () => fail(TokenError.Frozen) } }, send(100n), "Holder.died must not fail"],
    [
      { Holder: { died: ({ use }) => use(Ties).storage.Held.insert(id, bob, -1n) } },
      send(100n),
      "must be a u128",
    ],
    [{ CallbackHandle: { created: () => "no" } }, create(7), "The answer of Assets's CallbackHandle.created"],
    [{ AssetIdAllocator: { next: () => 1.5 } }, create(7), "AssetIdAllocator.next must be an id"],
    [{ CreateOrigin: () => true }, create(7), "CreateOrigin must give an origin rule"],
  ])("throws, and leaves the state untouched (%#)", ([config, call, message]) => {
    const chain = chainWith(config)
    const before = chain.exportState()
    expect(() => chain.dispatch(bob, call)).toThrow(message)
    expect(chain.exportState()).toEqual(before)
  })

  test("is refused at once if it is misspelt or no function", () => {
    expect(() => chainWith({ Freezer: { frozen_balance: () => 1n } })).toThrow("frozenBalance")
    expect(() => chainWith({ Holder: { died: 1 } })).toThrow("Holder.died must be a function")
    expect(() => chainWith({ ForceOrigin: alice })).toThrow("ForceOrigin must be an origin rule")
  })
})
