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
  /** Whether the user gave proxy rules, which may not be those that the Wasm would apply. */
  readonly hasOwnProxyRules: boolean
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
 * The Wasm takes an origin without its filters, and always asks its base filter. Where either could change the result,
 * this throws `NotEmulated`, so that the call around, which added or lifted the filter, is redone in the Wasm as a whole.
 */
export function runInWasm(
  instance: RuntimeInstance,
  origin: Origin,
  { call, entry: { label } }: PreparedCall,
  bypassesFilters: boolean,
): Failure | PostInfo {
  const { calls, fallback } = instance.runtime
  const { wasm, hasOwnProxyRules } = fallback as ChainFallback
  const filters = isRoot(origin) ? [] : origin.filters
  for (const inner of filters.length > 0 ? callsWithin(calls, call) : []) {
    const filter = filters.find(({ allows }) => !allows(inner))
    if (!filter) continue
    const message =
      `${label} cannot run in the Wasm here: it holds ${inner.type}.${inner.value.type}, ` +
      `which ${filter.name} does not allow, and the Wasm cannot be given that filter`
    throw hasOwnProxyRules ? new Error(message) : new NotEmulated(`a filter within ${label}`, message)
  }
  const { error, post, isFiltered } = wasm.dispatch(instance, origin.caller, call)
  if (isFiltered && bypassesFilters) {
    throw new NotEmulated(
      `${label} past the base filter`,
      `${label} cannot run in the Wasm here: it is to bypass the base filter, and the Wasm always asks that`,
    )
  }
  return error ? new Failure(error, undefined, post) : post
}
