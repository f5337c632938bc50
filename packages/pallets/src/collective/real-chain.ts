/** Who sits in a real chain's collectives at genesis. A collective and its Membership pallet must agree on that. */
import { type AccountId, isRecord, Vec } from "@palletsim/storage"
import type { ChainPallet } from "../frame/built-in.js"
import { accounts } from "../frame/names.js"

/** A collective with the name of one of the dev chain's has its members. */
const DEV_MEMBERS = new Map([
  ["Council", [accounts.alice, accounts.bob, accounts.charlie]],
  ["TechnicalCommittee", [accounts.dave, accounts.eve, accounts.ferdie]],
])

/** Metadata does not tell, so this goes by names: CouncilMembership seats Council, and TechnicalMembership its committee. */
export const seats = (membership: string, collective: string): boolean =>
  [collective, collective.replace(/Committee$/, "")].some((stem) => membership === `${stem}Membership`)

function membersGiven(chain: ChainPallet, pallet: string): readonly AccountId[] | undefined {
  const { genesis } = chain.options
  const fields = isRecord(genesis) ? genesis[pallet] : undefined
  const members = isRecord(fields) ? fields.members : undefined
  return members == null
    ? undefined
    : Vec(chain.AccountId).check(members as never, `genesis.${pallet}.members`)
}

/** Those that `genesis` gives to the collective or to its Membership pallet, or else the dev chain's. */
export function firstMembers(chain: ChainPallet, collective: string): readonly AccountId[] {
  const membership = chain.palletsOf("pallet_membership").find(({ name }) => seats(name, collective))
  return (
    membersGiven(chain, collective) ??
    (membership && membersGiven(chain, membership.name)) ??
    DEV_MEMBERS.get(collective) ??
    []
  )
}
