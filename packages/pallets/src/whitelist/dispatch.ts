/** Who may run a whitelisted call, and running it. */
import { type AccountId, byteLength, type Hash } from "@palletsim/storage"
import { currentBlock } from "../frame/block-number.js"
import { attempt, ensure, fail, type PostInfo } from "../frame/failure.js"
import { ensureOrigin, matchOrigin, type Origin, rootOrigin, signerOf } from "../frame/origin.js"
import type { Call } from "../frame/types.js"
import { addWeights, type Weight } from "../frame/weight.js"
import { Preimage } from "../preimage/index.js"
import type { Version, WhitelistContext } from "./definition.js"

export const preimages = ({ use, config }: WhitelistContext) => use(Preimage, config.Preimages)

export const ensureWhitelisted = ({ storage, errors }: WhitelistContext, hash: Hash): void =>
  ensure(
    storage.WhitelistedCall.containsKey(hash),
    errors.CallIsNotWhitelisted,
    () => `${hash} is not whitelisted`,
  )

export const expiryOf = ({ storage, errors }: WhitelistContext, hash: Hash): number =>
  storage.DeferredDispatch.get(hash) ??
  fail(errors.DeferredDispatchNotFound, () => `no dispatch of ${hash} is deferred`)

/** An expired dispatch stands in the way too, until someone removes it. */
function defer(pallet: WhitelistContext, call_hash: Hash): void {
  const { DeferredDispatch } = pallet.storage
  const expiry = DeferredDispatch.get(call_hash)
  ensure(
    !DeferredDispatch.containsKey(call_hash),
    pallet.errors.AlreadyDeferred,
    () => `a dispatch of ${call_hash} is deferred already, with its expiry at block ${expiry}`,
  )
  DeferredDispatch.insert(
    call_hash,
    pallet.blocks.saturate(currentBlock(pallet) + pallet.constants.DeferredDispatchExpiration),
  )
  pallet.emit.DispatchDeferred({ call_hash })
}

/** Permission to run a call. A `relayer` is an account that runs a deferred dispatch. */
interface Permit {
  readonly call_hash: Hash
  readonly relayer: AccountId | undefined
}

/** Gives a permit to run the call now, or defers the dispatch and gives nothing. */
export function admit(
  pallet: WhitelistContext,
  version: Version,
  origin: Origin,
  call_hash: Hash,
): Permit | undefined {
  const rule = pallet.config.DispatchWhitelistedOrigin
  const relayer = version.defers && !matchOrigin(rule, origin, pallet) ? signerOf(origin) : undefined
  if (relayer) {
    const [expiry, now] = [expiryOf(pallet, call_hash), currentBlock(pallet)]
    ensure(
      now < expiry,
      pallet.errors.DeferredDispatchExpired,
      () => `the deferred dispatch expired at block ${expiry}; this is block ${now}`,
    )
  } else {
    ensureOrigin(rule, origin, pallet)
    if (version.defers && !pallet.storage.WhitelistedCall.containsKey(call_hash))
      return void defer(pallet, call_hash)
  }
  ensureWhitelisted(pallet, call_hash)
  return { call_hash, relayer }
}

/** Unlike a scheduled call, this one must be all of its preimage. */
export function fetchCall(pallet: WhitelistContext, hash: Hash, length: number): Call {
  const { errors } = pallet
  const fetched = attempt(() => preimages(pallet).fetch(hash, length))
  if (!fetched.success) fail(errors.UnavailablePreImage, () => fetched.value.message)
  const call = pallet.decodeCall(fetched.value)
  ensure(
    call && pallet.lengthOf(call) === byteLength(fetched.value),
    errors.UndecodableCall,
    () => `the ${length} bytes of ${hash} are not ${call ? "just one" : "a"} call`,
  )
  return call
}

/** FRAME's `clean_and_dispatch`. Even a call that fails is off the whitelist afterwards. */
export function runAsRoot(
  pallet: WhitelistContext,
  { call_hash, relayer }: Permit,
  call: Call,
  overhead: Weight,
): PostInfo {
  const { storage, emit } = pallet
  storage.WhitelistedCall.remove(call_hash)
  preimages(pallet).unrequest(call_hash)
  storage.DeferredDispatch.remove(call_hash)

  const { error, reportedWeight, paysFee } = pallet.dispatch(rootOrigin, call)
  // The event has what the call reported, and a call that is declared free need report nothing.
  const isWaived = error ? error.post?.paysFee === false : !paysFee && pallet.infoOf(call).paysFee
  const post_info = {
    actual_weight: reportedWeight,
    pays_fee: { type: isWaived ? "No" : "Yes", value: undefined },
  } as const
  emit.WhitelistedCallDispatched({
    call_hash,
    result: error
      ? { success: false, value: { post_info, error: error.value } }
      : { success: true, value: post_info },
  })
  if (relayer) emit.DeferredDispatchExecuted({ call_hash, who: relayer })
  return { weight: reportedWeight && addWeights(reportedWeight, overhead), paysFee: relayer === undefined }
}
