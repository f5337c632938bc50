/** Waiting for a referendum. Its periods are in its `BlockNumberProvider`'s blocks, which need not be the chain's own. */
import { currentBlock, findTrack, type OngoingReferendum, type Tagged, U32_MAX } from "@palletsim/pallets"
import { isRecord } from "@palletsim/storage"
import { advance, advanceUntilEvent } from "../../../core/blocks/advance.js"
import type { Ballot } from "./ballot.js"

/** A provider that stands still for so many of the chain's blocks is taken to have stopped. */
const LEAST_STRIDE = 100

const ENDINGS = ["Confirmed", "Rejected", "TimedOut", "Cancelled", "Killed"]

export const fieldOf = ({ value }: Tagged, name: string): unknown =>
  isRecord(value) ? value[name] : undefined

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

/** Advances until the referendum ends, and gives the event that says how; or gives up, and says why. */
export function waitForEnd(
  ballot: Ballot,
  index: number,
  status: OngoingReferendum,
): Tagged | "late" | "stopped" {
  const { instance, context, pallet } = ballot
  const deadline = latestEnd(ballot, status)
  const matches = (event: Tagged) => ENDINGS.includes(event.type) && fieldOf(event, "index") === index
  for (let now = currentBlock(context); now <= deadline; ) {
    const stride = Math.min(Math.max(deadline - now + 1, LEAST_STRIDE), U32_MAX - context.blockNumber())
    if (stride === 0) break
    const runs = advanceUntilEvent(instance, { pallet: pallet.name, matches }, stride)?.runs() ?? []
    const found = runs
      .flatMap(({ events }) => events)
      .find(({ type, value }) => type === pallet.name && matches(value))
    if (found) return found.value
    // The search went back to where it began. A provider that counts slower than the chain has further to go.
    advance(instance, stride)
    const before = now
    now = currentBlock(context)
    if (now <= before) return "stopped"
  }
  return "late"
}
