/** `createRuntime`'s `fallback`. */
import { describeInput, type Hex, isRecord, quote } from "@palletsim/storage"
import type { ChainFallback, Fallback } from "../../core/dispatch/fallback.js"
import type { Metadata } from "../metadata/format.js"
import { identityOf, type RuntimeIdentity } from "../profile/profile.js"
import { type FilterOptions, hasOwnBaseFilter, hasOwnProxyRules } from "./own-filters.js"

/** What `loadRuntime` gives, as far as the main entry knows it. */
export interface LoadedRuntime {
  readonly metadata: Hex
  readonly version: { readonly spec_name: string; readonly spec_version: number }
  /** @internal It throws if this runtime cannot be one. */
  asFallback(): Fallback
}

const nameOf = ({ spec_name, spec_version }: RuntimeIdentity) => `${quote(spec_name)} ${spec_version}`

export function fallbackFor(
  options: FilterOptions & { readonly fallback?: unknown },
  metadata: Metadata,
  read: (metadata: Hex) => Metadata,
): ChainFallback | undefined {
  const { fallback: given } = options
  if (given === undefined) return undefined
  if (!isRecord(given) || typeof given.asFallback !== "function") {
    throw new TypeError(
      `fallback must be what \`await loadRuntime(wasm)\` gives, from palletsim/wasm, got ${describeInput(given)}`,
    )
  }
  const runtime = given as unknown as LoadedRuntime
  const itsMetadata = read(runtime.metadata)
  if (itsMetadata !== metadata) checkSame(identityOf(itsMetadata), identityOf(metadata))
  return {
    wasm: runtime.asFallback(),
    hasOwnProxyRules: hasOwnProxyRules(options),
    hasOwnBaseFilter: hasOwnBaseFilter(options),
  }
}

function checkSame(its: RuntimeIdentity, ours: RuntimeIdentity): void {
  if (its.fingerprint === ours.fingerprint) return
  const problem =
    nameOf(its) === nameOf(ours)
      ? "of a build whose pallets, calls or constants differ"
      : `that of ${nameOf(ours)}`
  throw new TypeError(`fallback is ${nameOf(its)}, but the metadata is ${problem}; give its own .metadata`)
}
