/** How a referendum moves from one phase to the next. */
import { currentBlock } from "../frame/block-number.js"
import { clearAlarm, freePlaceSoon, moveAlarm, scheduleEnactment } from "./alarms.js"
import type { Branch } from "./branches.js"
import type { ReferendaContext } from "./definition.js"
import { enqueue, requeue } from "./queue.js"
import { type Deciding, type Draft, ended, type Referendum } from "./referendum.js"
import { decisionTime, isPassing, sharesOf } from "./thresholds.js"
import { findTrack, type Track } from "./tracks.js"

/** One referendum as it is being moved on. */
export interface Turn {
  readonly index: number
  readonly status: Draft
  readonly track: Track
  readonly now: number
}

/** What a turn came to. */
interface Step {
  readonly branch: Branch
  /** When to look again, if at all. */
  readonly alarm?: number
  /** Whether the status has changed, its alarm aside. */
  readonly hasChanged?: boolean
  readonly ending?: "Approved" | "Rejected" | "TimedOut"
}

/** FRAME's `begin_deciding`. A referendum that passes already starts to confirm at once. */
export function beginDeciding(pallet: ReferendaContext, { index, status, track, now }: Turn) {
  const { emit } = pallet
  const shares = sharesOf(pallet, status)
  const passes = isPassing(shares, track, 0)
  emit.DecisionStarted({ index, track: status.track, proposal: status.proposal, tally: status.tally })
  if (passes) emit.ConfirmStarted({ index })
  status.in_queue = false
  status.deciding = {
    since: now,
    confirming: passes ? pallet.blocks.saturate(now + track.confirm_period) : undefined,
  }
  return {
    passes,
    alarm: Math.max(
      decisionTime(status.deciding, shares, track, pallet.blocks),
      pallet.blocks.saturate(now + 1),
    ),
  }
}

/** FRAME's `ready_for_deciding`. */
function takePlaceOrQueue(pallet: ReferendaContext, turn: Turn): Step {
  const { DecidingCount } = pallet.storage
  const { index, status, track } = turn
  const taken = DecidingCount.get(status.track)
  if (taken >= track.max_deciding) {
    status.in_queue = true
    enqueue(pallet, index, status)
    return { branch: "queued", hasChanged: true }
  }
  DecidingCount.insert(status.track, taken + 1)
  const { passes, alarm } = beginDeciding(pallet, turn)
  return { branch: passes ? "begin_deciding_passing" : "begin_deciding_failing", alarm, hasChanged: true }
}

/** A referendum that is queued never times out. */
function prepare(pallet: ReferendaContext, turn: Turn): Step {
  const { index, status, track, now } = turn
  if (status.in_queue) return { branch: requeue(pallet, index, status) }
  const preparedAt = pallet.blocks.saturate(status.submitted + track.prepare_period)
  if (status.decision_deposit && now >= preparedAt) return takePlaceOrQueue(pallet, turn)
  // A release build of Rust lets this sum wrap.
  const timeout = (status.submitted + pallet.constants.UndecidingTimeout) >>> 0
  if (now < timeout)
    return status.decision_deposit
      ? { branch: "preparing", alarm: preparedAt }
      : { branch: "no_deposit", alarm: timeout }
  clearAlarm(pallet, status)
  pallet.emit.TimedOut({ index, tally: status.tally })
  return { branch: "timed_out", ending: "TimedOut" }
}

/** A referendum that is confirming may outlast its decision period, but is then rejected as soon as it fails. */
function decide(
  pallet: ReferendaContext,
  { index, status, track, now }: Turn,
  { since, confirming }: Deciding,
): Step {
  const { emit } = pallet
  const { tally } = status
  const shares = sharesOf(pallet, status)
  const passes = isPassing(shares, track, now - since)
  const isOver = passes
    ? confirming !== undefined && now >= confirming
    : now >= pallet.blocks.saturate(since + track.decision_period)
  if (isOver) {
    clearAlarm(pallet, status)
    freePlaceSoon(pallet, status.track)
    if (!passes) {
      emit.Rejected({ index, tally })
      return { branch: "rejected", ending: "Rejected" }
    }
    scheduleEnactment(pallet, index, status, track)
    emit.Confirmed({ index, tally })
    return { branch: "approved", ending: "Approved" }
  }
  if (passes === (confirming !== undefined)) {
    const alarm = decisionTime({ since, confirming }, shares, track, pallet.blocks)
    return { branch: passes ? "continue_confirming" : "continue_not_confirming", alarm }
  }
  if (passes) emit.ConfirmStarted({ index })
  else emit.ConfirmAborted({ index })
  status.deciding = {
    since,
    confirming: passes ? pallet.blocks.saturate(now + track.confirm_period) : undefined,
  }
  const alarm = decisionTime(status.deciding, shares, track, pallet.blocks)
  return { branch: passes ? "begin_confirming" : "end_confirming", alarm, hasChanged: true }
}

/** FRAME's `service_referendum`. It leaves storing the referendum to its caller. */
export function service(
  pallet: ReferendaContext,
  index: number,
  status: Draft,
): { referendum: Referendum; hasChanged: boolean; branch: Branch } {
  const ongoing = { type: "Ongoing", value: status } as const
  const track = findTrack(pallet.constants.Tracks, status.track)
  // FRAME weighs a referendum whose track is gone as one that has timed out.
  if (!track) return { referendum: ongoing, hasChanged: false, branch: "timed_out" }
  const turn = { index, status, track, now: currentBlock(pallet) }
  const step = status.deciding ? decide(pallet, turn, status.deciding) : prepare(pallet, turn)
  const { branch, alarm = pallet.blocks.max, hasChanged = false, ending } = step
  if (ending) return { referendum: ended(ending, turn.now, status), hasChanged: true, branch }
  const hasMoved =
    alarm < pallet.blocks.max ? moveAlarm(pallet, index, status, alarm) : clearAlarm(pallet, status)
  return { referendum: ongoing, hasChanged: hasChanged || hasMoved, branch }
}
