import { type AnyPallet, type CallFilter, type Context, depositEvent, type Origin } from "@palletsim/pallets"
import {
  deepFreeze,
  describeInput,
  mapValues,
  openLayout,
  refuseAsync,
  resolveLayout,
  type StorageSpec,
} from "@palletsim/storage"
import { publicInfo } from "../compose/calls.js"
import type { PalletInstance } from "../compose/runtime-definition.js"
import { versionItem } from "../compose/storage-version.js"
import type { RuntimeInstance } from "../runtime-instance.js"
import { eventBuilder } from "./events.js"
import { createLateWriteGuard } from "./late-write-guard.js"

const NOTHING_USED = Object.freeze({})

const ownFilter = (filter: CallFilter): CallFilter =>
  Object.isFrozen(filter) ? filter : { name: filter.name, allows: filter.allows.bind(filter) }

const useKey = (handle: AnyPallet, instanceName: string | undefined) =>
  instanceName === undefined ? handle : `${handle?.definition?.crate} ${instanceName}`

/** Binds one pallet instance to one chain. */
export function createContext(
  instance: RuntimeInstance,
  pallet: PalletInstance,
  trusted = pallet.definition.trusted,
): Context<unknown> {
  const { store, runtime, dispatcher } = instance
  const { name, definition, statics, resolve } = pallet
  const used = new Map<AnyPallet | string, object>()
  // Balances asks for System a dozen times in a transfer.
  let lastHandle: object = NOTHING_USED
  let lastUsed: object = NOTHING_USED
  const lateWriteGuard = trusted ? undefined : createLateWriteGuard(store.overlay, name)
  let checkedContext: Context<unknown> | undefined

  const emit = mapValues(definition.events, (_, type) => {
    const build = eventBuilder(pallet, type, trusted)
    return (fields: unknown) => {
      const event = build(fields)
      if (event) depositEvent(instance.system, event)
    }
  })

  function use(handle: AnyPallet, instanceName?: string): object {
    return handle === lastHandle && instanceName === undefined ? lastUsed : lookUp(handle, instanceName)
  }

  function lookUp(handle: AnyPallet, instanceName?: string): object {
    const other = used.get(useKey(handle, instanceName)) ?? bind(handle, instanceName)
    if (instanceName !== undefined) return other
    lastHandle = handle
    lastUsed = other
    return other
  }

  function bind(handle: AnyPallet, instanceName?: string): object {
    if (!handle?.definition) throw new TypeError(`${name}: use takes a pallet, got ${describeInput(handle)}`)
    const plain = instance.use(handle, instanceName, trusted)
    const other = lateWriteGuard ? lateWriteGuard.guardUse(plain) : plain
    used.set(useKey(handle, instanceName), other)
    return other
  }

  function checked(origin: Origin): Origin {
    if (trusted) {
      // The outcome hands the caller out.
      deepFreeze(origin.caller)
      return origin
    }
    if (!Array.isArray(origin?.filters)) {
      throw new TypeError(
        `${name}: dispatch takes an origin such as signedOrigin(who), got ${describeInput(origin)}`,
      )
    }
    return { caller: runtime.checkCaller(origin.caller), filters: origin.filters.map(ownFilter) }
  }

  const open = <Opened>(item: string, spec: StorageSpec<Opened>) =>
    openLayout(store, resolveLayout(name, item, spec, resolve), false) as Opened

  // A spread followed by new fields would give each context a hidden class of its own, which slows every pallet.
  const context: Context<unknown> = {
    name,
    index: statics.index,
    constants: statics.constants,
    config: statics.config,
    weights: statics.weights,
    errors: statics.errors,
    holdReasons: statics.holdReasons,
    freezeReasons: statics.freezeReasons,
    constantsOf: statics.constantsOf,
    origin: statics.origin,
    infoOf: statics.infoOf,
    hashOf: statics.hashOf,
    lengthOf: statics.lengthOf,
    encodeCall: statics.encodeCall,
    decodeCall: statics.decodeCall,
    storage: instance.itemsOf(pallet, trusted),
    emit,
    store,
    blockNumber: () => instance.system.storage.Number.get(),
    use: use as Context<unknown>["use"],
    useNamed(other) {
      const found = runtime.pallets.find((each) => each.name === other)
      return found && use(found, other)
    },
    dispatchContext: () => dispatcher.dispatchContext(),
    dispatch: (origin, call) => dispatcher.dispatch(checked(origin), call, false),
    dispatchBypassingFilters: (origin, call) => dispatcher.dispatch(checked(origin), call, true),
    transaction: (action) => dispatcher.layer(action),
    checked() {
      checkedContext ??= createContext(instance, pallet, false)
      return checkedContext
    },
    open,
    onChainVersion: () => versionItem(store, pallet).get() as number,
    setOnChainVersion: (version) => versionItem(store, pallet).put(version),
  }
  if (!lateWriteGuard) return context
  return Object.freeze({
    ...context,
    storage: lateWriteGuard.guardItems(context.storage),
    emit: Object.freeze(mapValues(emit, (deposit) => lateWriteGuard.guard(deposit))),
    store: lateWriteGuard.guardObject(store),
    infoOf: (call) => publicInfo(runtime.calls.prepare(call)),
    dispatch: lateWriteGuard.guard(context.dispatch),
    dispatchBypassingFilters: lateWriteGuard.guard(context.dispatchBypassingFilters),
    transaction: lateWriteGuard.guard((action) => {
      refuseAsync(action, "A transaction")
      return dispatcher.layer(action)
    }),
    open: (item, spec) => lateWriteGuard.guardObject(open(item, spec) as never),
    setOnChainVersion: lateWriteGuard.guard(context.setOnChainVersion),
  } satisfies Context<unknown>)
}
