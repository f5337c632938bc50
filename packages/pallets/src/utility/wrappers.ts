/** The calls that run one other from another origin, or at another weight. */
import { u16 } from "@palletsim/storage"
import type { CallBuilder } from "../frame/call.js"
import type { StaticContext } from "../frame/context.js"
import { fail } from "../frame/failure.js"
import { ensureRoot, ensureSigned, originOf, rootOrigin, signedOrigin } from "../frame/origin.js"
import { OriginCaller, RuntimeCall } from "../frame/types.js"
import { addWeights, Weight } from "../frame/weight.js"
import { innerClass, plusInner } from "../frame/wrapper.js"
import { accountAccess } from "../system/db-weight.js"
import { derivativeAccount } from "./account.js"
import type { Sections } from "./definition.js"

const derivativeWeight = (pallet: StaticContext<Sections>) =>
  addWeights(pallet.weights.as_derivative(), accountAccess(pallet))

export const wrapperCalls = (call: CallBuilder<Sections>) => ({
  /** Acts as one of the signer's derivative accounts. The origin's filters, such as a proxy's, stay on. */
  as_derivative: call(
    {
      index: 1,
      args: { index: u16, call: RuntimeCall },
      class: innerClass,
      weight: plusInner(derivativeWeight),
    },
    (pallet, origin, { index, call }) => {
      const { caller } = signedOrigin(derivativeAccount(ensureSigned(origin), index))
      const { weight, error } = pallet.dispatch({ caller, filters: origin.filters }, call)
      const post = { weight: addWeights(derivativeWeight(pallet), weight) }
      return error ? fail(error, undefined, post) : post
    },
  ),

  /** Root acts as any origin. It succeeds even if the call fails. */
  dispatch_as: call(
    {
      index: 3,
      args: { as_origin: OriginCaller, call: RuntimeCall },
      class: innerClass,
      weight: plusInner(({ weights }) => weights.dispatch_as()),
    },
    ({ dispatchBypassingFilters, emit }, origin, { as_origin, call }) => {
      ensureRoot(origin)
      emit.DispatchedAs({ result: dispatchBypassingFilters(originOf(as_origin), call).result })
    },
  ),

  /** Root runs a call under a weight of its own choosing, which nothing checks or refunds. */
  with_weight: call(
    {
      index: 5,
      args: { call: RuntimeCall, weight: Weight },
      class: innerClass,
      weight: (_, { weight }) => weight,
    },
    ({ dispatchBypassingFilters }, origin, { call }) => {
      ensureRoot(origin)
      const { error } = dispatchBypassingFilters(rootOrigin, call)
      if (error) fail(error)
    },
  ),

  /** `dispatch_as`, failing if the call does. */
  dispatch_as_fallible: call(
    {
      index: 7,
      args: { as_origin: OriginCaller, call: RuntimeCall },
      class: innerClass,
      weight: plusInner(({ weights }) => weights.dispatch_as_fallible()),
    },
    ({ dispatchBypassingFilters, emit }, origin, { as_origin, call }) => {
      ensureRoot(origin)
      const { error, result } = dispatchBypassingFilters(originOf(as_origin), call)
      if (error) fail(error)
      emit.DispatchedAs({ result })
    },
  ),
})
