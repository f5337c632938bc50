import { AccountId, bool, Compact, Hash, Option, u32, Vec } from "@palletsim/storage"
import type { CallBuilder } from "../frame/call.js"
import { ensure, type PostInfo } from "../frame/failure.js"
import { ensureOrigin, ensureSigned, ensureSignedOrRoot } from "../frame/origin.js"
import type { Outcome } from "../frame/outcome.js"
import { RuntimeCall } from "../frame/types.js"
import { addWeights, maxWeight, Weight } from "../frame/weight.js"
import { close } from "./close.js"
import type { Sections } from "./definition.js"
import { burnDeposit, releaseDeposit } from "./deposits.js"
import { ensureMember, setMembers } from "./members.js"
import {
  castVote,
  disapprove,
  ensureLength,
  ensureWeight,
  missing,
  openMotion,
  removeMotion,
} from "./motions.js"

const Count = Compact(u32)

/** Nothing is refunded, not even of the overhead, unless the call that ran reports a weight. */
const refundAfter = ({ reportedWeight }: Outcome, overhead: Weight): PostInfo => ({
  weight: reportedWeight && addWeights(overhead, reportedWeight),
})

export const calls = (call: CallBuilder<Sections>) => ({
  /**
   * Replaces the members and the prime, and strikes out the votes of those who leave. `old_count` only sets the
   * declared weight, and is never checked.
   */
  set_members: call(
    {
      index: 0,
      args: { new_members: Vec(AccountId), prime: Option(AccountId), old_count: u32 },
      class: "Operational",
      weight: ({ weights, constants }, { new_members, old_count }) =>
        weights.set_members(old_count, new_members.length, constants.MaxProposals),
    },
    (pallet, origin, { new_members, prime }) => {
      const { storage, config, constants, errors, weights } = pallet
      ensureOrigin(config.SetMembersOrigin, origin, pallet)
      ensure(
        prime === undefined || new_members.includes(prime),
        errors.PrimeAccountNotMember,
        () => `the prime, ${prime}, is not among new_members`,
      )
      const oldCount = storage.Members.get().length
      setMembers(pallet, new_members)
      storage.Prime.set(prime)
      return { weight: weights.set_members(oldCount, new_members.length, constants.MaxProposals) }
    },
  ),

  /** Runs a call at once, with the origin of a single member. It succeeds even if that call fails. */
  execute: call(
    {
      index: 1,
      args: { proposal: RuntimeCall, length_bound: Count },
      class: "Operational",
      weight: ({ weights, constants, infoOf }, { proposal, length_bound }) =>
        addWeights(weights.execute(length_bound, constants.MaxMembers), infoOf(proposal).weight),
    },
    (pallet, origin, { proposal, length_bound }) => {
      const member = ensureSigned(origin)
      const seats = ensureMember(pallet, member)
      const length = pallet.lengthOf(proposal)
      ensureLength(pallet, length, length_bound)
      const outcome = pallet.dispatch(pallet.origin({ type: "Member", value: member }), proposal)
      pallet.emit.MemberExecuted({ proposal_hash: pallet.hashOf(proposal), result: outcome.result })
      return refundAfter(outcome, pallet.weights.execute(length, seats))
    },
  ),

  /** Opens a member's motion that needs `threshold` ayes. Under 2, it runs the call at once, as `Members(1, seats)`. */
  propose: call(
    {
      index: 2,
      args: { threshold: Count, proposal: RuntimeCall, length_bound: Count },
      class: "Operational",
      weight: ({ weights, constants, infoOf }, { threshold, proposal, length_bound }) =>
        threshold < 2
          ? addWeights(weights.propose_execute(length_bound, constants.MaxMembers), infoOf(proposal).weight)
          : weights.propose_proposed(length_bound, constants.MaxMembers, constants.MaxProposals),
    },
    (pallet, origin, { threshold, proposal, length_bound }) => {
      const { storage, constants, errors, weights } = pallet
      const proposer = ensureSigned(origin)
      const seats = ensureMember(pallet, proposer)
      const length = pallet.lengthOf(proposal)
      ensureLength(pallet, length, length_bound)
      ensureWeight(pallet, proposal, constants.MaxProposalWeight, "MaxProposalWeight")
      const proposal_hash = pallet.hashOf(proposal)
      ensure(
        !storage.ProposalOf.containsKey(proposal_hash),
        errors.DuplicateProposal,
        () => `a motion for this very call is open already, with the hash ${proposal_hash}`,
      )
      if (threshold >= 2) {
        const open = openMotion(pallet, proposer, proposal, proposal_hash, threshold)
        return { weight: weights.propose_proposed(length, seats, open) }
      }
      const outcome = pallet.dispatch(pallet.origin({ type: "Members", value: [1, seats] }), proposal)
      pallet.emit.Executed({ proposal_hash, result: outcome.result })
      return refundAfter(outcome, weights.propose_execute(length, seats))
    },
  ),

  /** Records a member's vote, at any time until the motion is closed. A member's first vote on a motion is free. */
  vote: call(
    {
      index: 3,
      args: { proposal: Hash, index: Count, approve: bool },
      class: "Operational",
      weight: ({ weights, constants }) => weights.vote(constants.MaxMembers),
    },
    (pallet, origin, { proposal, index, approve }) => {
      const voter = ensureSigned(origin)
      const seats = ensureMember(pallet, voter)
      const isFirst = castVote(pallet, voter, proposal, index, approve)
      return { weight: pallet.weights.vote(seats), paysFee: !isFirst }
    },
  ),

  /** Ends a motion whatever its votes, and leaves its deposit held. It succeeds for an unknown hash too. */
  disapprove_proposal: call(
    {
      index: 5,
      args: { proposal_hash: Hash },
      weight: ({ weights, constants }) => weights.disapprove_proposal(constants.MaxProposals),
    },
    (pallet, origin, { proposal_hash }) => {
      ensureOrigin(pallet.config.DisapproveOrigin, origin, pallet)
      return { weight: pallet.weights.disapprove_proposal(disapprove(pallet, proposal_hash)) }
    },
  ),

  /** Ends a motion that is decided or out of time, for any account. It runs the call if it passed, and is free if not. */
  close: call(
    {
      index: 6,
      args: { proposal_hash: Hash, index: Count, proposal_weight_bound: Weight, length_bound: Count },
      class: "Operational",
      weight({ weights, constants: { MaxMembers, MaxProposals } }, { proposal_weight_bound, length_bound }) {
        const endings = [
          weights.close_early_approved(length_bound, MaxMembers, MaxProposals),
          weights.close_early_disapproved(MaxMembers, MaxProposals),
          weights.close_approved(length_bound, MaxMembers, MaxProposals),
          weights.close_disapproved(MaxMembers, MaxProposals),
        ]
        return addWeights(endings.reduce(maxWeight), proposal_weight_bound)
      },
    },
    (pallet, origin, { proposal_hash, index, proposal_weight_bound, length_bound }) => {
      ensureSigned(origin)
      return close(pallet, proposal_hash, index, proposal_weight_bound, length_bound)
    },
  ),

  /** Ends an open motion, and burns its deposit. */
  kill: call(
    {
      index: 7,
      args: { proposal_hash: Hash },
      weight: ({ weights, constants }) => weights.kill(1, constants.MaxProposals),
    },
    (pallet, origin, { proposal_hash }) => {
      ensureOrigin(pallet.config.KillOrigin, origin, pallet)
      if (!pallet.storage.ProposalOf.get(proposal_hash)) missing(pallet, proposal_hash)
      const hadDeposit = burnDeposit(pallet, proposal_hash)
      const open = removeMotion(pallet, proposal_hash)
      pallet.emit.Killed({ proposal_hash })
      return { weight: pallet.weights.kill(hadDeposit ? 1 : 0, open) }
    },
  ),

  /** Gives an ended motion's deposit back to its proposer, which closing does not. Any account or root may ask. */
  release_proposal_cost: call(
    { index: 8, args: { proposal_hash: Hash }, weight: ({ weights }) => weights.release_proposal_cost() },
    (pallet, origin, { proposal_hash }) => {
      ensureSignedOrRoot(origin)
      ensure(
        !pallet.storage.ProposalOf.get(proposal_hash),
        pallet.errors.ProposalActive,
        () => `the motion with the hash ${proposal_hash} is still open`,
      )
      releaseDeposit(pallet, proposal_hash)
    },
  ),
})
