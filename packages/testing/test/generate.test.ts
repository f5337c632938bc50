import type { Outcome } from "@palletsim/pallets"
import { runtimeInstanceOf } from "@palletsim/runtime"
import { accounts, createRuntime, devPallets } from "palletsim"
import {
  Assets,
  Balance,
  dbWeight,
  definePallet,
  ensure,
  ensureRoot,
  ensureSigned,
  fail,
} from "palletsim/pallets"
import {
  AccountId,
  Blake2_128Concat,
  BoundedVec,
  Enum,
  Lazy,
  StorageMap,
  StorageValue,
  Struct,
  Tuple,
  type Type,
  u8,
  u32,
  u64,
  u128,
} from "palletsim/storage"
import { expect, test } from "vitest"
import { createGenerator, type GeneratorOptions, runStep, type Steppable } from "../src/generate/index.js"

type Options = GeneratorOptions & { episodes?: number; steps?: number; seed?: number }
type Played = ReturnType<typeof play>

/** Runs generated steps on forks of `start`, and gives each with its outcome. */
function play(
  start: { fork(): Steppable & { stateRoot(): string } },
  { episodes = 1, steps = 300, seed = 1, ...options }: Options = {},
) {
  return Array.from({ length: episodes }, (_, episode) => {
    const chain = start.fork()
    const generator = createGenerator(chain, seed + episode, options)
    return Array.from({ length: steps }, () => {
      const step = generator.next()
      const outcome = runStep(chain, step)
      generator.observe(outcome)
      return { step, outcome, chain }
    })
  }).flat()
}

const nameOf = ({ call }: Outcome) => `${call.type}.${call.value.type}`
const succeeded = (played: Played) =>
  new Set(played.flatMap(({ outcome }) => (outcome?.ok ? [nameOf(outcome)] : [])))
const withInner = (outcome: Outcome): Outcome[] => [outcome, ...outcome.inner.flatMap(withInner)]

test("on the dev chain, over 40% of steps succeed, and so does every call that can", () => {
  const chain = createRuntime()
  const played = play(chain, { episodes: 25, steps: 400 })
  expect(played.filter(({ outcome }) => outcome?.ok).length / played.length).toBeGreaterThan(0.4)
  const all = [...runtimeInstanceOf(chain).runtime.calls.pallets.values()].flatMap((calls) =>
    Object.values(calls()),
  )
  const done = succeeded(played)
  expect(all.map(({ label }) => label).filter((label) => !done.has(label))).toEqual(["System.set_code"])
})

test("a seed gives the same steps again, and they replay without the generator", () => {
  const start = createRuntime()
  const run = (seed: number) => play(start, { seed, submits: 0.3 })
  const [first, again, other] = [run(7), run(7), run(8)]
  const steps = (played: Played) => played.map(({ step }) => step)
  expect(steps(again)).toEqual(steps(first))
  expect(steps(other)).not.toEqual(steps(first))
  const chain = createRuntime()
  for (const step of structuredClone(steps(first))) runStep(chain, step)
  expect(chain.stateRoot()).toBe(first[0]?.chain.stateRoot())
})

test("a call with a weight of zero is not made at any depth, and a misspelt one is refused", () => {
  const played = play(createRuntime(), { steps: 1000, weights: { Balances: 0, "System.remark": 0 } })
  const names = played.flatMap(({ outcome }) => (outcome ? withInner(outcome).map(nameOf) : []))
  expect(names.length).toBeGreaterThan(1000)
  expect(names.filter((name) => name.startsWith("Balances.") || name === "System.remark")).toEqual([])
  expect(() => createGenerator(createRuntime(), 1, { weights: { Balance: 2 } })).toThrow(/Balances/)
})

test("a renamed instance gets as far as the original", () => {
  const chain = createRuntime({ pallets: [...devPallets, Assets.with({ name: "Pool", index: 51 })] })
  const done = succeeded(play(chain, { episodes: 3, steps: 500, weights: { Pool: 30 } }))
  expect([...done]).toEqual(expect.arrayContaining(["Pool.transfer_approved", "Pool.finish_destroy"]))
})

test("a user's pallet gets ids and owners from its storage, and the origins that its calls take", () => {
  const weight = dbWeight(1, 1)
  const Tickets = definePallet({
    name: "Tickets",
    index: 60,
    storage: {
      Next: StorageValue(u64, { default: 7_000_000n }),
      Open: StorageMap(Blake2_128Concat, u64, Struct({ owner: AccountId, price: Balance })),
    },
    errors: { Unknown: "no such ticket", NotOwner: "not the owner" },
    calls: (call) => ({
      open: call({ index: 0, args: { price: Balance }, weight }, ({ storage }, origin, { price }) => {
        storage.Open.insert(storage.Next.get(), { owner: ensureSigned(origin), price })
        storage.Next.mutate((id) => id + 1n)
      }),
      close: call({ index: 1, args: { id: u64 }, weight }, ({ storage, errors }, origin, { id }) => {
        const { owner } = storage.Open.take(id) ?? fail(errors.Unknown)
        ensure(owner === ensureSigned(origin), errors.NotOwner)
      }),
      cancel: call({ index: 2, args: { id: u64 }, weight }, ({ storage, errors }, origin, { id }) => {
        ensureRoot(origin)
        if (!storage.Open.take(id)) fail(errors.Unknown)
      }),
    }),
  })
  const played = play(createRuntime({ pallets: [...devPallets, Tickets] }), { steps: 1500 })
  for (const name of ["Tickets.open", "Tickets.close", "Tickets.cancel"]) {
    const own = played.filter(({ outcome }) => outcome && nameOf(outcome) === name)
    expect(own.filter(({ outcome }) => outcome?.ok).length / own.length, name).toBeGreaterThan(0.05)
  }
})

test("values fit their types, reach the edges, and end even when a type contains itself", () => {
  const { context } = createGenerator(createRuntime(), 1)
  const draw = <Out>(type: Type<Out, never>) =>
    Array.from({ length: 400 }, () => type.check(context.value(type) as never))
  expect(draw(u128)).toEqual(expect.arrayContaining([0n, 1n, 2n ** 128n - 1n]))
  expect(draw(u32)).toContain(2 ** 32 - 1)
  expect(draw(AccountId)).toContain(accounts.alice)
  expect(draw(BoundedVec(u8, 40)).map(({ length }) => length)).toEqual(expect.arrayContaining([0, 40]))
  const Tree: Type<{ type: string }, never> = Enum({
    Fork: Tuple(
      Lazy(() => Tree),
      Lazy(() => Tree),
      Lazy(() => Tree),
    ),
    Leaf: u8,
  })
  expect(new Set(draw(Tree).map(({ type }) => type))).toEqual(new Set(["Fork", "Leaf"]))
})

test("every storage item of the dev chain has values", () => {
  const chain = createRuntime()
  const { context } = createGenerator(chain, 1)
  for (const { value, label } of runtimeInstanceOf(chain).runtime.layouts.values()) {
    for (let i = 0; i < 10; i++) expect(() => value.check(context.value(value) as never), label).not.toThrow()
  }
})
