import type { Call, DispatchInfo } from "@palletsim/pallets"
import type { RuntimeDefinition } from "@palletsim/runtime"
import { callCacheOf } from "@palletsim/storage"

/** What a checked call declares; `undefined` if it is or holds a call that is not emulated, and no fallback tells its weight. */
export function dispatchInfoOf({ calls, fallback }: RuntimeDefinition, call: Call): DispatchInfo | undefined {
  const isKnown = (value: unknown): boolean =>
    typeof value !== "object" ||
    value === null ||
    (!(callCacheOf(value, calls.type) && calls.prepare(value).entry.definition.isMissing) &&
      Object.values(value).every(isKnown))
  return fallback || isKnown(call) ? calls.prepare(call) : undefined
}
