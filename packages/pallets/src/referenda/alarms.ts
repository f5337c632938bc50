/** Referenda has no block hooks. It asks the scheduler to call it back when something may have changed. */

import { blake2_256, FixedBytes, str, Tuple } from "@palletsim/storage"
import type { Blocks } from "../frame/arithmetic.js"
import { currentBlock } from "../frame/block-number.js"
import { attempt } from "../frame/failure.js"
import { rootOrigin } from "../frame/origin.js"
import { PollIndex } from "../frame/polls.js"
import type { Call } from "../frame/types.js"
import { Preimage } from "../preimage/index.js"
import { Scheduler } from "../scheduler/index.js"
import type { ReferendaContext } from "./definition.js"
import type { Draft, Ongoing } from "./referendum.js"
import type { Track } from "./tracks.js"

/** A lower number runs first, so within a block enactments come before alarms. */
const PRIORITY = { enactment: 63, alarm: 128 }

const schedulerOf = ({ use, config }: ReferendaContext) => use(Scheduler, config.Scheduler)

/** A release build of Rust lets the sum wrap. */
export const nextBlock = (pallet: ReferendaContext): number => (currentBlock(pallet) + 1) >>> 0

/** FRAME's `set_alarm`. If the block is past or its agenda is full, there is no alarm, and nothing says so. */
function setAlarm(pallet: ReferendaContext, call: Call["value"], wanted: number): Ongoing["alarm"] {
  const interval = Math.max(pallet.constants.AlarmInterval, 1)
  const when = Math.floor(pallet.blocks.saturate(wanted + interval - 1) / interval) * interval
  const bounded = pallet.use(Preimage, pallet.config.Preimages).bound({ type: pallet.name, value: call })
  const { success, value: address } = attempt(() =>
    schedulerOf(pallet).schedule(
      { type: "At", value: when },
      undefined,
      PRIORITY.alarm,
      rootOrigin.caller,
      bounded,
    ),
  )
  return success ? [when, address] : undefined
}

export const alarmFor = (pallet: ReferendaContext, index: number, when: number) =>
  setAlarm(pallet, { type: "nudge_referendum", value: { index } }, when)

/** FRAME's `ensure_no_alarm`. Says whether there was one. */
export function clearAlarm(pallet: ReferendaContext, status: Draft): boolean {
  if (!status.alarm) return false
  const [, address] = status.alarm
  attempt(() => schedulerOf(pallet).cancel(address))
  status.alarm = undefined
  return true
}

/** FRAME's `ensure_alarm_at`. Says whether the alarm had to move. */
export function moveAlarm(pallet: ReferendaContext, index: number, status: Draft, when: number): boolean {
  if (status.alarm?.[0] === when) return false
  clearAlarm(pallet, status)
  status.alarm = alarmFor(pallet, index, when)
  return true
}

/** FRAME's `note_one_fewer_deciding`: the place is freed in the next block. */
export function freePlaceSoon(pallet: ReferendaContext, track: number): void {
  setAlarm(pallet, { type: "one_fewer_deciding", value: { track } }, nextBlock(pallet))
}

const EnactmentName = Tuple(FixedBytes(8), str, PollIndex)
const ASSEMBLY = new TextEncoder().encode("assembly")

/** The name of the task that enacts a referendum. It is the same for every instance of the pallet. */
export const enactmentName = (index: number) =>
  blake2_256(EnactmentName.encode([ASSEMBLY, "enactment", index]))

/** The block in which a referendum that is confirmed `now` is to be enacted. */
export function enactmentBlock(
  { enactment: { type, value } }: Ongoing,
  track: Track,
  now: number,
  blocks: Blocks,
): number {
  const earliest = now + Math.max(track.min_enactment_period, 1)
  return blocks.saturate(Math.max(type === "At" ? value : now + value, earliest))
}

/** If that block's agenda is full, or the task's name is taken, the referendum is approved and never enacted. */
export function scheduleEnactment(
  pallet: ReferendaContext,
  index: number,
  status: Ongoing,
  track: Track,
): void {
  const when = {
    type: "At",
    value: enactmentBlock(status, track, currentBlock(pallet), pallet.blocks),
  } as const
  const { origin, proposal } = status
  attempt(() =>
    schedulerOf(pallet).scheduleNamed(
      enactmentName(index),
      when,
      undefined,
      PRIORITY.enactment,
      origin,
      proposal,
    ),
  )
}
