/** Voting, delegating, and getting the funds back. */
import { Compact, u32 } from "@palletsim/storage"
import type { CallBuilder } from "../../frame/call.js"
import { ensureSigned } from "../../frame/origin.js"
import { Balance, lookup, MultiAddress } from "../../frame/types.js"
import { maxWeight } from "../../frame/weight.js"
import type { Sections } from "../definition.js"
import { delegate, undelegate } from "../delegation.js"
import { AccountVote, Conviction } from "../types.js"
import { castVote, updateLock, withdrawVote } from "../voting.js"

export const voteCalls = (call: CallBuilder<Sections>) => ({
  /** Casts or replaces the signer's vote on an open referendum, and locks its balance. */
  vote: call(
    {
      index: 2,
      args: { ref_index: Compact(u32), vote: AccountVote },
      weight: ({ weights }) => maxWeight(weights.vote_new(), weights.vote_existing()),
    },
    (pallet, origin, { ref_index, vote }) => castVote(pallet, ensureSigned(origin), ref_index, vote),
  ),

  /** Lends the signer's votes to another account, and locks the balance behind them. */
  delegate: call(
    {
      index: 10,
      args: { to: MultiAddress, conviction: Conviction, balance: Balance },
      weight: ({ weights, constants }) => weights.delegate(constants.MaxVotes),
    },
    (pallet, origin, { to, conviction, balance }) => {
      const votes = delegate(pallet, ensureSigned(origin), { balance, target: lookup(to), conviction })
      return { weight: pallet.weights.delegate(votes) }
    },
  ),

  /** Ends the signer's delegation. The balance stays locked for the conviction's period, and then until `unlock`. */
  undelegate: call(
    { index: 11, weight: ({ weights, constants }) => weights.undelegate(constants.MaxVotes) },
    (pallet, origin) => ({ weight: pallet.weights.undelegate(undelegate(pallet, ensureSigned(origin))) }),
  ),

  /** Lowers any account's lock to what its votes and convictions still need. It succeeds even if that frees nothing. */
  unlock: call(
    {
      index: 13,
      args: { target: MultiAddress },
      weight: ({ weights, constants: { MaxVotes } }) =>
        maxWeight(weights.unlock_set(MaxVotes), weights.unlock_remove(MaxVotes)),
    },
    (pallet, origin, { target }) => {
      ensureSigned(origin)
      updateLock(pallet, lookup(target))
    },
  ),

  /** Takes the signer's vote off the record, and out of the tally if the referendum is open. It unlocks nothing. */
  remove_vote: call(
    {
      index: 14,
      args: { index: u32 },
      weight: ({ weights, constants }) => weights.remove_vote(constants.MaxVotes),
    },
    (pallet, origin, { index }) => withdrawVote(pallet, ensureSigned(origin), index, true),
  ),

  /** Takes another account's vote off the record, once it neither counts nor binds. */
  remove_other_vote: call(
    {
      index: 15,
      args: { target: MultiAddress, index: u32 },
      weight: ({ weights, constants }) => weights.remove_other_vote(constants.MaxVotes),
    },
    (pallet, origin, { target, index }) => {
      const [who, voter] = [ensureSigned(origin), lookup(target)]
      withdrawVote(pallet, voter, index, who === voter)
    },
  ),
})
