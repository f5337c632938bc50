import { Option, u8 } from "@palletsim/storage"
import { BoundedCall } from "../frame/bounded.js"
import { attempt, ensure, FrameError, fail } from "../frame/failure.js"
import type { MethodBuilder } from "../frame/method.js"
import { OriginCaller } from "../frame/types.js"
import { addressOf, cancel, cancelNamed, reschedule, schedule } from "./agenda.js"
import {
  DispatchTime,
  Period,
  type SchedulerContext,
  type Sections,
  TaskAddress,
  TaskName,
} from "./definition.js"

/** Other pallets are told of a missing task with `Unavailable`. */
function orUnavailable<T>({ errors }: SchedulerContext, action: () => T): T {
  const { success, value } = attempt(action)
  if (success) return value
  return fail(value.name === errors.NotFound.name ? FrameError.Unavailable : value, () => value.message)
}

/** A gap in an agenda passes for a task. */
function dispatchTime({ storage }: SchedulerContext, [when, index]: TaskAddress): number {
  const places = storage.Agenda.get(when).length
  ensure(index < places, FrameError.Unavailable, () => `block ${when} has no task at index ${index}`)
  return when
}

/** FRAME's `schedule::v3::Anon` and `Named`. They check no origin and no privilege. */
export const api = (method: MethodBuilder<Sections>) => ({
  /** Schedules a bounded call to run with `origin`, and gives the task's address. */
  schedule: method(
    [DispatchTime, Option(Period), u8, OriginCaller, BoundedCall],
    (pallet, when, maybe_periodic, priority, origin, call) =>
      schedule(pallet, when, { maybe_id: undefined, priority, call, maybe_periodic, origin }),
  ),
  /** Cancels the task at an address. */
  cancel: method([TaskAddress], (pallet, address) => orUnavailable(pallet, () => cancel(pallet, address))),
  /** Moves a task that has no name to another block, and gives its new address. */
  reschedule: method([TaskAddress, DispatchTime], (pallet, address, when) =>
    orUnavailable(pallet, () => reschedule(pallet, address, when)),
  ),
  /** The block of the task at an address. Fails with `Unavailable` if the agenda has no such place. */
  nextDispatchTime: method([TaskAddress], dispatchTime),

  /** `schedule`, under a name that no waiting task has. */
  scheduleNamed: method(
    [TaskName, DispatchTime, Option(Period), u8, OriginCaller, BoundedCall],
    (pallet, id, when, maybe_periodic, priority, origin, call) =>
      schedule(pallet, when, { maybe_id: id, priority, call, maybe_periodic, origin }),
  ),
  /** Cancels a named task. Its preimage stays requested. */
  cancelNamed: method([TaskName], (pallet, id) => orUnavailable(pallet, () => cancelNamed(pallet, id))),
  /** Moves a named task to another block, and gives its new address. */
  rescheduleNamed: method([TaskName, DispatchTime], (pallet, id, when) =>
    orUnavailable(pallet, () => reschedule(pallet, id, when)),
  ),
  /** The block of a named task. Fails with `Unavailable` if there is none. */
  nextDispatchTimeNamed: method([TaskName], (pallet, id) =>
    orUnavailable(pallet, () => dispatchTime(pallet, addressOf(pallet, id))),
  ),
})
