import type { Claims } from "../frame/claims.js"
import { invariant } from "../frame/hooks.js"
import type { CollectiveContext } from "./definition.js"

function checkMotions({ storage, constants: { MaxMembers } }: CollectiveContext): void {
  const open = storage.Proposals.get()
  const ever = storage.ProposalCount.get()
  const stored = [...storage.ProposalOf.iterKeys()].length
  for (const hash of open)
    invariant(storage.ProposalOf.get(hash), () => `${hash} is in Proposals, but has no call in ProposalOf`)
  invariant(open.length <= ever, () => `${open.length} motions are open, but ProposalCount is ${ever}`)
  invariant(open.length === stored, () => `Proposals lists ${open.length}, but ProposalOf holds ${stored}`)

  const indices = new Set<number>()
  for (const hash of open) {
    const votes = storage.Voting.get(hash)
    if (!votes) continue
    const cast = votes.ayes.length + votes.nays.length
    invariant(cast <= MaxMembers, () => `${hash} has ${cast} votes, but MaxMembers is ${MaxMembers}`)
    invariant(!indices.has(votes.index), () => `two motions have the index ${votes.index}`)
    indices.add(votes.index)
  }
  for (const hash of storage.Voting.iterKeys())
    invariant(open.includes(hash), () => `${hash} is in Voting, but not in Proposals`)
}

function checkMembers({ storage, constants: { MaxMembers } }: CollectiveContext): void {
  const members = storage.Members.get()
  const prime = storage.Prime.get()
  invariant(
    members.length <= MaxMembers,
    () => `there are ${members.length} members, but MaxMembers is ${MaxMembers}`,
  )
  invariant(
    members.every((member, i) => (members[i - 1] ?? member) <= member),
    "the members are not sorted",
  )
  invariant(prime === undefined || members.includes(prime), () => `the prime, ${prime}, is not a member`)
}

export function tryState(pallet: CollectiveContext): void {
  checkMotions(pallet)
  checkMembers(pallet)
}

/** More may be on hold than is recorded: proposing a call again replaces its record, and strands the old hold. */
export function claims({ storage, holdReasons }: CollectiveContext, claim: Claims): void {
  const deposits = [...storage.CostOf.iterValues()].flatMap(([who, amount]) =>
    typeof amount === "bigint" ? [[who, amount] as const] : [],
  )
  claim.holds(holdReasons.ProposalSubmission, deposits, { atLeast: true })
}
