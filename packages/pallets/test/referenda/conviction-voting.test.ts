import { FrameError, fail } from "palletsim/pallets"
import { describe, expect, test } from "vitest"
import {
  alice,
  bob,
  chainWith,
  charlie,
  dave,
  encodeCall,
  FUNDS,
  info,
  open,
  root,
  timeline,
  tx,
  vote,
} from "./setup.js"

const { ConvictionVoting: Voting } = tx
const tally = (chain, index = 0) => info(chain, index).value.tally
const frozen = (chain, who) => chain.query.System.Account.get(who).data.frozen
const unlock = (target, track = 0) => Voting.unlock({ class: track, target })
const remove = Voting.remove_vote({ class: 0, index: 0 })
const delegate = (to, balance = 100n, conviction = "Locked2x") =>
  Voting.delegate({ class: 0, to, conviction, balance })

function withPoll(options) {
  const chain = chainWith(options)
  open(chain)
  return chain
}

/** Poll 0, approved in block 10: bob won with a conviction of two, and dave lost. */
function decided(options) {
  const chain = withPoll({
    track: { min_approval: { type: "LinearDecreasing", value: { length: 0, floor: 0, ceil: 0 } } },
    ...options,
  })
  for (const who of [alice, bob, charlie]) chain.dispatch(who, vote(0, true, FUNDS, "Locked2x"))
  chain.dispatch(dave, vote(0, false, 5n, "Locked6x"))
  expect(timeline(chain.advance(9))).toContain("10 Confirmed")
  return chain
}

describe("voting", () => {
  test("conviction multiplies ayes and nays, but support is bare funds, abstentions among them", () => {
    const chain = withPoll()
    chain.dispatch(alice, vote(0, true, 100n, "Locked3x"))
    chain.dispatch(bob, vote(0, false, 109n, "None"))
    chain.dispatch(
      charlie,
      Voting.vote({
        poll_index: 0,
        vote: { type: "SplitAbstain", value: { aye: 20n, nay: 30n, abstain: 7n } },
      }),
    )
    expect(tally(chain)).toEqual({ ayes: 302n, nays: 13n, support: 127n })
    expect(frozen(chain, charlie)).toBe(57n)
    chain.checkInvariants()
  })

  test("a second vote replaces the first, but the lock falls only with unlock", () => {
    const chain = withPoll()
    chain.dispatch(bob, vote(0, true, 100n))
    chain.dispatch(bob, vote(0, false, 40n))
    expect(tally(chain)).toEqual({ ayes: 0n, nays: 40n, support: 0n })
    expect(frozen(chain, bob)).toBe(100n)
    chain.dispatch(dave, unlock(bob))
    expect(frozen(chain, bob)).toBe(40n)
  })

  test("reserved funds may vote, and no more than the account has", () => {
    const chain = withPoll()
    expect(chain.dispatch(alice, vote(0, true, FUNDS))).toSucceed()
    expect(chain.dispatch(alice, vote(0, true, FUNDS + 1n))).toFailWith("ConvictionVoting.InsufficientFunds")
  })

  test("votes in ended polls count towards MaxVotes until they are removed", () => {
    const chain = decided({ constants: { ConvictionVoting: { MaxVotes: 1 } } })
    open(chain)
    expect(chain.dispatch(bob, vote(1))).toFailWith("ConvictionVoting.MaxVotesReached", /MaxVotes is 1/)
    chain.dispatch(bob, remove)
    expect(chain.dispatch(bob, vote(1))).toSucceed()
  })

  test("a vote may be given as its byte, and one with a conviction over six is no call", () => {
    const byByte = (byte) =>
      Voting.vote({ poll_index: 0, vote: { type: "Standard", value: { vote: byte, balance: 1n } } })
    expect(byByte(0x83)).toEqual(vote(0, true, 1n, "Locked3x"))
    expect(() => byByte(0x87)).toThrow(/conviction of at most 6, got 135/)
    expect(() => chainWith().decodeCall(encodeCall(byByte(0x83)).replace("83", "87"))).toThrow(/conviction/)
  })
})

describe("locks", () => {
  test("a winner's lock outlasts remove_vote by the conviction's periods, and unlock succeeds all along", () => {
    const chain = decided()
    expect(chain.dispatch(bob, Voting.remove_vote({ index: 0 }))).toFailWith("ConvictionVoting.ClassNeeded")
    chain.dispatch(bob, remove)
    chain.advance(139)
    expect(chain.dispatch(bob, unlock(bob))).toSucceed()
    expect(frozen(chain, bob)).toBe(FUNDS)
    chain.advance()
    chain.dispatch(bob, unlock(bob))
    expect(frozen(chain, bob)).toBe(0n)
    chain.checkInvariants()
  })

  test("anyone may remove a loser's vote at once, but not a winner's or one in an open poll", () => {
    const chain = decided()
    const removeOf = (target, index = 0) =>
      chain.dispatch(alice, Voting.remove_other_vote({ target, class: 0, index }))
    expect(removeOf(dave)).toSucceed()
    expect(removeOf(dave)).toFailWith("ConvictionVoting.NotVoter")
    expect(removeOf(bob)).toFailWith("ConvictionVoting.NoPermissionYet", /until block 150/)
    chain.dispatch(bob, vote(open(chain)))
    expect(removeOf(bob, 1)).toFailWith("ConvictionVoting.NoPermission")
  })

  test("a cancelled poll locks nothing", () => {
    const chain = withPoll()
    chain.dispatch(bob, vote(0, true, FUNDS, "Locked6x"))
    chain.dispatch(root, tx.Referenda.cancel({ index: 0 }))
    for (const call of [remove, unlock(bob)]) chain.dispatch(bob, call)
    expect(frozen(chain, bob)).toBe(0n)
  })

  test("the invariants notice a lock that has gone", () => {
    const chain = decided()
    chain.pallets.Balances.removeLock(new TextEncoder().encode("pyconvot"), dave)
    expect(() => chain.checkInvariants()).toThrow(/need a lock of 5/)
  })
})

describe("delegation", () => {
  test("delegated votes follow standard votes, before or after, but not split ones, and are not passed on", () => {
    const chain = withPoll()
    open(chain)
    chain.dispatch(alice, vote(0, true, 10n))
    expect(chain.dispatch(bob, delegate(alice))).toEmit("ConvictionVoting.Delegated", [bob, alice, 0])
    chain.dispatch(charlie, delegate(bob))
    chain.dispatch(
      alice,
      Voting.vote({ poll_index: 1, vote: { type: "Split", value: { aye: 10n, nay: 0n } } }),
    )
    expect([tally(chain, 0).ayes, tally(chain, 1).ayes]).toEqual([210n, 1n])
    chain.dispatch(alice, vote(1, false, 10n))
    expect(tally(chain, 1)).toEqual({ ayes: 0n, nays: 210n, support: 0n })
    chain.dispatch(bob, Voting.undelegate({ class: 0 }))
    expect([tally(chain, 0).ayes, tally(chain, 1).nays]).toEqual([10n, 10n])
    expect(chain.query.ConvictionVoting.VotingFor.get(bob, 0).value.prior).toEqual([141, 100n])
    chain.checkInvariants()
  })

  test("an account either votes or delegates in a class", () => {
    const chain = withPoll()
    chain.dispatch(alice, vote(0))
    chain.dispatch(bob, delegate(alice))
    expect(chain.dispatch(alice, delegate(bob))).toFailWith("ConvictionVoting.AlreadyVoting", /polls 0/)
    expect(chain.dispatch(bob, vote(0))).toFailWith("ConvictionVoting.AlreadyDelegating")
    expect(chain.dispatch(alice, Voting.undelegate({ class: 0 }))).toFailWith(
      "ConvictionVoting.NotDelegating",
    )
    expect(chain.dispatch(dave, delegate(dave))).toFailWith("ConvictionVoting.Nonsense")
    expect(
      chain.dispatch(dave, Voting.delegate({ class: 3, to: bob, conviction: "None", balance: 1n })),
    ).toFailWith("ConvictionVoting.BadClass", /only 0, 11/)
  })
})

describe("config", () => {
  test("hooks may refuse a vote, hear of its removal, and lock a loser", () => {
    const removed = []
    const VotingHooks = {
      onBeforeVote: (_pallet, _who, poll) => poll > 0 && fail(FrameError.Other),
      onRemoveVote: (_pallet, ...args) => removed.push(args),
      lockBalanceOnUnsuccessfulVote: () => 3n,
    }
    const chain = decided({ changes: { ConvictionVoting: { VotingHooks } } })
    expect(chain.dispatch(bob, vote(open(chain)))).toFailWith("Other")
    chain.dispatch(dave, remove)
    expect(removed).toEqual([[dave, 0, "Completed"]])
    expect(chain.query.ConvictionVoting.VotingFor.get(dave, 0).value.prior).toEqual([10 + 32 * 70, 3n])
  })

  test("support is a share of MaxTurnout", () => {
    const chain = withPoll({ changes: { ConvictionVoting: { MaxTurnout: () => 100n } } })
    chain.dispatch(bob, vote(0, true, 49n))
    expect(chain.pallets.Referenda.isReferendumPassing(0)).toBe(false)
    chain.dispatch(bob, vote(0, true, 50n))
    expect(chain.pallets.Referenda.isReferendumPassing(0)).toBe(true)
  })
})
