import { registerBuiltIn } from "../frame/built-in.js"
import { likely, switchesFor } from "../frame/switches.real-chain.js"
import { datesPureAccounts } from "../proxy/real-chain.js"
import { Utility } from "./index.js"

export { Utility }

registerBuiltIn({
  crate: "pallet_utility",
  formerNames: {
    call: { as_sub: "as_derivative", as_limited_sub: "as_derivative" },
  },
  telltaleCalls: ["batch", "batch_all", "as_derivative"],
  runsWithoutBalances: true,
  forChain(chain) {
    const since41 = chain.has("call", "if_else")
    // Its own metadata shows no later change, but Proxy is released beside it.
    const seemsRecent = likely(chain.palletsOf("pallet_proxy").every(datesPureAccounts))
    const config = switchesFor(chain, {
      forceBatchWeighsItself: since41 && seemsRecent,
      emptyBatchIsNormal: since41 && seemsRecent,
    })
    return Utility.with({ config })
  },
})
