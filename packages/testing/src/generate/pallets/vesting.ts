import { U32_MAX, Vesting } from "@palletsim/pallets"
import type { AccountId } from "@palletsim/storage"
import { note } from "../context.js"
import { asRoot, BY, defineStrategy, type Plan, signed } from "../strategy.js"

export const vesting = defineStrategy(Vesting, (context, pallet) => {
  const { random } = context
  const { storage, constants } = pallet

  function grant(source: AccountId): Plan {
    const locked = context.amount(context.funds(source).free / 16n, constants.MinVestedTransfer)
    const blocks = random.oneOf(1, 2, 3, 7, 20, 100, 1_000, 100_000)
    const per_block = random.chance(0.9)
      ? locked / BigInt(blocks) || 1n
      : random.oneOf(0n, 1n, locked, context.maxAmount)
    const start = random.chance(0.9) ? Math.max(context.now + random.between(-5, 10), 0) : context.block()
    const starting_block = Math.min(start, U32_MAX)
    if (blocks <= 100) note(context.deadlines, starting_block + blocks)
    return {
      target: (random.chance(0.4) && vester()) || context.account(),
      schedule: { locked, per_block, starting_block },
    }
  }
  const vester = () => random.pick(context.keys(pallet, storage.Vesting))
  const withVester = (plan: (who: AccountId, count: number) => Plan | undefined) => () => {
    const who = vester()
    return who && plan(who, storage.Vesting.get(who)?.length ?? 0)
  }

  return {
    weight: 8,
    recipes: {
      vest: signed(
        1.5,
        withVester((who) => ({ [BY]: who })),
      ),
      vest_other: signed(
        1,
        withVester((target) => ({ target })),
      ),
      vested_transfer: [
        signed(3, grant),
        // All that the target has, so that the lock is what stops its transfers and deposits.
        signed(0.3, (who) => ({ ...grant(who), target: random.pick(context.extras) ?? who })),
      ],
      force_vested_transfer: asRoot(1, (source) => ({ source, ...grant(source) })),
      merge_schedules: signed(
        2.5,
        withVester((who, count) =>
          count < 2 && random.chance(0.8)
            ? undefined
            : { [BY]: who, schedule1_index: random.below(count), schedule2_index: random.below(count + 0.3) },
        ),
      ),
      force_remove_vesting_schedule: asRoot(
        0.7,
        withVester((target, count) => ({ target, schedule_index: random.below(count + 0.3) })),
      ),
    },
  }
})
