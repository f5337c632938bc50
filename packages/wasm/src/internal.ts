/** What the other packages may use: the public entry, and the machinery behind it. */
export { readyBlock, startFromPreset } from "./genesis.js"
export { RuntimeTrap } from "./host/host.js"
export * from "./index.js"
export { ASPECTS } from "./verify/compare.js"
export { type Verification, verify } from "./verify/index.js"
export type { Kind } from "./verify/kinds.js"
export type { Share, Tally } from "./verify/tally.js"
export { WasmChain } from "./wasm-chain.js"
