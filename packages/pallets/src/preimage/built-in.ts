import { registerBuiltIn } from "../frame/built-in.js"
import { Preimage } from "./index.js"

export { type Bounded, BoundedCall } from "../frame/bounded.js"
export { Preimage }

registerBuiltIn({ crate: "pallet_preimage", forChain: () => Preimage })
