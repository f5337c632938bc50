import { definePallet } from "../frame/pallet.js"
import { checkPolls } from "../frame/polls.js"
import { api } from "./api.js"
import { calls } from "./calls.js"
import { sections } from "./definition.js"
import { checkConfig, tryState } from "./invariants.js"

/** A real chain must load even if its Referenda turns out not to be emulated. Voting then says so. */
export const defineRankedCollective = ({ isOfRealChain = false } = {}) =>
  definePallet({
    name: "RankedCollective",
    index: 29,
    crate: "pallet_ranked_collective",
    trusted: true,
    ...sections,
    calls,
    api,
    hooks: {
      integrityTest(pallet) {
        const { Polls } = pallet.config
        checkConfig(pallet)
        if (Polls !== false && !isOfRealChain) checkPolls(pallet, Polls)
      },
      tryState,
    },
  })

/**
 * A body whose members have ranks, and vote in referenda with more weight the higher they stand.
 *
 * @example RankedCollective.with({ name: "Fellowship", config: { Polls: "FellowshipReferenda" } })
 */
export const RankedCollective = defineRankedCollective()
