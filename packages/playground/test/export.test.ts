/** Exported tests are written to files, and run as a user would run them. */
import { spawnSync } from "node:child_process"
import { mkdirSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { parseScenario, toScenario } from "@palletsim/scenario"
import { describe, expect, test } from "vitest"
import { readLessons } from "../../cli/src/lessons.js"
import { writeTest } from "../src/export/write-test.js"
import { BLANK, isAsExpected, play } from "../src/session.js"
import { randomSession } from "./random-session.js"

const root = join(import.meta.dirname, "../../..")
const folder = join(import.meta.dirname, "exported")

const AWKWARD = String.raw`
palletsim: 1
title: "\"); throw 1 // @${"vitest"}-environment jsdom"
about: "one\nthrow 2\u2028throw 3 */"
token: { symbol: DOT, decimals: 10 }
accounts:
  class:
  chain:
  my-friend: 5FHneW46xGXgs5mUiveU4sbTyGBzmstUspZC92UhjJM694ty
  step1: { multisig: [class, chain], threshold: 2 }
calls:
  class: { System.remark: { remark: "\"\\ \u2028 </script>" } }
constants: { Council: { MotionDuration: 7 } }
genesis: { Assets: { assets: [[1, alice, true, 1]] } }
steps:
  - say: "\rthrow 4"
    from: alice
    submit: { Balances.transfer_keep_alive: { dest: step1, value: 200 DOT } }
    tip: 1 DOT
    expect: { balances: { step1: 200 DOT } }
  - from: root
    dispatch: { Utility.dispatch_as: { as_origin: my-friend, call: class } }
  - from: { Council.Members: [2, 3] }
    dispatch: class
  - from: alice
    dispatch:
      Council.propose: { threshold: 2, length_bound: 99, proposal: { Vesting.vest_other: { target: chain } } }
    expect:
      storage:
        - item: Council.ProposalOf
          key: [{ hashOf: { Vesting.vest_other: { target: chain } } }]
          value: { Vesting.vest_other: { target: chain } }
  - from: alice
    dispatch: { Assets.approve_transfer: { id: 1, delegate: class, amount: 5 } }
    expect:
      storage:
        - { item: Assets.Approvals, key: [1, alice, class], value: { amount: 5 } }
        - { item: Assets.Approvals, key: [1, alice], order: [class] }
        - { item: Assets.Approvals, key: [1], order: [[alice, class]] }
  - clear: { item: Assets.Approvals, key: [1] }
    expect: { result: AllRemoved }
  - write: { item: Sudo.Key, value: null }
    expect: { storage: [{ item: Sudo.Key, value: null }] }
  - write: { item: Sudo.Key, value: class }
    expect: { storage: [{ item: Sudo.Key, value: class }] }
`

const sessions = new Map([
  ...readLessons().map(({ name, text }) => [name, play(parseScenario(text))]),
  ["awkward", play(parseScenario(AWKWARD))],
  ...[5, 6].map((seed) => [`random-${seed}`, randomSession(seed, 40).session]),
  ["random-governance", randomSession(7, 80, "governance").session],
])

rmSync(folder, { recursive: true, force: true })
mkdirSync(folder)
for (const [name, session] of sessions) {
  const file = join(folder, `${name}.ts`)
  writeFileSync(file, writeTest(session))
  describe(`the test exported from ${name}`, async () => void (await import(file)))
}

test("the exported scenarios meet their own expectations", () => {
  expect([...sessions].filter(([, { played }]) => !played.every(isAsExpected)).map(([name]) => name)).toEqual(
    [],
  )
})

test("exported tests compile under strict TypeScript", () => {
  const config = { extends: "../../../../tsconfig.json", include: ["."], exclude: [] }
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config))
  const tsc = spawnSync(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "-p", folder])
  expect(`${tsc.stdout}${tsc.stderr}`).toBe("")
  expect(tsc.status).toBe(0)
})

test("an exported test states what the scenario expects, with its names", () => {
  const text = writeTest(sessions.get("two-thirds"))
  expect(text).toContain("length_bound: chain.lengthOf(create)")
  expect(text).toContain('expect(results(step7)).toEqual(["BadOrigin"])')
  expect(text).toContain('expect(step7).toEmit("Council.Closed", { yes: 5, no: 0 })')
  expect(text).toContain("expect(query.Assets.Asset.exists(7)).toBe(false)")
  expect(text).toContain("expect(query.Assets.Asset.get(7)).toMatchObject({ owner: dave })")
  expect(writeTest(sessions.get("awkward"))).not.toContain("@vitest-")
})

test("an exported test waits for events, and checks the calls that the scheduler ran", () => {
  const text = writeTest(sessions.get("wrong-track"))
  expect(text).toContain('proposal: { type: "Inline", value: chain.encodeCall(spend) }')
  expect(text).toContain('const step5 = chain.advanceUntil("Referenda.Confirmed")')
  expect(text).toContain('expect(step6).toHaveInnerFailure("Treasury.InsufficientPermission")')
  expect(text).toContain('chain.dispatch(origins.of("Origins", "Treasurer"), spend)')
  expect(writeTest(sessions.get("missing-preimage"))).toContain("len: chain.lengthOf(grant)")
})

test("an exported test fails where a scheduled call did not run, as its scenario does", () => {
  const { text } = readLessons().find(({ name }) => name === "missing-preimage")
  const session = play(parseScenario(text.replace("events: [Scheduler.CallUnavailable]", "failures: []")))
  expect(writeTest(session)).toContain('expect(step6).not.toEmit("Scheduler.CallUnavailable")')
})

test("a scenario with no steps is not exported as a test that checks nothing", () => {
  expect(() => writeTest(play(toScenario(BLANK)))).toThrow("no steps")
})
