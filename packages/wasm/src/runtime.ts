import { customSection, InvalidCodeError, unpackCode } from "@palletsim/pallets"
import type { Fallback, Profile } from "@palletsim/runtime"
import {
  Bytes,
  type BytesInput,
  bareHexToBytes,
  createStore,
  DecodeError,
  deepFreeze,
  describeInput,
  type Hex,
  Option,
  toHex,
  u32,
} from "@palletsim/storage"
import { fallbackOf } from "./fallback.js"
import { engine } from "./host/engine.js"
import { Host } from "./host/host.js"
import { decodeVersion, type RuntimeVersion } from "./host/version.js"
import { learnProfile, type ProfileOptions } from "./profile/index.js"

/** It has the runtime APIs, which version 14 lacks, and every client reads it. */
const METADATA_VERSION = 15

/**
 * A chain's runtime, ready to run. It holds no state, so any number of chains can share one.
 *
 * @example
 * const runtime = await loadRuntime(readFileSync("runtime.compact.compressed.wasm"))
 * runtime.version.spec_name
 */
export class WasmRuntime {
  /** Its metadata, for `createRuntime`: version 15, or 14 if it has no other. */
  readonly metadata: Hex
  /** Its name and version numbers, as `Core_version` gives them. */
  readonly version: RuntimeVersion
  /** @internal */
  readonly host: Host

  /** @internal */
  constructor(host: Host) {
    this.host = host
    this.version = deepFreeze(ask(host, "Core_version", decodeVersion))
    const preferred = host.has("Metadata_metadata_at_version")
      ? ask(host, "Metadata_metadata_at_version", (bytes) => Option(Bytes).decode(bytes), METADATA_VERSION)
      : undefined
    this.metadata = preferred ?? ask(host, "Metadata_metadata", (bytes) => Bytes.decode(bytes))
  }

  /**
   * Learns what metadata cannot tell, by running the runtime's calls. It takes some seconds, and always gives the
   * same plain JSON, so save it: a chain that is made from it needs no Wasm.
   *
   * @example const chain = createRuntime({ metadata: runtime.metadata, profile: await runtime.profile() })
   */
  profile(options?: ProfileOptions): Promise<Profile> {
    return learnProfile(this, options)
  }

  /** @internal */
  asFallback(): Fallback {
    return fallbackOf(this)
  }
}

function ask<T>(host: Host, name: string, decode: (bytes: Hex) => T, argument?: number): T {
  try {
    return decode(host.call(createStore(), name, argument === undefined ? "0x" : u32.encode(argument)))
  } catch (cause) {
    if (!(cause instanceof DecodeError)) throw cause
    throw new InvalidCodeError(`The runtime's answer to ${name} is malformed. ${cause.message}`, { cause })
  }
}

function bytesOf(code: unknown): Uint8Array {
  if (code instanceof Uint8Array) return code
  if (code instanceof ArrayBuffer) return new Uint8Array(code)
  if (typeof code === "string" && code.trimStart().startsWith("0x"))
    return bareHexToBytes(toHex(code.trim(), "The code").slice(2))
  throw new TypeError(
    `loadRuntime takes a runtime's code, as a Uint8Array or 0x hex, got ${describeInput(code)}`,
  )
}

/**
 * Compiles a runtime's Wasm, given as bytes or hex, compressed or not. It rejects, with the cause, code that is no
 * runtime, is cut short, or unpacks to over 50 MiB.
 *
 * @example
 * const runtime = await loadRuntime(readFileSync("runtime.compact.compressed.wasm"))
 * const chain = createRuntime({ metadata: runtime.metadata, fallback: runtime })
 */
export async function loadRuntime(code: BytesInput): Promise<WasmRuntime> {
  const wasm = unpackCode(bytesOf(code))
  // This walks every section, and says more plainly than the engine that the code is not Wasm or is cut short.
  customSection(wasm, "runtime_version")
  const module = await engine()
    .compile(wasm)
    .catch((cause: Error) => {
      throw new InvalidCodeError(`The Wasm is not valid: ${cause.message}`, { cause })
    })
  return new WasmRuntime(new Host(wasm, module))
}
