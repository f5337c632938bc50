/** Waiting for a referendum. Its periods are in its `BlockNumberProvider`'s blocks, which need not be the chain's own. */
import { currentBlock, findTrack, type OngoingReferendum, type Tagged, U32_MAX } from "@palletsim/pallets"
import { isRecord } from "@palletsim/storage"
import { type Awaited, advance, advanceUntilEvent } from "../../../core/blocks/advance.js"
import type { HookRun } from "../../../core/blocks/hook-log.js"
import type { Ballot } from "./ballot.js"

/** A provider that stands still for so many of the chain's blocks is taken to have stopped. */
const LEAST_STRIDE = 100

const ENDINGS = ["Confirmed", "Rejected", "TimedOut", "Cancelled", "Killed"]

/** An event that came, and the run of the hook that emitted it. */
export interface Arrival {
  readonly event: Tagged
  readonly run: HookRun
}

export const fieldOf = ({ value }: Tagged, name: string): unknown =>
  isRecord(value) ? value[name] : undefined

/** Advances to the event, or until the provider has passed `deadline` or stopped. */
export function waitFor(
  { instance, context }: Ballot,
  awaited: Awaited,
  deadline: number,
): Arrival | "late" | "stopped" {
  for (let now = currentBlock(context); now <= deadline; ) {
    const stride = Math.min(Math.max(deadline - now + 1, LEAST_STRIDE), U32_MAX - context.blockNumber())
    if (stride === 0) break
    for (const run of advanceUntilEvent(instance, awaited, stride)?.runs() ?? []) {
      const found = run.events.find(({ type, value }) => type === awaited.pallet && awaited.matches(value))
      if (found) return { event: found.value, run }
    }
    advance(instance, stride)
    const before = now
    now = currentBlock(context)
    if (now <= before) return "stopped"
  }
  return "late"
}

/** A block by which it has ended if it ever will, though it wait for all that are queued on its track. */
function latestEnd({ context }: Ballot, { track: id, decision_deposit }: OngoingReferendum): number {
  const { storage, constants } = context
  const slack = 4 * Math.max(constants.AlarmInterval, 1)
  const track = findTrack(constants.Tracks, id)
  if (!track || !decision_deposit) return currentBlock(context) + constants.UndecidingTimeout + slack
  // Those that are still preparing may get ahead of it too, and there are no more of them than referenda.
  const turns = 1 + Math.min(storage.ReferendumCount.get(), constants.MaxQueued + 1)
  return (
    currentBlock(context) +
    track.prepare_period +
    turns * (track.decision_period + track.confirm_period + slack)
  )
}

/** Advances until the referendum ends. */
export const waitForEnd = (ballot: Ballot, index: number, status: OngoingReferendum) =>
  waitFor(
    ballot,
    {
      pallet: ballot.pallet.name,
      matches: (event) => ENDINGS.includes(event.type) && fieldOf(event, "index") === index,
    },
    latestEnd(ballot, status),
  )
