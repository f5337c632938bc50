/** Running a call in the chain's own Wasm where no code of ours can. `palletsim/wasm` supplies the `Fallback`. */
import {
  type Call,
  type Caller,
  type DispatchInfo,
  type ErrorKind,
  Failure,
  isRoot,
  NotEmulated,
  type Origin,
  type PostInfo,
  type SystemContext,
} from "@palletsim/pallets"
import { callCacheOf } from "@palletsim/storage"
import type { CallTable, PreparedCall } from "../compose/calls.js"
import type { RuntimeDefinition } from "../compose/runtime-definition.js"
import type { RuntimeInstance } from "../runtime-instance.js"

/** How a call ended in the Wasm. */
export interface Dispatched {
  readonly error: ErrorKind | undefined
  readonly post: PostInfo & { readonly paysFee: boolean }
  /** Whether the runtime's base filter stopped the call itself, rather than one within it. */
  readonly isFiltered: boolean
}

/** It holds no state, so forks share it. */
export interface Fallback {
  infoOf(runtime: RuntimeDefinition, call: Call): DispatchInfo
  /** The call's writes and events go to the instance's store. */
  dispatch(instance: RuntimeInstance, caller: Caller, call: Call): Dispatched
}

export interface ChainFallback {
  readonly wasm: Fallback
  /** Whether the user gave these filters, which then may not be those that the Wasm would apply. */
  readonly hasOwnProxyRules: boolean
  readonly hasOwnBaseFilter: boolean
}

/** Every call in a call's arguments, however deep. */
function callsWithin(calls: CallTable, value: unknown, found: Call[] = []): Call[] {
  if (typeof value !== "object" || value === null) return found
  for (const part of Object.values(value)) {
    if (callCacheOf(part, calls.type)) found.push(part as Call)
    callsWithin(calls, part, found)
  }
  return found
}

/** Whether the Wasm may redo a call that met something not emulated. It would pass over any code of the user's. */
export function mayRedo({ calls }: RuntimeDefinition, { call }: PreparedCall): boolean {
  return [call, ...callsWithin(calls, call)].every((each) => {
    const { isTrusted, definition } = calls.prepare(each).entry
    return isTrusted || definition.isMissing
  })
}

/**
 * The Wasm takes an origin without its filters, so this throws if one of them would stop a call within. What it throws
 * is `NotEmulated` where the runtime has the same filter: the call around, which added it, is then redone in the Wasm.
 */
function checkCallsWithin(runtime: RuntimeDefinition, origin: Origin, { call, entry }: PreparedCall): void {
  const { hasOwnProxyRules, hasOwnBaseFilter } = runtime.fallback as ChainFallback
  if (isRoot(origin) || (origin.filters.length === 0 && !hasOwnBaseFilter)) return
  const { config } = runtime.system.statics as SystemContext
  for (const inner of callsWithin(runtime.calls, call)) {
    const stoppedBy = (filter: string) =>
      `${entry.label} cannot run in the Wasm here: it holds ${inner.type}.${inner.value.type}, ` +
      `which ${filter} does not allow, and the Wasm cannot be given that filter`
    if (hasOwnBaseFilter && !config.BaseCallFilter(inner)) throw new Error(stoppedBy("your BaseCallFilter"))
    const filter = origin.filters.find((filter) => !filter.allows(inner))
    if (!filter) continue
    if (hasOwnProxyRules) throw new Error(stoppedBy(filter.name))
    throw new NotEmulated(`a filter within ${entry.label}`, stoppedBy(filter.name))
  }
}

/** The Wasm always asks its base filter. If that was to be bypassed, the call around is redone in the Wasm too. */
export function runInWasm(
  instance: RuntimeInstance,
  origin: Origin,
  prepared: PreparedCall,
  bypassesFilters: boolean,
): Failure | PostInfo {
  const { wasm } = instance.runtime.fallback as ChainFallback
  const { label } = prepared.entry
  checkCallsWithin(instance.runtime, origin, prepared)
  const { error, post, isFiltered } = wasm.dispatch(instance, origin.caller, prepared.call)
  if (isFiltered && bypassesFilters) {
    throw new NotEmulated(
      `${label} past the base filter`,
      `${label} cannot run in the Wasm here: it is to bypass the base filter, and the Wasm always asks that`,
    )
  }
  return error ? new Failure(error, undefined, post) : post
}
