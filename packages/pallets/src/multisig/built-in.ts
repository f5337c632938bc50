import { registerBuiltIn } from "../frame/built-in.js"
import { likely, switchesFor } from "../frame/switches.real-chain.js"
import { Multisig } from "./index.js"

export { Multisig }

registerBuiltIn({
  crate: "pallet_multisig",
  formerNames: {
    storage: { Calls: { instead: "no call is stored, so the last approval gives it to as_multi" } },
  },
  telltaleCalls: ["as_multi", "approve_as_multi", "cancel_as_multi"],
  forChain: (chain) =>
    Multisig.with({
      config: switchesFor(chain, { reportsThresholdOne: likely(chain.has("call", "poke_deposit")) }),
    }),
})
