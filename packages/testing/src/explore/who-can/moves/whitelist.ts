/** Reaching root through a whitelist, where others may have whitelisted the call or asked for its dispatch. */
import { type Call, Whitelist } from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import { type Hash, isRecord } from "@palletsim/storage"
import { subvaluesOf } from "../../../campaign/simpler.js"
import type { Attempt } from "../attempt.js"
import { around, type Check, COST, type Moves, type Proposal } from "../model.js"
import type { Scene } from "../scene.js"
import { callOf } from "./scheduler.js"

function whitelist(attempt: Attempt, pallet: PalletInstance, call_hash: Hash): boolean {
  const { scene } = attempt
  return (
    scene.use(Whitelist, pallet).storage.WhitelistedCall.containsKey(call_hash) ||
    attempt.anyone(scene.call(pallet, "whitelist_call", { call_hash }))
  )
}

function dispatch(attempt: Attempt, pallet: PalletInstance, call: Call, check: Check): boolean {
  const { scene } = attempt
  return (
    whitelist(attempt, pallet, scene.hashOf(call)) &&
    attempt.anyone(scene.call(pallet, "dispatch_whitelisted_call_with_preimage", { call }), around(check))
  )
}

/** The calls that these proposals ask the pallet to dispatch, at any depth. Each has its `call` unless it goes by hash. */
function* dispatchesIn(scene: Scene, pallet: PalletInstance, proposals: readonly Proposal[]) {
  for (const proposal of proposals) {
    const whole = callOf(scene, proposal.preimages, proposal.call)
    for (const { value } of whole ? subvaluesOf(scene.runtime.types.RuntimeCall, whole) : []) {
      if (!isRecord(value) || value.type !== pallet.name || !isRecord(value.value)) continue
      const { type: name, value: args } = value.value as {
        type: string
        value: { call: Call; call_hash: Hash }
      }
      if (name === "dispatch_whitelisted_call") yield { hash: args.call_hash }
      if (name === "dispatch_whitelisted_call_with_preimage")
        yield { hash: scene.hashOf(args.call), call: args.call }
    }
  }
}

export const whitelistMoves: Moves = {
  crate: "pallet_whitelist",
  items: ["WhitelistedCall", "DeferredDispatch"],

  *ways(scene, pallet) {
    const { WhitelistedCall, DeferredDispatch } = scene.use(Whitelist, pallet).storage
    const deferred = new Map(pallet.layouts.DeferredDispatch ? DeferredDispatch.iter() : [])
    const listed = [...WhitelistedCall.iterKeys()]
    const shared = { to: scene.root, how: `through ${pallet.name}`, cost: 2 * COST.referendum }
    yield { ...shared, run: (attempt, call, check) => dispatch(attempt, pallet, call, check) }

    function suppose(hash: Hash, call: Call): void {
      const expiry = deferred.get(hash)
      if (listed.includes(hash)) WhitelistedCall.insert(scene.hashOf(call), undefined)
      if (expiry !== undefined) DeferredDispatch.insert(scene.hashOf(call), expiry)
    }
    for (const hash of new Set([...listed, ...deferred.keys()]))
      yield {
        ...shared,
        cost: shared.cost - 1,
        isNarrow: true,
        awaits: hash,
        run(attempt, call, check) {
          if (attempt.supposes(hash)) scene.rewrite(() => suppose(hash, call))
          else if (!scene.isAwaited(call, hash)) return false
          return attempt.isRehearsal || dispatch(attempt, pallet, call, check)
        },
      }
  },

  *proposals(scene, pallet, others) {
    const { Preimages: preimages } = pallet.definition.config as { readonly Preimages: string }
    for (const { hash, call } of dispatchesIn(scene, pallet, others))
      if (!call) yield { origin: scene.root.caller, call: { type: "Legacy", value: { hash } }, preimages }
  },

  *unfinished(scene, pallet, _atStake, proposals) {
    const { WhitelistedCall } = scene.use(Whitelist, pallet).storage
    for (const { hash } of dispatchesIn(scene, pallet, proposals()))
      if (!WhitelistedCall.containsKey(hash))
        yield { id: `${pallet.name} ${hash}`, run: (attempt) => whitelist(attempt, pallet, hash) }
  },
}
