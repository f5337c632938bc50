/** Opening and sealing blocks, in the order of FRAME's executive. */
import { addWeights, Header, subWeights, systemBlock, ZERO_WEIGHT } from "@palletsim/pallets"
import { encoderOf, type Hash, hashOfBareHex } from "@palletsim/storage"
import type { PalletInstance } from "../compose/runtime-definition.js"
import type { RuntimeInstance } from "../runtime-instance.js"
import { runHook, weighHook } from "./hooks.js"
import { applyInherents } from "./inherents.js"
import { isUpgradeDue, migrate } from "./upgrade.js"

export const hashHeader = (header: Header): Hash => hashOfBareHex(encoderOf(Header)(header))

export function openBlock(
  instance: RuntimeInstance,
  number: number,
  parentHash: Hash,
  migrates = true,
): void {
  initializeBlock(instance, number, parentHash, migrates)
  applyInherents(instance, number)
}

/** FRAME's `initialize_block`: all that opens a block before its inherents. */
export function initializeBlock(
  instance: RuntimeInstance,
  number: number,
  parentHash: Hash,
  migrates = true,
): void {
  const { system, runtime } = instance
  system.storage.Number.put(number - 1)
  systemBlock.resetEvents(system)
  const upgradeWeight = migrates && isUpgradeDue(instance) ? migrate(instance, false) : ZERO_WEIGHT
  systemBlock.initialize(system, number, parentHash)
  systemBlock.registerExtraWeight(
    system,
    addWeights(system.constants.BlockWeights.base_block, upgradeWeight),
    "Mandatory",
  )
  for (const pallet of runtime.blockHooks.onInitialize)
    systemBlock.registerExtraWeight(system, weighHook(instance, pallet, "onInitialize", number), "Mandatory")
  system.storage.ExecutionPhase.put({ type: "ApplyExtrinsic", value: 0 })
}

function runIdleHooks(instance: RuntimeInstance, number: number): void {
  const { system } = instance
  const { pallets, blockHooks } = instance.runtime
  const spare = subWeights(system.constants.BlockWeights.max_block, systemBlock.totalBlockWeight(system))
  if (spare.ref_time === 0n || spare.proof_size === 0n) return
  let used = ZERO_WEIGHT
  // The pallets take turns at going first, so that none always gets the leftovers.
  const first = number % pallets.length
  const turnOf = ({ position }: PalletInstance) => (position < first ? position + pallets.length : position)
  for (const pallet of blockHooks.onIdle.toSorted((a, b) => turnOf(a) - turnOf(b)))
    used = addWeights(used, weighHook(instance, pallet, "onIdle", number, subWeights(spare, used)))
  systemBlock.registerExtraWeight(system, used, "Mandatory")
}

/** FRAME's `finalize_block`. */
export function finalizeBlock(instance: RuntimeInstance): Header {
  const { system, runtime } = instance
  systemBlock.noteFinishedExtrinsics(system)
  const number = system.storage.Number.get()
  runIdleHooks(instance, number)
  for (const pallet of runtime.blockHooks.onFinalize) runHook(instance, pallet, "onFinalize", number)
  return systemBlock.finalize(system)
}

/** Finalizes the open block and commits its writes. Until `openBlock`, the state is the sealed block's. */
export function sealBlock(instance: RuntimeInstance): Header {
  const header = finalizeBlock(instance)
  instance.store.commit()
  return header
}
