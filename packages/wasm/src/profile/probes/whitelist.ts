import { Whitelist } from "@palletsim/pallets"
import { once } from "@palletsim/storage"
import { unsettled } from "../findings.js"
import { defineProbe } from "../lab.js"

const DISPATCH = "dispatch_whitelisted_call_with_preimage"

/** Where dispatches are deferred, an account that the rule refuses is taken for one that relays. */
const REFUSAL = /^BadOrigin$|\.DeferredDispatchNotFound$/

export const whitelist = defineProbe(Whitelist, {
  rules(lab) {
    const { rig } = lab
    lab.originRule("WhitelistOrigin", "whitelist_call")
    const dispatch = once(() => lab.tx(DISPATCH))
    lab.originRule("DispatchWhitelistedOrigin", DISPATCH, {
      accepts: (origin) => !REFUSAL.test(lab.errorOf(origin, dispatch()) ?? ""),
    })
    const defers = lab.has("remove_deferred_dispatch")
    const defer = () => rig.must(lab.originFor("DispatchWhitelistedOrigin"), dispatch())
    // One that does not defer never asks for the block number, or for this constant.
    lab.clock(() => defers && defer())
    lab.learn("constants", "DeferredDispatchExpiration", () => {
      if (!defers) return 0
      defer()
      const expiry =
        lab.storage.DeferredDispatch.get(rig.chain.hashOf(rig.remark())) ?? unsettled("nothing was deferred")
      return expiry - lab.now()
    })
  },

  exercise(lab, weigh) {
    if (!lab.has("remove_deferred_dispatch")) return
    for (const length of [0, 10, 300])
      weigh(lab.originFor("DispatchWhitelistedOrigin"), lab.tx(DISPATCH, { call: lab.rig.remark(length) }))
  },
})
