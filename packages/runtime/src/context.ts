import { type AnyPallet, type CallFilter, type Context, depositEvent, type Origin } from "@palletsim/pallets"
import {
  ABSENT,
  checkValue,
  deepFreeze,
  describeInput,
  mapValues,
  openLayout,
  refuseAsync,
  resolveLayout,
  type StorageSpec,
} from "@palletsim/storage"
import type { Composed } from "./compose/blueprint.js"
import { publicInfo } from "./compose/calls.js"
import { payloadType } from "./compose/outer-types.js"
import { createFence } from "./fence.js"
import type { Machine } from "./machine.js"
import { versionItem } from "./storage-version.js"

const NOTHING_USED = Object.freeze({})

const ownFilter = (filter: CallFilter): CallFilter =>
  Object.isFrozen(filter) ? filter : { name: filter.name, allows: filter.allows.bind(filter) }

const useKey = (handle: AnyPallet, instance: string | undefined) =>
  instance === undefined ? handle : `${handle?.definition?.crate} ${instance}`

/** Binds one pallet instance to one chain. */
export function createContext(
  machine: Machine,
  pallet: Composed,
  trusted = pallet.definition.trusted,
): Context<unknown> {
  const { store, blueprint, dispatcher } = machine
  const { name, definition, statics, resolve } = pallet
  const used = new Map<AnyPallet | string, object>()
  // Balances asks for System a dozen times in a transfer.
  let lastHandle: object = NOTHING_USED
  let lastUsed: object = NOTHING_USED
  const fence = trusted ? undefined : createFence(store.overlay, name)
  let checkedContext: Context<unknown> | undefined

  const emit = mapValues(definition.events, (fields, type) => {
    const payload = trusted ? undefined : resolve(payloadType(fields))
    const adapt = pallet.shape?.eventAdapters.get(type)
    return (emitted: unknown) => {
      const given = adapt ? adapt(emitted) : emitted
      if (given === ABSENT) return
      const value = payload ? checkValue(payload, given, `The event ${name}.${type}`) : given
      depositEvent(machine.system, { type: name, value: { type, value } })
    }
  })

  function use(handle: AnyPallet, instance?: string): object {
    return handle === lastHandle && instance === undefined ? lastUsed : lookUp(handle, instance)
  }

  function lookUp(handle: AnyPallet, instance?: string): object {
    const other = used.get(useKey(handle, instance)) ?? bind(handle, instance)
    if (instance !== undefined) return other
    lastHandle = handle
    lastUsed = other
    return other
  }

  function bind(handle: AnyPallet, instance?: string): object {
    if (!handle?.definition) throw new TypeError(`${name}: use takes a pallet, got ${describeInput(handle)}`)
    const plain = machine.use(handle, instance, trusted)
    const other = fence ? fence.fencedUse(plain) : plain
    used.set(useKey(handle, instance), other)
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
    return { caller: blueprint.checkCaller(origin.caller), filters: origin.filters.map(ownFilter) }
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
    storage: machine.itemsOf(pallet, trusted),
    emit,
    store,
    blockNumber: () => machine.system.storage.Number.get(),
    use: use as Context<unknown>["use"],
    dispatch: (origin, call) => dispatcher.dispatch(checked(origin), call, false),
    dispatchBypassingFilters: (origin, call) => dispatcher.dispatch(checked(origin), call, true),
    transaction: (action) => dispatcher.layer(action),
    checked() {
      checkedContext ??= createContext(machine, pallet, false)
      return checkedContext
    },
    open,
    onChainVersion: () => versionItem(store, pallet).get() as number,
    setOnChainVersion: (version) => versionItem(store, pallet).put(version),
  }
  if (!fence) return context
  return Object.freeze({
    ...context,
    storage: fence.fencedItems(context.storage),
    emit: Object.freeze(mapValues(emit, (deposit) => fence.fenced(deposit))),
    store: fence.fencedObject(store),
    infoOf: (call) => publicInfo(blueprint.calls.prepare(call)),
    dispatch: fence.fenced(context.dispatch),
    dispatchBypassingFilters: fence.fenced(context.dispatchBypassingFilters),
    transaction: fence.fenced((action) => {
      refuseAsync(action, "A transaction")
      return dispatcher.layer(action)
    }),
    open: (item, spec) => fence.fencedObject(open(item, spec) as never),
    setOnChainVersion: fence.fenced(context.setOnChainVersion),
  } satisfies Context<unknown>)
}
