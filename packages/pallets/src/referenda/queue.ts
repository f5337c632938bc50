/** The referenda that wait for room on a track, in the order of their ayes. */
import { binarySearch } from "../frame/binary-search.js"
import { type ReferendaContext, voteTallyOf } from "./definition.js"
import type { Ongoing } from "./referendum.js"

type Entry = readonly [index: number, ayes: bigint | number]
type Queue = readonly Entry[]

const placeFor = (queue: Queue, ayes: Entry[1]): number =>
  binarySearch(queue, ([, other]) => (other < ayes ? -1 : other > ayes ? 1 : 0)).at

/** Rust's `force_insert_keep_right`: a full queue drops its first entry, which may be the new one. */
function inserted({ constants }: ReferendaContext, queue: Queue, place: number, entry: Entry): Queue {
  const longer = queue.toSpliced(place, 0, entry)
  return longer.length > constants.MaxQueued ? longer.slice(1) : longer
}

export function enqueue(pallet: ReferendaContext, index: number, { track, tally }: Ongoing): void {
  const { TrackQueue } = pallet.storage
  const queue = TrackQueue.get(track)
  const ayes = voteTallyOf(pallet).tallyAyes(tally)
  TrackQueue.insert(track, inserted(pallet, queue, placeFor(queue, ayes), [index, ayes]))
}

/** Moves a waiting referendum to where its ayes now put it. One that was dropped returns only above another. */
export function requeue(pallet: ReferendaContext, index: number, { track, tally }: Ongoing) {
  const { TrackQueue } = pallet.storage
  const queue = TrackQueue.get(track)
  const entry: Entry = [index, voteTallyOf(pallet).tallyAyes(tally)]
  const from = queue.findIndex(([other]) => other === index)
  const to = placeFor(queue, entry[1])
  if (from >= 0) {
    TrackQueue.insert(track, queue.toSpliced(from, 1).toSpliced(to > from ? to - 1 : to, 0, entry))
    return "requeued_slide"
  }
  TrackQueue.insert(track, to > 0 ? inserted(pallet, queue, to, entry) : queue)
  return to > 0 ? "requeued_insertion" : "not_queued"
}

/** FRAME's `next_for_deciding`. Entries of ended referenda are passed over, and stay if no other is found. */
export function dequeue({ storage }: ReferendaContext, track: number) {
  const queue = storage.TrackQueue.get(track)
  for (const [place, [index]] of [...queue.entries()].reverse()) {
    const referendum = storage.ReferendumInfoFor.get(index)
    if (referendum?.type !== "Ongoing") continue
    storage.TrackQueue.insert(track, queue.slice(0, place))
    return { index, status: referendum.value }
  }
  return undefined
}
