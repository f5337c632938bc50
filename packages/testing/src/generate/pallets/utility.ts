import { type Caller, derivativeAccount, EnsureRoot, signedCaller, Utility, weight } from "@palletsim/pallets"
import { origins } from "@palletsim/runtime"
import type { AccountId } from "@palletsim/storage"
import { note } from "../context.js"
import { AnyOrigin, asRoot, defineStrategy, ruled, signed } from "../strategy.js"

export const utility = defineStrategy(Utility, (context) => {
  const { random } = context
  const derivatives = new Map<string, AccountId>()
  const batch = ruled(AnyOrigin, 2, (_, origin: Caller) => ({
    calls: random.times(random.oneOf(0, 1, 2, 2, 2, 3, 4), () => context.callFor(origin)),
  }))
  const dispatchAs = ruled(EnsureRoot, 0.8, () => {
    const as_origin = context.origin()
    return { as_origin, call: context.callFor(as_origin) }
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
        if (random.chance(0.3)) note(context.extras, derived, 8)
        return { index, call: context.callFor(signedCaller(derived)) }
      }),
      dispatch_as: dispatchAs,
      dispatch_as_fallible: dispatchAs,
      with_weight: asRoot(0.6, () => ({
        call: context.callFor(origins.root),
        ...(random.chance(0.6) && { weight: weight(BigInt(random.below(1e9)), BigInt(random.below(1e4))) }),
      })),
      if_else: ruled(AnyOrigin, 1.5, (_, origin) => ({
        main: random.chance(0.6) ? context.callFor(origin) : context.call(),
        fallback: context.callFor(origin),
      })),
    },
  }
})
