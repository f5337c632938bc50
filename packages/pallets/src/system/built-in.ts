import { registerBuiltIn } from "../frame/built-in.js"
import { systemFor } from "./real-chain.js"

export { System } from "./index.js"

registerBuiltIn({ crate: "frame_system", runsWithoutBalances: true, forChain: systemFor })
