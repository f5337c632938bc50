/** Serving the agendas that are due, as a block opens. */
import { currentBlock } from "../frame/block-number.js"
import { lookupLen } from "../frame/bounded.js"
import { fitsWithin, minWeight, subWeights, type Weight } from "../frame/weight.js"
import { WeightMeter } from "../frame/weight-meter.js"
import { totalBlockWeight } from "../system/block.js"
import { System } from "../system/index.js"
import type { SchedulerContext } from "./definition.js"
import { type Service, serveTask, serviceWeight } from "./task.js"

/**
 * FRAME's `service_agenda`; `false` if a task was postponed. It works on a copy, which overwrites whatever the
 * tasks themselves do to this agenda.
 */
function serveAgenda(service: Service, when: number): boolean {
  const { pallet, meter } = service
  const agenda = [...pallet.storage.Agenda.get(when)]
  const byPriority = agenda
    .flatMap((task, index) => (task ? { task, index } : []))
    .sort((a, b) => a.task.priority - b.task.priority)
  meter.tryConsume(pallet.weights.service_agenda_base(byPriority.length))

  let isComplete = true
  for (const { task, index } of byPriority) {
    if (!meter.canConsume(serviceWeight(pallet, lookupLen(task.call), task))) {
      if (!pallet.config.keepsUnfetched) agenda[index] = undefined
      isComplete = false
      break
    }
    const fate = serveTask(service, [when, index], task)
    if (fate === "Postponed") isComplete = false
    if (fate === "Ran") {
      agenda[index] = undefined
      service.isFirst = false
    }
  }
  if (isComplete && agenda.every((task) => task === undefined)) pallet.storage.Agenda.remove(when)
  else pallet.storage.Agenda.insert(when, agenda)
  return isComplete
}

/** FRAME's `service_agendas`: every agenda from `IncompleteSince` to the present one, while the weight lasts. */
function serveAgendas(service: Service): void {
  const { pallet, meter, now } = service
  const { storage, weights, constants } = pallet
  if (!meter.tryConsume(weights.service_agendas_base())) return
  const fullAgenda = weights.service_agenda_base(constants.MaxScheduledPerBlock)
  // At the last block that a u32 can count, Rust's sum wraps.
  let incompleteSince = (now + 1) >>> 0
  let when = storage.IncompleteSince.get() ?? now
  for (; when <= now && meter.canConsume(fullAgenda); when = pallet.blocks.saturate(when + 1)) {
    if (!serveAgenda(service, when)) incompleteSince = Math.min(incompleteSince, when)
    service.isFirstAgenda = false
  }
  incompleteSince = Math.min(incompleteSince, when)
  const isBehind = incompleteSince <= now
  if (isBehind) pallet.emit.AgendaIncomplete({ when: incompleteSince })
  storage.IncompleteSince.set(isBehind || pallet.config.marksProgress ? incompleteSince : undefined)
}

/** The weight that tasks may take of a block in which `used` is gone already. */
export function allowance(pallet: SchedulerContext, used: Weight): Weight {
  const most = pallet.constants.MaximumWeight
  const left = subWeights(pallet.use(System).constants.BlockWeights.max_block, used)
  return fitsWithin(most, left) || !pallet.config.heedsBlockWeight ? most : minWeight(most, left)
}

export function onInitialize(pallet: SchedulerContext): Weight {
  const meter = new WeightMeter(allowance(pallet, totalBlockWeight(pallet.use(System))))
  serveAgendas({ pallet, meter, now: currentBlock(pallet), isFirst: true, isFirstAgenda: true })
  return meter.consumed
}
