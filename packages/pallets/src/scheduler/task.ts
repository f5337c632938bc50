/** Running one task, and scheduling what follows from it. */
import { lookupLen } from "../frame/bounded.js"
import type { StaticContext } from "../frame/context.js"
import { attempt } from "../frame/failure.js"
import { originOf, signerOf } from "../frame/origin.js"
import type { Outcome } from "../frame/outcome.js"
import type { Call } from "../frame/types.js"
import { addWeights, subWeights, type Weight } from "../frame/weight.js"
import type { WeightMeter } from "../frame/weight-meter.js"
import { place, preimages } from "./agenda.js"
import type { RetryConfig, SchedulerContext, Sections, Task, TaskAddress } from "./definition.js"

/** One block's serving of agendas. */
export interface Service {
  readonly pallet: SchedulerContext
  readonly meter: WeightMeter
  readonly now: number
  /** Whether no task has run yet in this block. */
  isFirst: boolean
  isFirstAgenda: boolean
}

/** A `Dropped` task stays in its agenda, but nothing comes back for it. A `Postponed` one is tried in the next block. */
export type Fate = "Ran" | "Dropped" | "Postponed"

/** What serving a task weighs besides its call, if `fetched` bytes come from the Preimage pallet. */
export function serviceWeight(
  { weights }: StaticContext<Sections>,
  fetched: number | undefined,
  task: { readonly maybe_id: unknown; readonly maybe_periodic: unknown },
): Weight {
  const base = weights.service_task_base()
  let total = fetched === undefined ? base : weights.service_task_fetched(fetched)
  if (task.maybe_id) total = addWeights(total, subWeights(weights.service_task_named(), base))
  if (task.maybe_periodic) total = addWeights(total, subWeights(weights.service_task_periodic(), base))
  return total
}

/** FRAME's `execute_dispatch`. It gives nothing if the call's declared weight does not fit. */
function dispatchWithin({ pallet, meter }: Service, task: Task, call: Call): Outcome | undefined {
  const { weights } = pallet
  const origin = originOf(task.origin)
  const overhead = signerOf(origin) ? weights.execute_dispatch_signed() : weights.execute_dispatch_unsigned()
  const declared = pallet.infoOf(call).weight
  if (!meter.canConsume(addWeights(overhead, declared))) return undefined
  const outcome = pallet.dispatch(origin, call)
  meter.tryConsume(overhead)
  meter.tryConsume(outcome.reportedWeight ?? declared)
  return outcome
}

/** Places a task's next run, and says whether there was room. If not, its preimage's request ends. */
function placeAgain({ pallet, now }: Service, task: Task, period: number, retry?: RetryConfig): boolean {
  const placed = attempt(() => place(pallet, pallet.blocks.saturate(now + period), task))
  if (!placed.success) preimages(pallet).drop(task.call)
  else if (retry) pallet.storage.Retries.insert(placed.value, retry)
  return placed.success
}

/** FRAME's `schedule_retry`. A retry has no name, and makes no request for its preimage. */
function scheduleRetry(service: Service, address: TaskAddress, task: Task, retry: RetryConfig): void {
  const { weights, constants, emit } = service.pallet
  if (!service.meter.tryConsume(weights.schedule_retry(constants.MaxScheduledPerBlock))) {
    emit.RetryFailed({ task: address, id: task.maybe_id })
    return
  }
  if (retry.remaining === 0) return
  const once = { ...task, maybe_id: undefined, maybe_periodic: undefined }
  const isPlaced = placeAgain(service, once, retry.period, { ...retry, remaining: retry.remaining - 1 })
  if (!isPlaced) emit.RetryFailed({ task: address, id: undefined })
}

/** FRAME's `service_task`. A task's name is freed first, even if it is then postponed. */
export function serveTask(service: Service, address: TaskAddress, task: Task): Fate {
  const { pallet, meter } = service
  const { storage, emit } = pallet
  const about = { task: address, id: task.maybe_id }
  if (task.maybe_id) storage.Lookup.remove(task.maybe_id)

  const found = attempt(() => preimages(pallet).peek(task.call))
  if (!found.success) {
    emit.CallUnavailable(about)
    if (pallet.config.settlesUnavailable) {
      preimages(pallet).drop(task.call)
      meter.tryConsume(serviceWeight(pallet, lookupLen(task.call), task))
    }
    return "Dropped"
  }
  meter.tryConsume(serviceWeight(pallet, found.value.lookupLen, task))

  const outcome = dispatchWithin(service, task, found.value.call)
  if (!outcome) {
    // Only a task that had all the weight that it will ever get is given up.
    const hadAll = service.isFirst && (service.isFirstAgenda || !pallet.config.judgesFirstAgendaOnly)
    if (!hadAll) return "Postponed"
    preimages(pallet).drop(task.call)
    emit.PermanentlyOverweight(about)
    return "Dropped"
  }
  const retry = storage.Retries.take(address)
  emit.Dispatched({ task: address, id: task.maybe_id, result: outcome.result })
  if (retry && !outcome.ok) scheduleRetry(service, address, task, retry)

  if (task.maybe_periodic) {
    const [period, runs] = task.maybe_periodic
    const next: Task = { ...task, maybe_periodic: runs > 1 ? [period, runs - 1] : undefined }
    if (!placeAgain(service, next, period, retry)) emit.PeriodicFailed(about)
  } else preimages(pallet).drop(task.call)
  return "Ran"
}
