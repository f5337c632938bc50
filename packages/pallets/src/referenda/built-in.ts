import { registerBuiltIn } from "../frame/built-in.js"
import { referendaFor } from "./real-chain.js"

export { percent } from "../frame/perbill.js"
export { Curve } from "./curve.js"
export { RankedReferenda, Referenda } from "./index.js"
export type { Track } from "./tracks.js"

registerBuiltIn({ crate: "pallet_referenda", forChain: referendaFor })
