import { isUnit, valueShape } from "@palletsim/storage"
import { registerBuiltIn } from "../frame/built-in.js"
import { Collective, CollectiveWithDeposit } from "./index.js"
import { firstMembers } from "./real-chain.js"

export { type DefaultVote, MoreThanMajorityThenPrimeDefaultVote, PrimeDefaultVote } from "./default-vote.js"
export { EnsureMember, EnsureMembers, EnsureProportionAtLeast, EnsureProportionMoreThan } from "./origins.js"
export { Collective, CollectiveWithDeposit }

registerBuiltIn({
  crate: "pallet_collective",
  formerNames: {
    call: { close_old_weight: "close" },
  },
  runsWithoutBalances: true,
  forChain(chain) {
    const cost = chain.item("CostOf")?.value
    const shape = cost && valueShape(cost)
    const ticket = shape?.kind === "tuple" ? shape.items[1] : undefined
    const genesis = { members: firstMembers(chain, chain.name) }
    if (ticket === undefined || isUnit(ticket)) return Collective.with({ genesis })
    chain.needs("pallet_balances")
    return CollectiveWithDeposit.with({ genesis })
  },
})
