/** Putting tasks into agendas, and taking them out. */

import { deepFreeze } from "@palletsim/storage"
import { currentBlock } from "../frame/block-number.js"
import { ensure, FrameError, fail } from "../frame/failure.js"
import { oneOf } from "../frame/method.js"
import { describeCaller } from "../frame/origin.js"
import type { Caller } from "../frame/types.js"
import { Preimage } from "../preimage/index.js"
import type { DispatchTime, SchedulerContext, Task, TaskAddress, TaskName } from "./definition.js"

export const preimages = ({ use, config }: SchedulerContext) => use(Preimage, config.Preimages)

const Ordering = oneOf("Less", "Equal", "Greater")

export function ensurePrivilege({ config }: SchedulerContext, asking: Caller, { origin }: Task): void {
  const answer = config.OriginPrivilegeCmp(deepFreeze(asking), deepFreeze(origin))
  ensure(
    answer !== undefined && Ordering.check(answer, "What OriginPrivilegeCmp returned") !== "Less",
    FrameError.BadOrigin,
    () =>
      `the task's origin is ${describeCaller(origin)}, and OriginPrivilegeCmp does not let one that is ${describeCaller(asking)} change it`,
  )
}

export const taskAt = ({ storage, errors }: SchedulerContext, [when, index]: TaskAddress): Task =>
  storage.Agenda.get(when)[index] ??
  fail(errors.NotFound, () => `block ${when} has no task at index ${index}`)

export const addressOf = ({ storage, errors }: SchedulerContext, id: TaskName): TaskAddress =>
  storage.Lookup.get(id) ?? fail(errors.NotFound, () => `no waiting task has the name ${id}`)

function resolveTime(pallet: SchedulerContext, time: DispatchTime): number {
  const now = currentBlock(pallet)
  const when = time.type === "At" ? time.value : pallet.blocks.saturate(now + time.value + 1)
  ensure(
    when > now,
    pallet.errors.TargetBlockNumberInPast,
    () => `the task is for block ${when}, but block ${now} has begun already`,
  )
  return when
}

/** FRAME's `place_task`. Gaps are filled only once the agenda has its full length. */
export function place({ storage, constants, emit }: SchedulerContext, when: number, task: Task): TaskAddress {
  const agenda = storage.Agenda.get(when)
  const index = agenda.length < constants.MaxScheduledPerBlock ? agenda.length : agenda.indexOf(undefined)
  ensure(
    index >= 0,
    FrameError.Exhausted,
    () => `block ${when} has ${agenda.length} tasks already, which is MaxScheduledPerBlock`,
  )
  storage.Agenda.insert(when, agenda.toSpliced(index, 1, task))
  if (task.maybe_id) storage.Lookup.insert(task.maybe_id, [when, index])
  emit.Scheduled({ when, index })
  return [when, index]
}

/** Empties a place, and trims the gaps from the agenda's end as FRAME's `cleanup_agenda` does. */
function vacate({ storage, emit }: SchedulerContext, [when, index]: TaskAddress): void {
  const agenda = storage.Agenda.get(when).map((task, i) => (i === index ? undefined : task))
  const length = agenda.findLastIndex((task) => task !== undefined) + 1
  if (length === 0) storage.Agenda.remove(when)
  else storage.Agenda.insert(when, agenda.slice(0, length))
  emit.Canceled({ when, index })
}

/** FRAME's `do_schedule` and `do_schedule_named`. The period counts all runs here, and in storage the later ones. */
export function schedule(pallet: SchedulerContext, time: DispatchTime, task: Task): TaskAddress {
  const taken = task.maybe_id && pallet.storage.Lookup.containsKey(task.maybe_id)
  ensure(
    !taken,
    pallet.errors.FailedToSchedule,
    () => `a task with the name ${task.maybe_id} is waiting already`,
  )
  const when = resolveTime(pallet, time)
  const [period, runs] = task.maybe_periodic ?? [0, 0]
  const repeats = period > 0 && runs > 1
  const address = place(pallet, when, { ...task, maybe_periodic: repeats ? [period, runs - 1] : undefined })
  preimages(pallet).hold(task.call)
  return address
}

/** FRAME's `do_cancel`. Another pallet gives no `asking`, and may cancel any task. */
export function cancel(pallet: SchedulerContext, address: TaskAddress, asking?: Caller): void {
  const { Agenda } = pallet.storage
  // The agenda is written even if the task is missing, so a pallet that ignores the failure leaves an empty one.
  Agenda.insert(address[0], Agenda.get(address[0]))
  const task = taskAt(pallet, address)
  if (asking) ensurePrivilege(pallet, asking, task)
  preimages(pallet).drop(task.call)
  if (task.maybe_id) pallet.storage.Lookup.remove(task.maybe_id)
  pallet.storage.Retries.remove(address)
  vacate(pallet, address)
}

/** FRAME's `do_cancel_named`. When another pallet cancels, the task's retries and its preimage's request stay. */
export function cancelNamed(pallet: SchedulerContext, id: TaskName, asking?: Caller): void {
  const { storage } = pallet
  const address = addressOf(pallet, id)
  const task = storage.Agenda.get(address[0])[address[1]]
  if (asking && task) {
    ensurePrivilege(pallet, asking, task)
    storage.Retries.remove(address)
    preimages(pallet).drop(task.call)
  }
  storage.Lookup.remove(id)
  vacate(pallet, address)
}

/** FRAME's `do_reschedule` and `do_reschedule_named`. Retries stay behind, and it is cancelled before there is known to be room. */
export function reschedule(pallet: SchedulerContext, which: TaskAddress | TaskName, time: DispatchTime) {
  const { errors } = pallet
  const when = resolveTime(pallet, time)
  const isByName = typeof which === "string"
  const address = isByName ? addressOf(pallet, which) : which
  ensure(when !== address[0], errors.RescheduleNoChange, () => `the task is for block ${when} already`)
  const task = taskAt(pallet, address)
  ensure(
    isByName || !task.maybe_id,
    errors.Named,
    () => `the task must be moved by its name, ${task.maybe_id}`,
  )
  vacate(pallet, address)
  return place(pallet, when, task)
}
