import { overrideSettings, systemBlock } from "@palletsim/pallets"
import { checkNames, checkValue, mapValues } from "@palletsim/storage"
import { recordVersion } from "../compose/storage-version.js"
import { explained, type RuntimeInstance } from "../runtime-instance.js"
import { hashHeader, openBlock } from "./blocks.js"

const FEW_KEYS = 200
const GENESIS_HASH = hashHeader(systemBlock.GENESIS_HEADER)

/** Checks the configuration, writes the genesis state into an empty store and opens block 1. */
export function buildGenesis(instance: RuntimeInstance, genesis: unknown = {}): void {
  const { pallets } = instance.runtime
  checkNames(
    genesis,
    pallets.map(({ name }) => name),
    "genesis",
  )
  for (const pallet of pallets) {
    const { hooks } = pallet.definition
    if (!hooks.integrityTest) continue
    instance.guard(
      `${pallet.name} rejects its configuration`,
      () => hooks.integrityTest?.(instance.contextOf(pallet)),
      false,
    )
  }
  for (const pallet of pallets) {
    const { name, definition, resolve } = pallet
    const given = Object.hasOwn(genesis, name) ? genesis[name] : undefined
    const fields = mapValues(
      overrideSettings(definition.genesis, given, `genesis.${name}`),
      ({ type, fallback }, field) => checkValue(resolve(type), fallback, `genesis.${name}.${field}`),
    )
    const build = () => definition.hooks.onGenesis?.(instance.contextOf(pallet), fields)
    try {
      instance.store.overlay.transaction(build, "onGenesis")
    } catch (cause) {
      throw explained(`${name} rejects its genesis`, cause)
    }
  }
  for (const pallet of pallets.filter(({ shape }) => !shape?.isForeign)) recordVersion(instance.store, pallet)
  instance.store.commit()
  openBlock(instance, 1, GENESIS_HASH)
  // The first snapshot would save these keys, and its cost must not grow with the state.
  if (instance.store.overlay.cells.count > FEW_KEYS) instance.store.overlay.saved.saveAll()
}
