import { checkNamedPallet, checkOriginRules } from "../frame/config.js"
import { invariant } from "../frame/hooks.js"
import { addWeights, describeWeight, fitsWithin, weight } from "../frame/weight.js"
import { Preimage } from "../preimage/index.js"
import type { SchedulerContext } from "./definition.js"
import { serviceWeight } from "./task.js"

const LARGE_CALL = 1024 * 1024

export function checkConfig(pallet: SchedulerContext): void {
  checkNamedPallet(pallet, "Preimages", Preimage)
  checkOriginRules(pallet.config, ["ScheduleOrigin"])
  for (const field of ["OriginPrivilegeCmp", "BlockNumberProvider"] as const)
    invariant(typeof pallet.config[field] === "function", `${field} must be a function`)
}

/** FRAME's own test: fetching a large call must leave a tenth of `MaximumWeight` for running it. */
export function checkMaximumWeight(pallet: SchedulerContext): void {
  const { weights, constants } = pallet
  const needed = [
    weights.service_agendas_base(),
    weights.service_agenda_base(constants.MaxScheduledPerBlock),
    serviceWeight(pallet, LARGE_CALL, { maybe_id: true, maybe_periodic: true }),
  ].reduce(addWeights)
  const { ref_time, proof_size } = constants.MaximumWeight
  const nineTenths = (amount: bigint) => (amount * 9n + 4n) / 10n
  const limit = weight(nineTenths(ref_time), nineTenths(proof_size))
  invariant(
    fitsWithin(needed, limit),
    () =>
      `serving a call of 1 MiB weighs ${describeWeight(needed)}, which is over 90% of MaximumWeight, ${describeWeight(limit)}`,
  )
}

/** A named task may lack its `Lookup`, and `Retries` may outlive their task: FRAME leaves both so. */
export function tryState({ storage, config }: SchedulerContext): void {
  for (const [id, [when, index]] of storage.Lookup.iter()) {
    const task = storage.Agenda.get(when)[index]
    // An older release loses a task that is too heavy to fetch, and keeps its name.
    invariant(
      task ? task.maybe_id === id : !config.keepsUnfetched,
      () => `Lookup puts ${id} at index ${index} of block ${when}, but no task of that name is there`,
    )
  }
  for (const [[when, index], { remaining, total_retries }] of storage.Retries.iter())
    invariant(
      remaining <= total_retries,
      () => `the task at index ${index} of block ${when} has ${remaining} retries left of ${total_retries}`,
    )
}
