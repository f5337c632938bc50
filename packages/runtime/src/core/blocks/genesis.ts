import { overrideSettings, systemBlock, UnknownPallet } from "@palletsim/pallets"
import { checkNames, checkValue, mapValues, suggest } from "@palletsim/storage"
import { checkRules } from "../compose/check-rules.js"
import type { PalletInstance } from "../compose/runtime-definition.js"
import { recordVersion } from "../compose/storage-version.js"
import { explained, type RuntimeInstance } from "../runtime-instance.js"
import { hashHeader, openBlock } from "./blocks.js"

const FEW_KEYS = 200
const GENESIS_HASH = hashHeader(systemBlock.GENESIS_HEADER)

/** Gives what `integrityTest` returned, so that a promise is noticed. */
function checkConfig(instance: RuntimeInstance, pallet: PalletInstance): unknown {
  checkRules(instance.runtime, pallet)
  try {
    return pallet.definition.hooks.integrityTest?.(instance.contextOf(pallet))
  } catch (error) {
    if (!(error instanceof UnknownPallet)) throw error
    const names = instance.runtime.pallets.map(({ name }) => name)
    throw new Error(`${error.message}; ${suggest(error.palletName, names)}`)
  }
}

/** Checks the configuration, writes the genesis state into an empty store and opens block 1. */
export function buildGenesis(instance: RuntimeInstance, genesis: unknown = {}): void {
  const { pallets } = instance.runtime
  checkNames(
    genesis,
    pallets.map(({ name }) => name),
    "genesis",
  )
  for (const pallet of pallets)
    instance.guard(`${pallet.name} rejects its configuration`, () => checkConfig(instance, pallet), false)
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
