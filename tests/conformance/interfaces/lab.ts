/** The emulator's side of the reference's `lab` subject: a runtime whose pallets' interfaces can be called. */
import { runtimeInstanceOf } from "@palletsim/runtime"
import { createRuntime } from "palletsim"
import {
  AutoIncAssetId,
  attempt,
  Balances,
  defineAssets,
  definePallet,
  EnsureRoot,
  System,
} from "palletsim/pallets"
import {
  AccountId,
  bool,
  Compact,
  Identity,
  StorageDoubleMap,
  StorageValue,
  u32,
  u128,
} from "palletsim/storage"
import { changesOf, dispatch, type Json } from "../protocol.js"

export const REASONS = ["First", "Second", "Third"] as const

const ByAccount = StorageDoubleMap([Identity, u32], [Identity, AccountId], u128)

/** The pallet of `reference/src/lab/hooks.rs`. */
const Hooks = definePallet({
  name: "Hooks",
  index: 60,
  holdReasons: REASONS,
  freezeReasons: REASONS,
  storage: { Frozen: ByAccount, Held: ByAccount, Refuses: StorageValue(bool, { default: false }) },
  events: {
    FreezerTold: { id: u32, who: AccountId },
    HolderTold: { id: u32, who: AccountId },
    Created: { id: u32, owner: AccountId },
    Destroyed: { id: u32 },
  },
  api: (method) => ({
    freezerTold: method([u32, AccountId], ({ emit }, id, who) => emit.FreezerTold({ id, who })),
    holderTold: method([u32, AccountId], ({ emit }, id, who) => emit.HolderTold({ id, who })),
    created: method([u32, AccountId], ({ emit, storage }, id, owner) => {
      emit.Created({ id, owner })
      return !storage.Refuses.get()
    }),
    destroyed: method([u32], ({ emit, storage }, id) => {
      emit.Destroyed({ id })
      return !storage.Refuses.get()
    }),
  }),
})

const Assets = defineAssets({ AssetIdParameter: Compact(u32), Extra: u32, defaultExtra: 0 }).with({
  config: {
    ForceOrigin: EnsureRoot,
    Freezer: {
      frozenBalance: ({ use }, id, who) => use(Hooks).storage.Frozen.get(id, who),
      containsFreezes: ({ use }, id) => use(Hooks).storage.Frozen.containsPrefix(id),
      died: ({ use }, id, who) => use(Hooks).freezerTold(id, who),
    },
    Holder: {
      balanceOnHold: ({ use }, id, who) => use(Hooks).storage.Held.get(id, who),
      containsHolds: ({ use }, id) => use(Hooks).storage.Held.containsPrefix(id),
      died: ({ use }, id, who) => use(Hooks).holderTold(id, who),
    },
    CallbackHandle: {
      created: ({ use }, id, owner) => use(Hooks).created(id, owner),
      destroyed: ({ use }, id) => use(Hooks).destroyed(id),
    },
    AssetIdAllocator: AutoIncAssetId,
  },
})

const pallets = [
  System.with({ constants: { MaxConsumers: 4 } }),
  Balances.with({ constants: { MaxLocks: 2, MaxReserves: 2, MaxFreezes: 2 } }),
  Assets,
  Hooks,
] as const

const createLab = (constants: Json) => createRuntime({ pallets, constants })
export type Lab = ReturnType<typeof createLab>

/** Gives credits and debts by their amounts, and drops them. */
function settled(value: Json): unknown {
  if (Array.isArray(value)) return value.map(settled)
  if (!value?.drop) return value
  value.drop()
  return value.amount
}

/** Drops a credit or debt that `spend` does not take. */
function offer(imbalance: Json, spend: (imbalance: Json) => unknown) {
  const result = attempt(() => spend(imbalance))
  if (!result.success) imbalance.drop()
  return result
}

/** The methods whose arguments JSON cannot carry. */
const ADAPTERS: Record<string, (api: Json, args: Json[]) => unknown> = {
  "Balances.resolve": (api, [who, amount]) =>
    offer(api.issue(amount), (credit) => api.resolve(who, credit)).success,
  "Balances.settle": (api, [who, amount, keep]) =>
    offer(api.rescind(amount), (debt) => api.settle(who, debt, keep)).success,
  "Balances.resolveCreating"(api, [who, amount]) {
    const [debt, credit] = api.pair(amount)
    debt.drop()
    api.resolveCreating(who, credit)
  },
  "Balances.currencySettle"(api, [who, amount, existence]) {
    const [debt, credit] = api.pair(amount)
    credit.drop()
    return offer(debt, (owed) => api.currencySettle(who, owed, existence)).success
  },
  "Assets.resolve": (api, [id, who, amount]) =>
    offer(api.issue(id, amount), (credit) => api.resolve(who, credit)).success,
  "Assets.settle"(api, [id, who, amount, keep]) {
    const dust = offer(api.rescind(id, amount), (debt) => api.settle(who, debt, keep))
    return dust.success ? dust.value : undefined
  },
  "Assets.adjustExtra": (api, [id, who, more]) => api.adjustExtra(id, who, (extra: number) => extra + more),
}

/** Calls a method as another pallet would: checked, and with no storage layer of its own. */
function call(chain: Lab, { pallet, method, args }: Json) {
  const instance = runtimeInstanceOf(chain)
  const api: Json = instance.apiOf(
    instance.runtime.pallets.find(({ name }) => name === pallet) as Json,
    false,
  )
  const adapter = ADAPTERS[`${pallet}.${method}`]
  return chain.store.transaction(() =>
    attempt(() => settled(adapter ? adapter(api, args) : api[method](...args))),
  )
}

function invoke(chain: Lab, request: Json): Json {
  const Events: Json = chain.query.System.Events
  const seen = Events.decodeLen() ?? 0
  let result: Json
  const changes = changesOf(chain as Json, () => {
    result = call(chain, request)
  })
  const { success, value } = result
  return {
    ok: success,
    ...(success ? { value } : { error: value.name, errorBytes: value.bytes }),
    // A list of one record is that record behind one byte.
    events: Events.get()
      .slice(seen)
      .map((record: Json) => `0x${Events.layout.value.encode([record]).slice(4)}`),
    changes,
  }
}

export function startLab(constants: Json) {
  const chain = createLab(constants)
  return {
    chain,
    store: chain.store,
    ask(request: Json): Json {
      switch (request.op) {
        case "invoke":
          return invoke(chain, request)
        case "dispatch":
          return dispatch(chain as Json, request)
        case "advance":
          return { changes: changesOf(chain as Json, () => chain.advance(request.blocks)) }
        case "root":
          return { root: chain.stateRoot() }
        default:
          throw new Error(`The lab does not answer ${request.op}`)
      }
    },
  }
}
