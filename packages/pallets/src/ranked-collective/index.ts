import { describeInput } from "@palletsim/storage"
import { checkOriginRules } from "../frame/config.js"
import { invariant } from "../frame/hooks.js"
import { definePallet } from "../frame/pallet.js"
import { checkPolls } from "../frame/polls.js"
import { api } from "./api.js"
import { calls } from "./calls.js"
import { sections } from "./definition.js"
import { tryState } from "./invariants.js"

/**
 * @example RankedCollective.with({ name: "Fellowship", config: { Polls: "FellowshipReferenda" } })
 *
 * A body whose members have ranks, and vote in referenda with more weight the higher they stand.
 */
export const RankedCollective = definePallet({
  name: "RankedCollective",
  index: 29,
  crate: "pallet_ranked_collective",
  trusted: true,
  ...sections,
  calls,
  api,
  hooks: {
    integrityTest(pallet) {
      const { config } = pallet
      if (config.Polls !== false) checkPolls(pallet, config.Polls)
      checkOriginRules(config, [
        "AddOrigin",
        "RemoveOrigin",
        "PromoteOrigin",
        "DemoteOrigin",
        "ExchangeOrigin",
      ])
      for (const name of ["MinRankOfClass", "MemberSwappedHandler", "VoteWeight", "MaxMemberCount"] as const)
        invariant(
          typeof config[name] === "function",
          () => `${name} must be a function, got ${describeInput(config[name])}`,
        )
    },
    tryState,
  },
})
