import { type Caller, derivativeAccount, EnsureRoot, signedCaller, Utility, weight } from "@palletsim/pallets"
import { origins } from "@palletsim/runtime"
import type { AccountId } from "@palletsim/storage"
import { AnyOrigin, asRoot, know, ruled, signed } from "../knowledge.js"
import { note } from "../scene.js"

export const utility = know(Utility, (scene) => {
  const { random } = scene
  const derivatives = new Map<string, AccountId>()
  const batch = ruled(AnyOrigin, 2, (_, origin: Caller) => ({
    calls: random.times(random.oneOf(0, 1, 2, 2, 2, 3, 4), () => scene.callFor(origin)),
  }))
  const dispatchAs = ruled(EnsureRoot, 0.8, () => {
    const as_origin = scene.origin()
    return { as_origin, call: scene.callFor(as_origin) }
  })
  return {
    weight: 8,
    recipes: {
      batch,
      batch_all: batch,
      force_batch: batch,
      as_derivative: signed(1.2, (who) => {
        const index = random.oneOf(0, 0, 0, 1, 65_535)
        const derived = derivatives.get(`${who}${index}`) ?? derivativeAccount(who, index)
        if (derivatives.size < 256) derivatives.set(`${who}${index}`, derived)
        if (random.chance(0.3)) note(scene.extras, derived, 8)
        return { index, call: scene.callFor(signedCaller(derived)) }
      }),
      dispatch_as: dispatchAs,
      dispatch_as_fallible: dispatchAs,
      with_weight: asRoot(0.6, () => ({
        call: scene.callFor(origins.root),
        ...(random.chance(0.6) && { weight: weight(BigInt(random.below(1e9)), BigInt(random.below(1e4))) }),
      })),
      if_else: ruled(AnyOrigin, 1.5, (_, origin) => ({
        main: random.chance(0.6) ? scene.callFor(origin) : scene.call(),
        fallback: scene.callFor(origin),
      })),
    },
  }
})
