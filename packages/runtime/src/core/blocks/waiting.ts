import { currentBlock, type Difference, RelaychainDataProvider, type SystemContext } from "@palletsim/pallets"
import type { RuntimeInstance } from "../runtime-instance.js"
import { providerOf } from "./clocks.js"
import { runHook } from "./hooks.js"

/** The assumed clocks of the pallets that wait for a block. Whether or not it comes, the passing of time rests on them. */
export function clocksWaitedOn(instance: RuntimeInstance): readonly Difference[] {
  const { guesses, blockHooks, pallets, system } = instance.runtime
  if (!guesses) return []
  const clocks = blockHooks.nextWork.flatMap((pallet) => {
    if (!("BlockNumberProvider" in pallet.definition.config)) return []
    const context = instance.contextOf(pallet) as Parameters<typeof currentBlock>[0]
    const [now, assumed] = guesses.apart(() => currentBlock(context))
    return assumed.length > 0 && runHook(instance, pallet, "nextWork", now) !== undefined ? assumed : []
  })
  // How far the relay chain gets depends on how long a block takes.
  const countsRelayBlocks = pallets.some((pallet) => providerOf(pallet) === RelaychainDataProvider)
  const [, pace] = guesses.apart(
    () => countsRelayBlocks && (system.statics as SystemContext).config.BlockTime,
  )
  return guesses.admit("Passing blocks", [...clocks, ...pace])
}
