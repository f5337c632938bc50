/** The quick part of `npm run planted-bugs`: the sound pallets briefly, and one bug of each kind. */
import { CampaignFailure } from "palletsim/fast-check"
import { expect, test } from "vitest"
import { hunt, subjects } from "./index.js"

test.for(Object.keys(subjects))("the sound %s passes, and every call of it succeeds", async (name) => {
  const report = await hunt(subjects[name], undefined, { runs: 15 })
  expect(report).not.toBeInstanceOf(Error)
  expect(report.neverReached.calls).toEqual([])
})

test.for([
  ["escrow", "anyone may release", "only the buyer releases"],
  ["escrow", "a split rounds both shares down", "holds: "],
  ["grants", "an instalment is claimed twice", "Grants.tryState: a grant was paid ahead of time"],
  ["registry", "a name is reaped in its last block", "only an expired name is reaped"],
  ["registry", "shorter data keeps its bond", "holds: "],
  ["registry", "giving up a name refunds only the base bond", "holds: "],
  ["timelock", "the hook skips every second lock of a block", "Timelock.tryState: a lock is overdue"],
])("a default campaign finds that in the %s, %s", async ([name, bug, message]) => {
  const failure = await hunt(subjects[name], bug, {})
  expect(failure).toBeInstanceOf(CampaignFailure)
  expect(failure.message.slice(0, message.length)).toBe(message)
})
