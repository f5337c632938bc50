/** Lending one's votes in a class to another account. */
import type { AccountId } from "@palletsim/storage"
import { currentBlock } from "../frame/block-number.js"
import {
  accumulateLock,
  addDelegations,
  type Conviction,
  type Delegations,
  lockEnd,
  subDelegations,
  votesOf,
} from "../frame/conviction.js"
import { ensure, fail } from "../frame/failure.js"
import { type ConvictionVotingContext, pollsOf } from "./definition.js"
import { ensureFunds, extendLock, withCommon } from "./locks.js"
import { addDelegated, removeDelegated } from "./tally.js"

const LEND = { onAccount: addDelegations, onTally: addDelegated }
const TAKE_BACK = { onAccount: subDelegations, onTally: removeDelegated }

/** FRAME's `increase_` and `reduce_upstream_delegation`. Gives the count of votes that the weight goes by. */
function changeDelegated(
  pallet: ConvictionVotingContext,
  target: AccountId,
  pollClass: number,
  amount: Delegations,
  { onAccount, onTally }: typeof LEND,
): number {
  const { VotingFor } = pallet.storage
  const voting = VotingFor.get(target, pollClass)
  VotingFor.insert(
    target,
    pollClass,
    withCommon(voting, { delegations: onAccount(voting.value.delegations, amount, pallet.amounts) }),
  )
  if (voting.type === "Delegating") return 1
  const polls = pollsOf(pallet)
  for (const [index, { type, value }] of voting.value.votes) {
    if (type !== "Standard") continue
    const poll = polls.pollStatus(index)
    if (poll.type === "Ongoing")
      polls.setTally(index, onTally(poll.value.tally, value.vote.aye, amount, pallet.amounts))
  }
  return voting.value.votes.length
}

interface Loan {
  readonly target: AccountId
  readonly conviction: Conviction
  readonly balance: bigint
}

/** FRAME's `try_delegate`. */
export function delegate(
  pallet: ConvictionVotingContext,
  who: AccountId,
  pollClass: number,
  loan: Loan,
): number {
  const { storage, errors } = pallet
  const { target, conviction, balance } = loan
  ensure(who !== target, errors.Nonsense, () => `${who} cannot delegate to itself`)
  const classes = pollsOf(pallet).classes()
  ensure(
    classes.includes(pollClass),
    errors.BadClass,
    () => `there is no class ${pollClass}, only ${classes.join(", ")}`,
  )
  ensureFunds(pallet, who, balance)
  const voting = storage.VotingFor.get(who, pollClass)
  if (voting.type === "Delegating")
    fail(
      errors.AlreadyDelegating,
      () => `${who} delegates in class ${pollClass} to ${voting.value.target} already`,
    )
  const { votes, delegations, prior } = voting.value
  ensure(
    votes.length === 0,
    errors.AlreadyVoting,
    () =>
      `${who} must first remove its votes in class ${pollClass}, in polls ${votes.map(([poll]) => poll).join(", ")}`,
  )
  const affected = changeDelegated(
    pallet,
    target,
    pollClass,
    votesOf(conviction, balance, pallet.amounts),
    LEND,
  )
  extendLock(pallet, who, pollClass, balance)
  const value = { balance, target, conviction, delegations, prior }
  storage.VotingFor.insert(who, pollClass, { type: "Delegating", value })
  return affected
}

/** FRAME's `try_undelegate`. The conviction's lock starts now, whether or not the target ever voted. */
export function undelegate(pallet: ConvictionVotingContext, who: AccountId, pollClass: number): number {
  const { storage, constants, errors } = pallet
  const voting = storage.VotingFor.get(who, pollClass)
  ensure(
    voting.type === "Delegating",
    errors.NotDelegating,
    () => `${who} does not delegate in class ${pollClass}`,
  )
  const { balance, target, conviction, delegations } = voting.value
  const affected = changeDelegated(
    pallet,
    target,
    pollClass,
    votesOf(conviction, balance, pallet.amounts),
    TAKE_BACK,
  )
  const until = lockEnd(currentBlock(pallet), constants.VoteLockingPeriod, conviction, pallet.blocks)
  const prior = accumulateLock(voting.value.prior, until, balance)
  storage.VotingFor.insert(who, pollClass, { type: "Casting", value: { votes: [], delegations, prior } })
  return affected
}
