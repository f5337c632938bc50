import { firstMembers, seats } from "../collective/real-chain.js"
import { registerBuiltIn } from "../frame/built-in.js"
import { Membership } from "./index.js"

export { Membership }

const USUAL_MAX_MEMBERS = 100

registerBuiltIn({
  crate: "pallet_membership",
  runsWithoutBalances: true,
  forChain(chain) {
    const collective = chain.emulated("pallet_collective").find((name) => seats(chain.name, name))
    if (collective === undefined) return Membership
    chain.remark(
      "assumed",
      `the members are taken to be those of ${collective}, which follows each change`,
      "MembershipChanged",
    )
    const members = firstMembers(chain, collective)
    return Membership.with({
      config: { MembershipChanged: collective },
      constants: { MaxMembers: Math.max(members.length, USUAL_MAX_MEMBERS) },
      genesis: { members },
    })
  },
})
