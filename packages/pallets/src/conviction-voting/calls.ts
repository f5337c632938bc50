import { Compact, Option } from "@palletsim/storage"
import type { CallBuilder } from "../frame/call.js"
import { ensureSigned } from "../frame/origin.js"
import { PollClass, PollIndex } from "../frame/polls.js"
import { Balance, lookup, MultiAddress } from "../frame/types.js"
import { maxWeight } from "../frame/weight.js"
import { type Sections, withoutClass } from "./definition.js"
import { delegate, undelegate } from "./delegation.js"
import { updateLock } from "./locks.js"
import { AccountVote, types } from "./tally.js"
import type { Version } from "./version.js"
import { castVote, classOf, withdrawVote } from "./votes.js"

export const calls = (call: CallBuilder<Sections>, version: Version) => ({
  /** Votes in an open poll, or changes a vote, and locks the funds that it puts up. */
  vote: call(
    {
      index: 0,
      args: { poll_index: Compact(PollIndex), vote: AccountVote },
      weight: ({ weights }) => maxWeight(weights.vote_new(), weights.vote_existing()),
    },
    (pallet, origin, { poll_index, vote }) => castVote(pallet, ensureSigned(origin), poll_index, vote),
  ),

  /** Lends the sender's votes in one class to another account, whose standard votes then carry them. */
  delegate: call(
    {
      index: 1,
      args: { class: PollClass, to: MultiAddress, conviction: types.Conviction, balance: Balance },
      weight: ({ weights, constants }) => weights.delegate(constants.MaxVotes),
    },
    (pallet, origin, { class: pollClass, to, conviction, balance }) => {
      const who = ensureSigned(origin)
      const target = lookup(to)
      const affected = delegate(pallet, who, pollClass, { target, conviction, balance })
      if (version.announcesClass) pallet.emit.Delegated([who, target, pollClass])
      else withoutClass(pallet).emit.Delegated([who, target])
      return { weight: pallet.weights.delegate(affected) }
    },
  ),

  /** Ends a delegation. The funds stay locked for the conviction's period, and then until `unlock`. */
  undelegate: call(
    {
      index: 2,
      args: { class: PollClass },
      weight: ({ weights, constants }) => weights.undelegate(constants.MaxVotes),
    },
    (pallet, origin, { class: pollClass }) => {
      const who = ensureSigned(origin)
      const affected = undelegate(pallet, who, pollClass)
      if (version.announcesClass) pallet.emit.Undelegated([who, pollClass])
      else withoutClass(pallet).emit.Undelegated(who)
      return { weight: pallet.weights.undelegate(affected) }
    },
  ),

  /** Lowers any account's lock to what its votes still need. It succeeds even if that frees nothing. */
  unlock: call(
    { index: 3, args: { class: PollClass, target: MultiAddress }, weight: ({ weights }) => weights.unlock() },
    (pallet, origin, { class: pollClass, target }) => {
      ensureSigned(origin)
      const who = lookup(target)
      updateLock(pallet, who, pollClass)
      pallet.emit.VoteUnlocked({ who, class: pollClass })
    },
  ),

  /** Removes the sender's vote. Once the poll has ended, `class` must be given. */
  remove_vote: call(
    {
      index: 4,
      args: { class: Option(PollClass), index: PollIndex },
      weight: ({ weights }) => weights.remove_vote(),
    },
    (pallet, origin, { class: given, index }) => {
      const who = ensureSigned(origin)
      withdrawVote(pallet, {
        who,
        poll_index: index,
        pollClass: given ?? classOf(pallet, index),
        isByVoter: true,
      })
    },
  ),

  /** Removes another account's vote from a poll that has ended, if that vote locks nothing any more. */
  remove_other_vote: call(
    {
      index: 5,
      args: { target: MultiAddress, class: PollClass, index: PollIndex },
      weight: ({ weights }) => weights.remove_other_vote(),
    },
    (pallet, origin, { target, class: pollClass, index }) => {
      const sender = ensureSigned(origin)
      const who = lookup(target)
      withdrawVote(pallet, { who, poll_index: index, pollClass, isByVoter: who === sender })
    },
  ),
})
