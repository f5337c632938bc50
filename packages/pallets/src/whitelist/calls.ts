import { Hash, u32 } from "@palletsim/storage"
import { currentBlock } from "../frame/block-number.js"
import type { CallBuilder } from "../frame/call.js"
import { ensure } from "../frame/failure.js"
import { ensureOrigin, ensureSigned } from "../frame/origin.js"
import { RuntimeCall } from "../frame/types.js"
import { addWeights, describeWeight, fitsWithin, Weight } from "../frame/weight.js"
import type { Sections, Version } from "./definition.js"
import { admit, ensureWhitelisted, expiryOf, fetchCall, preimages, runAsRoot } from "./dispatch.js"

export const callsFor = (call: CallBuilder<Sections>, version: Version) => ({
  /** Lets the call with this hash run once as root, and requests its preimage. */
  whitelist_call: call(
    { index: 0, args: { call_hash: Hash }, weight: ({ weights }) => weights.whitelist_call() },
    (pallet, origin, { call_hash }) => {
      const { WhitelistedCall } = pallet.storage
      ensureOrigin(pallet.config.WhitelistOrigin, origin, pallet)
      ensure(
        !WhitelistedCall.containsKey(call_hash),
        pallet.errors.CallAlreadyWhitelisted,
        () => `${call_hash} is whitelisted already`,
      )
      WhitelistedCall.insert(call_hash, undefined)
      preimages(pallet).request(call_hash)
      pallet.emit.CallWhitelisted({ call_hash })
    },
  ),

  /** Takes a call off the whitelist. A deferred dispatch of it stays. */
  remove_whitelisted_call: call(
    { index: 1, args: { call_hash: Hash }, weight: ({ weights }) => weights.remove_whitelisted_call() },
    (pallet, origin, { call_hash }) => {
      ensureOrigin(pallet.config.WhitelistOrigin, origin, pallet)
      ensureWhitelisted(pallet, call_hash)
      pallet.storage.WhitelistedCall.remove(call_hash)
      preimages(pallet).unrequest(call_hash)
      pallet.emit.WhitelistedCallRemoved({ call_hash })
    },
  ),

  /** Runs a whitelisted call from its preimage, as root. One that is not whitelisted yet is deferred. */
  dispatch_whitelisted_call: call(
    {
      index: 2,
      args: { call_hash: Hash, call_encoded_len: u32, call_weight_witness: Weight },
      weight: ({ weights }, { call_encoded_len, call_weight_witness }) =>
        addWeights(weights.dispatch_whitelisted_call(call_encoded_len), call_weight_witness),
    },
    (pallet, origin, { call_hash, call_encoded_len, call_weight_witness }) => {
      const { weights } = pallet
      const permit = admit(pallet, version, origin, call_hash)
      if (!permit) return { weight: weights.defer_dispatch(0) }
      const whitelisted = fetchCall(pallet, call_hash, call_encoded_len)
      const declared = pallet.infoOf(whitelisted).weight
      ensure(
        fitsWithin(declared, call_weight_witness),
        pallet.errors.InvalidCallWeightWitness,
        () =>
          `the call weighs ${describeWeight(declared)}, but call_weight_witness is ${describeWeight(call_weight_witness)}`,
      )
      return runAsRoot(pallet, permit, whitelisted, weights.dispatch_whitelisted_call(call_encoded_len))
    },
  ),

  /** `dispatch_whitelisted_call`, given the call itself. */
  dispatch_whitelisted_call_with_preimage: call(
    {
      index: 3,
      args: { call: RuntimeCall },
      weight: ({ weights, lengthOf, infoOf }, { call }) =>
        addWeights(weights.dispatch_whitelisted_call_with_preimage(lengthOf(call)), infoOf(call).weight),
    },
    (pallet, origin, { call }) => {
      const { weights } = pallet
      const length = pallet.lengthOf(call)
      const permit = admit(pallet, version, origin, pallet.hashOf(call))
      if (!permit) return { weight: weights.defer_dispatch(length) }
      return runAsRoot(pallet, permit, call, weights.dispatch_whitelisted_call_with_preimage(length))
    },
  ),

  /** Clears a deferred dispatch that has expired. Any account may, for free. */
  remove_deferred_dispatch: call(
    { index: 4, args: { call_hash: Hash }, weight: ({ weights }) => weights.remove_deferred_dispatch() },
    (pallet, origin, { call_hash }) => {
      ensureSigned(origin)
      const [expiry, now] = [expiryOf(pallet, call_hash), currentBlock(pallet)]
      ensure(
        now >= expiry,
        pallet.errors.DeferredDispatchNotExpired,
        () => `the deferred dispatch expires at block ${expiry}; this is block ${now}`,
      )
      pallet.storage.DeferredDispatch.remove(call_hash)
      pallet.emit.DeferredDispatchRemoved({ call_hash })
      return { paysFee: false }
    },
  ),
})
