import { Assets, type Caller, matchOrigin, min, originOf, Treasury, U32_MAX } from "@palletsim/pallets"
import { first, note } from "../context.js"
import { isLocatable, nearbyAsset } from "../locatable-assets.js"
import { defineStrategy, type Plan, ruled, signed } from "../strategy.js"

export const treasury = defineStrategy(Treasury, (context, pallet) => {
  const { random, existentialDeposit, instance } = context
  const { name, storage, config, constants } = pallet
  const account = pallet.use(Treasury, name).accountId()
  const hasAssets = instance.runtime.pallets.some(
    (each) => each.name === "Assets" && each.definition.crate === Assets.definition.crate,
  )
  const assets = hasAssets ? pallet.use(Assets, "Assets") : undefined
  // Other types of asset and beneficiary are drawn from those types.
  const types = instance.runtime.find(Treasury, name).definition.calls.spend?.args
  const isPlain = types?.asset_kind?.traits.path?.endsWith("::NativeOrWithId") === true

  /** Other pallets' recipes then pay into the pot. */
  const advertise = () => note(context.extras, account)

  function amountFor(origin: Caller, available: bigint, least: bigint): bigint {
    const limit = matchOrigin(config.SpendOrigin, originOf(origin), pallet)?.value ?? available
    // Two of those that are over half the limit do not fit one batch.
    if (random.chance(0.15)) return context.near(random.oneOf(limit, limit / 2n))
    return context.amount(min(available, limit), least, available)
  }

  function spendLocal(_: unknown, origin: Caller): Plan {
    const due = (storage.LastSpendPeriod.get() ?? 0) + constants.SpendPeriod
    if (due > context.now) note(context.deadlines, due)
    advertise()
    return {
      amount: amountFor(origin, context.funds(account).free, existentialDeposit),
      beneficiary: context.account(),
    }
  }

  function spend(_: unknown, origin: Caller): Plan {
    const { now } = context
    const start = random.oneOf(
      undefined,
      undefined,
      undefined,
      now + random.below(12),
      now - constants.PayoutPeriod + random.below(4),
    )
    const valid_from = start === undefined ? undefined : Math.min(Math.max(start, 0), U32_MAX)
    const id =
      isPlain && assets && random.chance(0.3)
        ? random.pick(first(assets.storage.Asset.iterKeys(), 8))
        : undefined
    const held = id === undefined ? context.funds(account).free : (assets?.balance(id, account) ?? 0n)
    const amount = amountFor(origin, held, id === undefined ? existentialDeposit : 1n)
    advertise()
    if (isLocatable(types?.asset_kind) && random.chance(0.85))
      return { asset_kind: nearbyAsset(types?.asset_kind, random), amount, valid_from }
    if (!isPlain) return { amount, valid_from }
    const asset_kind = id === undefined ? "Native" : { type: "WithId", value: id }
    return { asset_kind, amount, beneficiary: context.account(), valid_from }
  }

  /** Mostly a spend that is, or is not, paid out. Its deadlines become the generator's. */
  const aSpend = (isPaid: boolean) => (): Plan | undefined => {
    const all = context.keys(pallet, storage.Spends)
    const suited = all.filter((index) => (storage.Spends.get(index)?.status.type === "Attempted") === isPaid)
    const index = random.pick(random.chance(0.8) ? suited : all)
    const chosen = index === undefined ? undefined : storage.Spends.get(index)
    if (!chosen) return undefined
    const due = random.oneOf(chosen.valid_from, chosen.valid_from, chosen.expire_at, chosen.expire_at + 1)
    if (due > context.now && due <= context.now + 2 * constants.PayoutPeriod) note(context.deadlines, due)
    return { index }
  }

  advertise()
  return {
    weight: 7,
    recipes: {
      spend_local: ruled(config.SpendOrigin, 3, spendLocal),
      remove_approval: ruled(config.RejectOrigin, 1.2, () => {
        const proposal_id = random.pick(storage.Approvals.get())
        return proposal_id === undefined ? undefined : { proposal_id }
      }),
      spend: ruled(config.SpendOrigin, 3.5, spend),
      payout: signed(4, aSpend(false)),
      check_status: [signed(2, aSpend(true)), signed(0.7, aSpend(false))],
      void_spend: ruled(config.RejectOrigin, 1, aSpend(false)),
    },
  }
})
