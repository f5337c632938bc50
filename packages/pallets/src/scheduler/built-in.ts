import { registerBuiltIn } from "../frame/built-in.js"
import { likely, switchesFor } from "../frame/switches.real-chain.js"
import { defineScheduler } from "./index.js"

export { Scheduler } from "./index.js"
export { EqualPrivilegeOnly, type PrivilegeCmp } from "./privilege.js"

registerBuiltIn({
  crate: "pallet_scheduler",
  formerNames: {
    event: { CallLookupFailed: "CallUnavailable" },
  },
  forChain(chain) {
    const Preimages = chain.needs("pallet_preimage", "Preimage")
    // The event came in release 41, and metadata shows none of the later changes.
    const since41 = chain.has("event", "AgendaIncomplete")
    const switches = switchesFor(chain, {
      settlesUnavailable: since41 || likely(chain.has("storage", "Retries")),
      keepsUnfetched: since41,
      marksProgress: since41 && likely(true),
      judgesFirstAgendaOnly: since41 && likely(true),
      heedsBlockWeight: since41 && likely(true),
    })
    return defineScheduler({ isOfRealChain: true }).with({ config: { Preimages, ...switches } })
  },
})
