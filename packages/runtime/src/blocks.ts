/** Opening and sealing blocks, in the order of FRAME's executive. */
import { addWeights, Header, subWeights, systemBlock, U32_MAX, ZERO_WEIGHT } from "@palletsim/pallets"
import { describeInput, encoderOf, type Hash, hashOfDigits } from "@palletsim/storage"
import type { Composed } from "./compose/blueprint.js"
import { runHook, weighHook } from "./hooks.js"
import type { Machine } from "./machine.js"
import { isUpgradeDue, migrate } from "./upgrade.js"

export const hashHeader = (header: Header): Hash => hashOfDigits(encoderOf(Header)(header))

export function openBlock(machine: Machine, number: number, parentHash: Hash, migrates = true): void {
  const { system, blueprint } = machine
  system.storage.Number.put(number - 1)
  systemBlock.resetEvents(system)
  const upgradeWeight = migrates && isUpgradeDue(machine) ? migrate(machine, false) : ZERO_WEIGHT
  systemBlock.initialize(system, number, parentHash)
  systemBlock.registerExtraWeight(
    system,
    addWeights(system.constants.BlockWeights.base_block, upgradeWeight),
    "Mandatory",
  )
  for (const pallet of blueprint.blockHooks.onInitialize)
    systemBlock.registerExtraWeight(system, weighHook(machine, pallet, "onInitialize", number), "Mandatory")
  system.storage.ExecutionPhase.put({ type: "ApplyExtrinsic", value: 0 })
}

function runIdleHooks(machine: Machine, number: number): void {
  const { system } = machine
  const { pallets, blockHooks } = machine.blueprint
  const spare = subWeights(system.constants.BlockWeights.max_block, systemBlock.totalBlockWeight(system))
  if (spare.ref_time === 0n || spare.proof_size === 0n) return
  let used = ZERO_WEIGHT
  // The pallets take turns at going first, so that none always gets the leftovers.
  const first = number % pallets.length
  const turnOf = ({ position }: Composed) => (position < first ? position + pallets.length : position)
  for (const pallet of blockHooks.onIdle.toSorted((a, b) => turnOf(a) - turnOf(b)))
    used = addWeights(used, weighHook(machine, pallet, "onIdle", number, subWeights(spare, used)))
  systemBlock.registerExtraWeight(system, used, "Mandatory")
}

/** Finalizes the open block and commits its writes. Until `openBlock`, the state is the sealed block's. */
export function sealBlock(machine: Machine): Header {
  const { system, blueprint, store } = machine
  systemBlock.noteFinishedExtrinsics(system)
  const number = system.storage.Number.get()
  runIdleHooks(machine, number)
  for (const pallet of blueprint.blockHooks.onFinalize) runHook(machine, pallet, "onFinalize", number)
  const header = systemBlock.finalize(system)
  store.commit()
  return header
}

/** Seals the open block and opens the one `blocks` later. If a hook throws, the chain stays where it was. */
export function advance(machine: Machine, blocks: number): void {
  const { store, system } = machine
  store.overlay.requireIdle("advance")
  if (!Number.isInteger(blocks) || blocks < 1) {
    throw new RangeError(`advance takes a whole number of blocks, at least 1, got ${describeInput(blocks)}`)
  }
  const now = system.storage.Number.get()
  if (now + blocks > U32_MAX)
    throw new RangeError(`Cannot advance ${blocks} from block ${now}: block numbers end at ${U32_MAX}`)
  if (machine.author) machine.author(blocks)
  else passBlocks(machine, blocks)
}

/** `advance`, unchecked and without a node. */
export function passBlocks(machine: Machine, blocks: number): void {
  const { store, system } = machine
  const { needEveryBlock, mayThrow } = machine.blueprint.blockHooks
  const now = system.storage.Number.get()
  const stride = needEveryBlock ? 1 : blocks
  const before = mayThrow ? store.snapshot() : undefined
  try {
    for (let number = now + stride; number <= now + blocks; number += stride) {
      openBlock(machine, number, hashHeader(sealBlock(machine)))
    }
  } catch (error) {
    if (before) store.restore(before)
    throw error
  }
}
