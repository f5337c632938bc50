import { AccountId, Option, Vec } from "@palletsim/storage"
import { ensure } from "../frame/failure.js"
import type { MethodBuilder } from "../frame/method.js"
import type { Sections } from "./definition.js"
import { depositFor } from "./deposits.js"
import { changeMembers, setMembers } from "./members.js"

/** FRAME's `ChangeMembers` and `InitializeMembers`, through which an election would seat a collective. */
export const api = (method: MethodBuilder<Sections>) => ({
  /** Whether the account has a seat. */
  isMember: method([AccountId], ({ storage }, who) => storage.Members.get().includes(who)),
  /** Seats the first members. Fails if there are some already. */
  initializeMembers: method([Vec(AccountId)], ({ storage, errors }, members) => {
    if (members.length === 0) return
    ensure(storage.Members.get().length === 0, errors.AlreadyInitialized)
    storage.Members.put(members.toSorted())
  }),
  /** Replaces the members, strikes out the votes of those who leave, and clears the prime. */
  setMembers: method([Vec(AccountId)], setMembers),
  /** `setMembers`, for a caller that knows who comes and who goes. Only the votes of `outgoing` are struck out. */
  changeMembersSorted: method(
    [Vec(AccountId), Vec(AccountId), Vec(AccountId)],
    (pallet, _incoming, outgoing, members) => changeMembers(pallet, new Set(outgoing), members),
  ),
  /** The prime, if there is one. */
  getPrime: method([], ({ storage }) => storage.Prime.get()),
  /** Sets or clears the prime. Unlike `set_members`, it does not check that the account is a member. */
  setPrime: method([Option(AccountId)], ({ storage }, prime) => storage.Prime.set(prime)),
  /** What proposing a motion would hold now. */
  proposalDeposit: method([], (pallet) => depositFor(pallet, pallet.storage.Proposals.get().length)),
})
