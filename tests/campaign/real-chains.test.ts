import { account, accounts, createRuntime, devPallets, origins, UNIT } from "palletsim"
import { campaign } from "palletsim/fast-check"
import { expect, test } from "vitest"
import { CampaignRunner } from "../../packages/testing/src/campaign/runner.js"
import { altered } from "../real-chains/altered.js"
import { chainOf } from "../real-chains/blobs.js"

test.for(["polkadot", "polkadotHub"] as const)(
  "a campaign on %s leaves out what is not emulated",
  async (name) => {
    const report = await campaign(chainOf(name), { runs: 5 })
    expect(report.successRate).toBeGreaterThan(0.4)
    expect(report.leftOut).toContain("Timestamp: not emulated")
  },
)

test("steps through a proxy type without a filter are left out and counted, and the others run", async () => {
  const report = await campaign(chainOf("polkadot"), { runs: 5, weights: { Proxy: 20 } })
  expect(report.leftOut).toContainEqual(
    expect.stringMatching(/^\d+ steps? that needed what the proxy type \w+ allows: not emulated$/),
  )
  expect(report.calls["Proxy.proxy"].ok).toBeGreaterThan(10)
})

test("pure accounts are killed on a chain whose PureCreated does not say when they were made", async () => {
  const metadata = altered(({ variant }) => variant("Proxy", "events", "PureCreated").fields.splice(-2))
  const report = await campaign(createRuntime({ metadata }), { runs: 5, weights: { Proxy: 20 } })
  expect(report.calls["Proxy.kill_pure"].ok).toBeGreaterThan(0)
})

test("steps that need an item or an event of another shape are left out and counted", async () => {
  const metadata = altered(({ pallet, variant, field, primitive }) => {
    pallet("Multisig").storage.items[0].type.value.value = primitive("u8")
    variant("Balances", "events", "Transfer").fields.push(field(primitive("u8"), "memo"))
  })
  const { leftOut } = await campaign(createRuntime({ metadata }), { runs: 5 })
  for (const what of ["the item Multisig.Multisigs", "the event Balances.Transfer"])
    expect(leftOut).toContainEqual(expect.stringContaining(`that needed ${what}: not emulated`))
})

test("what older releases break is excused: a burning refund, and a lock that no event reports as failed", () => {
  const metadata = altered(({ variants }) => variants("Balances", "events").pop())
  const chain = createRuntime({ metadata, config: { Assets: { refundLowersSupply: false } } })
  const { tx } = chain
  const runner = new CampaignRunner(chain, [], [])
  const apply = (who, call) => runner.apply({ op: "dispatch", origin: origins.signed(who), call })
  const [{ alice }, zoe] = [accounts, account("zoe")]
  apply(alice, tx.Assets.create({ id: 0, admin: alice, min_balance: 1n }))
  apply(alice, tx.Assets.mint({ id: 0, beneficiary: alice, amount: 1n }))
  expect(apply(alice, tx.Assets.refund({ id: 0, allow_burn: true })).excuse).toContain("an older refund")
  const schedule = { locked: UNIT, per_block: 1n, starting_block: 0 }
  expect(apply(zoe, tx.Vesting.vested_transfer({ target: zoe, schedule })).excuse).toContain(
    "a lock is recorded",
  )
})

test("a campaign gives no tip on a chain without TransactionPayment", async () => {
  const pallets = devPallets.filter(({ name }) => name !== "TransactionPayment")
  const report = await campaign(createRuntime({ pallets }), { runs: 2, submits: 1 })
  expect(report.successRate).toBeGreaterThan(0.4)
})

test("a real chain's other pallets may hold references that they cannot claim", () => {
  const chain = chainOf("polkadot")
  const [who] = chain.query.System.Account.iterKeys()
  chain.pallets.System.incConsumers(who)
  chain.checkInvariants()
  expect(() => chain.checkInvariants({ exact: true })).toThrow(/^consumers: /)
})
