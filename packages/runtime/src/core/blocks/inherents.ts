/** What a block's inherents do, after its hooks and before its first signed extrinsic. The calls themselves never run. */
import {
  depositEvent,
  PARACHAIN_SYSTEM,
  relayBlockNumber,
  type SystemContext,
  updateCode,
} from "@palletsim/pallets"
import type { RuntimeDefinition } from "../compose/runtime-definition.js"
import type { RuntimeInstance } from "../runtime-instance.js"
import { moveClocks, parachainStorage } from "./clocks.js"

/** The index of a block's first signed extrinsic. */
export const inherentCount = ({ system }: RuntimeDefinition): number =>
  (system.definition.config as SystemContext["config"]).Inherents

/** Marks the open block as past its inherents, unless the chain's System is older than that mark. */
export function noteInherentsApplied({ runtime, system }: RuntimeInstance): void {
  const { InherentsApplied } = system.storage
  if (InherentsApplied.get() || runtime.system.shape?.absentItems?.has("InherentsApplied")) return
  InherentsApplied.put(true)
}

/** Whether a parachain's new code waits for its relay chain. */
export const awaitsGoAhead = (instance: RuntimeInstance): boolean =>
  parachainStorage(instance)?.PendingValidationCode.exists() ?? false

function goAhead(instance: RuntimeInstance): void {
  const storage = parachainStorage(instance)
  if (!storage) return
  const { system } = instance
  updateCode(system, storage.PendingValidationCode.get())
  for (const item of [storage.PendingValidationCode, storage.NewValidationCode, storage.DidSetValidationCode])
    item.kill()
  const value = Object.freeze({ relay_chain_block_num: relayBlockNumber(storage) })
  depositEvent(system, { type: PARACHAIN_SYSTEM, value: { type: "ValidationFunctionApplied", value } })
}

export function applyInherents(instance: RuntimeInstance, number: number): void {
  const { system, hookLog } = instance
  moveClocks(instance, number, number)
  if (awaitsGoAhead(instance)) {
    const label = `${PARACHAIN_SYSTEM}.set_validation_data`
    const run = () => goAhead(instance)
    instance.guard(label, () => (hookLog ? hookLog.record(number, label, run, undefined) : run()))
  }
  const count = inherentCount(instance.runtime)
  if (count === 0) return
  system.storage.ExtrinsicIndex.put(count)
  system.storage.ExecutionPhase.put({ type: "ApplyExtrinsic", value: count })
}
