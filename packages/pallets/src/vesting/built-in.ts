import { registerBuiltIn } from "../frame/built-in.js"
import { Vesting } from "./index.js"

export { Vesting }

registerBuiltIn({ crate: "pallet_vesting", forChain: () => Vesting })
