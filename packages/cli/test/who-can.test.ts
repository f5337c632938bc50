import { parseScenario, runScenario } from "@palletsim/scenario"
import { accounts, createRuntime, multisigAccount, toSs58, UNIT } from "palletsim"
import { expect, test } from "vitest"
import { json, palletsim, saved } from "./harness.js"

const { alice, bob, charlie, dave } = accounts
const PAY = "{ Balances.transfer_keep_alive: { dest: eve, value: 1 UNIT } }"

test("who-can asks a scenario's own question at its end, and options replace its parts", async () => {
  const { code, out } = await palletsim("who-can", "second-hop", "--steps")
  expect(code).toBe(0)
  expect(out).toContain("2 least sets of signers can reach the goal, and no other can.")
  expect(out).toContain("└─ shared, as a multisig of 2 in 2")
  expect(out).toContain("1. alice sends Proxy.proxy({ real: vault")
  expect((await palletsim("who-can", "second-hop", "--signer", "bob,charlie")).out).toContain(
    "No set of these signers",
  )
  expect(
    (await json("who-can", "second-hop", "--signer", "bob", "--emits", "Balances.Transfer")).coalitions,
  ).toHaveLength(1)
})

test("the steps that --json gives for a state file run as a scenario", async () => {
  const chain = createRuntime({ genesis: { Sudo: { key: undefined } } })
  const shared = multisigAccount([alice, bob, charlie], 2)
  chain.pallets.Balances.mintInto(shared, 100n * UNIT)
  chain.dispatch(shared, chain.tx.Proxy.add_proxy({ delegate: dave, proxy_type: "Any", delay: 7 }))
  const state = saved("state.json", JSON.stringify(chain.exportState()))
  const question = ["--multisig", "2:alice,bob,charlie", "--call", PAY, "--loses", toSs58(shared)]
  const { complete, coalitions } = await json("who-can", "--state", state, ...question)
  expect([complete, coalitions.map(({ signers }) => signers.length)]).toEqual([true, [1, 2, 2, 2]])
  for (const { steps } of coalitions) {
    const check = { expect: { balances: { eve: "1_000_001 UNIT" } } }
    const scenario = saved("plan.json", JSON.stringify({ palletsim: 1, steps: [...steps, check] }))
    expect(await palletsim("run", scenario, "--state", state, "--quiet")).toMatchObject({ code: 0 })
  }
})

test("a search that was cut short says why, and exits with 1", async () => {
  const { code, out } = await palletsim(
    "who-can",
    "--call",
    PAY,
    "--changes",
    "Sudo.Key",
    "--max-states",
    "2",
  )
  expect([code, out]).toEqual([
    1,
    expect.stringContaining("cut short: The search kept its limit of 2 states"),
  ])
})

test.for([
  [["--call", PAY], "needs a goal"],
  [["--loses", "alice"], "at least one --call"],
  [["second-hop", "--multisig", "alice,bob"], "--multisig takes a threshold"],
  [["second-hop", "--multisig", "3:alice,bob"], "the threshold is 3"],
  [["second-hop", "--signer", "alicia"], 'no account called "alicia"'],
  [["second-hop", "--changes", "System.Account"], "needs a whole key"],
  [["second-hop", "--emits", "Balances.Transfr"], "Transfer"],
])("who-can %j is refused", async ([argv, message]) => {
  expect(await palletsim("who-can", ...argv)).toMatchObject({
    code: 2,
    out: "",
    err: expect.stringContaining(message),
  })
})

test("a whoCan step fails on other sets, and on a search that was cut short unless it expects that", () => {
  const problemsOf = (more: string, expected: string) => {
    const text = `{ palletsim: 1, steps: [{ whoCan: { calls: [${PAY}], goal: { loses: bob }, ${more} }, expect: { ${expected} } }] }`
    return [...runScenario(parseScenario(text))].flatMap(({ checks }) =>
      checks.flatMap(({ problems }) => problems),
    )
  }
  expect(problemsOf("", "coalitions: [[bob], [alice]]")).toEqual([])
  expect(problemsOf("", "coalitions: [[bob]]")).toEqual(["expected [[bob]], got [[alice], [bob]]"])
  expect(problemsOf("maxStates: 1", "")).toEqual([expect.stringContaining("raise maxStates")])
  expect(problemsOf("maxStates: 1", "complete: false")).toEqual([])
})
