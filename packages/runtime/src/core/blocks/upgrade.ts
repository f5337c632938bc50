/** Runtime upgrades: running the pallets' migrations over the state that an older runtime left. */
import { addWeights, dbWeight, type Weight, ZERO_WEIGHT } from "@palletsim/pallets"
import { nameHashBareHex } from "@palletsim/storage"
import type { PalletInstance } from "../compose/runtime-definition.js"
import { recordVersion } from "../compose/storage-version.js"
import { baselineOf, verify } from "../invariants/check.js"
import { undecodable } from "../invariants/decoding.js"
import type { RuntimeInstance } from "../runtime-instance.js"
import { runHook, weighHook } from "./hooks.js"

const isEmulated = ({ shape }: PalletInstance) => !shape?.isForeign
/** The built-in pallets have no migrations, so what was wrong with their storage is no migration's fault. */
const isBuiltIn = ({ definition }: PalletInstance) => definition.trusted && !definition.hooks.onRuntimeUpgrade

/** Whether the state was last migrated by an older runtime, or one of another name. */
export function isUpgradeDue({ system }: RuntimeInstance): boolean {
  const last = system.storage.LastRuntimeUpgrade.get()
  const { spec_version, spec_name } = system.constants.Version
  return last === undefined || spec_version > last.spec_version || spec_name !== last.spec_name
}

/** Runs every `onRuntimeUpgrade`, and gives the weight. As on a chain, the checks are only for a rehearsal. */
export function migrate(instance: RuntimeInstance, withChecks: boolean): Weight {
  const { runtime, store, system } = instance
  const pallets = runtime.pallets.filter(isEmulated)
  let weight = ZERO_WEIGHT
  for (const pallet of pallets) {
    // A pallet with no keys at all is new, so it starts at its own version and needs no migration.
    const prefix = `0x${nameHashBareHex(pallet.name)}`
    const isNew = store.keys(prefix, prefix).next().done
    if (isNew) recordVersion(store, pallet)
    weight = addWeights(weight, dbWeight(1, isNew ? 1 : 0))
  }
  for (const pallet of pallets) {
    const saved = withChecks ? runHook(instance, pallet, "preUpgrade") : undefined
    weight = addWeights(weight, weighHook(instance, pallet, "onRuntimeUpgrade"))
    if (!withChecks) continue
    const [onChain, inCode] = [
      instance.contextOf(pallet).onChainVersion(),
      pallet.definition.storageVersion ?? 0,
    ]
    if (onChain !== inCode) {
      throw new Error(
        `${pallet.name}'s storageVersion is ${inCode}, but after its migration the state records ${onChain}`,
      )
    }
    runHook(instance, pallet, "postUpgrade", saved)
  }
  const { spec_version, spec_name } = system.constants.Version
  system.storage.LastRuntimeUpgrade.put({ spec_version, spec_name })
  return weight
}

const undecodableIn = ({ runtime, store }: RuntimeInstance, which: (pallet: PalletInstance) => boolean) =>
  runtime.pallets.filter(which).flatMap((pallet) => [...undecodable(store, pallet)])

/** Migrates now, with every check that `try-runtime` makes. If one fails, nothing is kept. */
export const runMigrations = (instance: RuntimeInstance): Weight =>
  instance.store.transaction(() => {
    // A real state may have old faults, which are not the migration's.
    const baseline = baselineOf(instance)
    const oldKeys = new Set(undecodableIn(instance, isBuiltIn).map(([key]) => key))
    const weight = migrate(instance, true)
    const [first, ...others] = undecodableIn(instance, isEmulated).filter(([key]) => !oldKeys.has(key))
    if (first) {
      const more = others.length > 0 ? ` (and ${others.length} more)` : ""
      throw new Error(`After the migrations, ${first[1]}${more}. Translate it in onRuntimeUpgrade.`)
    }
    verify(instance, baseline)
    return Object.freeze(weight)
  })
