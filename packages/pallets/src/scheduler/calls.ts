import { Option, u8, u32 } from "@palletsim/storage"
import type { CallBuilder } from "../frame/call.js"
import type { StaticContext } from "../frame/context.js"
import { ensureOrigin, type Origin } from "../frame/origin.js"
import { BlockNumber, type Call, type Caller, RuntimeCall } from "../frame/types.js"
import { addressOf, cancel, cancelNamed, ensurePrivilege, preimages, schedule, taskAt } from "./agenda.js"
import {
  type DispatchTime,
  Period,
  type SchedulerContext,
  type Sections,
  TaskAddress,
  TaskName,
} from "./definition.js"

const taskArgs = { maybe_periodic: Option(Period), priority: u8, call: RuntimeCall }

interface TaskArgs {
  readonly id?: TaskName
  readonly maybe_periodic: Period | undefined
  readonly priority: number
  readonly call: Call
}

/** A call is weighed as if the agenda were full. What a scheduled call weighs counts in the block that runs it. */
const withFullAgenda =
  (name: "schedule" | "schedule_named" | "cancel" | "cancel_named") =>
  ({ weights, constants }: StaticContext<Sections>) =>
    weights[name](constants.MaxScheduledPerBlock)

/** The caller alone: a proxy's filter does not follow it into a task. */
function ensureScheduler(pallet: SchedulerContext, origin: Origin): Caller {
  ensureOrigin(pallet.config.ScheduleOrigin, origin, pallet)
  return origin.caller
}

function scheduleCall(
  pallet: SchedulerContext,
  origin: Origin,
  time: DispatchTime,
  { id, maybe_periodic, priority, call }: TaskArgs,
): void {
  const caller = ensureScheduler(pallet, origin)
  // Noting a long call requests it, and so does scheduling. Only one request ends with the task.
  const bounded = preimages(pallet).bound(call)
  schedule(pallet, time, { maybe_id: id, priority, call: bounded, maybe_periodic, origin: caller })
}

/** The address and the name of a task that the origin may change, as events give them. */
function ownTask(pallet: SchedulerContext, origin: Origin, which: TaskAddress | TaskName) {
  const caller = ensureScheduler(pallet, origin)
  const found =
    typeof which === "string" ? { task: addressOf(pallet, which), id: which } : { task: which, id: undefined }
  ensurePrivilege(pallet, caller, taskAt(pallet, found.task))
  return found
}

function setRetry(
  pallet: SchedulerContext,
  origin: Origin,
  which: TaskAddress | TaskName,
  { retries, period }: { readonly retries: number; readonly period: number },
): void {
  const { task, id } = ownTask(pallet, origin, which)
  pallet.storage.Retries.insert(task, { total_retries: retries, remaining: retries, period })
  pallet.emit.RetrySet({ task, id, period, retries })
}

function cancelRetry(pallet: SchedulerContext, origin: Origin, which: TaskAddress | TaskName): void {
  const { task, id } = ownTask(pallet, origin, which)
  pallet.storage.Retries.remove(task)
  pallet.emit.RetryCancelled({ task, id })
}

export const calls = (call: CallBuilder<Sections>) => ({
  /** Runs a call with this origin as block `when` opens. The lowest `priority` goes first. */
  schedule: call(
    { index: 0, args: { when: BlockNumber, ...taskArgs }, weight: withFullAgenda("schedule") },
    (pallet, origin, args) => scheduleCall(pallet, origin, { type: "At", value: args.when }, args),
  ),

  /** Cancels the task at a place in a block's agenda, with its later runs. */
  cancel: call(
    { index: 1, args: { when: BlockNumber, index: u32 }, weight: withFullAgenda("cancel") },
    (pallet, origin, { when, index }) => cancel(pallet, [when, index], ensureScheduler(pallet, origin)),
  ),

  /** `schedule`, under a name that no waiting task has. */
  schedule_named: call(
    {
      index: 2,
      args: { id: TaskName, when: BlockNumber, ...taskArgs },
      weight: withFullAgenda("schedule_named"),
    },
    (pallet, origin, args) => scheduleCall(pallet, origin, { type: "At", value: args.when }, args),
  ),

  /** Cancels a named task, with its later runs. */
  cancel_named: call(
    { index: 3, args: { id: TaskName }, weight: withFullAgenda("cancel_named") },
    (pallet, origin, { id }) => cancelNamed(pallet, id, ensureScheduler(pallet, origin)),
  ),

  /** `schedule`, once `after` whole blocks have passed: 0 means the next block. */
  schedule_after: call(
    { index: 4, args: { after: BlockNumber, ...taskArgs }, weight: withFullAgenda("schedule") },
    (pallet, origin, args) => scheduleCall(pallet, origin, { type: "After", value: args.after }, args),
  ),

  /** `schedule_after`, under a name that no waiting task has. */
  schedule_named_after: call(
    {
      index: 5,
      args: { id: TaskName, after: BlockNumber, ...taskArgs },
      weight: withFullAgenda("schedule_named"),
    },
    (pallet, origin, args) => scheduleCall(pallet, origin, { type: "After", value: args.after }, args),
  ),

  /** Has a task whose call fails tried again up to `retries` times, `period` blocks apart. */
  set_retry: call(
    {
      index: 6,
      args: { task: TaskAddress, retries: u8, period: BlockNumber },
      weight: ({ weights }) => weights.set_retry(),
    },
    (pallet, origin, args) => setRetry(pallet, origin, args.task, args),
  ),

  /** `set_retry`, for a named task. The retries themselves have no name. */
  set_retry_named: call(
    {
      index: 7,
      args: { id: TaskName, retries: u8, period: BlockNumber },
      weight: ({ weights }) => weights.set_retry_named(),
    },
    (pallet, origin, args) => setRetry(pallet, origin, args.id, args),
  ),

  /** Takes a task's retries away. It succeeds if there were none, too. */
  cancel_retry: call(
    { index: 8, args: { task: TaskAddress }, weight: ({ weights }) => weights.cancel_retry() },
    (pallet, origin, { task }) => cancelRetry(pallet, origin, task),
  ),

  /** `cancel_retry`, for a named task. */
  cancel_retry_named: call(
    { index: 9, args: { id: TaskName }, weight: ({ weights }) => weights.cancel_retry_named() },
    (pallet, origin, { id }) => cancelRetry(pallet, origin, id),
  ),
})
