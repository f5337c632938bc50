import { U32_MAX } from "../frame/arithmetic.js"
import type { Weight } from "../frame/weight.js"
import { System } from "../system/index.js"
import type { DemocracyContext } from "./definition.js"
import { launchNext } from "./proposals.js"
import { decide, openReferenda } from "./referenda.js"

export function onGenesis({ storage }: DemocracyContext): void {
  for (const counter of [storage.PublicPropCount, storage.ReferendumCount, storage.LowestUnbaked])
    counter.put(0)
}

/** FRAME's `begin_block`. Launching or deciding a referendum takes the weight of a whole block. */
export function onInitialize(pallet: DemocracyContext, now: number): Weight {
  const { storage, constants, weights } = pallet
  const [lowest, count] = [storage.LowestUnbaked.get(), storage.ReferendumCount.get()]
  // One that is launched below is not among these, so with a `VotingPeriod` of zero it never ends.
  const open = openReferenda(pallet)
  const isLaunchBlock = now % constants.LaunchPeriod === 0
  const hasLaunched = isLaunchBlock && launchNext(pallet)
  const ending = open.filter(([, { end }]) => end === now)
  for (const [index, status] of ending) decide(pallet, index, status)
  storage.LowestUnbaked.put(open.find(([, { end }]) => end !== now)?.[0] ?? Math.max(lowest, count))

  if (hasLaunched || ending.length > 0) return pallet.constantsOf(System).BlockWeights.max_block
  const unbaked = Math.max(count - lowest, 0)
  return isLaunchBlock
    ? weights.on_initialize_base_with_launch_period(unbaked)
    : weights.on_initialize_base(unbaked)
}

export function nextWork(pallet: DemocracyContext, now: number): number | undefined {
  const { storage, constants } = pallet
  const open = openReferenda(pallet)
  const mustMoveLowest = storage.LowestUnbaked.get() < (open[0]?.[0] ?? storage.ReferendumCount.get())
  if (mustMoveLowest) return now + 1
  // Even with nothing to launch, a launch block forgets whose turn it is.
  const hasLaunchWork =
    storage.NextExternal.exists() ||
    storage.PublicProps.get().length > 0 ||
    storage.LastTabledWasExternal.exists()
  const launch = hasLaunchWork ? now - (now % constants.LaunchPeriod) + constants.LaunchPeriod : Infinity
  const next = open.reduce((first, [, { end }]) => (end > now ? Math.min(first, end) : first), launch)
  return next > U32_MAX ? undefined : next
}
