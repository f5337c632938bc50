/** Dispatching a call from any origin, which a runtime offers only as `DryRunApi`. */
import type { Caller } from "@palletsim/pallets"
import {
  adoptedMetadata,
  type Dispatched,
  listedApiVersion,
  type RuntimeDefinition,
  type RuntimeInstance,
} from "@palletsim/runtime"
import { encoderOf, type Hex, Reader, u32 } from "@palletsim/storage"
import { DispatchState } from "./chain-state.js"
import { readDispatchError, readPostInfo, restOf } from "./results.js"
import type { WasmRuntime } from "./runtime.js"

export const DRY_RUN = "DryRunApi_dry_run_call"

const xcmVersions = new WeakMap<RuntimeDefinition, string>()

/** The API's second version also takes the XCM version to report in. The newest never fails to convert. */
function xcmVersionOf(runtime: RuntimeDefinition): string {
  const known = xcmVersions.get(runtime)
  if (known !== undefined) return known
  const xcm = adoptedMetadata(runtime)?.metadata.types.find(({ path }) => path.at(-1) === "VersionedXcm")?.def
  const versions = xcm?.type === "variant" ? xcm.value.map(({ index }) => index) : []
  const encoded = listedApiVersion(runtime, "DryRunApi") === 1 ? "" : encoderOf(u32)(Math.max(0, ...versions))
  xcmVersions.set(runtime, encoded)
  return encoded
}

/** The runtime's base filter applies. The call's writes and events stay. */
export function dispatchInWasm(
  { host, version }: WasmRuntime,
  instance: RuntimeInstance,
  caller: Caller,
  call: Hex,
): Dispatched {
  if (!host.has(DRY_RUN))
    throw new Error(`${version.spec_name} has no DryRunApi, so it cannot dispatch a call from a given origin`)
  const { runtime } = instance
  const state = new DispatchState(instance)
  const origin = encoderOf(runtime.types.OriginCaller)(caller)
  return instance.store.overlay.transaction(() => {
    const answer = new Reader(
      host.call(state, DRY_RUN, `0x${origin}${call.slice(2)}${xcmVersionOf(runtime)}`),
    )
    if (answer.byte() !== 0) throw new Error(`${version.spec_name}'s DryRunApi declined to run the call`)
    const isOk = answer.byte() === 0
    if (isOk && !state.hasRun)
      throw new Error(`${version.spec_name}'s DryRunApi is not FRAME's, so the call's writes cannot be kept`)
    const post = readPostInfo(answer)
    const error = isOk ? undefined : readDispatchError(runtime, restOf(answer))
    return { error, post, isFiltered: !state.hasRun }
  })
}
