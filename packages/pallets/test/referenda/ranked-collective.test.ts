import { origins } from "palletsim"
import {
  EitherOf,
  EnsureRanked,
  EnsureRankedMember,
  EnsureRoot,
  ensureOrigin,
  signedOrigin,
  VoteWeight,
} from "palletsim/pallets"
import { describe, expect, test } from "vitest"
import { alice, bob, chainWith, charlie, dave, eve, root, seat, submission, timeline, tx } from "./setup.js"

const { FellowshipCollective: Fellowship, FellowshipReferenda } = tx
const fellows = origins.of("Origins", "Fellows")
const vote = (aye = true) => Fellowship.vote({ poll: 0, aye })
const rankOf = (chain, who) => chain.pallets.FellowshipCollective.rankOf(who)
const tally = (chain) => chain.query.FellowshipReferenda.ReferendumInfoFor.get(0).value.tally

const seated = (options) => seat(chainWith(options), [alice, 5], [bob, 3], [charlie, 3], [dave, 0])

/** Poll 0 is on the track of rank 3. */
function withPoll(options) {
  const chain = seated(options)
  chain.dispatch(alice, FellowshipReferenda.submit(submission({ proposal_origin: fellows })))
  chain.dispatch(alice, FellowshipReferenda.place_decision_deposit({ index: 0 }))
  return chain
}

describe("members", () => {
  test("an origin changes ranks only up to the one that it yields", () => {
    const chain = seated()
    const promote = Fellowship.promote_member({ who: dave })
    for (const rank of [1, 2])
      expect(chain.dispatch(fellows, promote)).toEmit("FellowshipCollective.RankChanged", { rank })
    expect(chain.dispatch(fellows, promote)).toFailWith(
      "FellowshipCollective.NoPermission",
      /up to rank 2, not to rank 3/,
    )
    expect(chain.dispatch(fellows, Fellowship.demote_member({ who: bob }))).toFailWith(
      "FellowshipCollective.NoPermission",
    )
    expect(chain.dispatch(alice, promote)).toFailWith("BadOrigin")
  })

  test("the last member of a rank takes the place of one who leaves, and a demotion from rank 0 removes", () => {
    const chain = seated()
    expect(chain.dispatch(root, Fellowship.remove_member({ who: alice, min_rank: 4 }))).toFailWith(
      "FellowshipCollective.InvalidWitness",
    )
    chain.dispatch(root, Fellowship.remove_member({ who: alice, min_rank: 5 }))
    const { IndexToId, MemberCount } = chain.query.FellowshipCollective
    expect([IndexToId.get(0, 0), IndexToId.get(3, 0), MemberCount.get(3), MemberCount.get(4)]).toEqual([
      dave,
      charlie,
      2,
      0,
    ])
    expect(chain.dispatch(root, Fellowship.demote_member({ who: dave }))).toEmit(
      "FellowshipCollective.MemberRemoved",
    )
    expect(rankOf(chain, dave)).toBeUndefined()
    chain.checkInvariants()
    MemberCount.insert(3, 3)
    expect(() => chain.checkInvariants()).toThrow(/2 members have rank 3 or above, but MemberCount is 3/)
  })

  test("an exchange keeps the rank, and tells the handler", () => {
    const swaps = []
    const chain = seated({
      changes: { FellowshipCollective: { MemberSwappedHandler: (_pallet, ...args) => swaps.push(args) } },
    })
    const exchange = (new_who) => chain.dispatch(root, Fellowship.exchange_member({ who: bob, new_who }))
    expect(exchange(bob)).toFailWith("FellowshipCollective.SameMember")
    expect(exchange(dave)).toFailWith("FellowshipCollective.AlreadyMember")
    expect(exchange(eve).events.map(({ value }) => value.type)).toEqual(["MemberExchanged"])
    expect([rankOf(chain, bob), rankOf(chain, eve), swaps]).toEqual([undefined, 3, [[bob, eve, 3]]])
  })

  test("MaxMemberCount limits the whole body as a constant, or each rank as a function", () => {
    const full = seated({ constants: { FellowshipCollective: { MaxMemberCount: 4 } } })
    expect(full.dispatch(root, Fellowship.add_member({ who: eve }))).toFailWith(
      "FellowshipCollective.TooManyMembers",
    )
    const capped = seated({
      changes: { FellowshipCollective: { MaxMemberCount: (rank) => (rank > 3 ? 1 : undefined) } },
    })
    expect(capped.dispatch(root, Fellowship.promote_member({ who: bob }))).toFailWith(
      "FellowshipCollective.TooManyMembers",
      /rank 4 has 1/,
    )
  })
})

describe("votes", () => {
  test("a vote weighs by the ranks above the track's, and only the first is free", () => {
    const chain = withPoll()
    expect(chain.dispatch(alice, vote()).paysFee).toBe(false)
    chain.dispatch(bob, vote())
    expect(chain.dispatch(bob, vote(false)).paysFee).toBe(true)
    expect(tally(chain)).toEqual({ bare_ayes: 1, ayes: 6, nays: 1 })
    expect(chain.dispatch(dave, vote())).toFailWith("FellowshipCollective.RankTooLow", /needs rank 3/)
    expect(chain.dispatch(eve, vote())).toFailWith("FellowshipCollective.NotMember")
  })

  test.each([
    ["Unit", 1],
    ["Linear", 3],
  ])("under VoteWeight.%s, two ranks above give %i", (name, ayes) => {
    const chain = withPoll({ changes: { FellowshipCollective: { VoteWeight: VoteWeight[name] } } })
    chain.dispatch(alice, vote())
    expect(tally(chain).ayes).toBe(ayes)
  })

  test("support counts heads among those who may vote", () => {
    const chain = withPoll()
    chain.dispatch(alice, vote())
    // One of three is enough a third of the way through 70 blocks.
    expect(timeline(chain.advance(40), "FellowshipReferenda")).toEqual(["25 ConfirmStarted", "28 Confirmed"])
    expect(chain.dispatch(bob, vote())).toFailWith("FellowshipCollective.NotPolling")
  })

  test("an ended poll's votes are cleared in parts, for free while there are any", () => {
    const chain = withPoll()
    for (const who of [alice, bob, charlie]) chain.dispatch(who, vote())
    const cleanUp = () => chain.dispatch(eve, Fellowship.cleanup_poll({ poll_index: 0, max: 2 }))
    const left = () => [...chain.query.FellowshipCollective.Voting.iterPrefix(0)].length
    expect(cleanUp()).toFailWith("FellowshipCollective.Ongoing")
    chain.advance(10)
    expect([cleanUp().paysFee, left()]).toEqual([false, 1])
    chain.advance()
    expect([cleanUp().paysFee, left()]).toEqual([false, 0])
    chain.advance()
    expect(cleanUp().paysFee).toBe(true)
  })
})

describe("origin rules", () => {
  test("a rule reads the signer's rank as it is now", () => {
    const chain = seated()
    const submit = FellowshipReferenda.submit(submission({ proposal_origin: fellows }))
    expect(chain.dispatch(dave, submit)).toFailWith(
      "BadOrigin",
      /member of FellowshipCollective of rank 1 or above/,
    )
    chain.pallets.FellowshipCollective.promote(dave)
    expect(chain.dispatch(dave, submit)).toSucceed()
  })

  test("it works in any pallet's config, and within EitherOf", () => {
    const rule = EitherOf(EnsureRoot, EnsureRankedMember("FellowshipCollective", 4))
    const PromoteOrigin = EnsureRanked("FellowshipCollective", 0)
    const chain = seated({
      changes: { Council: { SetMembersOrigin: rule }, FellowshipCollective: { PromoteOrigin } },
    })
    const unseat = tx.Council.set_members({ new_members: [], old_count: 3 })
    expect(chain.dispatch(bob, unseat)).toFailWith("BadOrigin")
    expect(chain.dispatch(alice, unseat)).toSucceed()
    expect(chain.dispatch(bob, Fellowship.promote_member({ who: charlie }))).toFailWith(
      "FellowshipCollective.NoPermission",
    )
    expect(chain.dispatch(alice, Fellowship.promote_member({ who: charlie }))).toSucceed()
  })

  test("asking it without a pallet says what to give", () => {
    expect(() => ensureOrigin(EnsureRanked("Fellowship", 1), signedOrigin(alice))).toThrow(
      /ensureOrigin\(rule, origin, pallet\)/,
    )
  })
})
