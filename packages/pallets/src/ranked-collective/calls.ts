import { bool, synchronous, u32 } from "@palletsim/storage"
import type { CallBuilder } from "../frame/call.js"
import { ensure } from "../frame/failure.js"
import { ensureOrigin, ensureSigned, type Origin } from "../frame/origin.js"
import { PollIndex } from "../frame/polls.js"
import { lookup, MultiAddress } from "../frame/types.js"
import type { RankedCollectiveContext, Sections } from "./definition.js"
import { demote, ensureMember, ensureWithinReach, induct, promote, seat, unseat } from "./members.js"
import { Rank } from "./tally.js"
import { castVote, cleanUp } from "./votes.js"

/** The highest rank that one of the config's rules lets this origin change. */
const reachOf = (
  pallet: RankedCollectiveContext,
  rule: `${"Remove" | "Promote" | "Demote"}Origin`,
  origin: Origin,
) => Rank.check(ensureOrigin(pallet.config[rule], origin, pallet), `The rank from ${pallet.name}'s ${rule}`)

export const calls = (call: CallBuilder<Sections>) => ({
  /** Adds a member at rank 0. */
  add_member: call(
    { index: 0, args: { who: MultiAddress }, weight: ({ weights }) => weights.add_member() },
    (pallet, origin, { who }) => {
      ensureOrigin(pallet.config.AddOrigin, origin, pallet)
      induct(pallet, lookup(who))
    },
  ),

  /** Raises a member's rank by one. */
  promote_member: call(
    { index: 1, args: { who: MultiAddress }, weight: ({ weights }) => weights.promote_member(0) },
    (pallet, origin, { who }) => {
      const reach = reachOf(pallet, "PromoteOrigin", origin)
      promote(pallet, lookup(who), reach)
    },
  ),

  /** Lowers a member's rank by one, or removes a member of rank 0. */
  demote_member: call(
    { index: 2, args: { who: MultiAddress }, weight: ({ weights }) => weights.demote_member(0) },
    (pallet, origin, { who }) => {
      const reach = reachOf(pallet, "DemoteOrigin", origin)
      demote(pallet, lookup(who), reach)
    },
  ),

  /** Removes a member. Despite its name, `min_rank` must be at least the member's rank: it sets the declared weight. */
  remove_member: call(
    {
      index: 3,
      args: { who: MultiAddress, min_rank: Rank },
      weight: ({ weights }, { min_rank }) => weights.remove_member(min_rank),
    },
    (pallet, origin, { who: address, min_rank }) => {
      const reach = reachOf(pallet, "RemoveOrigin", origin)
      const who = lookup(address)
      const rank = ensureMember(pallet, who)
      ensure(
        min_rank >= rank,
        pallet.errors.InvalidWitness,
        () => `min_rank is ${min_rank}, but ${who} has rank ${rank}`,
      )
      ensureWithinReach(pallet, rank, reach)
      unseat(pallet, who, rank)
      pallet.emit.MemberRemoved({ who, rank })
      return { weight: pallet.weights.remove_member(rank) }
    },
  ),

  /** Records a member's vote, or changes it. A member's first vote in a poll is free. */
  vote: call(
    { index: 4, args: { poll: PollIndex, aye: bool }, weight: ({ weights }) => weights.vote() },
    (pallet, origin, { poll, aye }) => {
      const isFirst = castVote(pallet, ensureSigned(origin), poll, aye)
      return { paysFee: !isFirst }
    },
  ),

  /** Removes up to `max` votes of a poll that has ended. It is free if there were any. */
  cleanup_poll: call(
    {
      index: 5,
      args: { poll_index: PollIndex, max: u32 },
      weight: ({ weights }, { max }) => weights.cleanup_poll(max),
    },
    (pallet, origin, { poll_index, max }) => {
      ensureSigned(origin)
      const removed = cleanUp(pallet, poll_index, max)
      return removed === 0 ? undefined : { weight: pallet.weights.cleanup_poll(removed), paysFee: false }
    },
  ),

  /** Moves a membership, with its rank, to another account. That account may vote again where the old one has. */
  exchange_member: call(
    {
      index: 6,
      args: { who: MultiAddress, new_who: MultiAddress },
      weight: ({ weights }) => weights.exchange_member(),
    },
    (pallet, origin, args) => {
      const { config, errors } = pallet
      ensureOrigin(config.ExchangeOrigin, origin, pallet)
      const [who, new_who] = [lookup(args.who), lookup(args.new_who)]
      ensure(who !== new_who, errors.SameMember, () => `who and new_who are both ${who}`)
      const rank = ensureMember(pallet, who)
      unseat(pallet, who, rank)
      seat(pallet, new_who, rank)
      pallet.emit.MemberExchanged({ who, new_who })
      synchronous(config.MemberSwappedHandler(pallet.checked(), who, new_who, rank), "MemberSwappedHandler")
    },
  ),
})
