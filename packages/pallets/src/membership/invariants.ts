import { invariant } from "../frame/hooks.js"
import type { MembershipContext } from "./definition.js"

export function tryState({ storage, constants: { MaxMembers } }: MembershipContext): void {
  // A list that is too long reads as empty, so its stored length is asked for.
  const count = storage.Members.decodeLen() ?? 0
  invariant(count <= MaxMembers, () => `there are ${count} members, but MaxMembers is ${MaxMembers}`)
  const members = storage.Members.get()
  const prime = storage.Prime.get()
  const stray = members.find((member, i) => member < (members[i - 1] ?? member))
  invariant(stray === undefined, () => `the members are not sorted: ${stray} comes too late`)
  invariant(prime === undefined || members.includes(prime), () => `the prime, ${prime}, is not a member`)
}
