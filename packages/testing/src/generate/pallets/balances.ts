import { Balances, max, U128_MAX } from "@palletsim/pallets"
import type { AccountId } from "@palletsim/storage"
import { asRoot, BY, know, signed } from "../knowledge.js"

export const balances = know(Balances, (scene, { storage }) => {
  const { random, existentialDeposit: minimum } = scene
  const richest = scene.cast.map((who) => scene.funds(who).free).reduce(max)
  const wealth = richest > minimum ? richest : minimum * 1_000_000n

  function spend(who: AccountId): bigint {
    const { free, reserved, frozen } = scene.funds(who)
    // Few transfers may empty one of the cast, or soon nobody could pay a deposit.
    if (scene.cast.includes(who) && random.chance(0.6)) return scene.amount(free / 16n, minimum)
    return scene.amount(free, minimum, free - frozen, free + reserved - frozen)
  }
  const transfer = signed(3, (who) => ({ dest: scene.account(), value: spend(who) }))

  return {
    weight: 12,
    recipes: {
      transfer_allow_death: transfer,
      transfer_keep_alive: transfer,
      force_transfer: asRoot(1, () => {
        const source = scene.account()
        return { source, value: spend(source) }
      }),
      transfer_all: signed(0.8, (who) => ({ [BY]: random.pick(scene.extras) ?? who })),
      burn: signed(1, (who) => ({ value: spend(who) })),
      force_unreserve: asRoot(0.5, () => {
        const who = scene.account()
        return { who, amount: scene.amount(scene.funds(who).reserved, 1n) }
      }),
      upgrade_accounts: signed(0.4, () => {
        // Only a raw write leaves an account with the old logic, whose flags lack the top bit.
        const old = scene.cast.filter((who) => scene.funds(who).flags < 1n << 127n)
        return old.length > 0 ? { who: random.chance(0.6) ? old : [...old, scene.account()] } : {}
      }),
      force_set_balance: [
        asRoot(2, () => {
          const who = scene.cast.find((who) => scene.funds(who).free < wealth / 1_000n) ?? scene.account()
          return { who, new_free: wealth }
        }),
        asRoot(0.7, () => {
          const who = scene.account()
          const { reserved, frozen } = scene.funds(who)
          const edge = random.oneOf(0n, minimum, minimum, 2n * minimum, frozen, frozen - reserved)
          return {
            who,
            new_free: random.chance(0.6) ? scene.near(edge) : minimum * BigInt(random.below(4_000)),
          }
        }),
      ],
      force_adjust_total_issuance: asRoot(0.4, () => {
        const total = storage.TotalIssuance.get()
        const active = total - storage.InactiveIssuance.get()
        const isExtreme = random.chance(0.1)
        return {
          delta: isExtreme ? scene.near(random.oneOf(active, U128_MAX - total)) : scene.amount(minimum, 1n),
        }
      }),
    },
  }
})
