/** The list of members, and the pallet that follows it. */
import type { AccountId } from "@palletsim/storage"
import { binarySearch } from "../frame/binary-search.js"
import { ensure } from "../frame/failure.js"
import { palletNamed } from "../frame/pallet-named.js"
import type { MembershipContext } from "./definition.js"

type Accounts = readonly AccountId[]

/** FRAME's `ChangeMembers`. */
interface Follower {
  changeMembersSorted(incoming: Accounts, outgoing: Accounts, members: Accounts): void
  setPrime(prime: AccountId | undefined): void
}

/** FRAME's `InitializeMembers`. */
interface Seated {
  initializeMembers(members: Accounts): void
}

/** The pallet that `MembershipChanged` names, if any. */
export function follower(pallet: MembershipContext): Follower | undefined {
  const name = pallet.config.MembershipChanged
  if (name === undefined) return undefined
  return palletNamed<Follower>(pallet.checked(), "MembershipChanged", name, [
    "changeMembersSorted",
    "setPrime",
  ])
}

/** The pallet that `MembershipInitialized` names, if any. */
export function seated(pallet: MembershipContext): Seated | undefined {
  const name = pallet.config.MembershipInitialized
  if (name === undefined) return undefined
  return palletNamed<Seated>(pallet.checked(), "MembershipInitialized", name, ["initializeMembers"])
}

export const search = (members: Accounts, who: AccountId) =>
  binarySearch(members, (member) => (member < who ? -1 : member > who ? 1 : 0))

/** Where `who` is in the list. */
export function ensureMember({ errors, name }: MembershipContext, members: Accounts, who: AccountId): number {
  const { isFound, at } = search(members, who)
  ensure(isFound, errors.NotMember, () => `${who} is not a member of ${name}`)
  return at
}

/** Where `who` would go in the list. */
export function ensureOutsider(
  { errors, name }: MembershipContext,
  members: Accounts,
  who: AccountId,
): number {
  const { isFound, at } = search(members, who)
  ensure(!isFound, errors.AlreadyMember, () => `${who} is a member of ${name} already`)
  return at
}

export function ensureRoomFor({ errors, constants: { MaxMembers } }: MembershipContext, count: number): void {
  ensure(
    count <= MaxMembers,
    errors.TooManyMembers,
    () => `there would be ${count} members, but MaxMembers is ${MaxMembers}`,
  )
}

/** The follower is given the whole list, so it loses anyone whom it seated by itself. A collective drops its prime too. */
export function change(
  pallet: MembershipContext,
  incoming: Accounts,
  outgoing: Accounts,
  members: Accounts,
): void {
  pallet.storage.Members.put(members)
  follower(pallet)?.changeMembersSorted(incoming, outgoing, members)
}

/** Puts `add` in the place of `remove`, and gives the new list. */
export function replace(pallet: MembershipContext, remove: AccountId, add: AccountId): Accounts {
  const before = pallet.storage.Members.get()
  const at = ensureMember(pallet, before, remove)
  ensureOutsider(pallet, before, add)
  const members = before.with(at, add).sort()
  change(pallet, [add], [remove], members)
  return members
}

/** FRAME's `rejig_prime`: gives the follower its prime back, or forgets one who has left. */
export function restorePrime(pallet: MembershipContext, members: Accounts): void {
  const prime = pallet.storage.Prime.get()
  if (prime === undefined) return
  if (search(members, prime).isFound) follower(pallet)?.setPrime(prime)
  else pallet.storage.Prime.kill()
}

/** FRAME's `compute_members_diff_sorted`. An account that is listed twice counts twice. */
export function difference(before: Accounts, after: Accounts): { incoming: Accounts; outgoing: Accounts } {
  const [incoming, outgoing]: [AccountId[], AccountId[]] = [[], []]
  let at = 0
  for (const member of after) {
    while ((before[at] ?? member) < member) outgoing.push(before[at++] as AccountId)
    if (before[at] === member) at++
    else incoming.push(member)
  }
  return { incoming, outgoing: [...outgoing, ...before.slice(at)] }
}
