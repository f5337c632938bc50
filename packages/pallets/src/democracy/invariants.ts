import type { AccountId } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import type { Claims } from "../frame/claims.js"
import { invariant } from "../frame/hooks.js"
import type { DemocracyContext } from "./definition.js"
import { DEMOCRACY_ID } from "./referenda.js"
import { lockedBalance } from "./voting.js"

/** Deposits may outlast their proposal, since `clear_public_proposals` leaves them. */
function checkProposals({ storage }: DemocracyContext): void {
  const count = storage.PublicPropCount.get()
  const seen = new Set<number>()
  for (const [index] of storage.PublicProps.get()) {
    invariant(index < count, () => `there is a proposal ${index}, but PublicPropCount is ${count}`)
    invariant(!seen.has(index), () => `two proposals have the index ${index}`)
    invariant(storage.DepositOf.containsKey(index), () => `proposal ${index} has no deposit`)
    seen.add(index)
  }
}

function checkReferenda({ storage }: DemocracyContext): void {
  const [lowest, count] = [storage.LowestUnbaked.get(), storage.ReferendumCount.get()]
  for (const [index, { type }] of storage.ReferendumInfoOf.iter()) {
    invariant(index < count, () => `there is a referendum ${index}, but ReferendumCount is ${count}`)
    invariant(
      type === "Finished" || index >= lowest,
      () => `referendum ${index} is open, but LowestUnbaked is ${lowest}, so it will never end`,
    )
  }
}

/** A sum past the greatest amount is recorded as less, so it is not compared. */
function checkVoters({ storage, amounts, use }: DemocracyContext): void {
  const lent = new Map<AccountId, bigint>()
  const voters = [...storage.VotingOf.iter()]
  for (const [who, voting] of voters) {
    const needed = lockedBalance(voting, amounts)
    const locked =
      use(Balances)
        .storage.Locks.get(who)
        .find(({ id }) => id === DEMOCRACY_ID)?.amount ?? 0n
    invariant(locked >= needed, () => `the votes of ${who} need ${needed} locked, but ${locked} is`)
    const { type, value } = voting
    if (type === "Delegating") lent.set(value.target, (lent.get(value.target) ?? 0n) + value.balance)
    else
      invariant(
        value.votes.every(([index], i) => (value.votes[i - 1]?.[0] ?? -1) < index),
        () => `the votes of ${who} are not in the order of their referenda`,
      )
  }
  for (const who of new Set([...voters.map(([voter]) => voter), ...lent.keys()])) {
    const [recorded, due] = [storage.VotingOf.get(who).value.delegations.capital, lent.get(who) ?? 0n]
    invariant(
      recorded === due || due > amounts.max,
      () => `${due} is delegated to ${who}, but its record says ${recorded}`,
    )
  }
}

export function tryState(pallet: DemocracyContext): void {
  checkProposals(pallet)
  checkReferenda(pallet)
  checkVoters(pallet)
}

export function claims({ storage }: DemocracyContext, claim: Claims): void {
  for (const [backers, deposit] of storage.DepositOf.iterValues())
    for (const who of backers) claim.reserve(who, deposit)
}
