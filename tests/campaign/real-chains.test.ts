import { campaign } from "palletsim/fast-check"
import { expect, test } from "vitest"
import { chainOf } from "../real-chains/blobs.js"

test.for(["polkadot", "polkadotHub"] as const)(
  "a campaign on %s leaves out what is not emulated",
  async (name) => {
    const report = await campaign(chainOf(name), { runs: 5, weights: { Proxy: 0 } })
    expect(report.successRate).toBeGreaterThan(0.4)
    expect(report.leftOut).toContain("Timestamp: not emulated")
  },
)

test("a proxy type without a filter stops a campaign, which says what to give", async () => {
  await expect(campaign(chainOf("polkadot"))).rejects.toThrow("Give its filter")
})

test("a real chain's other pallets may hold references that they cannot claim", () => {
  const chain = chainOf("polkadot")
  const [who] = chain.query.System.Account.iterKeys()
  chain.pallets.System.incConsumers(who)
  chain.checkInvariants()
  expect(() => chain.checkInvariants({ exact: true })).toThrow(/^consumers: /)
})
