import { type Call, type Caller, currentBlock, Scheduler, U32_MAX, weight } from "@palletsim/pallets"
import type { Hex } from "@palletsim/storage"
import { note } from "../context.js"
import { BY, defineStrategy, type Plan, type Recipe, ruled } from "../strategy.js"

const NAMES = ["01", "02", "03", "04", "05", "06"].map((byte): Hex => `0x${byte.repeat(32)}`)

export const scheduler = defineStrategy(Scheduler, (context, pallet) => {
  const { random } = context
  const { storage, config, constants } = pallet
  const canWeigh = context.instance.runtime.calls.pallets.get("Utility")?.().with_weight !== undefined
  const coming = () => context.keys(pallet, storage.Agenda).filter((when) => when > currentBlock(pallet))
  const anyName = () => random.pick(NAMES)

  /** Some calls take so much of a block's weight that others must wait, or more than all of it. */
  function callFor(origin: Caller): Call {
    // This needs a preimage, and fails for all but an account, so its retries use up the preimage's requests.
    if (random.chance(0.15))
      return { type: "System", value: { type: "remark_with_event", value: { remark: random.bytes(130) } } }
    const call = context.callFor(origin)
    if (!canWeigh || random.chance(0.85)) return call
    const time = (constants.MaximumWeight.ref_time / 10_000n) * random.oneOf(5_000n, 6_000n, 9_990n, 10_000n)
    return { type: "Utility", value: { type: "with_weight", value: { call, weight: weight(time) } } }
  }

  /** Tasks crowd into few blocks, so that agendas fill. */
  function delay(): number {
    const crowded = random.chance(0.5) ? random.pick(coming()) : undefined
    return crowded === undefined ? random.oneOf(1, 1, 2, 3, 5, 12) : crowded - currentBlock(pallet)
  }

  function task(origin: Caller): Plan {
    const blocks = delay()
    const when = Math.min(currentBlock(pallet) + blocks, U32_MAX)
    note(context.deadlines, Math.min(context.now + blocks, U32_MAX))
    return {
      id: anyName(),
      when: random.chance(0.05) ? currentBlock(pallet) : when,
      after: blocks - 1,
      maybe_periodic: random.chance(0.3) ? [random.below(4), random.below(5)] : undefined,
      priority: random.oneOf(0, 0, 63, 127, 255),
      call: callFor(origin),
    }
  }

  /** Mostly by the origin that scheduled the task, since few others may touch it. */
  function about(address: readonly [number, number] | undefined, id?: Hex): Plan | undefined {
    const found = address && storage.Agenda.get(address[0])[address[1]]
    if (!address || !found) return undefined
    const [when, index] = address
    const retry = { retries: random.below(4), period: random.oneOf(0, 1, 1, 2, 3) }
    return { ...(random.chance(0.85) && { [BY]: found.origin }), when, index, task: address, id, ...retry }
  }

  function byAddress(): Plan | undefined {
    const when = random.pick(random.chance(0.85) ? coming() : context.keys(pallet, storage.Agenda))
    return when === undefined ? undefined : about([when, random.below(storage.Agenda.get(when).length)])
  }

  function byName(): Plan | undefined {
    const id = random.pick(context.keys(pallet, storage.Lookup))
    return id && about(storage.Lookup.get(id), id)
  }

  const recipe = (weight: number, plan: Recipe["plan"]) => ruled(config.ScheduleOrigin, weight, plan)
  const scheduling = (weight: number) => recipe(weight, (_, origin) => task(origin))

  return {
    weight: 9,
    recipes: {
      schedule: scheduling(4),
      schedule_after: scheduling(2),
      schedule_named: scheduling(3),
      schedule_named_after: scheduling(2),
      cancel: recipe(1, byAddress),
      cancel_named: recipe(1, byName),
      set_retry: recipe(4, byAddress),
      set_retry_named: recipe(2, byName),
      cancel_retry: recipe(0.5, byAddress),
      cancel_retry_named: recipe(0.5, byName),
    },
  }
})
