/** Lending an account's votes to another. They go one step only: a delegate who delegates does not pass them on. */
import type { AccountId } from "@palletsim/storage"
import {
  accumulateLock,
  addDelegations,
  type Conviction,
  lockEnd,
  type PriorLock,
  subDelegations,
  votesOf,
} from "../frame/conviction.js"
import { ensure } from "../frame/failure.js"
import type { DemocracyContext } from "./definition.js"
import { addDelegated, removeDelegated } from "./tally.js"
import { ensureFunds, extendLock, putTally, withCommon } from "./voting.js"

interface Delegation {
  readonly balance: bigint
  readonly target: AccountId
  readonly conviction: Conviction
}

/** Changes what the target has been delegated, and the tallies that it is in. Gives the count that the weight goes by. */
const changingUpstream =
  (total: typeof addDelegations, count: typeof addDelegated) =>
  (pallet: DemocracyContext, { balance, target, conviction }: Delegation): number => {
    const { VotingOf, ReferendumInfoOf } = pallet.storage
    const amount = votesOf(conviction, balance, pallet.amounts)
    const voting = VotingOf.get(target)
    VotingOf.insert(
      target,
      withCommon(voting, { delegations: total(voting.value.delegations, amount, pallet.amounts) }),
    )
    if (voting.type === "Delegating") return 1
    for (const [index, vote] of voting.value.votes) {
      if (vote.type !== "Standard") continue
      const info = ReferendumInfoOf.get(index)
      if (info?.type === "Ongoing")
        putTally(
          pallet,
          index,
          info.value,
          count(info.value.tally, vote.value.vote.aye, amount, pallet.amounts),
        )
      // FRAME writes any other back as it read it, and so removes one that does not decode.
      else ReferendumInfoOf.set(index, info)
    }
    return voting.value.votes.length
  }

const lend = changingUpstream(addDelegations, addDelegated)
const takeBack = changingUpstream(subDelegations, removeDelegated)

/** A delegation's conviction starts to run when it ends, whether or not its votes were ever used. */
const lockAfter = (
  { constants, blockNumber, blocks }: DemocracyContext,
  ended: Delegation & { readonly prior: PriorLock },
) =>
  accumulateLock(
    ended.prior,
    lockEnd(blockNumber(), constants.VoteLockingPeriod, ended.conviction, blocks),
    ended.balance,
  )

/** FRAME's `try_delegate`. It replaces an earlier delegation, and gives how many votes the target has. */
export function delegate(pallet: DemocracyContext, who: AccountId, delegation: Delegation): number {
  const { storage, errors } = pallet
  const { balance, target } = delegation
  ensure(who !== target, errors.Nonsense, () => `${who} cannot delegate to itself`)
  ensureFunds(pallet, who, balance)
  const { type, value: before } = storage.VotingOf.get(who)
  if (type === "Delegating") takeBack(pallet, before)
  else {
    const listed = () => before.votes.map(([index]) => index).join(", ")
    ensure(
      before.votes.length === 0,
      errors.VotesExist,
      () => `${who} must first remove its votes on referenda ${listed()}`,
    )
  }
  const prior = type === "Delegating" ? lockAfter(pallet, before) : before.prior
  const votes = lend(pallet, delegation)
  extendLock(pallet, who, balance)
  storage.VotingOf.insert(who, {
    type: "Delegating",
    value: { ...delegation, delegations: before.delegations, prior },
  })
  pallet.emit.Delegated({ who, target })
  return votes
}

/** FRAME's `try_undelegate`. Gives how many votes the target has. */
export function undelegate(pallet: DemocracyContext, account: AccountId): number {
  const voting = pallet.storage.VotingOf.get(account)
  ensure(voting.type === "Delegating", pallet.errors.NotDelegating, () => `${account} does not delegate`)
  const votes = takeBack(pallet, voting.value)
  const direct = { votes: [], delegations: voting.value.delegations, prior: lockAfter(pallet, voting.value) }
  pallet.storage.VotingOf.insert(account, { type: "Direct", value: direct })
  pallet.emit.Undelegated({ account })
  return votes
}
