import { parseScenario, toScenario } from "@palletsim/scenario"
import { expect, test } from "vitest"
import { findLesson } from "../../cli/src/lessons.js"
import { referendaOf } from "../src/chain/referendum-history.js"
import { callDraftOf } from "../src/form/step-draft.js"
import { readFragment } from "../src/link.js"
import { BLANKS, play } from "../src/session.js"

const historyOf = (text) => {
  const session = play(parseScenario(text))
  return referendaOf(session, session.played.length)
}
const endingsOf = (text) => historyOf(text).map(({ milestones }) => milestones.at(-1).text)

test("a timeline ends with what became of the call", () => {
  const { text } = findLesson("wrong-track")
  expect(endingsOf(text)).toEqual(["Its call failed"])
  expect(endingsOf(text.replace("amount: 101 UNIT", "amount: 100 UNIT"))).toEqual(["Enacted"])
  expect(endingsOf(findLesson("missing-preimage").text)).toEqual(["Its call could not run"])
})

test("a timeline has the shares after each step in which the referendum was open", () => {
  const [{ samples }] = historyOf(findLesson("wrong-track").text)
  expect(samples.map(({ approval, support }) => [approval / 1e7, Math.round(support / 1e7)])).toEqual([
    [0, 0],
    [0, 0],
    [100, 15],
    [75, 15],
  ])
})

test("the fellowship's referenda have timelines of their own, by rank", () => {
  const [referendum] = historyOf(`
palletsim: 1
chain: governance
steps:
  - from: root
    dispatch:
      Utility.batch_all:
        calls:
          - FellowshipCollective.add_member: { who: alice }
          - FellowshipCollective.add_member: { who: bob }
          - FellowshipCollective.promote_member: { who: alice }
          - FellowshipCollective.promote_member: { who: bob }
  - from: alice
    dispatch:
      FellowshipReferenda.submit:
        proposal_origin: Origins.Members
        proposal: { inlineOf: Vesting.vest }
        enactment_moment: { After: 0 }
  - { from: bob, dispatch: { FellowshipCollective.vote: { poll: 0, aye: true } } }
  - advance: 100
`)
  expect(referendum.pallet).toBe("FellowshipReferenda")
  expect(referendum.samples.at(-1)).toEqual({ block: 1, approval: 1e9, support: 5e8 })
  expect(referendum.milestones.at(-1)).toMatchObject({ text: "Timed out", block: 71 })
})

test("a jump with more events than the page can keep is refused, on the governance chain only", () => {
  const faultOn = (chain) =>
    play(toScenario({ ...BLANKS[chain], steps: [{ advance: "4000000000" }] })).played[0].fault
  expect(faultOn("governance")).toContain("up to block 2_000_000")
  expect(faultOn("dev")).toBeUndefined()
})

test("a copy of a submission has its inline proposal as a call to edit", () => {
  const [{ after, report }] = play(parseScenario(findLesson("wrong-track").text)).played
  const { origin, call } = report.effect.trace
  expect(callDraftOf(after.scope, origin, call).call["Referenda.submit"].proposal).toMatchObject({
    inlineOf: { "Treasury.spend": { amount: "101 UNIT" } },
  })
})

test("a link opens a fresh chain of either kind", async () => {
  expect(await readFragment("#new")).toEqual({ kind: "blank", chain: "dev" })
  expect(await readFragment("#new=governance")).toEqual({ kind: "blank", chain: "governance" })
})
