import { readFileSync } from "node:fs"
import { parseScenario, runScenario } from "@palletsim/scenario"
import { expect, test } from "vitest"

const FIXTURE = readFileSync(new URL("format-1-governance.yaml", import.meta.url), "utf8")

const run = (text, source) => [...runScenario(parseScenario(text, "s.yaml"), source)]
const problemsOf = (text) => run(text).flatMap(({ checks }) => checks.flatMap(({ problems }) => problems))
/** The first step is on line 4. */
const withSteps = (...steps) =>
  `palletsim: 1\nchain: governance\nsteps:\n${steps.map((step) => `- ${step}\n`).join("")}`
const schedule = (call) =>
  `{ from: root, dispatch: { Scheduler.schedule: { when: 3, priority: 0, call: ${call} } } }`
const submit = (proposal) =>
  `{ from: alice, dispatch: { Referenda.submit: { proposal_origin: root, proposal: ${proposal}, enactment_moment: { After: 0 } } } }`

test("a file with every governance part of format 1 still means what it did", () => {
  expect(problemsOf(FIXTURE)).toEqual([])
  expect(run(FIXTURE)).toHaveLength(9)
})

test("a scheduled call that fails, however deep, fails its step unless it is expected", () => {
  const batch = schedule("{ Utility.force_batch: { calls: [{ Sudo.remove_key: null }, Vesting.vest] } }")
  expect(problemsOf(withSteps(batch, "advance: 5"))).toEqual(["expected [], got [BadOrigin]"])
  expect(problemsOf(withSteps(batch, "{ advance: 5, expect: { failures: [BadOrigin] } }"))).toEqual([])
  expect(problemsOf(withSteps(batch, "{ advance: 5, expect: { inner: [ok, ok, BadOrigin] } }"))).toEqual([])
  expect(problemsOf(withSteps(batch, "{ advance: 1, expect: { failures: [BadOrigin] } }"))).toEqual([
    "expected [BadOrigin], got []",
  ])
})

test("a scheduled call that cannot run fails its step unless its event is expected", () => {
  const missing = FIXTURE.replace("bytesOf: spend", "bytesOf: note").replace("hashOf: spend", "hashOf: note")
  const expecting = (text) => missing.replace("failures: [Treasury.InsufficientPermission]", text)
  expect(problemsOf(expecting("failures: []"))).toEqual([
    "one did not run, and Scheduler.CallUnavailable is not among the expected events",
  ])
  expect(run(expecting("events: [Scheduler.CallUnavailable]"))[7].ok).toBe(true)
})

test("an event that never comes fails the step, which keeps what happened instead", () => {
  const text = withSteps(
    submit("{ inlineOf: Vesting.vest }"),
    "advance: { until: Referenda.Confirmed, within: 200 }",
  )
  expect(problemsOf(text)).toEqual(["no hook emitted Referenda.Confirmed from block 1 to block 201"])
  expect(run(text)[1].effect.passed.events.map(({ value }) => value.type)).toContain("TimedOut")
})

test("blocks in which no hook ran a call add no check", () => {
  expect(run("palletsim: 1\nsteps: [advance: 5]")[0].checks).toEqual([])
})

test("a chain that the caller gives takes the place of the scenario's", () => {
  const text = "palletsim: 1\nsteps: [read: { item: Referenda.ReferendumCount }]"
  expect(() => run(text)).toThrow('There is no pallet "Referenda"')
  expect(run(text, { chain: "governance" })[0].effect.entries).toHaveLength(1)
})

test.for([
  [
    "palletsim: 1\nchain: polkadot\nsteps: []",
    /^s.yaml:2:1: chain must be dev or governance, got "polkadot"/,
  ],
  [withSteps("advance: { until: Referenda.Confirm }"), /:4:14: .*did you mean "Referenda.Confirmed"/],
  [withSteps("advance: { within: 5 }"), /:4:3: until is missing/],
  [withSteps("advance: { until: Referenda.Confirmed, within: 0 }"), /:4:\d+: within must be at least 1/],
  [withSteps("{ advance: 1, expect: { failures: [ok] } }"), /failures\[0\] must be the name of an error/],
  [withSteps("{ read: { item: Sudo.Key }, expect: { failures: [] } }"), /has no failures to expect/],
  [withSteps("{ from: Origins.Tresurer, dispatch: Vesting.vest }"), /did you mean "Treasurer"/],
  [withSteps(submit("Vesting.vest")), /proposal must be \{ inlineOf: CALL \}, \{ lookupOf: CALL \}/],
  [withSteps(submit("{ inlineOf: Vesting.vest, lookupOf: Vesting.vest }")), /but not both/],
  [
    withSteps(submit(`{ inlineOf: { System.remark: { remark: ${"x".repeat(125)} } } }`)),
    /:4:\d+: This call has 129 bytes, but at most 128 fit inline/,
  ],
])("a fault names its line and cause: %#", ([text, message]) => {
  expect(() => run(text)).toThrow(message)
})
