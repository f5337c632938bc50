import "palletsim/vitest"
import { accounts, createRuntime, democracy, devPallets, governancePallets, origins, UNIT } from "palletsim"
import { Democracy, Preimage, Scheduler } from "palletsim/pallets"
import { blake2_256 } from "palletsim/storage"
import { describe, expect, test } from "vitest"

const { alice, bob, charlie, dave, eve } = accounts
const { root } = origins
const council = origins.members("Council", 3, 3)
const committee = (ayes) => origins.members("TechnicalCommittee", ayes, 3)

function setUp(constants = {}) {
  const chain = createRuntime({ pallets: governancePallets, constants: { Democracy: constants } })
  const helper = democracy(chain)
  const calls = chain.tx.Democracy
  const callOf = (pages) => chain.tx.System.set_heap_pages({ pages })
  const [proposal, proposal_hash] = [helper.bounded(callOf(1n)), chain.hashOf(callOf(1n))]
  return {
    chain,
    calls,
    helper,
    callOf,
    proposal,
    proposal_hash,
    /** A referendum that ends ten blocks from now. */
    start(table = calls.external_propose_majority) {
      chain.dispatch(council, table({ proposal }))
      return chain.dispatch(committee(2), calls.fast_track({ proposal_hash, voting_period: 10, delay: 0 }))
    },
    vote: (who, balance, options = {}, index = 0) =>
      chain.dispatch(who, helper.vote(index, balance, options)),
    locked: (who) => chain.query.System.Account.get(who).data.frozen,
  }
}

describe("launching", () => {
  test("the queues take turns, and the best-backed public proposal goes first", () => {
    const { chain, calls, helper, callOf, proposal } = setUp()
    for (const pages of [2n, 3n, 4n]) chain.dispatch(alice, helper.propose(callOf(pages)))
    chain.dispatch(bob, calls.second({ proposal: 0 }))
    chain.dispatch(council, calls.external_propose({ proposal }))
    expect(chain.advance(49)).toEmit("Democracy.ExternalTabled")
    chain.dispatch(council, calls.external_propose({ proposal }))
    expect(chain.advance(50)).toEmit("Democracy.Tabled", { proposal_index: 0 })
    expect(chain.pallets.Balances.reservedBalance(bob)).toBe(0n)
    expect(chain.advance(50)).toEmit("Democracy.ExternalTabled")
    // Proposal 2 took the place of the first winner, so of the two equals, 1 is now the last.
    expect(chain.advance(50)).toEmit("Democracy.Tabled", { proposal_index: 1 })
    chain.checkInvariants()
  })

  test("a block that launches takes no ordinary transaction, and an idle launch block does", () => {
    const { chain, helper, callOf } = setUp()
    const remark = chain.tx.System.remark({ remark: "0x" })
    chain.dispatch(alice, helper.propose(callOf(1n)))
    chain.advance(49)
    expect(chain.submit(bob, remark)).toFailWith("InvalidTransaction.ExhaustsResources")
    chain.advance(100)
    expect(chain.submit(bob, remark)).toSucceed()
  })

  test("a public proposal needs its deposit, and room", () => {
    const { chain, calls, helper, callOf } = setUp({ MaxProposals: 1, MaxDeposits: 1 })
    expect(chain.dispatch(alice, helper.propose(callOf(1n), { value: UNIT }))).toFailWith(
      "Democracy.ValueLow",
    )
    chain.dispatch(alice, helper.propose(callOf(1n)))
    expect(chain.dispatch(alice, helper.propose(callOf(2n)))).toFailWith(
      "Democracy.TooMany",
      "MaxProposals is 1",
    )
    expect(chain.dispatch(bob, calls.second({ proposal: 0 }))).toFailWith("Democracy.TooMany", "MaxDeposits")
    expect(chain.dispatch(bob, calls.second({ proposal: 1 }))).toFailWith("Democracy.ProposalMissing")
  })

  test("fast_track refuses what external_propose tabled, and a short vote takes the whole committee", () => {
    const { chain, calls, start, proposal, proposal_hash } = setUp()
    const hurry = (voting_period, hash = proposal_hash) =>
      calls.fast_track({ proposal_hash: hash, voting_period, delay: 0 })
    expect(start(calls.external_propose)).toFailWith("Democracy.NotSimpleMajority")
    expect(chain.dispatch(council, calls.external_propose({ proposal }))).toFailWith(
      "Democracy.DuplicateProposal",
    )
    chain.dispatch(council, calls.external_propose_default({ proposal }))
    expect(chain.dispatch(committee(2), hurry(9))).toFailWith("BadOrigin", "for a vote of under 10 blocks")
    expect(chain.dispatch(committee(3), hurry(0))).toFailWith("Democracy.VotingPeriodLow")
    expect(chain.dispatch(committee(3), hurry(1, blake2_256("0x")))).toFailWith("Democracy.InvalidHash")
    expect(chain.dispatch(committee(3), hurry(1))).toEmit("Democracy.Started")
    expect(setUp({ InstantAllowed: false }).chain.dispatch(committee(3), hurry(1))).toFailWith(
      "Democracy.InstantNotAllowed",
    )
  })
})

describe("deciding", () => {
  test.each([
    ["external_propose", 2n, 1n, "NotPassed"],
    ["external_propose", 2_000_000n, 1n, "Passed"],
    ["external_propose_majority", 2n, 1n, "Passed"],
    ["external_propose_majority", 1n, 1n, "NotPassed"],
    ["external_propose_default", 1n, 2n, "Passed"],
    ["external_propose_default", 0n, 0n, "NotPassed"],
  ])("after %s, %s ayes to %s nays is %s", (table, ayes, nays, phase) => {
    const { chain, calls, helper, proposal, vote } = setUp()
    chain.dispatch(council, calls[table]({ proposal }))
    chain.advance(49)
    vote(alice, (ayes * UNIT) / 10n)
    vote(bob, (nays * UNIT) / 10n, { aye: false })
    expect(helper.status(0)).toMatchObject({ phase: "Ongoing", end: 100, isPassing: phase === "Passed" })
    const { inner } = chain.advance(100)
    expect(helper.status(0)).toEqual({ phase, end: 100 })
    expect(inner.map(({ block, origin }) => [block, origin])).toEqual(phase === "Passed" ? [[120, root]] : [])
  })

  test("a vote counts by its conviction, with what is delegated unless it is split", () => {
    const { chain, calls, helper, start, vote } = setUp()
    start()
    chain.dispatch(bob, calls.delegate({ to: alice, conviction: "Locked3x", balance: 100n }))
    vote(alice, 1_000n, { conviction: "None" })
    expect(helper.status(0)).toMatchObject({ tally: { ayes: 400n, nays: 0n, turnout: 1_100n } })
    chain.dispatch(
      alice,
      calls.vote({ ref_index: 0, vote: { type: "Split", value: { aye: 50n, nay: 70n } } }),
    )
    expect(helper.status(0)).toMatchObject({ tally: { ayes: 5n, nays: 7n, turnout: 120n } })
    vote(alice, 10n, { aye: false })
    chain.dispatch(bob, calls.undelegate())
    expect(helper.status(0)).toMatchObject({ tally: { ayes: 0n, nays: 10n, turnout: 10n } })
    chain.checkInvariants()
  })

  test("voting and delegating exclude each other", () => {
    const { chain, calls, start, vote } = setUp({ MaxVotes: 1 })
    const delegate = (who, to) => chain.dispatch(who, calls.delegate({ to, conviction: "None", balance: 1n }))
    start()
    start()
    expect(vote(alice, 2_000_000n * UNIT)).toFailWith("Democracy.InsufficientFunds")
    expect(vote(alice, 1n, {}, 2)).toFailWith("Democracy.ReferendumInvalid")
    vote(alice, 1n)
    expect(vote(alice, 1n, {}, 1)).toFailWith("Democracy.MaxVotesReached")
    expect(delegate(alice, bob)).toFailWith("Democracy.VotesExist", "on referenda 0")
    expect(delegate(bob, bob)).toFailWith("Democracy.Nonsense")
    expect(chain.dispatch(bob, calls.undelegate())).toFailWith("Democracy.NotDelegating")
    delegate(bob, alice)
    expect(vote(bob, 1n)).toFailWith("Democracy.AlreadyDelegating")
  })

  test("a winner's lock lasts until remove_vote, the conviction's period and unlock, and a loser's needs no wait", () => {
    const { chain, calls, start, vote, locked } = setUp()
    const unlock = (target) => chain.dispatch(eve, calls.unlock({ target }))
    const removeFor = (target) => chain.dispatch(eve, calls.remove_other_vote({ target, index: 0 }))
    start()
    vote(alice, 5n * UNIT, { conviction: "Locked3x" })
    vote(bob, UNIT, { aye: false, conviction: "Locked6x" })
    expect(removeFor(bob)).toFailWith("Democracy.NoPermission", "is open")
    chain.advance(10)
    expect(removeFor(alice)).toFailWith("Democracy.NoPermission", "until block 91")
    expect(removeFor(charlie)).toFailWith("Democracy.NotVoter")
    removeFor(bob)
    chain.dispatch(alice, calls.remove_vote({ index: 0 }))
    chain.advance(79)
    for (const who of [alice, bob]) expect(unlock(who)).toSucceed()
    expect([locked(alice), locked(bob)]).toEqual([5n * UNIT, 0n])
    chain.advance()
    unlock(alice)
    expect(locked(alice)).toBe(0n)
  })
})

describe("stopping", () => {
  test("a veto bars a proposal for the cool-off, and each member has one", () => {
    const { chain, calls, proposal, proposal_hash } = setUp()
    const veto = () =>
      chain.dispatch(origins.member("TechnicalCommittee", dave), calls.veto_external({ proposal_hash }))
    const table = () => chain.dispatch(council, calls.external_propose({ proposal }))
    expect(veto()).toFailWith("Democracy.NoProposal")
    table()
    expect(veto()).toEmit("Democracy.Vetoed", { until: 51 })
    chain.advance(49)
    expect(table()).toFailWith("Democracy.ProposalBlacklisted", "before block 51")
    chain.advance()
    expect(table()).toSucceed()
    expect(veto()).toFailWith("Democracy.AlreadyVetoed")
  })

  test("emergency_cancel works once for each proposal", () => {
    const { chain, calls, start } = setUp()
    start()
    expect(chain.dispatch(council, calls.emergency_cancel({ ref_index: 0 }))).toEmit("Democracy.Cancelled")
    start()
    expect(chain.dispatch(council, calls.emergency_cancel({ ref_index: 1 }))).toFailWith(
      "Democracy.AlreadyCanceled",
    )
  })

  test("blacklist reaches both queues and the referendum, and the deposits go to the treasury", () => {
    const { chain, calls, helper, callOf, start, proposal, proposal_hash } = setUp()
    start()
    chain.dispatch(council, calls.external_propose({ proposal }))
    chain.dispatch(alice, helper.propose(callOf(1n)))
    chain.dispatch(bob, calls.second({ proposal: 0 }))
    expect(chain.dispatch(root, calls.blacklist({ proposal_hash, maybe_ref_index: 0 }))).toEmit(
      "Democracy.Cancelled",
    )
    expect(chain.query.Democracy.NextExternal.get()).toBeUndefined()
    expect(chain.pallets.Treasury.pot()).toBe(20n * UNIT)
    expect(chain.dispatch(alice, helper.propose(callOf(1n)))).toFailWith(
      "Democracy.ProposalBlacklisted",
      "for good",
    )
    chain.checkInvariants()
  })

  test("clear_public_proposals leaves the deposits, which cancel_proposal can still slash", () => {
    const { chain, calls, helper, callOf } = setUp()
    chain.dispatch(alice, helper.propose(callOf(1n)))
    chain.dispatch(root, calls.clear_public_proposals())
    chain.checkInvariants()
    expect(chain.dispatch(root, calls.cancel_proposal({ prop_index: 0 }))).toEmit("Treasury.Deposit", {
      value: 10n * UNIT,
    })
  })
})

test("metadata follows a proposal into its referendum, and anyone may clear it once that is over", () => {
  const { chain, calls, helper, callOf } = setUp()
  const maybe_hash = blake2_256("0x01")
  const describe = calls.set_metadata({ owner: { type: "Proposal", value: 0 }, maybe_hash })
  const clear = calls.set_metadata({ owner: { type: "Referendum", value: 0 } })
  chain.dispatch(alice, helper.propose(callOf(1n)))
  expect(chain.dispatch(alice, describe)).toFailWith("Democracy.PreimageNotExist")
  chain.dispatch(bob, chain.tx.Preimage.note_preimage({ bytes: "0x01" }))
  expect(chain.dispatch(bob, describe)).toFailWith("Democracy.NoPermission")
  chain.dispatch(alice, describe)
  expect(chain.advance(49)).toEmit("Democracy.MetadataTransferred", { hash: maybe_hash })
  expect(chain.dispatch(bob, clear)).toFailWith("Democracy.NoPermission")
  chain.advance(50)
  expect(chain.dispatch(bob, clear)).toEmit("Democracy.MetadataCleared")
})

test.each([
  [{ config: { Scheduler: "Cron" } }, /Scheduler is .Cron./],
  [{ config: { Slash: "Treasury" } }, "Slash names Treasury, but this runtime has no pallet"],
  [{ constants: { LaunchPeriod: 0 } }, "LaunchPeriod must not be zero"],
])("a democracy that cannot work says why (%#)", (options, message) => {
  expect(() =>
    createRuntime({ pallets: [...devPallets, Scheduler, Preimage, Democracy.with(options)] }),
  ).toThrow(message)
})

test("the invariants notice a vote whose lock is gone, and a deposit that is not reserved", () => {
  const { chain, start, vote } = setUp()
  start()
  vote(alice, UNIT)
  const unlocked = chain.fork()
  unlocked.pallets.Balances.removeLock("democrac", alice)
  expect(() => unlocked.checkInvariants()).toThrow("locked, but 0 is")
  chain.query.Democracy.DepositOf.insert(0, [[bob], UNIT])
  expect(() => chain.checkInvariants()).toThrow(/reserve/)
})

test("deciding a referendum without any issuance throws, where FRAME panics", () => {
  const chain = createRuntime({ pallets: governancePallets })
  const { propose, vote } = democracy(chain)
  chain.dispatch(alice, propose(chain.tx.System.remark({ remark: "0x" })))
  chain.advanceUntil("Democracy.Started")
  chain.dispatch(bob, vote(0, UNIT))
  chain.query.Balances.TotalIssuance.kill()
  expect(() => chain.advance(100)).toThrow("TotalIssuance is zero")
})
