import { registerBuiltIn } from "../frame/built-in.js"
import { System } from "./index.js"

export { System }

registerBuiltIn({ crate: "frame_system", runsWithoutBalances: true, forChain: () => System })
