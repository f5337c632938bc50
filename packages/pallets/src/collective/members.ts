import type { AccountId } from "@palletsim/storage"
import { ensure } from "../frame/failure.js"
import { invariant } from "../frame/hooks.js"
import type { CollectiveContext } from "./definition.js"

/** Fails unless `who` is a member, and gives the number of seats. */
export function ensureMember({ storage, errors, name }: CollectiveContext, who: AccountId): number {
  const members = storage.Members.get()
  ensure(members.includes(who), errors.NotMember, () => `${who} is not a member of ${name}`)
  return members.length
}

/** Both lists are sorted. An account may hold several seats, and counts as leaving if it loses any. */
function leavers(before: readonly AccountId[], after: readonly AccountId[]): Set<AccountId> {
  const leaving = new Set<AccountId>()
  let at = 0
  for (const member of before) {
    while ((after[at] ?? member) < member) at++
    if (after[at] === member) at++
    else leaving.add(member)
  }
  return leaving
}

/** The members that a genesis lists, sorted. It throws for too many, or one that is listed twice. */
export function sortedFirstMembers(members: readonly AccountId[], most: number): readonly AccountId[] {
  const sorted = members.toSorted()
  const twin = sorted.find((member, i) => member === sorted[i - 1])
  invariant(twin === undefined, () => `${twin} is listed twice`)
  invariant(members.length <= most, () => `${members.length} members are listed, but MaxMembers is ${most}`)
  return sorted
}

/** Replaces the members, strikes out the votes of those who leave, and clears the prime. */
export function setMembers(pallet: CollectiveContext, members: readonly AccountId[]): void {
  const sorted = members.toSorted()
  changeMembers(pallet, leavers(pallet.storage.Members.get(), sorted), sorted)
}

/** FRAME's `change_members_sorted`. A member who is neither `leaving` nor in the new list keeps the votes it cast. */
export function changeMembers(
  { storage }: CollectiveContext,
  leaving: ReadonlySet<AccountId>,
  sorted: readonly AccountId[],
): void {
  const staying = (voters: readonly AccountId[]) => voters.filter((who) => !leaving.has(who))
  for (const hash of storage.Proposals.get()) {
    const votes = storage.Voting.get(hash)
    storage.Voting.set(hash, votes && { ...votes, ayes: staying(votes.ayes), nays: staying(votes.nays) })
  }
  storage.Members.put(sorted)
  storage.Prime.kill()
}
