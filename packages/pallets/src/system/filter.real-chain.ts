/** A real chain's base filter, as far as its state shows it. */
import type { ChainPallet } from "../frame/built-in.js"
import type { Context } from "../frame/context.js"
import type { Call } from "../frame/types.js"

interface Item {
  get(): unknown
  exists(): boolean
  containsKey(key: unknown): boolean
}

/** The maps of paused calls, by crate. A key is the names of a pallet and a call. */
const PAUSES = {
  pallet_tx_pause: "PausedCalls",
  pallet_transaction_pause: "PausedTransactions",
  module_transaction_pause: "PausedTransactions",
}

/** The values that put a chain into a mode in which only its code knows what is allowed, by crate. */
const MODES = {
  pallet_safe_mode: "EnteredUntil",
  pallet_maintenance_mode: "MaintenanceMode",
  pallet_ah_migrator: "AhMigrationStage",
  pallet_rc_migrator: "RcMigrationStage",
}

function isOn(mode: Item): boolean {
  const value = mode.exists() && (mode.get() as { readonly type?: string } | boolean)
  return value !== false && (value === true || value.type !== "MigrationDone")
}

/** Each of the items that the chain has with so many keys, as a way to reach it. */
const itemsOf = (chain: ChainPallet, byCrate: Readonly<Record<string, string>>, keys: number) =>
  Object.entries(byCrate).flatMap(([crate, item]) =>
    chain
      .palletsOf(crate)
      .filter((pallet) => pallet.item(item)?.keys.length === keys)
      .map(({ name }) => ({ useNamed }: Context<unknown>) => {
        const { storage } = useNamed(name) as { readonly storage: Readonly<Record<string, Item>> }
        return storage[item] as Item
      }),
  )

const bytesOf = (name: string) => new TextEncoder().encode(name)

/** Every call from an account would list it as assumed, so it counts only while the chain is in a special mode. */
export function baseFilterFor(chain: ChainPallet): (call: Call) => boolean {
  const option = ["config", chain.name, "BaseCallFilter"]
  const rely = chain.assume("is taken to allow every call that the state does not show as paused", option)
  const [pauses, modes] = [itemsOf(chain, PAUSES, 1), itemsOf(chain, MODES, 0)]
  if (pauses.length + modes.length === 0) return () => true
  // The dispatcher gives System's context to a filter that takes it.
  const filter = (call: Call, system: Context<unknown>): boolean => {
    if (pauses.some((paused) => paused(system).containsKey([call.type, call.value.type].map(bytesOf))))
      return false
    if (modes.some((mode) => isOn(mode(system)))) rely()
    return true
  }
  return filter as (call: Call) => boolean
}
