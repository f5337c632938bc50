/** What lets `advance` skip the blocks in which no agenda is due. */
import { U32_MAX } from "../frame/arithmetic.js"
import { blockNumberConfig, currentBlock } from "../frame/block-number.js"
import type { SkippedEvent } from "../frame/hooks.js"
import { WeightMeter } from "../frame/weight-meter.js"
import { System } from "../system/index.js"
import type { SchedulerContext, Sections } from "./definition.js"
import { allowance } from "./service.js"

/** Up to this many, reading every agenda's key is quicker than hashing block numbers. */
const FEW_AGENDAS = 256

/**
 * The first block after `now` that has an agenda. Keys come in the order of their hashes, so with many it also tries
 * the coming blocks in turn, and takes about as many steps as there are agendas or blocks to wait, if fewer.
 */
function nextAgenda({ storage: { Agenda } }: SchedulerContext, now: number): number | undefined {
  let soonest = Number.POSITIVE_INFINITY
  let read = 0
  for (const when of Agenda.iterKeys()) {
    if (when > now) soonest = Math.min(soonest, when)
    const tried = now + ++read - FEW_AGENDAS
    if (tried > now && tried <= U32_MAX && Agenda.containsKey(tried)) return tried
  }
  return Number.isFinite(soonest) ? soonest : undefined
}

/**
 * Whether nothing is left over up to `now`. A parachain's count moves after the hooks have run, so `IncompleteSince`
 * may trail it, by so few empty agendas that the next block serves them with room to spare.
 */
function isAtRest(pallet: SchedulerContext, now: number): boolean {
  const { IncompleteSince, Agenda } = pallet.storage
  // Without `IncompleteSince`, a stalled provider would have the present agenda served again.
  if (Agenda.containsKey(now)) return false
  if (!pallet.config.marksProgress) return !IncompleteSince.exists()
  const since = IncompleteSince.get()
  if (since === undefined || since > now + 1) return false
  const room = 2 * (now + 1 - since)
  if (room > 0 && emptyAgendasPerBlock(pallet, room) < room) return false
  for (let when = since; when < now; when++) if (Agenda.containsKey(when)) return false
  return true
}

/** `now` stands for the very next block, even under a provider that has stalled. */
export const nextWork = (pallet: SchedulerContext, now: number): number | undefined =>
  isAtRest(pallet, now) ? nextAgenda(pallet, now) : now

/** How many empty agendas one block can get through, counted no further than `wanted`. */
function emptyAgendasPerBlock(pallet: SchedulerContext, wanted: number): number {
  const { weights, constants, use } = pallet
  const meter = new WeightMeter(allowance(pallet, use(System).constants.BlockWeights.base_block))
  const [full, empty] = [
    weights.service_agenda_base(constants.MaxScheduledPerBlock),
    weights.service_agenda_base(0),
  ]
  meter.tryConsume(weights.service_agendas_base())
  let count = 0
  while (count < wanted && meter.canConsume(full) && meter.tryConsume(empty)) count++
  return count
}

/** The provider's count in another of System's blocks. */
function countAt(pallet: SchedulerContext, block: number): number {
  const { Number: SystemNumber } = pallet.use(System).storage
  const present = SystemNumber.get()
  SystemNumber.put(block)
  const count = currentBlock(pallet)
  SystemNumber.put(present)
  return count
}

/**
 * Moves `IncompleteSince` as the blocks `first` to `last` would. Their agendas are empty, but each costs weight,
 * so a provider that jumps far leaves the scheduler behind for some blocks, each of which says so.
 */
export function onSkip(pallet: SchedulerContext, first: number, last: number) {
  const { IncompleteSince } = pallet.storage
  const events: SkippedEvent<Sections>[] = []
  if (!pallet.config.marksProgress) return events
  if (pallet.config.BlockNumberProvider === blockNumberConfig.BlockNumberProvider) {
    IncompleteSince.put(last + 1)
    return events
  }
  // A count that has stalled, or that another pallet keeps in storage, shows no jumps. The next block starts afresh.
  if (countAt(pallet, first - 1) === countAt(pallet, last + 1)) {
    IncompleteSince.kill()
    return events
  }
  let since = IncompleteSince.get() ?? 0
  const pace = emptyAgendasPerBlock(pallet, countAt(pallet, last) + 1 - since)

  /** A stretch that one block could serve has no jump in it to find. */
  function pass(from: number, to: number): void {
    const now = countAt(pallet, to)
    if (now < since + pace) since = now + 1
    else if (from === to) {
      since += pace
      events.push({ block: to, type: "AgendaIncomplete", value: { when: since } })
    } else {
      const middle = Math.floor((from + to) / 2)
      pass(from, middle)
      pass(middle + 1, to)
    }
  }

  pass(first, last)
  IncompleteSince.put(since)
  return events
}
