/** The runtime of tests/reference/wasm. Tests that need it skip until it is built. */
import { existsSync, readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { loadRuntime } from "palletsim/wasm"

export const ownRuntimePath = fileURLToPath(
  new URL(
    "../../../tests/reference/target/wasm/wasm32v1-none/release/palletsim_runtime.wasm",
    import.meta.url,
  ),
)

export const hasOwnRuntime = existsSync(ownRuntimePath)

let loading: ReturnType<typeof loadRuntime> | undefined

export function ownRuntime() {
  loading ??= loadRuntime(readFileSync(ownRuntimePath))
  return loading
}
