import type { AccountId } from "@palletsim/storage"
import { ensure } from "../frame/failure.js"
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

/** Replaces the members, strikes out the votes of those who leave, and clears the prime. */
export function setMembers({ storage }: CollectiveContext, members: readonly AccountId[]): void {
  const sorted = members.toSorted()
  const leaving = leavers(storage.Members.get(), sorted)
  const staying = (voters: readonly AccountId[]) => voters.filter((who) => !leaving.has(who))
  for (const hash of storage.Proposals.get()) {
    const votes = storage.Voting.get(hash)
    storage.Voting.set(hash, votes && { ...votes, ayes: staying(votes.ayes), nays: staying(votes.nays) })
  }
  storage.Members.put(sorted)
  storage.Prime.kill()
}
