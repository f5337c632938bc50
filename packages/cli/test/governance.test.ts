import { createRuntime, governancePallets } from "palletsim"
import { expect, test } from "vitest"
import { findLesson } from "../src/lessons.js"
import { json, palletsim, saved, start } from "./harness.js"

const CHAIN = ["--chain", "governance"]
const SPEND = ["call", "Treasury.spend", "asset_kind=Native", "amount=101 UNIT", "beneficiary=dave", ...CHAIN]

/** The lesson, without its expecting the enactment to fail. */
const unexpectedFailure = () =>
  saved("spend.yaml", findLesson("wrong-track").text.replace(/ *failures: .*\n/, ""))

test("a failed enactment fails the run, and is shown in its block", async () => {
  const { code, out } = await palletsim("run", unexpectedFailure(), "--quiet")
  expect(code).toBe(1)
  expect(out).toMatch(
    /block \d+\n[\s\S]*✗ Treasury.spend\(.*\) from Origins.SmallSpender\n.*InsufficientPermission/,
  )
  expect(out).toContain("inner failures: expected [], got [Treasury.InsufficientPermission]")
})

test("the JSON of an advance has its events and scheduled calls, by block", async () => {
  const step = (await json("run", unexpectedFailure())).scenarios[0].steps.at(-1)
  expect(step).toMatchObject({ ok: false, action: "advance" })
  expect(step.inner.filter(({ result }) => result !== "ok")).toMatchObject([
    {
      block: step.block,
      from: "Origins.SmallSpender",
      result: "Treasury.InsufficientPermission",
      rolledBack: true,
    },
  ])
  expect(step.blocks).toEqual([{ block: step.block, events: step.events }])
  expect(step.events.flatMap(Object.keys)).toContain("Scheduler.Dispatched")
  expect(step.changes.map(({ item }) => item)).toContain("Scheduler.Lookup")
})

test("call tries a call from any pallet's origin", async () => {
  expect((await json(...SPEND, "--from", "Origins.Treasurer")).trial.result).toBe("ok")
  expect((await json(...SPEND, "--from", "Origins.SmallSpender")).trial.result).toBe(
    "Treasury.InsufficientPermission",
  )
})

test("key builds and splits the governance chain's keys", async () => {
  const key = createRuntime({ pallets: governancePallets }).query.Referenda.ReferendumInfoFor.hashedKeyFor(3)
  expect((await json("key", "Referenda.ReferendumInfoFor", "3", ...CHAIN)).key).toBe(key)
  expect((await json("key", key, ...CHAIN)).item).toBe("Referenda.ReferendumInfoFor")
})

test("run takes the chain for a scenario that names none", async () => {
  const file = saved("s.yaml", "palletsim: 1\nsteps: [advance: { until: Treasury.Rollover }]")
  expect((await palletsim("run", file)).code).toBe(2)
  expect((await palletsim("run", file, ...CHAIN)).out).toContain("to block 100, until Treasury.Rollover")
})

test("serve gives the governance chain's metadata", async () => {
  const { url } = JSON.parse(await start(["serve", "--port", "0", "--json", ...CHAIN]).firstOutput)
  const response = await fetch(url.replace("ws:", "http:"), {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ jsonrpc: "2.0", id: 1, method: "state_getMetadata", params: [] }),
  })
  expect((await response.json()).result).toContain(Buffer.from("ConvictionVoting").toString("hex"))
})

test.for([
  [["--chain", "polkadot"], '--chain must be dev or governance, got "polkadot"'],
  [[...CHAIN, "--metadata", "m.scale"], "--chain and --metadata each choose the chain"],
])("%j is refused", async ([options, message]) => {
  expect(await palletsim("key", "Sudo.Key", ...options)).toMatchObject({
    code: 2,
    err: expect.stringContaining(message),
  })
})

test("a track's name as an origin is answered with the origin's", async () => {
  const { err } = await palletsim("call", "Vesting.vest", "--chain", "governance", "--from", "small_spender")
  expect(err).toContain("the origin is written Origins.SmallSpender")
})
