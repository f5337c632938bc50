import { Balances, max } from "@palletsim/pallets"
import type { AccountId } from "@palletsim/storage"
import { asRoot, BY, defineStrategy, signed } from "../strategy.js"

export const balances = defineStrategy(Balances, (context, { storage }) => {
  const { random, existentialDeposit: minimum } = context
  const richest = context.cast.map((who) => context.funds(who).free).reduce(max)
  const wealth = richest > minimum ? richest : minimum * 1_000_000n

  function spend(who: AccountId): bigint {
    const { free, reserved, frozen } = context.funds(who)
    // Few transfers may empty one of the cast, or soon nobody could pay a deposit.
    if (context.cast.includes(who) && random.chance(0.6)) return context.amount(free / 16n, minimum)
    return context.amount(free, minimum, free - frozen, free + reserved - frozen)
  }
  const transfer = signed(3, (who) => ({ dest: context.account(), value: spend(who) }))

  return {
    weight: 12,
    recipes: {
      transfer_allow_death: transfer,
      transfer_keep_alive: transfer,
      force_transfer: asRoot(1, () => {
        const source = context.account()
        return { source, value: spend(source) }
      }),
      transfer_all: signed(0.8, (who) => ({ [BY]: random.pick(context.extras) ?? who })),
      burn: signed(1, (who) => ({ value: spend(who) })),
      force_unreserve: asRoot(0.5, () => {
        const who = context.account()
        return { who, amount: context.amount(context.funds(who).reserved, 1n) }
      }),
      upgrade_accounts: signed(0.4, () => {
        // Only a raw write leaves an account with the old logic, whose flags lack the top bit.
        const old = context.cast.filter((who) => context.funds(who).flags < 1n << 127n)
        return old.length > 0 ? { who: random.chance(0.6) ? old : [...old, context.account()] } : {}
      }),
      force_set_balance: [
        asRoot(2, () => {
          const who =
            context.cast.find((who) => context.funds(who).free < wealth / 1_000n) ?? context.account()
          return { who, new_free: wealth }
        }),
        asRoot(0.7, () => {
          const who = context.account()
          const { reserved, frozen } = context.funds(who)
          const edge = random.oneOf(0n, minimum, minimum, 2n * minimum, frozen, frozen - reserved)
          return {
            who,
            new_free: random.chance(0.6) ? context.near(edge) : minimum * BigInt(random.below(4_000)),
          }
        }),
      ],
      force_adjust_total_issuance: asRoot(0.4, () => {
        const total = storage.TotalIssuance.get()
        const active = total - storage.InactiveIssuance.get()
        const isExtreme = random.chance(0.1)
        return {
          delta: isExtreme
            ? context.near(random.oneOf(active, context.maxAmount - total))
            : context.amount(minimum, 1n),
        }
      }),
    },
  }
})
