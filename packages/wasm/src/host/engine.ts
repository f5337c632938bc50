/** The part of the engine's WebAssembly that we use. TypeScript declares it only with the DOM. */

export type WasmModule = object

export interface WasmMemory {
  readonly buffer: ArrayBuffer
  grow(pages: number): number
}

export interface ModuleItem {
  readonly name: string
  readonly kind: "function" | "table" | "memory" | "global"
}

interface Engine {
  compile(wasm: Uint8Array): Promise<WasmModule>
  Module: {
    new (wasm: Uint8Array): WasmModule
    imports(module: WasmModule): (ModuleItem & { readonly module: string })[]
    exports(module: WasmModule): ModuleItem[]
  }
  Instance: new (module: WasmModule, imports: object) => { readonly exports: Record<string, unknown> }
  Memory: new (limits: { initial: number; maximum?: number }) => WasmMemory
}

export function engine(): Engine {
  const { WebAssembly } = globalThis as unknown as { WebAssembly?: Engine }
  if (!WebAssembly) throw new Error("This JavaScript engine has no WebAssembly, so it cannot run a runtime")
  return WebAssembly
}
