import { definePallet } from "../frame/pallet.js"
import { api } from "./api.js"
import { calls } from "./calls.js"
import { OLDER_EVENTS, type Sections, sections } from "./definition.js"
import { integrityTest } from "./hooks.js"
import { tryState } from "./invariants.js"
import { PINNED, type Version } from "./version.js"

export const defineConvictionVoting = (version: Version) =>
  definePallet({
    name: "ConvictionVoting",
    index: 25,
    crate: "pallet_conviction_voting",
    trusted: true,
    ...sections,
    events: (version.announcesClass ? sections.events : OLDER_EVENTS) as Sections["events"],
    calls: (call) => calls(call, version),
    api: (method) => api(method, version),
    hooks: { integrityTest, tryState },
  })

/**
 * @example ConvictionVoting.with({ config: { Polls: "Referenda" }, constants: { VoteLockingPeriod: 100_800 } })
 *
 * Voting in referenda with tokens, which count for more the longer they are locked.
 */
export const ConvictionVoting = defineConvictionVoting(PINNED)
