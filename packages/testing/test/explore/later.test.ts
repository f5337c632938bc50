/** Calls whose effect comes later, or that succeed only for a while. */
import { account, accounts, type Call, type Chain, origins, UNIT } from "palletsim"
import { describe, expect, test } from "vitest"
import {
  addProxy,
  allSets,
  ask,
  fund,
  type Governed,
  governed,
  payment,
  send,
  thief,
  vault,
} from "./setup.js"

const { alice, bob, charlie, dave } = accounts
const grace = account("grace")
const VOTES = ["Democracy", "Referenda", "ConvictionVoting", "FellowshipCollective", "FellowshipReferenda"]

function councilled() {
  const chain = governed([...VOTES, "TechnicalMembership"], { constants: { Treasury: { Burn: 0 } } })
  fund(chain, chain.constants.Treasury.pot_account, 1_000n * UNIT)
  return chain
}
const goal = ({ pallets }: Chain) => pallets.Balances.totalBalance(thief) >= 10n * UNIT
const whoCanPay = (chain: Governed, calls: Call[], signers = [alice, bob, dave]) =>
  ask(chain, { signers, calls, goal, repeats: false })

describe("the treasury", () => {
  const terms = { asset_kind: "Native", amount: 10n * UNIT, beneficiary: thief } as const

  test("pays a local spend in its next period", async () => {
    const chain = councilled()
    const calls = [chain.tx.Treasury.spend_local({ amount: 10n * UNIT, beneficiary: thief })]
    expect(await allSets(whoCanPay(chain, calls))).toEqual(["alice+bob"])
  })

  test("pays a spend out between the block from which it is valid and its expiry", async () => {
    const chain = councilled()
    const { spend, payout } = chain.tx.Treasury
    const calls = [payout({ index: 0 }), spend({ ...terms, valid_from: 5_000 })]
    expect(await allSets(whoCanPay(chain, calls))).toEqual(["alice+bob"])
  })

  test("lets anyone pay out a spend that a task will approve", async () => {
    const chain = councilled()
    const call = chain.tx.Treasury.spend({ ...terms, valid_from: 5_000 })
    send(chain, origins.root, chain.tx.Scheduler.schedule({ when: 70, priority: 0, call }))
    expect(await allSets(whoCanPay(chain, [chain.tx.Treasury.payout({ index: 0 })], [grace]))).toEqual([
      "grace",
    ])
  })
})

describe("the scheduler", () => {
  test("runs a council's task with the council's origin", async () => {
    const chain = councilled()
    const call = chain.tx.Treasury.spend_local({ amount: 10n * UNIT, beneficiary: thief })
    const calls = [chain.tx.Scheduler.schedule({ when: 500, priority: 0, call })]
    expect(await allSets(whoCanPay(chain, calls))).toEqual(["alice+bob"])
  })

  /** Tasks fund the vault at block 100, and empty it at block 110. */
  function briefly(delay: number) {
    const chain = councilled()
    fund(chain, vault, 5n * UNIT)
    fund(chain, grace, 5n * UNIT)
    addProxy(chain, vault, grace, "Any", delay)
    for (const [when, source, dest] of [
      [100, charlie, vault],
      [110, vault, charlie],
    ] as const) {
      const call = chain.tx.Balances.force_transfer({ source, dest, value: 50n * UNIT })
      send(chain, origins.root, chain.tx.Scheduler.schedule({ when, priority: 0, call }))
    }
    return whoCanPay(chain, [payment(chain, 20n * UNIT)], [grace])
  }

  test("opens a window that a short delay fits", async () => {
    expect(await allSets(briefly(5))).toEqual(["grace"])
  })

  test("opens a window that a long delay fits only if it is begun ahead, which is a cut", async () => {
    expect(await briefly(20)).toMatchObject({
      coalitions: [],
      cuts: [{ kind: "bound", message: expect.stringContaining("Balances.transfer_keep_alive") }],
    })
  })
})
