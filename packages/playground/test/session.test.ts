import { parseScenario, toScenario } from "@palletsim/scenario"
import { expect, test } from "vitest"
import { readLessons } from "../../cli/src/lessons.js"
import { FIRST_DRAFT, toStepData } from "../src/form/step-draft.js"
import { BLANK, isAsExpected, play, stateAt, withAccount, withoutStep, withStep } from "../src/session.js"
import { randomSession } from "./random-session.js"

const lesson = (name) => play(parseScenario(readLessons().find((each) => each.name === name).text))

test.for([
  [1, "dev"],
  [2, "dev"],
  [3, "dev"],
  [4, "dev"],
  [5, "governance"],
  [6, "governance"],
])(
  "calls sent through the form leave the state that the library does (seed %i, %s chain)",
  ([seed, name]) => {
    const { chain, session } = randomSession(seed, 100, name)
    expect(stateAt(session, 100).chain.exportState()).toEqual(chain.exportState())
    expect(session.played.every(isAsExpected)).toBe(true)
  },
)

test("a step put in the middle keeps the later ones, which run again", () => {
  const before = lesson("two-thirds")
  const vote = { proposal: { hashOf: "create" }, index: "0", approve: true }
  const draft = { ...FIRST_DRAFT, origin: "ferdie", call: { "Council.vote": vote } }
  const after = withStep(before, 6, toStepData(stateAt(before, 6), draft, "pure1"))
  expect(after.played).toHaveLength(before.played.length + 1)
  expect(after.played[7].report.checks[1].problems).toEqual(["expected [BadOrigin], got [ok]"])
  expect(before.played.every(isAsExpected)).toBe(true)
})

test("a step whose pure account was never made has a fault, and changes nothing", () => {
  const drain = { from: "alice", dispatch: { "Balances.transfer_all": { dest: "bob", keep_alive: false } } }
  const { played } = withStep(lesson("pure-proxy"), 0, drain)
  const faulty = played.find(({ fault }) => fault !== undefined)
  expect(faulty.fault).toContain("There is no account called")
  expect(faulty.after).toBe(faulty.before)
})

test("an edit that breaks the scenario is refused with the reason", () => {
  expect(() => withoutStep(lesson("pure-proxy"), 1)).toThrow('There is no account called "vault"')
  expect(() => withAccount(lesson("vesting"), "grace", null)).toThrow("called grace already")
  expect(() => play(toScenario({ ...BLANK, steps: Array(501).fill({ say: "Hello" }) }))).toThrow(
    "at most 500 steps",
  )
})
