import { definePallet } from "../frame/pallet.js"
import { api } from "./api.js"
import { calls } from "./calls.js"
import { sections } from "./definition.js"
import { checkConfig, checkMaximumWeight, tryState } from "./invariants.js"
import { onInitialize } from "./service.js"
import { nextWork, onSkip } from "./skipping.js"

/** A real chain's `MaximumWeight` passed FRAME's test with that chain's weights, which may not be ours. */
export const defineScheduler = ({ isOfRealChain = false } = {}) =>
  definePallet({
    name: "Scheduler",
    index: 1,
    storageVersion: 4,
    crate: "pallet_scheduler",
    trusted: true,
    ...sections,
    calls,
    api,
    hooks: {
      onInitialize,
      nextWork,
      onSkip,
      integrityTest(pallet) {
        checkConfig(pallet)
        if (!isOfRealChain) checkMaximumWeight(pallet)
      },
      tryState,
    },
  })

/**
 * Runs calls as later blocks open, each with the origin that scheduled it. It needs a `Preimage` pallet.
 *
 * @example Scheduler.with({ config: { ScheduleOrigin: EitherOf(EnsureRoot, EnsureSigned) } })
 */
export const Scheduler = defineScheduler()
