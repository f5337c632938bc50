import { registerBuiltIn } from "../frame/built-in.js"
import { Multisig } from "./index.js"

export { Multisig }

registerBuiltIn({ crate: "pallet_multisig", forChain: () => Multisig })
