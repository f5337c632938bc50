import { runtimeInstanceOf } from "@palletsim/runtime"
import fc from "fast-check"
import { type AccountId, accounts, createRuntime, devPallets } from "palletsim"
import { arbitraries, arbitrary } from "palletsim/fast-check"
import { constant, dbWeight, definePallet, RuntimeCall } from "palletsim/pallets"
import {
  AccountId as Account,
  BoundedVec,
  bool,
  Enum,
  Lazy,
  Option,
  Struct,
  str,
  Tuple,
  type Type,
  u8,
  u32,
  u128,
  unit,
  Vec,
} from "palletsim/storage"
import { expect, expectTypeOf, test } from "vitest"

const { alice, bob } = accounts
const Tags = BoundedVec(u32, "MaxTags")
const Notes = definePallet({
  name: "Notes",
  index: 60,
  constants: { MaxTags: constant(u32, 7) },
  calls: (call) => ({
    add: call({ index: 0, args: { tags: Tags, by: Account }, weight: dbWeight(0, 0) }, () => {}),
  }),
})
const chain = createRuntime({ pallets: [...devPallets, Notes] })
const any = arbitraries(chain)
const sample = <T>(values: fc.Arbitrary<T>, numRuns = 200) => fc.sample(values, { seed: 1, numRuns })
const smallest = <T>(values: fc.Arbitrary<T>, isBad: (value: T) => boolean) =>
  fc.check(
    fc.property(values, (value) => !isBad(value)),
    { seed: 1, numRuns: 2000 },
  ).counterexample?.[0]

test("values of every stored type and event encode and decode to themselves", () => {
  const { layouts, types } = runtimeInstanceOf(chain).runtime
  for (const type of [...[...layouts.values()].map(({ value }) => value), types.RuntimeEvent])
    for (const value of sample(arbitrary(type), 15))
      expect(type.decode(type.encode(value as never))).toEqual(value)
})

test("every call turns up, and each runs under any origin without throwing", () => {
  const unseen = new Set(
    Object.entries(chain.tx).flatMap(([pallet, calls]) =>
      Object.keys(calls).map((name) => `${pallet}.${name}`),
    ),
  )
  for (const [origin, call] of sample(fc.tuple(any.origin, any.call), 2000)) {
    unseen.delete(`${call.type}.${call.value.type}`)
    chain.dryRun(origin, call)
  }
  expect([...unseen]).toEqual(["Proxy.anonymous", "Proxy.kill_anonymous"])
})

test("origins are of every kind", () => {
  const kinds = new Set(sample(any.origin, 500).map(({ type, value }) => `${type}.${value.type}`))
  expect([...kinds]).toEqual(
    expect.arrayContaining([
      "system.Signed",
      "system.Root",
      "system.None",
      "Council.Members",
      "Council.Member",
    ]),
  )
})

test("values shrink to the least that fails", () => {
  const Order = Struct({ to: Account, amount: u128, memo: Option(str), parts: Vec(Tuple(u8, bool)) })
  expect(smallest(arbitrary(Order), ({ amount }) => amount > 10n ** 15n)).toEqual({
    to: alice,
    amount: 10n ** 15n + 1n,
    memo: undefined,
    parts: [],
  })
  const call = smallest(any.tx.Notes.add(), ({ value }) => value.value.tags.length > 1)
  expect(call).toEqual(chain.tx.Notes.add({ tags: [0, 0], by: alice }))
})

test("a recursive type ends, even where its first variant recurs", () => {
  const Tree: Type<unknown> = Enum({
    Fork: Tuple(
      Lazy(() => Tree),
      Lazy(() => Tree),
    ),
    Leaf: u8,
    Nil: unit,
  }) as Type<unknown>
  expect(sample(arbitrary(Tree)).some((tree) => JSON.stringify(tree).split("Fork").length > 2)).toBe(true)
})

test("a list bounded by a pallet's constant reaches its bound", () => {
  expect(Math.max(...sample(any.of(Tags, "Notes")).map((tags) => tags.length))).toBe(7)
})

test("arguments can be fixed, or given arbitraries of their own, and are typed", () => {
  const mints = any.tx.Assets.mint({ id: 7, beneficiary: bob, amount: fc.bigInt(1n, 2n) })
  expect(new Set(sample(mints).map(chain.encodeCall)).size).toBe(2)
  expectTypeOf(mints).toEqualTypeOf<fc.Arbitrary<ReturnType<typeof chain.tx.Assets.mint>>>()
  expectTypeOf(arbitrary(Vec(Account))).toEqualTypeOf<fc.Arbitrary<readonly AccountId[]>>()
  // @ts-expect-error: the name is misspelt
  expect(() => any.tx.Assets.mint({ amont: 1n })).toThrow(/has no "amont".*amount/)
  expect(() => any.tx.Assets.mint({ amount: -1n })).toThrow("Assets.mint: amount must be a u128")
})

test("a type that needs a runtime says so", () => {
  expect(() => arbitrary(RuntimeCall)).toThrow("only known inside a runtime")
  expect(sample(any.of(Vec(RuntimeCall))).flat().length).toBeGreaterThan(100)
})
