export { percent } from "../frame/perbill.js"
export { Curve } from "./curve.js"
export { RankedReferenda, Referenda } from "./index.js"
export type { Track } from "./tracks.js"
