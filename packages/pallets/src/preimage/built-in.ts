export { type Bounded, BoundedCall } from "../frame/bounded.js"
export { Preimage } from "./index.js"
