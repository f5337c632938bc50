import { u32 } from "@palletsim/storage"
import { BoundedCall } from "../frame/bounded.js"
import { definePallet } from "../frame/pallet.js"
import { BlockNumber } from "../frame/types.js"
import { calls } from "./calls/index.js"
import { integrityTest } from "./config.js"
import { sections } from "./definition.js"
import { nextWork, onGenesis, onInitialize } from "./hooks.js"
import { claims, tryState } from "./invariants.js"
import { backingFor } from "./proposals.js"
import { cancelReferendum, openReferenda, startReferendum } from "./referenda.js"
import { VoteThreshold } from "./types.js"

/**
 * Referenda on root calls, launched in turn from the public's queue and a council's. It needs Scheduler and Preimage.
 *
 * @example Democracy.with({ config: { ExternalOrigin: EnsureProportionAtLeast("Council", 1, 2), Slash: "Treasury" } })
 */
export const Democracy = definePallet({
  name: "Democracy",
  index: 24,
  storageVersion: 1,
  crate: "pallet_democracy",
  trusted: true,
  ...sections,
  calls,
  api: (method) => ({
    /** All the deposits behind a public proposal, if there is one with this index. */
    backingFor: method([u32], backingFor),
    /** The open referenda that end in a block, each with its index. */
    maturingReferendaAt: method([BlockNumber], (pallet, block) =>
      openReferenda(pallet).filter(([, { end }]) => end === block),
    ),
    /** Starts a referendum that lasts `VotingPeriod`, and gives its index. */
    internalStartReferendum: method(
      [BoundedCall, VoteThreshold, BlockNumber],
      (pallet, proposal, threshold, delay) =>
        startReferendum(pallet, { proposal, threshold, delay }, pallet.constants.VotingPeriod),
    ),
    /** Removes a referendum. */
    internalCancelReferendum: method([u32], cancelReferendum),
  }),
  hooks: { onGenesis, onInitialize, nextWork, integrityTest, tryState, claims },
})
