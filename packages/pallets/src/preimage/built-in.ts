import { registerBuiltIn } from "../frame/built-in.js"
import { switchesFor } from "../frame/switches.real-chain.js"
import { Preimage } from "./index.js"

export { type Bounded, BoundedCall } from "../frame/bounded.js"
export { Preimage }

registerBuiltIn({
  crate: "pallet_preimage",
  forChain(chain) {
    chain.needs("pallet_balances")
    return Preimage.with({
      config: switchesFor(chain, { holdsDeposits: chain.has("storage", "RequestStatusFor") }),
    })
  },
})
