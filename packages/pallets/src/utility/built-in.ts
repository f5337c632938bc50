import { registerBuiltIn } from "../frame/built-in.js"
import { Utility } from "./index.js"

export { Utility }

registerBuiltIn({ crate: "pallet_utility", runsWithoutBalances: true, forChain: () => Utility })
