import type { Profile } from "palletsim"
import { beforeAll, describe, expect, test } from "vitest"
import { hasOwnRuntime, ownRuntime, ownRuntimePath } from "../../wasm/test/own-runtime.js"
import { json, palletsim, saved } from "./harness.js"

describe.skipIf(!hasOwnRuntime)("palletsim verify", { timeout: 300_000 }, () => {
  let profile: Profile
  beforeAll(async () => {
    profile = await (await ownRuntime()).profile()
  }, 300_000)

  /** The flags for the runtime's profile, after `change` has spoilt a copy. */
  function profiled(change = (_options) => {}) {
    const copy = structuredClone(profile)
    change(copy.options)
    return ["verify", ownRuntimePath, "--profile", saved("profile.json", JSON.stringify(copy))]
  }

  test("passes with the runtime's profile, on steps that succeed in every pallet and decide referenda", async () => {
    const { ok, shares, pallets, hookEvents, couldNotRun } = await json(...profiled(), "--steps", "1500")
    expect({ ok, couldNotRun, steps: shares.all.of }).toEqual({ ok: true, couldNotRun: 0, steps: 1500 })
    expect(Object.keys(pallets)).toEqual(
      expect.arrayContaining(["Referenda", "Democracy", "Council", "Treasury"]),
    )
    expect(Object.entries(pallets).filter(([, { agreed }]) => agreed === 0)).toEqual([])
    expect(hookEvents["Referenda.Confirmed"]).toBeGreaterThan(0)
    expect(hookEvents["Scheduler.Dispatched"]).toBeGreaterThan(0)
  })

  test("fails without it, and shows each kind of difference", async () => {
    const { code, out } = await palletsim("verify", ownRuntimePath, "--no-profile", "--steps", "40")
    expect(code).toBe(1)
    expect(out).toMatch(/\d+ steps?: Balances.Withdraw has other fields\n {2}From genesis:\n {4}\w+ submits /)
    expect(out).toMatch(/% of whole steps agree, but 99% must\.\n$/)
  })

  test("learns the profile itself if it is given none", async () => {
    expect(await json("verify", ownRuntimePath, "--steps", "30")).toMatchObject({
      ok: true,
      hasProfile: true,
    })
  })

  test("a seed gives the same report again, and another seed another", async () => {
    const report = (seed) =>
      json(...profiled(), "--steps", "30", "--seed", seed).then(({ pallets }) => pallets)
    expect(await report("7")).toEqual(await report("7"))
    expect(await report("8")).not.toEqual(await report("7"))
  })

  test.each([
    [
      "result",
      (options) => (options.config.System.BaseCallFilter = { refuses: ["Balances.*"] }),
      /Balances.\w+ gives ok, not System.CallFiltered/,
    ],
    [
      "events",
      (options) => (options.config.Balances.reportsImbalances = false),
      /Balances.(Issued|Rescinded) comes in place of/,
    ],
    [
      "storage",
      (options) => (options.config.Scheduler.marksProgress = false),
      /Scheduler.IncompleteSince is written/,
    ],
    [
      "weight",
      (options) => (options.weights.Utility.batch = { ref_time: 1, proof_size: 1 }),
      /Utility.batch declares another weight/,
    ],
    [
      "fee",
      (options) => (options.config.TransactionPayment.LengthToFee = 1),
      /Balances.Withdraw has other fields/,
    ],
  ])("finds a fault that is planted in the %s", async (aspect, plant, kind) => {
    const { ok, shares, differences } = await json(...profiled(plant), "--steps", "250", "--min", "100")
    expect(ok).toBe(false)
    expect(shares[aspect].agreed).toBeLessThan(shares[aspect].of)
    const found = differences.find((difference) => kind.test(difference.kind))
    expect(found.steps.length).toBeLessThanOrEqual(2)
  })

  test("finds a fault in how a block ends", async () => {
    const TargetedFeeAdjustment = { target: 0, variable: 0, minimum: 5, maximum: 5 }
    const flags = profiled(
      (options) => (options.config.TransactionPayment.FeeMultiplierUpdate = { TargetedFeeAdjustment }),
    )
    const { endsBlocks, differences } = await json(...flags, "--steps", "60")
    expect(endsBlocks).toBe(true)
    expect(differences).toContainEqual(
      expect.objectContaining({
        kind: expect.stringContaining("NextFeeMultiplier is written"),
        steps: ["advance 1"],
      }),
    )
  })

  test("a step that the emulator cannot run does not agree, and is shown", async () => {
    const flags = profiled((options) => delete options.proxy)
    const { shares, couldNotRun, differences } = await json(...flags, "--steps", "1200")
    expect(couldNotRun).toBeGreaterThan(0)
    expect(shares.all.of - shares.all.agreed).toBeGreaterThanOrEqual(couldNotRun)
    expect(differences.map(({ kind }) => kind).join("\n")).toContain(
      "palletsim could not run it: Metadata does not say",
    )
  })

  test("the profile finds that the runtime follows every pinned rule that its metadata leaves open", () => {
    const switches = Object.values(profile.options.config).flatMap((config) =>
      Object.entries(config).filter(([name]) => /^[a-z]/.test(name)),
    )
    expect(switches.filter(([, isOn]) => isOn !== true)).toEqual([])
    expect(switches.map(([name]) => name)).toEqual(
      expect.arrayContaining([
        "removesEmptyHolds",
        "freezeKeepsAlive",
        "emptyPollFails",
        "freesOnlyOwnPlace",
        "marksProgress",
        "judgesFirstAgendaOnly",
        "reportsEachRemoval",
        "reportsThresholdOne",
        "forceBatchWeighsItself",
        "emptyBatchIsNormal",
      ]),
    )
  })

  test("an options file is named with its fault, and with a genesis that the runtime's own replaces", async () => {
    const file = (text) => saved("o.yaml", `format: palletsim-options\nversion: 1\n${text}`)
    const errorsWith = async (text) =>
      (await palletsim(...profiled(), "--steps", "1", "--options", file(text))).err
    expect(await errorsWith("constants: { Proxy: { MaxProxy: 1 } }")).toMatch(/o.yaml: .*"MaxProxies"/)
    expect(await errorsWith("genesis: { Balances: { balances: [] } }")).toContain(
      "o.yaml: ignoring its genesis",
    )
  })

  test("another runtime's profile is refused, under its file's name", async () => {
    const other = { ...profile, runtime: { ...profile.runtime, fingerprint: `0x${"00".repeat(32)}` } }
    const { code, err } = await palletsim(
      "verify",
      ownRuntimePath,
      "--profile",
      saved("other.json", JSON.stringify(other)),
    )
    expect(code).toBe(2)
    expect(err).toContain("other.json")
  })
})

test.each([
  [[], "verify needs a runtime's Wasm file"],
  [["r.wasm", "--profile", "p.json", "--no-profile"], "contradict each other"],
  [["r.wasm", "--steps", "0"], '--steps must be a whole number from 1 to 1000000, got "0"'],
  [["r.wasm", "--seed", "1.5"], "--seed must be a whole number"],
  [["r.wasm", "--min", "101"], '--min must be a number from 0 to 100, got "101"'],
])("verify %j is refused", async (words, message) => {
  const { code, err } = await palletsim("verify", ...words)
  expect([code, err]).toEqual([2, expect.stringContaining(message)])
})
