import { messageOf } from "@palletsim/storage"
import type { WasmRuntime } from "@palletsim/wasm"
import { isMeantAsHex, readInput } from "./file.js"

/** A runtime's Wasm, as bytes or hex. The host is loaded only now. */
export async function readRuntime(path: string): Promise<WasmRuntime> {
  const file = readInput(path)
  // Wasm has "asm" in its first bytes, and its packed form bytes that are not ASCII.
  const start = Buffer.from(file.bytes.subarray(0, 32))
    .toString("latin1")
    .replace(/\0|^[\xef\xbb\xbf\xfe\xff]+/g, "")
  const code = isMeantAsHex(start) ? file.hex() : file.bytes
  const { loadRuntime } = await import("@palletsim/wasm")
  return loadRuntime(code).catch((error) => file.fail(messageOf(error)))
}
