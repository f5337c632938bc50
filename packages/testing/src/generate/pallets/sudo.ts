import { EitherOf, EnsureRoot, EnsureSigned, Sudo, signedCaller } from "@palletsim/pallets"
import { origins } from "@palletsim/runtime"
import type { AccountId } from "@palletsim/storage"
import { BY, defineStrategy, type Plan, ruled } from "../strategy.js"

export const sudo = defineStrategy(Sudo, (context, { storage }) => {
  const byKey = (weight: number, plan: (who: AccountId) => Plan) =>
    ruled(EitherOf(EnsureSigned, EnsureRoot), weight, (who, origin) => {
      const key = origin === origins.root ? undefined : storage.Key.get()
      return { [BY]: key ?? origins.root, ...plan(who) }
    })
  const asRoot = () => ({ call: context.callFor(origins.root) })
  return {
    weight: 4,
    recipes: {
      sudo: byKey(4, asRoot),
      sudo_unchecked_weight: byKey(1, asRoot),
      sudo_as: byKey(2, (who) => ({ who, call: context.callFor(signedCaller(who)) })),
      set_key: byKey(1.2, () => ({ new: context.signer() })),
      remove_key: byKey(0.3, () => ({})),
    },
  }
})
