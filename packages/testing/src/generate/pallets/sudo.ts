import { EitherOf, EnsureRoot, EnsureSigned, Sudo, signedCaller } from "@palletsim/pallets"
import { origins } from "@palletsim/runtime"
import type { AccountId } from "@palletsim/storage"
import { BY, know, type Plan, ruled } from "../knowledge.js"

export const sudo = know(Sudo, (scene, { storage }) => {
  const byKey = (weight: number, plan: (who: AccountId) => Plan) =>
    ruled(EitherOf(EnsureSigned, EnsureRoot), weight, (who, origin) => {
      const key = origin === origins.root ? undefined : storage.Key.get()
      return { [BY]: key ?? origins.root, ...plan(who) }
    })
  const asRoot = () => ({ call: scene.callFor(origins.root) })
  return {
    weight: 4,
    recipes: {
      sudo: byKey(4, asRoot),
      sudo_unchecked_weight: byKey(1, asRoot),
      sudo_as: byKey(2, (who) => ({ who, call: scene.callFor(signedCaller(who)) })),
      set_key: byKey(1.2, () => ({ new: scene.signer() })),
      remove_key: byKey(0.3, () => ({})),
    },
  }
})
