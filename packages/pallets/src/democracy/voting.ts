/** An account's own votes, and the lock that they keep on its funds. */
import type { AccountId } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { type Amounts, max } from "../frame/arithmetic.js"
import { binarySearch } from "../frame/binary-search.js"
import { accumulateLock, lockEnd, unexpiredLock } from "../frame/conviction.js"
import { ensure, fail } from "../frame/failure.js"
import type { DemocracyContext } from "./definition.js"
import { DEMOCRACY_ID, ensureOngoing } from "./referenda.js"
import { addVote, balanceOf, removeVote } from "./tally.js"
import type { AccountVote, ReferendumStatus, Tally, Voting } from "./types.js"

const ALL = { type: "All", value: undefined } as const

/** `voting`, with other values for what both of its kinds have. */
export const withCommon = (voting: Voting, common: Partial<Pick<Voting["value"], "delegations" | "prior">>) =>
  ({ type: voting.type, value: { ...voting.value, ...common } }) as Voting

export const putTally = (
  { storage }: DemocracyContext,
  index: number,
  status: ReferendumStatus,
  tally: Tally,
): void => storage.ReferendumInfoOf.insert(index, { type: "Ongoing", value: { ...status, tally } })

/** Frozen funds may vote, and reserved ones may not. */
export function ensureFunds({ use, errors }: DemocracyContext, who: AccountId, amount: bigint): void {
  const free = use(Balances).balance(who)
  ensure(
    amount <= free,
    errors.InsufficientFunds,
    () => `${who} would vote with ${amount}, but has ${free} free`,
  )
}

/** Voting only ever raises the lock. It takes `unlock` to lower it. */
export const extendLock = ({ use }: DemocracyContext, who: AccountId, amount: bigint): void =>
  use(Balances).extendLock(DEMOCRACY_ID, who, amount, ALL)

/** FRAME's `try_vote`. */
export function castVote(
  pallet: DemocracyContext,
  voter: AccountId,
  ref_index: number,
  vote: AccountVote,
): void {
  const { storage, constants, errors } = pallet
  const status = ensureOngoing(pallet, ref_index)
  ensureFunds(pallet, voter, balanceOf(vote, pallet.amounts))
  const { type, value: voting } = storage.VotingOf.get(voter)
  if (type === "Delegating")
    fail(
      errors.AlreadyDelegating,
      () => `${voter} delegates to ${voting.target}, and must undelegate to vote`,
    )
  const { votes, delegations } = voting
  const { isFound, at } = binarySearch(votes, ([index]) => index - ref_index)
  const earlier = isFound ? votes[at]?.[1] : undefined
  ensure(
    earlier || votes.length < constants.MaxVotes,
    errors.MaxVotesReached,
    () => `${voter} has ${votes.length} votes on record, which is MaxVotes; remove_vote makes room`,
  )
  const others = earlier ? removeVote(status.tally, earlier, delegations, pallet.amounts) : status.tally
  putTally(pallet, ref_index, status, addVote(others, vote, delegations, pallet.amounts))
  const recorded = votes.toSpliced(at, earlier ? 1 : 0, [ref_index, vote])
  storage.VotingOf.insert(voter, { type, value: { ...voting, votes: recorded } })
  pallet.emit.Voted({ voter, ref_index, vote })
  extendLock(pallet, voter, balanceOf(vote, pallet.amounts))
}

/** FRAME's `try_remove_vote`. Others may remove only a vote that no longer counts or locks anything. */
export function withdrawVote(
  pallet: DemocracyContext,
  voter: AccountId,
  index: number,
  isOwn: boolean,
): void {
  const { storage, constants, errors } = pallet
  const { type, value: voting } = storage.VotingOf.get(voter)
  // An account that delegates has no votes, yet this succeeds for it, and writes its record back.
  if (type === "Delegating") {
    storage.VotingOf.insert(voter, { type, value: voting })
    return
  }
  const { isFound, at } = binarySearch(voting.votes, ([voted]) => voted - index)
  const vote = isFound ? voting.votes[at]?.[1] : undefined
  ensure(vote, errors.NotVoter, () => `${voter} has no vote on referendum ${index}`)

  let { prior } = voting
  const info = storage.ReferendumInfoOf.get(index)
  if (info?.type === "Ongoing") {
    ensure(
      isOwn,
      errors.NoPermission,
      () => `referendum ${index} is open, so only ${voter} may remove the vote`,
    )
    putTally(
      pallet,
      index,
      info.value,
      removeVote(info.value.tally, vote, voting.delegations, pallet.amounts),
    )
  } else if (info && vote.type === "Standard" && vote.value.vote.aye === info.value.approved) {
    // Only the winning side stays locked.
    const until = lockEnd(
      info.value.end,
      constants.VoteLockingPeriod,
      vote.value.vote.conviction,
      pallet.blocks,
    )
    if (pallet.blockNumber() < until) {
      ensure(isOwn, errors.NoPermission, () => `until block ${until}, only ${voter} may remove the vote`)
      prior = accumulateLock(prior, until, vote.value.balance)
    }
  }
  storage.VotingOf.insert(voter, { type, value: { ...voting, votes: voting.votes.toSpliced(at, 1), prior } })
}

/** What an account's votes, its delegation and its earlier convictions need locked. */
export const lockedBalance = ({ type, value }: Voting, amounts: Amounts): bigint =>
  type === "Delegating"
    ? max(value.balance, value.prior[1])
    : value.votes.reduce((most, [, vote]) => max(most, balanceOf(vote, amounts)), value.prior[1])

/** FRAME's `update_lock`. It leaves a record even for an account that never voted. */
export function updateLock({ storage, use, amounts, blockNumber }: DemocracyContext, who: AccountId): void {
  const before = storage.VotingOf.get(who)
  const voting = withCommon(before, { prior: unexpiredLock(before.value.prior, blockNumber()) })
  storage.VotingOf.insert(who, voting)
  use(Balances).setLock(DEMOCRACY_ID, who, lockedBalance(voting, amounts), ALL)
}
