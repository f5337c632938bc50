import { type BytesInput, messageOf } from "@palletsim/storage"
import type { WasmRuntime } from "@palletsim/wasm"
import { type InputFile, readInput } from "./file.js"
import { isMetadata, isWasm } from "./state.js"

function codeIn(file: InputFile): BytesInput {
  if (isWasm(file)) return file.bytes
  if (isMetadata(file)) file.fail("this is metadata, not a runtime's Wasm")
  try {
    return file.hex()
  } catch (error) {
    // Whatever else it is, the host says best what is wrong with it.
    if (/^\W{0,3}0x/i.test(Buffer.from(file.bytes.subarray(0, 8)).toString("latin1"))) throw error
    return file.bytes
  }
}

/** A runtime's Wasm, as bytes or hex. The host is loaded only now. */
export async function readRuntime(path: string): Promise<WasmRuntime> {
  const file = readInput(path)
  const code = codeIn(file)
  const { loadRuntime } = await import("@palletsim/wasm")
  return loadRuntime(code).catch((error) => file.fail(messageOf(error)))
}
