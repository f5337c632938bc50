/** Casting votes and removing them. */
import type { AccountId } from "@palletsim/storage"
import { binarySearch } from "../frame/binary-search.js"
import { currentBlock } from "../frame/block-number.js"
import { accumulateLock, lockEnd } from "../frame/conviction.js"
import { ensure, fail } from "../frame/failure.js"
import { type ConvictionVotingContext, pollsOf } from "./definition.js"
import { beforeVote, lockOfLoser, reportRemoval } from "./hooks.js"
import { ensureFunds, extendLock } from "./locks.js"
import { type AccountVote, addVote, balanceOf, removeVote } from "./tally.js"

function findVote(votes: readonly (readonly [number, AccountVote])[], poll: number) {
  const { isFound, at } = binarySearch(votes, ([other]) => other - poll)
  return { at, vote: isFound ? votes[at]?.[1] : undefined }
}

/** FRAME's `try_vote`. A second vote in a poll replaces the first. */
export function castVote(
  pallet: ConvictionVotingContext,
  who: AccountId,
  poll_index: number,
  vote: AccountVote,
): void {
  const { storage, constants, errors } = pallet
  const polls = pollsOf(pallet)
  ensureFunds(pallet, who, balanceOf(vote, pallet.amounts))
  beforeVote(pallet, who, poll_index, vote)
  const poll = polls.pollStatus(poll_index)
  ensure(poll.type === "Ongoing", errors.NotOngoing, () => `poll ${poll_index} is not open for votes`)
  const { tally, class: pollClass } = poll.value
  const voting = storage.VotingFor.get(who, pollClass)
  if (voting.type === "Delegating")
    fail(
      errors.AlreadyDelegating,
      () => `${who} delegates its votes in class ${pollClass} to ${voting.value.target}`,
    )
  const { votes, delegations, prior } = voting.value
  const { at, vote: earlier } = findVote(votes, poll_index)
  ensure(
    earlier || votes.length < constants.MaxVotes,
    errors.MaxVotesReached,
    () => `${who} has ${votes.length} votes in class ${pollClass}, and MaxVotes is ${constants.MaxVotes}`,
  )
  const counted = addVote(
    earlier ? removeVote(tally, earlier, delegations, pallet.amounts) : tally,
    vote,
    delegations,
    pallet.amounts,
  )
  extendLock(pallet, who, pollClass, balanceOf(vote, pallet.amounts))
  pallet.emit.Voted({ who, vote, poll_index })
  const cast = votes.toSpliced(at, earlier ? 1 : 0, [poll_index, vote])
  storage.VotingFor.insert(who, pollClass, { type: "Casting", value: { votes: cast, delegations, prior } })
  polls.setTally(poll_index, counted)
}

/** Whose vote is to be removed, from where, and whether the voter is the one who asks. */
interface Removal {
  readonly who: AccountId
  readonly poll_index: number
  readonly pollClass: number
  readonly isByVoter: boolean
}

/** What a vote in a decided poll keeps locked now, if anything. Only a standard vote that won does. */
function lockLeftBy(
  pallet: ConvictionVotingContext,
  { who, poll_index }: Removal,
  { type, value }: AccountVote,
  { end, approved }: { readonly end: number; readonly approved: boolean },
) {
  if (type !== "Standard") return undefined
  const { aye, conviction } = value.vote
  const hasWon = aye === approved
  if (hasWon && conviction.type === "None") return undefined
  const amount = hasWon ? value.balance : lockOfLoser(pallet, who, poll_index)
  const until = lockEnd(end, pallet.constants.VoteLockingPeriod, conviction, pallet.blocks)
  return amount !== undefined && currentBlock(pallet) < until ? { until, amount } : undefined
}

/** FRAME's `try_remove_vote`. It leaves the lock as it is, and does nothing for an account that delegates. */
export function withdrawVote(pallet: ConvictionVotingContext, removal: Removal): void {
  const { storage, errors } = pallet
  const { who, poll_index, pollClass, isByVoter } = removal
  const voting = storage.VotingFor.get(who, pollClass)
  if (voting.type === "Delegating") {
    // FRAME writes it back unchanged, which a limited `kill_prefix` in the same block would show.
    storage.VotingFor.insert(who, pollClass, voting)
    return
  }
  const { votes, delegations } = voting.value
  const { at, vote } = findVote(votes, poll_index)
  ensure(vote, errors.NotVoter, () => `${who} has no vote in poll ${poll_index} under class ${pollClass}`)
  const polls = pollsOf(pallet)
  const poll = polls.pollStatus(poll_index)
  let { prior } = voting.value
  if (poll.type === "Ongoing") {
    ensure(
      isByVoter,
      errors.NoPermission,
      () => `poll ${poll_index} is open, so only ${who} may remove this vote`,
    )
    const rest = removeVote(poll.value.tally, vote, delegations, pallet.amounts)
    pallet.emit.VoteRemoved({ who, vote, poll_index })
    reportRemoval(pallet, who, poll_index, poll.type)
    polls.setTally(poll_index, rest)
  } else {
    const lock = poll.type === "Completed" && lockLeftBy(pallet, removal, vote, poll.value)
    if (lock) {
      ensure(
        isByVoter,
        errors.NoPermissionYet,
        () => `until block ${lock.until}, only ${who} may remove this vote`,
      )
      prior = accumulateLock(prior, lock.until, lock.amount)
    }
    reportRemoval(pallet, who, poll_index, poll.type)
  }
  const value = { votes: votes.toSpliced(at, 1), delegations, prior }
  storage.VotingFor.insert(who, pollClass, { type: "Casting", value })
}

/** The class of a poll that is open. */
export function classOf(pallet: ConvictionVotingContext, poll_index: number): number {
  const poll = pollsOf(pallet).pollStatus(poll_index)
  ensure(
    poll.type === "Ongoing",
    pallet.errors.ClassNeeded,
    () => `poll ${poll_index} is not open, so its class must be given`,
  )
  return poll.value.class
}
