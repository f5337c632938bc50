import { definePallet } from "../frame/pallet.js"
import { checkPolls } from "../frame/polls.js"
import { api } from "./api.js"
import { calls } from "./calls.js"
import { OLDER_EVENTS, type Sections, sections } from "./definition.js"
import { checkConfig } from "./hooks.js"
import { tryState } from "./invariants.js"
import { PINNED, type Version } from "./version.js"

/** A real chain must load even if its Referenda turns out not to be emulated. Voting then says so. */
export const defineConvictionVoting = (version: Version, { isOfRealChain = false } = {}) =>
  definePallet({
    name: "ConvictionVoting",
    index: 25,
    crate: "pallet_conviction_voting",
    trusted: true,
    ...sections,
    events: (version.announcesClass ? sections.events : OLDER_EVENTS) as Sections["events"],
    calls: (call) => calls(call, version),
    api,
    hooks: {
      integrityTest(pallet) {
        checkConfig(pallet)
        if (!isOfRealChain) checkPolls(pallet, pallet.config.Polls)
      },
      tryState,
    },
  })

/**
 * Voting in referenda with tokens, which count for more the longer they are locked.
 *
 * @example ConvictionVoting.with({ config: { Polls: "Referenda" }, constants: { VoteLockingPeriod: 100_800 } })
 */
export const ConvictionVoting = defineConvictionVoting(PINNED)
