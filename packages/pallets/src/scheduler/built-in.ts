import { registerBuiltIn } from "../frame/built-in.js"
import { defineScheduler } from "./index.js"

export { Scheduler } from "./index.js"
export { EqualPrivilegeOnly, type PrivilegeCmp } from "./privilege.js"

registerBuiltIn({
  crate: "pallet_scheduler",
  forChain(chain) {
    const Preimages = chain.needs("pallet_preimage", "Preimage")
    // The event came in release 41, and metadata shows none of the later changes.
    const isRecent = chain.has("event", "AgendaIncomplete")
    if (isRecent)
      chain.remark("assumed", "IncompleteSince is taken to be written in every block, as since release 43")
    const version = {
      settlesUnavailable: chain.has("storage", "Retries"),
      keepsUnfetched: isRecent,
      marksProgress: isRecent,
      judgesFirstAgendaOnly: isRecent,
      heedsBlockWeight: isRecent,
    }
    return defineScheduler(version, { isOfRealChain: true }).with({ config: { Preimages } })
  },
})
