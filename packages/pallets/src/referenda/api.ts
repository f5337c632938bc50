import { memoize, type Type } from "@palletsim/storage"
import { currentBlock } from "../frame/block-number.js"
import { ensure } from "../frame/failure.js"
import type { MethodBuilder } from "../frame/method.js"
import { NO_POLL, PollIndex, type PollStatus } from "../frame/polls.js"
import { OriginCaller } from "../frame/types.js"
import { moveAlarm, nextBlock } from "./alarms.js"
import type { ReferendaContext, Sections } from "./definition.js"
import { ensureOngoing, ensureTrack, trackFor } from "./lifecycle.js"
import { isPassing, sharesOf } from "./thresholds.js"

/** Each vote asks for them. */
const idsOf = memoize(16, (tracks: ReferendaContext["constants"]["Tracks"]) =>
  Object.freeze(tracks.map(([id]) => id)),
)

function pollStatus({ storage }: ReferendaContext, index: number): PollStatus<object> {
  const referendum = storage.ReferendumInfoFor.get(index)
  if (!referendum) return NO_POLL
  const { type, value } = referendum
  if (type === "Ongoing") return { type, value: { tally: value.tally, class: value.track } }
  if (type !== "Approved" && type !== "Rejected") return NO_POLL
  return { type: "Completed", value: { end: value[0], approved: type === "Approved" } }
}

/** FRAME's `Polling`, through which a voting pallet reaches the tallies. */
export const api = <Tally extends object>(method: MethodBuilder<Sections>, Tally: Type<Tally, Tally>) => ({
  /** The tracks' ids. */
  classes: method([], ({ constants }) => idsOf(constants.Tracks)),
  /** An ongoing referendum's tally and track, or when and how one was decided. */
  pollStatus: method([PollIndex], (pallet, index) => pollStatus(pallet, index) as PollStatus<Tally>),
  /** Replaces an ongoing referendum's tally. It takes effect in the next block, for which this sets the alarm. */
  setTally: method([PollIndex, Tally], (pallet, index, tally) => {
    const status = ensureOngoing(pallet, index)
    status.tally = tally
    moveAlarm(pallet, index, status, nextBlock(pallet))
    pallet.storage.ReferendumInfoFor.insert(index, { type: "Ongoing", value: status })
  }),
  /** The name of the pallet in which people vote. */
  talliedBy: method([], ({ config }) => config.Tally),
  /** The id of the track on which an origin's proposals are decided, if it has one. */
  trackFor: method([OriginCaller], trackFor),
  /** Whether an ongoing referendum meets both of its thresholds now. */
  isReferendumPassing: method([PollIndex], (pallet, index) => {
    const exists = pallet.storage.ReferendumInfoFor.get(index) !== undefined
    ensure(exists, pallet.errors.BadReferendum, () => `there is no referendum ${index}`)
    const status = ensureOngoing(pallet, index)
    const elapsed = status.deciding ? currentBlock(pallet) - status.deciding.since : 0
    return isPassing(sharesOf(pallet, status), ensureTrack(pallet, status.track, "NoTrack"), elapsed)
  }),
})
