import { readFileSync } from "node:fs"
import { runtimeInstanceOf } from "@palletsim/runtime"
import {
  parseData,
  parseScenario,
  printData,
  readValue,
  runScenario,
  runStep,
  startScenario,
  toStep,
  writeCallStep,
  writeValue,
} from "@palletsim/scenario"
import fc from "fast-check"
import { account, accounts, origins } from "palletsim"
import { arbitraries } from "palletsim/fast-check"
import { describe, expect, test } from "vitest"

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8")
const run = (text) => [...runScenario(parseScenario(text, "s.yaml"))]
const problemsOf = (text) => run(text).flatMap(({ checks }) => checks.flatMap(({ problems }) => problems))
/** The first step is on line 3. */
const withSteps = (...steps) => `palletsim: 1\nsteps:\n${steps.map((step) => `- ${step}\n`).join("")}`
const pay = (value, dest = "bob", more = "") =>
  `{ from: alice, dispatch: { Balances.transfer_keep_alive: { dest: ${dest}, value: ${value} } }${more} }`
const emptyState = (chain) =>
  startScenario(parseScenario("palletsim: 1\naccounts: { grace }\nsteps: []"), { chain })

test("a file with every part of format 1 still means what it did", () => {
  expect(problemsOf(read("format-1.yaml"))).toEqual([])
  expect(run(read("format-1.yaml"))).toHaveLength(20)
})

test("the manual's scenarios pass", () => {
  const blocks = [...read("../../../docs/scenarios.md").matchAll(/^```yaml\n(.*?)^```/gms)]
  expect(blocks.length).toBeGreaterThan(2)
  for (const [, text] of blocks) expect(problemsOf(text)).toEqual([])
})

test.for([
  ["1.5 UNIT", 1_500_000_000_000n],
  ["1_000", 1000n],
  ["1_000.000000000001 UNIT", 1_000_000_000_000_001n],
  ["340282366920938463463374607431768211455", 2n ** 128n - 1n],
])("the amount %s is exact, in YAML and in JSON", ([text, value]) => {
  const json = `{"palletsim":1,"steps":[{"from":"alice","dispatch":{"Balances.burn":{"value":${/^\d+$/.test(text) ? text : `"${text}"`},"keep_alive":true}}}]}`
  for (const scenario of [withSteps(pay(text)), json])
    expect(run(scenario)[0].effect.trace.call.value.value.value).toBe(value)
})

describe("a fault names its line and cause", () => {
  const bomb = Array.from({ length: 9 }, (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`)}]`)
  const doubling = Array.from(
    { length: 40 },
    (_, i) => `  c${i + 1}: { Utility.batch: { calls: [c${i}, c${i}] } }`,
  )
  test.for([
    ["no version", "steps: []", /^s.yaml:1:1: This is not a scenario/],
    ["a newer version", "novelty: 1\npalletsim: 2", /^s.yaml:2:1: .*format 2.*upgrade/],
    ["an unknown section", "palletsim: 1\nstep: []", /^s.yaml:2:1: .*"step"; did you mean "steps"/],
    [
      "an unknown key in a step",
      withSteps("{ advance: 1, expects: {} }"),
      /^s.yaml:3:17: .*did you mean "expect"/,
    ],
    ["a key given twice", withSteps("{ advance: 1, advance: 2 }"), /^s.yaml:3:17: .*unique/],
    ["two actions", withSteps("{ advance: 1, read: { item: Sudo.Key } }"), /:3:17: .*both advance and read/],
    ["a tip without a fee", withSteps(pay(1, "bob", ", tip: 1")), /:3:\d+: tip goes only with submit/],
    ["no origin", withSteps("dispatch: Vesting.vest"), /:3:3: from is missing/],
    ["root as a signer", withSteps("{ from: root, submit: Vesting.vest }"), /:3:5: Only an account/],
    [
      "a misspelt account",
      withSteps(pay(1), pay(1, "bbob")),
      /:4:62: .*no account called "bbob".*did you mean "bob"/,
    ],
    ["a misspelt call", withSteps("{ from: bob, dispatch: Vesting.vets }"), /:3:16: Vesting has no "vets"/],
    [
      "a missing field",
      withSteps("{ from: bob, dispatch: System.remark }"),
      /:3:16: System.remark needs remark/,
    ],
    ["a fraction without a symbol", withSteps(pay(1.5)), /:3:73: value must be .*got "1.5"/],
    ["a rounded number", withSteps(pay("1e+21")), /:3:73: value must be .*got "1e\+21"/],
    ["another token", withSteps(pay("1 DOT")), /:3:73: value must be .*1.5 UNIT, got "1 DOT"/],
    ["too many decimals", withSteps(pay("0.0000000000001 UNIT")), /:3:73: .*UNIT has 12 decimals/],
    ["an overflow", withSteps(pay(2n ** 128n)), /:3:73: value must be a u128/],
    [
      "an asset in the native token",
      withSteps("{ from: bob, dispatch: { Assets.burn: { id: 1, who: bob, amount: 1 UNIT } } }"),
      /amount must be a whole number of the smallest unit, got "1 UNIT"/,
    ],
    [
      "a misspelt event field",
      withSteps(pay(1, "bob", ", expect: { events: [Balances.Transfer: { amont: 1 }] }")),
      /did you mean "amount"/,
    ],
    [
      "an error without its pallet",
      withSteps(pay(1, "bob", ", expect: { result: TooEarly }")),
      /:3:\d+: result: this runtime has no error "TooEarly"; did you mean "Council.TooEarly"/,
    ],
    [
      "a misspelt inner error",
      withSteps(pay(1, "bob", ", expect: { inner: [ok, BadOrign] }")),
      /:3:\d+: inner\[1\]: .*did you mean "BadOrigin"/,
    ],
    [
      "a result with no call",
      withSteps("{ advance: 1, expect: { result: ok } }"),
      /:3:27: This step makes no call/,
    ],
    [
      "storage with nothing to check",
      withSteps("expect: { storage: [item: Sudo.Key] }"),
      /needs a value, order or raw/,
    ],
    ["a built-in name", "palletsim: 1\naccounts: { Alice }\nsteps: []", /:2:13: .*built in/],
    [
      "a call within itself",
      "palletsim: 1\ncalls:\n  a: { Sudo.sudo: { call: a } }\nsteps: []",
      /:3:3: a is defined in terms of itself/,
    ],
    [
      "a genesis that a pallet rejects",
      "palletsim: 1\ngenesis: { Balances: { balances: [[bob, 1]] } }\nsteps: []",
      /:2:1: Balances rejects its genesis/,
    ],
    ["an alias bomb", ["a0: &a0 x", ...bomb].join("\n"), /:2:10: .*aliases that expand to too much/],
    ["an alias within itself", "palletsim: 1\nsteps: &s [*s]", /:2:12: .*within its own anchor/],
    [
      "a call that doubles forty times",
      ["palletsim: 1\nsteps: []\ncalls:\n  c0: Vesting.vest", ...doubling].join("\n"),
      /over the limit/,
    ],
    [
      "a long chain of names",
      `palletsim: 1\nsteps: []\ncalls:\n${Array.from({ length: 200 }, (_, i) => `  c${i}: c${i + 1}\n`).join("")}`,
      /:132:3: c128 ends a chain/,
    ],
    ["endless nesting", "[".repeat(20_000), /^s.yaml:1:\d+: /],
    ["a Markdown fence", "```yaml\npalletsim: 1\n```", /:1:1: .*Markdown fence/],
  ])("%s", ([, text, message]) => {
    expect(() => startScenario(parseScenario(text, "s.yaml"))).toThrow(message)
  })
})

describe("an expectation that does not hold says how", () => {
  const paying = (expectation) => pay("1 UNIT", "bob", `, expect: { ${expectation} }`)
  test.for([
    [pay("9_000_000 UNIT"), /^expected ok, got /],
    [
      "{ from: bob, dispatch: { Utility.batch: { calls: [Vesting.vest] } } }",
      /^expected \[ok\], got \[Vesting.NotVesting\]/,
    ],
    [paying("result: BadOrigin"), /^expected BadOrigin, got ok/],
    [paying("inner: [ok]"), /^expected \[ok\], got \[\]/],
    [paying("events: []"), /got \[Balances.Transfer\]/],
    [paying("events: [Balances.Endowed]"), /^no Balances.Endowed/],
    [
      paying("events: [Balances.Transfer, Balances.Transfer]"),
      /^no Balances.Transfer after Balances.Transfer/,
    ],
    [paying("events: [Balances.Transfer: { to: eve }]"), /to is bob, not eve/],
    [paying("balances: { bob: 1 UNIT }"), /^free is 1_000_001 UNIT, not 1 UNIT/],
    [paying("storage: [{ item: Sudo.Key, value: null }]"), /^expected nothing, got alice/],
    [paying("storage: [{ item: Assets.Asset, key: [1], value: { supply: 0 } }]"), /^nothing is stored/],
    [paying("storage: [{ item: Council.ProposalCount, value: 1 }]"), /is 0, not 1/],
    [paying("storage: [{ item: Assets.Asset, order: [1] }]"), /^expected \[1\], got \[\]/],
    [paying("storage: [{ item: Sudo.Key, raw: 0x00 }]"), /^expected 0x00, got 0x5c0d/],
    [pay(1, "bob", ", pure: vault"), /did not make exactly one pure account/],
    ["{ clear: { item: Assets.Asset }, expect: { result: SomeRemaining } }", /got AllRemoved/],
  ])("%s", ([step, problem]) => {
    expect(problemsOf(withSteps(step))).toEqual([expect.stringMatching(problem)])
  })
})

test("a run stops after the first step that fails", () => {
  expect(run(withSteps(pay(1), pay("9_000_000 UNIT"), pay(1))).map(({ ok }) => ok)).toEqual([true, false])
})

test("a step leaves the stage before it as it was", () => {
  const before = emptyState()
  const { state } = runStep(before, toStep({ advance: "5" }))
  expect([before.chain.blockNumber, state.chain.blockNumber]).toEqual([1, 6])
})

test("a call is written with names, amounts and the results that it has", () => {
  const state = emptyState()
  const { tx } = state.chain
  const calls = [
    tx.Balances.transfer_keep_alive({ dest: account("grace"), value: 1_500_000_000_000n }),
    tx.Vesting.vest(),
  ]
  const step = writeCallStep(state, {
    origin: accounts.alice,
    call: tx.Utility.batch({ calls }),
    submit: true,
  })
  expect(step).toEqual({
    from: "alice",
    submit: {
      "Utility.batch": {
        calls: [{ "Balances.transfer_keep_alive": { dest: "grace", value: "1.5 UNIT" } }, "Vesting.vest"],
      },
    },
    expect: { inner: ["ok", "Vesting.NotVesting"] },
  })
  expect(runStep(state, toStep(step)).ok).toBe(true)
  expect(writeCallStep(state, { origin: origins.members("Council", 2, 3), call: calls[1] })).toEqual({
    from: { "Council.Members": ["2", "3"] },
    dispatch: "Vesting.vest",
    expect: { result: "BadOrigin" },
  })
})

test("an address that carries nothing is not written as a name", () => {
  const { chain, scope } = emptyState()
  const { RuntimeCall } = scope.runtime.types
  const call = chain.decodeCall("0x0e0101")
  expect(
    readValue(scope, RuntimeCall, parseData(printData(writeValue(scope, RuntimeCall, call)), "It")),
  ).toEqual(call)
})

test.for(["dev", "governance"])(
  "any call, origin or event of the %s chain comes back the same through YAML and JSON",
  (name) => {
    const { chain, scope } = emptyState(name)
    const { RuntimeCall, OriginCaller, RuntimeEvent } = runtimeInstanceOf(chain).runtime.types
    const any = arbitraries(chain)
    const remark = fc
      .oneof(
        fc.string({ unit: "binary" }),
        fc.constantFrom("null", "true", "~", "0x00", "0XAB", " a\n", "a: #b"),
      )
      .map((text) => chain.tx.System.remark({ remark: new TextEncoder().encode(text) }))
    const typed = (type, values) => values.map((value) => [type, value])
    const cases = fc.oneof(
      typed(RuntimeCall, any.call),
      typed(RuntimeCall, remark),
      typed(OriginCaller, any.origin),
      typed(RuntimeEvent, any.of(RuntimeEvent)),
    )
    const property = fc.property(cases, fc.boolean(), ([type, value], plain) => {
      const data = writeValue(scope, type, value, { plain })
      for (const text of [printData(data), JSON.stringify(data)])
        expect(type.encode(readValue(scope, type, parseData(text, "It")))).toBe(type.encode(value))
    })
    fc.assert(property, { seed: 8, numRuns: 400 })
  },
)
