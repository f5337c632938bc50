import { currentBlock, type Difference } from "@palletsim/pallets"
import type { RuntimeInstance } from "../runtime-instance.js"
import { runHook } from "./hooks.js"

/** The assumed clocks of the pallets that wait for a block. Whether or not it comes, the passing of time rests on them. */
export function clocksWaitedOn(instance: RuntimeInstance): readonly Difference[] {
  const { guesses, blockHooks } = instance.runtime
  if (!guesses) return []
  const clocks = blockHooks.nextWork.flatMap((pallet) => {
    if (!("BlockNumberProvider" in pallet.definition.config)) return []
    const context = instance.contextOf(pallet) as Parameters<typeof currentBlock>[0]
    const [now, assumed] = guesses.apart(() => currentBlock(context))
    return assumed.length > 0 && Number(runHook(instance, pallet, "nextWork", now)) > now ? assumed : []
  })
  return guesses.admit("Passing blocks", clocks)
}
