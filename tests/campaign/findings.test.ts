import { spawnSync } from "node:child_process"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { accounts, createRuntime } from "palletsim"
import { CampaignFailure, campaign } from "palletsim/fast-check"
import { Assets, Balance, Balances, ensure, ensureSigned, invariant, System } from "palletsim/pallets"
import {
  AccountId,
  bool,
  Enum,
  Option,
  StorageMap,
  StorageValue,
  Struct,
  str,
  Twox64Concat,
  u8,
  u32,
  unit,
  Vec,
} from "palletsim/storage"
import { afterAll, expect, test } from "vitest"
import { chainWith } from "./planted.js"

const folder = mkdtempSync(join(import.meta.dirname, "pasted-"))
afterAll(() => rmSync(folder, { recursive: true }))
let pasted = 0

/** Runs the report's text as a module, and gives what its test throws. */
async function paste(source: string, chain, invariants) {
  const file = join(folder, `${pasted++}.ts`)
  writeFileSync(file, `export default ({ test, expect, chain, invariants }) =>\n${source}`)
  const run = (await import(file)).default
  return run({ test: (_, body) => body(), expect, chain, invariants }).catch((error) => error)
}

async function find(chain, options = {}) {
  const failure = await campaign(chain, options).catch((error) => error)
  expect(failure).toBeInstanceOf(CampaignFailure)
  expect(failure.message).toContain(failure.test)
  return { failure, thrown: await paste(failure.test, chain, options.invariants) }
}

const Count = StorageValue(u32, { default: 0 })

test("a pallet that throws is a finding, with its argument shrunk to the threshold", async () => {
  const set = ({ storage }, _, { to }) => storage.Small.put(to)
  const chain = chainWith({ storage: { Small: StorageValue(u8) }, calls: { set: [{ to: u32 }, set] } })
  const { failure, thrown } = await find(chain)
  expect(failure.message).toMatch(/^a pallet threw TypeError: Mine.Small must be a u8, got 256/)
  expect(failure.steps).toBe(1)
  expect(thrown.message).toBe("Mine.Small must be a u8, got 256")
  const again = await find(chain, { seed: failure.seed, runs: 1 })
  expect(again.failure.message).toBe(failure.message)
})

test("a pallet's tryState is checked after a block gap too", async () => {
  const { failure, thrown } = await find(
    chainWith({
      storage: { Due: StorageValue(u32) },
      calls: { arm: [{}, ({ storage, blockNumber }) => storage.Due.put(blockNumber() + 5)] },
      hooks: {
        tryState: ({ storage, blockNumber }) =>
          invariant(blockNumber() <= (storage.Due.get() ?? 2 ** 32), "overdue"),
      },
    }),
  )
  expect(failure.steps).toBe(2)
  expect(failure.test).toContain("fork.advance(6)")
  expect(thrown.message).toBe("Mine.tryState: overdue")
})

test("a reserve that no pallet claims is reported with what to add", async () => {
  const bond = ({ use }, origin, { amount }) => use(Balances).reserve(ensureSigned(origin), amount)
  const chain = chainWith({ calls: { bond: [{ amount: Balance }, bond] } })
  const { failure, thrown } = await find(chain)
  expect(thrown.message).toBe(
    "reserves: alice has 1 reserved, but the pallets claim 0. If a pallet of yours keeps the other 1, " +
      "declare it: hooks: { claims(pallet, claim) { claim.reserve(who, amount) } }",
  )
  expect(failure.message).toContain(thrown.message)
  const report = await campaign(chain, { runs: 3, skip: ["reserves"] })
  expect(report.leftOut).toContain("the invariants of reserves: skipped")
})

test.for([
  ["issuance", ({ use }) => void use(Balances).storage.TotalIssuance.mutate((total) => total - 1n)],
  ["consumers", ({ use }) => use(System).incConsumers(accounts.bob)],
  ["Vesting", ({ use }) => use(Balances).setLock("vesting ", accounts.bob, 1n, "All")],
  [
    "Assets",
    ({ use }) =>
      use(Assets).storage.Approvals.insert([4242, accounts.bob, accounts.bob], { amount: 0n, deposit: 0n }),
  ],
])("a built-in check that could be skipped still sees a foreign write: %s", async ([name, corrupt]) => {
  const { failure, thrown } = await find(chainWith({ calls: { corrupt: [{}, corrupt] } }))
  expect(failure.steps).toBe(1)
  expect(failure.test).toContain("Mine.corrupt()")
  expect(thrown.message.startsWith(name)).toBe(true)
})

test("ids are renumbered when the steps that made earlier ones go", async () => {
  const chain = chainWith({
    storage: {
      Count,
      Items: StorageMap(Twox64Concat, u32, u8),
      Broken: StorageValue(bool, { default: false }),
    },
    errors: { Missing: "it is not at that stage" },
    calls: {
      make: [{}, ({ storage }) => storage.Items.insert(storage.Count.mutate((count) => count + 1) - 1, 0)],
      ...Object.fromEntries(
        [0, 1, 2].map((stage) => [
          `pass_${stage}`,
          [
            { id: u32 },
            ({ storage, errors }, _, { id }) => {
              ensure(storage.Items.get(id) === stage, errors.Missing)
              storage.Items.insert(id, stage + 1)
              if (stage === 2) storage.Broken.put(true)
            },
          ],
        ]),
      ),
    },
  })
  const invariants = { "nothing passes": ({ query }) => !query.Mine.Broken.get() }
  for (const seed of [100, 200, 300, 400]) {
    const { failure, thrown } = await find(chain, { invariants, seed })
    expect(failure.steps).toBe(4)
    expect(thrown.name).toBe("AssertionError")
  }
})

test("values of every shape are written so that they mean the same, and text stays text", async () => {
  const Order = Struct({
    notes: Vec(str),
    to: Option(AccountId),
    kind: Enum({ Plain: unit, Sized: Vec(u8) }),
  })
  const chain = chainWith({ calls: { order: [{ order: Order }, () => {}] } })
  const invariants = {
    'no "escape"\n': (_, outcome) => {
      const order = outcome?.call.value.value?.order
      if (order?.to && order.kind.type === "Sized" && order.notes.some((note) => note.includes("\u001b")))
        throw new Error(order.notes.join())
    },
  }
  const { failure, thrown } = await find(chain, { invariants })
  expect(thrown.message).toBe("<b>\u001b")
  expect(failure.message).not.toContain("\u001b")
})

test("a fault that is there from the start takes no steps", async () => {
  const { failure, thrown } = await find(createRuntime(), { invariants: { never: () => false } })
  expect([failure.steps, thrown.name]).toEqual([0, "AssertionError"])
})

test("a report on the dev chain compiles under strict TypeScript", async () => {
  const invariants = {
    "no motion passes": (_, outcome) => !outcome?.events.some(({ value }) => value.type === "Approved"),
  }
  const { failure, thrown } = await find(createRuntime(), { invariants })
  expect(thrown.name).toBe("AssertionError")
  const head = `import { type Chain, createRuntime, type Outcome } from "palletsim"
    import { expect, test } from "vitest"
    const chain = createRuntime()
    const invariants = { "no motion passes": (chain: Chain, outcome?: Outcome) => Boolean(chain && outcome) }\n`
  writeFileSync(join(folder, "typed.ts"), head + failure.test)
  const config = {
    extends: "../../../tsconfig.json",
    compilerOptions: { declaration: false },
    include: ["typed.ts"],
  }
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config))
  const tsc = spawnSync(process.execPath, [
    join(folder, "../../../node_modules/typescript/bin/tsc"),
    "-p",
    folder,
  ])
  expect([`${tsc.stdout}${tsc.stderr}`, tsc.status]).toEqual(["", 0])
})
