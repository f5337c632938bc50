/** `palletsim/wasm`: a real runtime, run in the JavaScript engine's own WebAssembly. */
export { loadRuntime, type WasmRuntime } from "./runtime.js"
