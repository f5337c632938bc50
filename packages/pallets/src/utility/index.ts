import { definePallet } from "../frame/pallet.js"
import { batchCalls } from "./batches.js"
import { sections } from "./definition.js"
import { wrapperCalls } from "./wrappers.js"

/**
 * Batches, derivative accounts, and root's ways to act as another origin. It has no storage.
 *
 * @example createRuntime({ pallets: [System, Balances, Utility] })
 */
export const Utility = definePallet({
  name: "Utility",
  index: 40,
  crate: "pallet_utility",
  trusted: true,
  ...sections,
  calls(call) {
    const { batch, batch_all, force_batch, if_else } = batchCalls(call)
    const { as_derivative, dispatch_as, with_weight, dispatch_as_fallible } = wrapperCalls(call)
    // Metadata lists calls in this order.
    return {
      batch,
      as_derivative,
      batch_all,
      dispatch_as,
      force_batch,
      with_weight,
      if_else,
      dispatch_as_fallible,
    }
  },
})
