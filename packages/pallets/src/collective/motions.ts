/** A motion's life up to its close: proposing, voting and removal. */
import type { AccountId, Hash } from "@palletsim/storage"
import { ensure, fail } from "../frame/failure.js"
import type { Call } from "../frame/types.js"
import { describeWeight, fitsWithin, type Weight } from "../frame/weight.js"
import type { CollectiveContext, Votes } from "./definition.js"
import { holdDeposit } from "./deposits.js"

export const ensureLength = ({ errors }: CollectiveContext, length: number, bound: number): void =>
  ensure(
    length <= bound,
    errors.WrongProposalLength,
    () => `length_bound is ${bound}, but the proposal encodes to ${length} bytes`,
  )

export function ensureWeight(
  pallet: CollectiveContext,
  proposal: Call,
  bound: Weight,
  boundName: string,
): void {
  const { weight } = pallet.infoOf(proposal)
  ensure(
    fitsWithin(weight, bound),
    pallet.errors.WrongProposalWeight,
    () => `${boundName} is ${describeWeight(bound)}, but the proposal weighs ${describeWeight(weight)}`,
  )
}

export const missing = ({ errors, name }: CollectiveContext, hash: Hash): never =>
  fail(errors.ProposalMissing, () => `${name} has no open motion with the hash ${hash}`)

export function votesOn(pallet: CollectiveContext, hash: Hash, index: number): Votes {
  const votes = pallet.storage.Voting.get(hash) ?? missing(pallet, hash)
  ensure(
    votes.index === index,
    pallet.errors.WrongIndex,
    () => `index is ${index}, but the motion with this hash has the index ${votes.index}`,
  )
  return votes
}

/** Opens a motion, and gives how many are open with it. The proposer does not vote by proposing. */
export function openMotion(
  pallet: CollectiveContext,
  account: AccountId,
  proposal: Call,
  proposal_hash: Hash,
  threshold: number,
): number {
  const { storage, constants, errors, emit } = pallet
  const open = storage.Proposals.get()
  ensure(
    open.length < constants.MaxProposals,
    errors.TooManyProposals,
    () => `${open.length} motions are open, and MaxProposals is ${constants.MaxProposals}`,
  )
  storage.Proposals.put([...open, proposal_hash])
  holdDeposit(pallet, account, proposal_hash, open.length)

  // Rust adds these u32s unchecked, so they wrap.
  const index = storage.ProposalCount.get()
  const end = (pallet.blockNumber() + constants.MotionDuration) >>> 0
  storage.ProposalCount.put((index + 1) >>> 0)
  storage.ProposalOf.insert(proposal_hash, proposal)
  storage.Voting.insert(proposal_hash, { index, threshold, ayes: [], nays: [], end })
  emit.Proposed({ account, proposal_index: index, proposal_hash, threshold })
  return open.length + 1
}

/** The last voter moves into the gap, as with Rust's `swap_remove`; the order shows in storage. */
function withoutVoter(voters: readonly AccountId[], who: AccountId): readonly AccountId[] {
  const at = voters.indexOf(who)
  return at < 0 ? voters : voters.with(at, voters.at(-1) ?? who).slice(0, -1)
}

/** Records or changes a vote, and says whether it is the member's first on this motion. */
export function castVote(
  pallet: CollectiveContext,
  account: AccountId,
  proposal_hash: Hash,
  index: number,
  approve: boolean,
): boolean {
  const votes = votesOn(pallet, proposal_hash, index)
  ensure(
    !(approve ? votes.ayes : votes.nays).includes(account),
    pallet.errors.DuplicateVote,
    () => `${account} has voted ${approve ? "aye" : "nay"} on motion ${index} already`,
  )
  const ayes = approve ? [...votes.ayes, account] : withoutVoter(votes.ayes, account)
  const nays = approve ? withoutVoter(votes.nays, account) : [...votes.nays, account]
  pallet.emit.Voted({ account, proposal_hash, voted: approve, yes: ayes.length, no: nays.length })
  pallet.storage.Voting.insert(proposal_hash, {
    index,
    threshold: votes.threshold,
    ayes,
    nays,
    end: votes.end,
  })
  return !(approve ? votes.nays : votes.ayes).includes(account)
}

/** Gives the count that weights go by: the motions that remain, plus one even if there was no such motion. */
export function removeMotion({ storage }: CollectiveContext, hash: Hash): number {
  const remaining = storage.Proposals.get().filter((open) => open !== hash)
  storage.ProposalOf.remove(hash)
  storage.Voting.remove(hash)
  storage.Proposals.put(remaining)
  return remaining.length + 1
}

export function disapprove(pallet: CollectiveContext, proposal_hash: Hash): number {
  pallet.emit.Disapproved({ proposal_hash })
  return removeMotion(pallet, proposal_hash)
}
