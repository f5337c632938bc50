/** `palletsim/wasm`: a real runtime, run in the JavaScript engine's own WebAssembly. */

export type { ProfileOptions } from "./profile/index.js"
export { loadRuntime, type WasmRuntime } from "./runtime.js"
