import { AccountId } from "@palletsim/storage"
import { sortedFirstMembers } from "../collective/members.js"
import { checkOriginRules } from "../frame/config.js"
import { attempt } from "../frame/failure.js"
import { invariant } from "../frame/hooks.js"
import { definePallet } from "../frame/pallet.js"
import { calls } from "./calls.js"
import { sections } from "./definition.js"
import { tryState } from "./invariants.js"
import { follower, search, seated } from "./members.js"

/**
 * A list of accounts that origins of your choice manage, and that seats a collective.
 *
 * @example Membership.with({ name: "CouncilMembership", config: { MembershipChanged: "Council" } })
 */
export const Membership = definePallet({
  name: "Membership",
  index: 23,
  storageVersion: 4,
  crate: "pallet_membership",
  trusted: true,
  ...sections,
  calls,
  api: (method) => ({
    /** Whether the account is a member. */
    contains: method([AccountId], ({ storage }, who) => search(storage.Members.get(), who).isFound),
    /** The members, in the order of their bytes. */
    sortedMembers: method([], ({ storage }) => storage.Members.get()),
  }),
  hooks: {
    onGenesis(pallet, genesis) {
      const members = sortedFirstMembers(genesis.members, pallet.constants.MaxMembers)
      const seating = attempt(() => seated(pallet)?.initializeMembers(members))
      invariant(
        seating.success,
        () =>
          `${pallet.config.MembershipInitialized} cannot be seated (${seating.value}); list the members here alone`,
      )
      pallet.storage.Members.put(members)
    },
    integrityTest(pallet) {
      checkOriginRules(pallet.config, [
        "AddOrigin",
        "RemoveOrigin",
        "SwapOrigin",
        "ResetOrigin",
        "PrimeOrigin",
      ])
      seated(pallet)
      follower(pallet)
    },
    tryState,
  },
})
