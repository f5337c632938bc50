import assert from "node:assert/strict"
import { test } from "node:test"
import { createRuntime } from "palletsim"
import { CampaignFailure, campaign } from "palletsim/fast-check"

test("a campaign passes, or rejects", async () => {
  const chain = createRuntime()
  assert.equal((await campaign(chain, { runs: 1, steps: 50 })).steps, 50)
  const invariants = { "time stands still": ({ blockNumber }) => blockNumber === chain.blockNumber }
  await assert.rejects(campaign(chain, { invariants }), CampaignFailure)
})
