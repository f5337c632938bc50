import type { Call } from "@palletsim/pallets"
import { currentBlock, Preimage, U32_MAX, Whitelist, ZERO_WEIGHT } from "@palletsim/pallets"
import { origins } from "@palletsim/runtime"
import { byteLength, type Hash } from "@palletsim/storage"
import { note } from "../context.js"
import { defineStrategy, type Plan, ruled, signed } from "../strategy.js"

export const whitelist = defineStrategy(Whitelist, (context, pallet) => {
  const { random } = context
  const { storage, config } = pallet
  const preimages = pallet.use(Preimage, config.Preimages)
  /** Calls that were made up lately, most of which have no preimage. */
  const recent: Call[] = []
  const listed = () => random.pick(context.keys(pallet, storage.WhitelistedCall))
  const deferred = () => random.pick(context.keys(pallet, storage.DeferredDispatch))
  const noted = () => context.keys({ name: config.Preimages }, preimages.storage.PreimageFor)

  function newHash(): Hash {
    const found = random.chance(0.5) ? random.pick(noted()) : undefined
    if (found) return found[0]
    const call = context.callFor(origins.root)
    note(recent, call)
    return context.sawHash(pallet.hashOf(call))
  }

  function preimageOf(hash: Hash) {
    const key = noted().find(([each]) => each === hash)
    return key && preimages.storage.PreimageFor.get(key)
  }

  function callOf(hash: Hash): Call | undefined {
    const bytes = preimageOf(hash)
    return (bytes && pallet.decodeCall(bytes)) ?? recent.find((call) => pallet.hashOf(call) === hash)
  }

  function byHash(call_hash: Hash | undefined): Plan | undefined {
    if (!call_hash) return undefined
    const call = random.chance(0.9) ? callOf(call_hash) : undefined
    return {
      call_hash,
      call_encoded_len: byteLength(preimageOf(call_hash) ?? "0x"),
      call_weight_witness: call && random.chance(0.85) ? pallet.infoOf(call).weight : ZERO_WEIGHT,
    }
  }

  function byCall(hash: Hash | undefined): Plan | undefined {
    const call = hash && callOf(hash)
    return call && { call }
  }

  /** At once, too early, or by an account after a deferral. */
  const dispatching = (plan: (hash: Hash | undefined) => Plan | undefined) => [
    ruled(config.DispatchWhitelistedOrigin, 2, () => plan(listed())),
    ruled(config.DispatchWhitelistedOrigin, 1, () => plan((random.chance(0.2) && deferred()) || newHash())),
    signed(1.5, () => plan(deferred())),
  ]

  function whitelistCall(): Plan {
    const known = random.chance(0.5) ? random.oneOf(deferred, deferred, deferred, listed)() : undefined
    return { call_hash: known ?? newHash() }
  }

  function removeDeferred(): Plan | undefined {
    const call_hash = deferred()
    const expiry = call_hash && storage.DeferredDispatch.get(call_hash)
    if (expiry === undefined) return undefined
    const wait = expiry - currentBlock(pallet)
    if (wait > 0) note(context.deadlines, Math.min(context.now + wait, U32_MAX))
    return { call_hash }
  }

  return {
    weight: 6,
    recipes: {
      whitelist_call: ruled(config.WhitelistOrigin, 4, whitelistCall),
      remove_whitelisted_call: ruled(config.WhitelistOrigin, 0.7, () => ({
        call_hash: listed() ?? context.hash(),
      })),
      dispatch_whitelisted_call: dispatching(byHash),
      dispatch_whitelisted_call_with_preimage: dispatching(byCall),
      remove_deferred_dispatch: signed(1.5, removeDeferred),
    },
  }
})
