import { inspect } from "node:util"
import { accounts, createRuntime, devPallets } from "palletsim"
import { campaign } from "palletsim/fast-check"
import { Assets, attempt, dbWeight, definePallet } from "palletsim/pallets"
import { expect, test } from "vitest"

const { alice, bob } = accounts
const chain = createRuntime()

test("on the dev chain nothing breaks, most steps succeed, and so does every call that can", async () => {
  const root = chain.stateRoot()
  const report = await campaign(chain, { runs: 100, steps: 200 })
  expect(report.steps).toBe(20_000)
  expect(report.successRate).toBeGreaterThanOrEqual(0.4)
  // No generated code is Wasm with a version, so this one cannot.
  expect(report.neverSucceeded).toEqual(["System.set_code"])
  expect(report.calls["Council.close"]?.errors["Council.TooEarly"]).toBeGreaterThan(0)
  expect(Object.keys(report.excused)).toEqual(
    expect.arrayContaining([
      "reserves: a pure account's deposit rests on its spawner (kept)",
      "issuance: force_adjust_total_issuance changes no account (undone)",
    ]),
  )
  expect(inspect(report)).toMatch(/^Council\.close +\d+ +\d+ {2}Council\./m)
  expect(chain.stateRoot()).toBe(root)
})

test("nothing breaks under tight limits either", async () => {
  const constants = {
    System: { MaxConsumers: 2 },
    Council: { MaxMembers: 3 },
    Balances: { ExistentialDeposit: 10n ** 14n },
  }
  const report = await campaign(createRuntime({ constants }), { runs: 20 })
  expect(report.excused["Council: set_members accepts more than MaxMembers (undone)"]).toBeGreaterThan(0)
})

test("the checks that a campaign skips would all have passed", async () => {
  const invariants = { "from scratch": (fork: typeof chain) => fork.checkInvariants() }
  await expect(campaign(chain, { runs: 10, seed: 500, invariants })).resolves.toMatchObject({ steps: 1000 })
})

test("shards make the runs of the whole, each once", async () => {
  const rootsOf = async (shard: string) => {
    const roots: string[] = []
    const invariants = { note: (fork: typeof chain) => roots.push(fork.stateRoot()) }
    await campaign(chain, { runs: 5, steps: 6, shard, invariants })
    return roots
  }
  const parts = [...(await rootsOf("1/2")), ...(await rootsOf("2/2"))]
  expect(new Set(parts).size).toBeGreaterThan(15)
  expect(parts.sort()).toEqual((await rootsOf("1/1")).sort())
})

test("a report says what was left out, and what was off at the start", async () => {
  const drifted = chain.fork()
  drifted.query.Balances.TotalIssuance.mutate((total) => total - 3n)
  const report = await campaign(drifted, { runs: 2, weights: { Assets: 0, "Sudo.remove_key": 0 } })
  expect(report.leftOut).toEqual([
    "Assets: its weight is 0",
    "Sudo.remove_key: its weight is 0",
    expect.stringContaining("raw writes"),
    expect.stringMatching(/^off at the start.*issuance: /),
  ])
  expect(report.calls["Assets.mint"]).toBeUndefined()
})

test("dust that the Assets interface loses is counted, and is no finding", async () => {
  const Payer = definePallet({
    name: "Payer",
    index: 60,
    calls: (call) => ({
      pay: call({ index: 0, weight: dbWeight(1, 1) }, ({ use }) => {
        attempt(() => use(Assets).transfer(1, alice, bob, 95n, "Expendable"))
      }),
    }),
  })
  const genesis = { Assets: { assets: [[1, alice, true, 10n]], accounts: [[1, alice, 100n]] } } as const
  const report = await campaign(createRuntime({ pallets: [...devPallets, Payer], genesis }), { runs: 2 })
  expect(
    report.excused["supply: dust lost through the Assets interface stays in the supply (kept)"],
  ).toBeGreaterThan(0)
})

test("a long campaign reports progress, and lets timers run", async () => {
  let hasTicked = false
  setTimeout(() => {
    hasTicked = true
  })
  const onProgress = ({ steps }: { steps: number }) => {
    if (hasTicked) throw new Error(`seen at ${steps}`)
  }
  await expect(campaign(chain, { runs: 1e6, onProgress })).rejects.toThrow(/^seen at \d+$/)
})

test("counts may be spelt as any u32 may, such as the text of an environment variable", async () => {
  const options = { runs: 2n, steps: "3" }
  await expect(campaign(chain, options as never)).resolves.toMatchObject({ runs: 2, steps: 6 })
})

test.for([
  [{ run: 5 }, /has no "run".*runs/],
  [{ runs: 0 }, "runs must be at least 1"],
  [{ steps: 1.5 }, "steps must be a u32"],
  [{ seed: "1" }, "seed must be a whole number"],
  [{ shard: "3/2" }, 'such as "2/4"'],
  [{ shard: "3/4", runs: 2 }, "would make none of the 2 runs"],
  [{ submits: 2 }, "submits must be from 0 to 1"],
  [{ weights: { Asets: 0 } }, /Asets.*Assets/],
  [{ invariants: () => true }, "an object of named functions"],
  [{ invariants: { slow: async () => true } }, "must be synchronous"],
  [{ accounts: ["bob"] }, "must be an account"],
] as const)("bad options are refused: %o", async ([options, message]) => {
  await expect(campaign(chain, options as never)).rejects.toThrow(message)
})
