/** Counting a motion's votes, and acting on the count. */
import { bool, type Hash } from "@palletsim/storage"
import { ensure, type PostInfo } from "../frame/failure.js"
import type { Call } from "../frame/types.js"
import { addWeights, type Weight } from "../frame/weight.js"
import type { CollectiveContext, Votes } from "./definition.js"
import { disapprove, ensureLength, ensureWeight, missing, removeMotion, votesOn } from "./motions.js"

interface Tally {
  readonly yes: number
  readonly no: number
  /** Whether the votes cast decide it, so that the silent members are not counted. */
  readonly isEarly: boolean
}

function tally(pallet: CollectiveContext, votes: Votes, seats: number): Tally {
  const { threshold, end } = votes
  const ayes = votes.ayes.length
  const nays = votes.nays.length
  if (ayes >= threshold || seats - nays < threshold) return { yes: ayes, no: nays, isEarly: true }

  const now = pallet.blockNumber()
  ensure(
    now >= end,
    pallet.errors.TooEarly,
    () =>
      `the motion has ${ayes} of the ${threshold} ayes that it needs, and is open until block ${end}; this is block ${now}`,
  )
  const prime = pallet.storage.Prime.get()
  const primeVote = prime && votes.ayes.includes(prime)
  const silenceIsAye = pallet.config.DefaultVote({ primeVote, ayes, nays, seats })
  // With more votes than seats, which takes a write to raw storage, Rust's u32s wrap.
  return bool.check(silenceIsAye, "What DefaultVote returned")
    ? { yes: (seats - nays) >>> 0, no: nays, isEarly: false }
    : { yes: ayes, no: (seats - ayes) >>> 0, isEarly: false }
}

/** The length is that of the stored bytes, and is checked before they are decoded. */
function boundedProposal(
  pallet: CollectiveContext,
  hash: Hash,
  weightBound: Weight,
  lengthBound: number,
): readonly [Call, number] {
  const { ProposalOf } = pallet.storage
  const length = ProposalOf.encodedSize(hash) ?? missing(pallet, hash)
  ensureLength(pallet, length, lengthBound)
  const proposal = ProposalOf.get(hash) ?? missing(pallet, hash)
  ensureWeight(pallet, proposal, weightBound, "proposal_weight_bound")
  return [proposal, length]
}

export function close(
  pallet: CollectiveContext,
  proposal_hash: Hash,
  index: number,
  weightBound: Weight,
  lengthBound: number,
): PostInfo {
  const { storage, emit, weights } = pallet
  const votes = votesOn(pallet, proposal_hash, index)
  const seats = storage.Members.get().length
  const { yes, no, isEarly } = tally(pallet, votes, seats)

  if (yes < votes.threshold) {
    emit.Closed({ proposal_hash, yes, no })
    const open = disapprove(pallet, proposal_hash)
    const weigh = isEarly ? weights.close_early_disapproved : weights.close_disapproved
    return { weight: weigh(seats, open), paysFee: false }
  }

  const [proposal, length] = boundedProposal(pallet, proposal_hash, weightBound, lengthBound)
  emit.Closed({ proposal_hash, yes, no })
  emit.Approved({ proposal_hash })
  // The motion is still open while its call runs.
  const outcome = pallet.dispatch(pallet.origin({ type: "Members", value: [yes, seats] }), proposal)
  emit.Executed({ proposal_hash, result: outcome.result })
  const open = removeMotion(pallet, proposal_hash)
  const weigh = isEarly ? weights.close_early_approved : weights.close_approved
  const used = outcome.reportedWeight ?? pallet.infoOf(proposal).weight
  return { weight: addWeights(weigh(length, seats, open), used) }
}
