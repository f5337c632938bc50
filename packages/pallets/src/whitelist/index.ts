import { definePallet } from "../frame/pallet.js"
import { callsFor } from "./calls.js"
import { sections, type Version } from "./definition.js"
import { integrityTest, tryState } from "./invariants.js"

export const defineWhitelist = (version: Version) =>
  definePallet({
    name: "Whitelist",
    index: 28,
    crate: "pallet_whitelist",
    trusted: true,
    ...sections,
    calls: (call) => callsFor(call, version),
    hooks: { integrityTest, tryState },
  })

/**
 * Runs a call as root once one origin has vouched for it and another asks for it. It needs a `Preimage` pallet.
 *
 * @example Whitelist.with({ config: { WhitelistOrigin: EnsureProportionAtLeast("TechnicalCommittee", 2, 3) } })
 */
export const Whitelist = defineWhitelist({ defers: true })
