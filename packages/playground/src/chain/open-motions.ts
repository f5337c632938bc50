import type { Call } from "@palletsim/pallets"
import type { ScenarioState } from "@palletsim/scenario"
import type { AccountId, Hash } from "@palletsim/storage"

const COLLECTIVES = ["Council", "TechnicalCommittee"] as const

export interface Motion {
  readonly collective: (typeof COLLECTIVES)[number]
  readonly hash: Hash
  readonly call: Call | undefined
  readonly votes: {
    readonly index: number
    readonly threshold: number
    readonly ayes: readonly AccountId[]
    readonly nays: readonly AccountId[]
    readonly end: number
  }
  readonly members: readonly AccountId[]
  readonly prime: AccountId | undefined
}

export const motionsOf = ({ chain }: ScenarioState): Motion[] =>
  COLLECTIVES.flatMap((collective) => {
    const { Voting, ProposalOf, Members, Prime } = chain.query[collective]
    return Array.from(Voting.iter(), ([hash, votes]) => ({
      collective,
      hash,
      call: ProposalOf.get(hash),
      votes,
      members: Members.get(),
      prime: Prime.get(),
    })).sort((a, b) => a.votes.index - b.votes.index)
  })
