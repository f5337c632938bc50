/** Runs a runtime's exports, as a node's executor does. */
import { InvalidCodeError, unpackCode } from "@palletsim/pallets"
import { byteLength, createStore, type Hex, printable, type Store } from "@palletsim/storage"
import { engine, type WasmMemory, type WasmModule } from "./engine.js"
import type { CallOptions, Environment } from "./environment.js"
import { Externalities } from "./externalities.js"
import { cryptoFunctions } from "./functions/crypto.js"
import { hashingFunctions } from "./functions/hashing.js"
import { miscFunctions } from "./functions/misc.js"
import { childStorageFunctions, storageFunctions } from "./functions/storage.js"
import { Heap, type Span } from "./heap.js"
import { layoutOf, type MemoryLayout } from "./layout.js"
import { versionInSections } from "./version.js"

/** A call into the runtime that did not return. The state is as it was before it. */
export class RuntimeTrap extends Error {
  override readonly name = "RuntimeTrap"
}

/** Memory never shrinks, so an instance whose call used more heap than this is let go. */
const MOST_HEAP_KEPT = 16 * 1024 * 1024

interface Instance {
  readonly exports: Readonly<Record<string, unknown>>
  readonly heap: Heap
  /** The memory from `staticsStart` to the heap, before any call. */
  readonly statics: Uint8Array
}

/**
 * A node gives each call a new instance. That costs ten times what a dispatch does, so here one is kept, and its
 * statics and heap are put back after each call. It is dropped whenever that might not make it as new.
 */
export class Host {
  readonly #module: WasmModule
  readonly #layout: MemoryLayout
  readonly #functionNames: ReadonlySet<string>
  readonly #env = {} as Environment
  readonly #imports: Record<string, unknown> = {}
  #idle: Instance | undefined

  /** `module` is `wasm`, compiled. */
  constructor(wasm: Uint8Array, module: WasmModule) {
    const exported = engine().Module.exports(module)
    this.#module = module
    this.#layout = layoutOf(wasm)
    this.#functionNames = new Set(exported.filter(({ kind }) => kind === "function").map(({ name }) => name))
    if (!this.has("Core_version")) throw notRuntime("it does not export Core_version")
    const env = this.#env
    const functions = new Map<string, unknown>(
      [
        storageFunctions(env),
        childStorageFunctions(env),
        hashingFunctions(env),
        cryptoFunctions(env),
        miscFunctions(env, versionOfCode),
      ].flatMap((set) => Object.entries(set).map(([name, run]) => [`ext_${name}`, run] as const)),
    )
    for (const { module: from, name, kind } of engine().Module.imports(module)) {
      if (from !== "env" || (kind !== "function" && name !== "memory"))
        throw notRuntime(`it imports the ${kind} ${printable(`${from}.${name}`)}`)
      if (kind === "function") this.#imports[name] = functions.get(name) ?? missing(name)
    }
    this.#idle = this.#instantiate()
  }

  has(name: string): boolean {
    return this.#functionNames.has(name)
  }

  /** Calls an export, such as `Core_version`, with its encoded arguments. Its writes stay unless it traps. */
  call(over: Store | Externalities, name: string, input: Hex = "0x", options: CallOptions = {}): Hex {
    if (!this.has(name)) throw new Error(`This runtime has no ${name}`)
    const state = over instanceof Externalities ? over : new Externalities(over)
    const instance = this.#idle ?? this.#instantiate()
    const { heap } = instance
    const entry = instance.exports[name] as (pointer: number, length: number) => Span
    const env = Object.assign(this.#env, { heap, state, options, lastError: undefined })
    this.#idle = undefined
    try {
      const output = state.store.overlay.transaction(() => {
        const span = entry(heap.pointerTo(input.slice(2)), byteLength(input))
        state.finish()
        return heap.hex(span)
      })
      this.#recycle(instance)
      return output
    } catch (cause) {
      throw new RuntimeTrap(`The runtime stopped in ${name}: ${whyStopped(cause, env.lastError)}`, { cause })
    }
  }

  #instantiate(): Instance {
    const { imported, staticsStart } = this.#layout
    const { Instance, Memory } = engine()
    const given = imported && new Memory(imported)
    const { exports } = new Instance(this.#module, { env: { ...this.#imports, memory: given } })
    const memory = given ?? exports.memory
    const heapBase = (exports.__heap_base as { value?: unknown } | undefined)?.value
    if (!(memory instanceof Memory)) throw notRuntime("it neither imports nor exports a memory")
    if (typeof heapBase !== "number") throw notRuntime("it does not export __heap_base")
    const heap = new Heap(memory as WasmMemory, heapBase, () => this.#env.state.heapPages)
    return { exports, heap, statics: heap.bytes.slice(staticsStart, heapBase) }
  }

  #recycle(instance: Instance): void {
    const { heap, statics } = instance
    if (!this.#layout.keepsStateInMemory || heap.hasForeignPages || heap.usedBytes > MOST_HEAP_KEPT) return
    heap.bytes.set(statics, this.#layout.staticsStart)
    heap.reset()
    this.#idle = instance
  }
}

const notRuntime = (why: string) => new InvalidCodeError(`The Wasm is not a Substrate runtime: ${why}`)

const missing = (name: string) => () => {
  throw new Error(`it called ${name}, a host function that palletsim does not have`)
}

/** A runtime that panics logs the message, and then runs into `unreachable`, which the engine calls a `RuntimeError`. */
function whyStopped(cause: unknown, lastError: string | undefined): string {
  const { name, message } = cause as Error
  const isPanic = name === "RuntimeError" && /unreachable/i.test(message)
  return printable(((isPanic && lastError) || message).replaceAll("\n", " "))
}

/** What a node answers when a runtime asks for the version of the code that is to replace it. */
function versionOfCode(code: Uint8Array): Hex | undefined {
  try {
    const wasm = unpackCode(code)
    const { Module } = engine()
    return versionInSections(wasm) ?? new Host(wasm, new Module(wasm)).call(createStore(), "Core_version")
  } catch {
    return undefined
  }
}
