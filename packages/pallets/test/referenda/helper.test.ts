import { inspect } from "node:util"
import { createRuntime, governancePallets, origins, referenda, UNIT } from "palletsim"
import { Curve, percent } from "palletsim/pallets"
import { describe, expect, test } from "vitest"
import { alice, bob, chainWith, charlie, dave, FUNDS, open, proposal, seat, tx, vote } from "./setup.js"

const long = tx.Utility.batch_all({ calls: Array(20).fill(proposal) })
const counting = (count) => {
  const config = { BlockNumberProvider: (pallet) => count(pallet.blockNumber()) }
  return { Scheduler: config, Referenda: config, ConvictionVoting: config }
}

describe("pass", () => {
  test("it gives the enacted call's outcome, and stops in that block", () => {
    const chain = chainWith()
    const spend = tx.Treasury.spend({ asset_kind: "Native", amount: 50n * UNIT, beneficiary: dave })
    const enacted = referenda(chain).pass(spend, {
      origin: origins.of("Origins", "Treasurer"),
      voters: [bob],
    })
    expect(enacted).toEmit("Treasury.AssetSpendApproved", { amount: 50n * UNIT })
    expect([enacted.index, enacted.block, chain.blockNumber]).toEqual([0, 88, 88])
    chain.checkInvariants()
  })

  test("a call that its origin may not make is enacted, and fails", () => {
    expect(referenda(chainWith()).pass(proposal, { origin: origins.of("Origins", "Treasurer") })).toFailWith(
      "BadOrigin",
    )
  })

  test("it notes a long call's preimage, and picks its outcome from among others of that block", () => {
    const chain = chainWith()
    for (const priority of [0, 255])
      chain.dispatch(origins.root, tx.Scheduler.schedule({ when: 13, priority, call: proposal }))
    const enacted = referenda(chain).pass(long)
    expect(enacted).toEmit("Utility.BatchCompleted")
    expect(enacted.block).toBe(13)
  })

  test("it waits for a place on the track", () => {
    const chain = chainWith()
    open(chain)
    chain.advance(5)
    expect(referenda(chain).pass(proposal)).toMatchObject({ ok: true, index: 1, block: 114 })
  })

  test.each([
    ["faster", (block) => 1000 + 3 * block, 6],
    ["slower", (block) => 1000 + Math.floor(block / 12), 144],
  ])("it works under a %s provider of block numbers", (_, count, block) => {
    expect(referenda(chainWith({ changes: counting(count) })).pass(proposal)).toMatchObject({
      ok: true,
      block,
    })
  })

  test("by rank, all who may vote do, and the highest submits", () => {
    const chain = seat(chainWith(), [dave, 0], [bob, 3], [alice, 4])
    const promote = tx.FellowshipCollective.promote_member({ who: dave })
    const enacted = referenda(chain, "FellowshipReferenda").pass(promote, {
      origin: origins.of("Origins", "Fellows"),
    })
    expect(enacted).toEmit("FellowshipCollective.RankChanged", { who: dave, rank: 1 })
    expect(chain.query.FellowshipReferenda.ReferendumInfoFor.get(0).value[1].who).toBe(alice)
  })

  const most = Curve.make_linear(1, 1, percent(30), percent(50))
  const unnoted = { type: "Lookup", value: { hash: `0x${"11".repeat(32)}`, len: 9 } }
  test.each([
    [
      "the deposit",
      { track: { decision_deposit: FUNDS } },
      {},
      /alice could not pay the decision deposit of track root/,
    ],
    [
      "support",
      { track: { min_support: most } },
      { voters: [bob] },
      /lack of support \(it had 20%, and needed 30%\)$/,
    ],
    ["approval", {}, { voters: [] }, /lack of approval \(it had 0%, and needed 50%\) and support/],
    ["room", { track: { max_deciding: 0 } }, {}, /no room on track root: 0 of its 0 places/],
    [
      "room in the queue",
      { track: { max_deciding: 0 }, constants: { Referenda: { MaxQueued: 0 } } },
      {},
      /queue was full/,
    ],
    ["the preimage", {}, { call: unnoted }, /approved, but the scheduler found no preimage/],
    [
      "the preimage's deposit",
      { constants: { Preimage: { BaseDeposit: FUNDS } } },
      { call: long },
      /could not note the preimage/,
    ],
    [
      "a track",
      {},
      { origin: origins.of("Origins", "Fellows") },
      /Origins.Fellows has no track.*root, treasurer/,
    ],
    ["a clock that moves", { changes: counting(() => 5) }, {}, /BlockNumberProvider stays at block 5/],
  ])("without %s it says so, and keeps nothing", (_, setup, { call = proposal, ...options }, message) => {
    const chain = chainWith(setup)
    const before = chain.stateRoot()
    expect(() => referenda(chain).pass(call, options)).toThrow(message)
    expect(chain.stateRoot()).toBe(before)
  })

  test("an enactment whose agenda is full is reported", () => {
    const chain = chainWith({ constants: { Scheduler: { MaxScheduledPerBlock: 3 } } })
    for (let i = 0; i < 3; i++)
      chain.dispatch(origins.root, tx.Scheduler.schedule({ when: 13, priority: 0, call: proposal }))
    expect(() => referenda(chain).pass(proposal)).toThrow(
      /could not be scheduled: the agenda of block 13 was full/,
    )
  })

  test("misuse is named", () => {
    const chain = chainWith()
    expect(() => referenda(createRuntime())).toThrow(/no instance of pallet_referenda/)
    expect(() => referenda(chain).pass(proposal, { voter: [alice] })).toThrow(/voters/)
    expect(() => referenda(chain).status(4)).toThrow(/no referendum 4/)
    expect(() =>
      referenda(chain, "FellowshipReferenda").pass(proposal, { origin: origins.of("Origins", "Fellows") }),
    ).toThrow(/no member of rank 3 or above/)
  })
})

describe("status", () => {
  test("it follows a referendum through its phases, and foretells its confirmation", () => {
    const chain = chainWith()
    const helper = referenda(chain)
    chain.dispatch(alice, helper.submit(proposal))
    chain.dispatch(bob, helper.vote(0, bob))
    expect(helper.status(0)).toMatchObject({ phase: "AwaitingDeposit", confirmsAt: undefined })
    chain.dispatch(alice, tx.Referenda.place_decision_deposit({ index: 0 }))
    const early = helper.status(0)
    chain.advance(54)
    expect(helper.status(0)).toEqual({
      phase: "Deciding",
      approval: { actual: percent(100), needed: percent(75) },
      support: { actual: percent(20), needed: percent(30) },
      confirmsAt: 85,
    })
    chain.dispatch(charlie, vote(0))
    expect(helper.status(0).confirmsAt).toBe(61)
    expect(early).toMatchObject({ phase: "Preparing", confirmsAt: 85 })
    chain.advance()
    expect(helper.status(0).phase).toBe("Confirming")
    chain.advance(5)
    expect(helper.status(0)).toEqual({
      phase: "Approved",
      approval: undefined,
      support: undefined,
      confirmsAt: 61,
    })
  })

  test("a queued referendum's forecast counts the wait", () => {
    const chain = chainWith()
    open(chain)
    chain.dispatch(bob, vote(open(chain)))
    chain.advance(5)
    expect([0, 1].map((index) => referenda(chain).status(index))).toMatchObject([
      { phase: "Deciding", confirmsAt: undefined },
      { phase: "Queued", confirmsAt: 186 },
    ])
  })
})

test("a status prints its shares as percentages too, and stays plain data", () => {
  const chain = createRuntime({ pallets: governancePallets })
  const { submit, vote, status } = referenda(chain)
  chain.dispatch(alice, submit(chain.tx.System.remark({ remark: "0x" })))
  chain.dispatch(alice, chain.tx.Referenda.place_decision_deposit({ index: 0 }))
  chain.dispatch(alice, vote(0, alice))
  chain.advance(148)
  expect(inspect(status(0))).toContain(
    "support: { actual: 166666666 (16.6666666%), needed: 250000000 (25%) }",
  )
  expect(inspect(status(0))).toContain("confirmsAt: 206")
  expect(status(0).support).toStrictEqual({ actual: 166_666_666, needed: 250_000_000 })
})
