import { invariant } from "../frame/hooks.js"
import { definePallet, type Pallet } from "../frame/pallet.js"
import { api } from "./api.js"
import { calls } from "./calls.js"
import { type Sections, sections } from "./definition.js"
import { depositSections } from "./deposits.js"
import { claims, tryState } from "./invariants.js"
import { sortedFirstMembers } from "./members.js"

const collective = (given: Sections) =>
  definePallet({
    name: "Collective",
    index: 20,
    storageVersion: 4,
    crate: "pallet_collective",
    trusted: true,
    ...given,
    calls,
    api,
    hooks: {
      onGenesis({ storage, constants: { MaxMembers } }, { members }) {
        const sorted = sortedFirstMembers(members, MaxMembers)
        if (members.length > 0) storage.Members.put(sorted)
      },
      integrityTest({ config }) {
        invariant(typeof config.DefaultVote === "function", "DefaultVote must be a function")
        for (const rule of ["SetMembersOrigin", "DisapproveOrigin", "KillOrigin"] as const)
          invariant(typeof config[rule].match === "function", `${rule} must be a rule such as EnsureRoot`)
      },
      tryState,
      claims,
    },
  })

/**
 * A body whose members vote on motions, each a call to run in the body's name. Proposing is free.
 *
 * @example Collective.with({ name: "Board", index: 22, genesis: { members: [alice, bob] } })
 */
export const Collective = collective(sections)

type SectionsOf<P> = P extends { readonly parts?: infer Found } ? Found : never

/**
 * A `Collective` that holds a deposit from the proposer of each motion.
 *
 * @example CollectiveWithDeposit.with({ name: "Board", index: 22, constants: { ProposalDepositBase: 5n * UNIT } })
 */
export const CollectiveWithDeposit = collective(depositSections as unknown as Sections) as unknown as Pallet<
  "Collective",
  Omit<SectionsOf<typeof Collective>, keyof Sections> & typeof depositSections
>
