/** What the other packages may use: the public entry, and the machinery behind it. */
export { readyBlock, startFromPreset } from "./genesis.js"
export { RuntimeTrap } from "./host/host.js"
export * from "./index.js"
export { WasmChain } from "./wasm-chain.js"
