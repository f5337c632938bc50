/** The first argument of a pallet's calls, methods and hooks. */
import { type AnyPallet, type CallFilter, type Context, depositEvent, type Origin } from "@palletsim/pallets"
import {
  deepFreeze,
  describeInput,
  mapValues,
  once,
  openLayout,
  refuseAsync,
  resolveLayout,
  type StorageSpec,
  takeOnTrust,
} from "@palletsim/storage"
import { publicInfo } from "../compose/calls.js"
import type { PalletInstance } from "../compose/runtime-definition.js"
import { versionItem } from "../compose/storage-version.js"
import type { RuntimeInstance } from "../runtime-instance.js"
import { eventBuilder } from "./events.js"
import { createLateWriteGuard } from "./late-write-guard.js"

const ownFilter = (filter: CallFilter): CallFilter =>
  Object.isFrozen(filter) ? filter : { name: filter.name, allows: filter.allows.bind(filter) }

/** Binds one pallet instance to one chain. Unless `isTrusted`, all that passes through the context is checked. */
export function createContext(
  instance: RuntimeInstance,
  pallet: PalletInstance,
  isTrusted = pallet.definition.trusted,
): Context<unknown> {
  const { store, runtime, dispatcher } = instance
  const { name, definition, statics, resolve } = pallet
  const { requireInTime, guardObject, guardStore, guardItems, guardUse } = createLateWriteGuard(
    store.overlay,
    name,
  )

  const emit = mapValues(definition.events, (_, type) => {
    const build = eventBuilder(pallet, type, isTrusted)
    return (fields: unknown) => {
      requireInTime()
      const event = build(fields)
      if (event) depositEvent(instance.system, event)
    }
  })

  /** By the instance's name if one was given, and otherwise by the handle. */
  const used = new Map<AnyPallet | string, { readonly handle: AnyPallet; readonly other: object }>()
  function use(handle: AnyPallet, instanceName?: string): object {
    const known = used.get(instanceName ?? handle)
    if (known && known.handle === handle) return known.other
    if (!handle?.definition) throw new TypeError(`${name}: use takes a pallet, got ${describeInput(handle)}`)
    const other = useNamed(runtime.find(handle, instanceName).name) as object
    used.set(instanceName ?? handle, { handle, other })
    return other
  }

  const bound = new Map<string, object>()
  function useNamed(otherName: string): object | undefined {
    const known = bound.get(otherName)
    if (known) return known
    const found = runtime.pallets.find((each) => each.name === otherName)
    if (!found) return undefined
    const plain = instance.use(found, isTrusted)
    const other = isTrusted ? plain : guardUse(plain)
    bound.set(otherName, other)
    return other
  }

  /** Opening costs as much as several calls, and System opens its digest anew for each log. */
  let lastOpened: { readonly item: string; readonly spec: unknown; readonly opened: unknown } | undefined
  function open<Opened>(item: string, spec: StorageSpec<Opened>): Opened {
    if (!lastOpened || lastOpened.item !== item || lastOpened.spec !== spec) {
      const opened = guardObject(openLayout(store, resolveLayout(name, item, spec, resolve), "checked"))
      lastOpened = { item, spec, opened }
    }
    return lastOpened.opened as Opened
  }

  function admitOrigin(origin: Origin): Origin {
    if (isTrusted) {
      // The outcome hands the caller out.
      deepFreeze(takeOnTrust(runtime.types.OriginCaller, origin.caller, "The origin"))
      return origin
    }
    if (!Array.isArray(origin?.filters)) {
      throw new TypeError(
        `${name}: dispatch takes an origin such as signedOrigin(who), got ${describeInput(origin)}`,
      )
    }
    return { caller: runtime.checkCaller(origin.caller), filters: origin.filters.map(ownFilter) }
  }

  function dispatch(origin: Origin, call: unknown, bypassesFilters: boolean) {
    requireInTime()
    return dispatcher.dispatch(admitOrigin(origin), call, bypassesFilters)
  }

  // A trusted pallet's items refuse a late write themselves.
  const storage = isTrusted ? instance.itemsOf(pallet, true) : guardItems(instance.itemsOf(pallet, false))

  // Not `...statics`: V8 would give each context a hidden class of its own, which slows calls by about a tenth.
  const context: Context<unknown> = {
    name,
    index: statics.index,
    constants: statics.constants,
    config: statics.config,
    weights: statics.weights,
    errors: statics.errors,
    holdReasons: statics.holdReasons,
    freezeReasons: statics.freezeReasons,
    amounts: statics.amounts,
    assetAmounts: statics.assetAmounts,
    blocks: statics.blocks,
    resolve,
    constantsOf: statics.constantsOf,
    origin: statics.origin,
    infoOf: isTrusted ? statics.infoOf : (call) => publicInfo(runtime.calls.infoOf(call)),
    hashOf: statics.hashOf,
    lengthOf: statics.lengthOf,
    encodeCall: statics.encodeCall,
    decodeCall: statics.decodeCall,
    storage,
    emit: Object.freeze(emit),
    store: guardStore(store),
    blockNumber: () => instance.system.storage.Number.get(),
    use: use as Context<unknown>["use"],
    useNamed,
    dispatchContext: () => dispatcher.dispatchContext(),
    dispatch: (origin, call) => dispatch(origin, call, false),
    dispatchBypassingFilters: (origin, call) => dispatch(origin, call, true),
    transaction(action) {
      requireInTime()
      refuseAsync(action, "A transaction")
      return dispatcher.layer(action)
    },
    checked: once(() => createContext(instance, pallet, false)),
    open,
    onChainVersion: () => versionItem(store, pallet).get() as number,
    setOnChainVersion(version) {
      requireInTime()
      versionItem(store, pallet).put(version)
    },
  }
  return Object.freeze(context)
}
