import { isUnit, valueShape } from "@palletsim/storage"
import { registerBuiltIn } from "../frame/built-in.js"
import { accounts } from "../frame/names.js"
import { Collective, CollectiveWithDeposit } from "./index.js"

export { type DefaultVote, MoreThanMajorityThenPrimeDefaultVote, PrimeDefaultVote } from "./default-vote.js"
export { EnsureMember, EnsureMembers, EnsureProportionAtLeast, EnsureProportionMoreThan } from "./origins.js"
export { Collective, CollectiveWithDeposit }

/** A collective with the name of one of the dev chain's has its members. */
const DEV_MEMBERS = new Map([
  ["Council", [accounts.alice, accounts.bob, accounts.charlie]],
  ["TechnicalCommittee", [accounts.dave, accounts.eve, accounts.ferdie]],
])

registerBuiltIn({
  crate: "pallet_collective",
  forChain(chain) {
    const cost = chain.item("CostOf")?.value
    const shape = cost && valueShape(cost)
    const ticket = shape?.kind === "tuple" ? shape.items[1] : undefined
    const genesis = { members: DEV_MEMBERS.get(chain.name) ?? [] }
    return ticket === undefined || isUnit(ticket)
      ? Collective.with({ genesis })
      : CollectiveWithDeposit.with({ genesis })
  },
})
