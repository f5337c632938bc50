import { Bytes, byteLength, Hash, type Hex, Option, u32 } from "@palletsim/storage"
import { type Bounded, BoundedCall, boundedLen, lookupHash, MAX_INLINE_LENGTH } from "../frame/bounded.js"
import { attempt, ensure, FrameError, fail } from "../frame/failure.js"
import type { MethodBuilder } from "../frame/method.js"
import { type Call, RuntimeCall } from "../frame/types.js"
import { MAX_SIZE, type PreimageContext, type Sections } from "./definition.js"
import { depositFor } from "./deposits.js"
import { lengthIn, note, request, unnote, unrequest } from "./requests.js"
import { statusOf } from "./statuses.js"

const notedLength = (pallet: PreimageContext, hash: Hash) => lengthIn(statusOf(pallet, hash))

/** With a length, only `PreimageFor` is read, so bytes that were written there without a status are found. */
function fetch(pallet: PreimageContext, hash: Hash, length?: number): Hex {
  const len = length ?? notedLength(pallet, hash)
  const bytes = len === undefined ? undefined : pallet.storage.PreimageFor.get([hash, len])
  const ofLength = len === undefined ? "" : ` of ${len} bytes`
  return bytes ?? fail(FrameError.Unavailable, () => `no preimage${ofLength} has the hash ${hash}`)
}

function noteFree(pallet: PreimageContext, bytes: Hex): Hash {
  const length = byteLength(bytes)
  ensure(length <= MAX_SIZE, FrameError.Exhausted, () => `${length} bytes are over a preimage's ${MAX_SIZE}`)
  return note(pallet, bytes, undefined).hash
}

function peek(pallet: PreimageContext, bounded: Bounded): { call: Call; lookupLen: number | undefined } {
  const isInline = bounded.type === "Inline"
  const bytes = isInline ? bounded.value : fetch(pallet, bounded.value.hash, boundedLen(bounded))
  const length = byteLength(bytes)
  const call =
    pallet.decodeCall(bytes) ??
    fail(FrameError.Corruption, () => `the ${length} bytes do not start with a call`)
  return { call, lookupLen: isInline ? undefined : length }
}

function drop(pallet: PreimageContext, bounded: Bounded): void {
  const hash = lookupHash(bounded)
  if (hash) attempt(() => unrequest(pallet, hash))
}

/** FRAME's `QueryPreimage` and `StorePreimage`. */
export const api = (method: MethodBuilder<Sections>) => ({
  /** The length of a preimage, if it is noted. */
  len: method([Hash], notedLength),
  /** A preimage's bytes. Fails with `Unavailable` if they are not there, or have another length. */
  fetch: method([Hash, Option(u32)], fetch),
  /** Whether anything requests the preimage. */
  isRequested: method([Hash], (pallet, hash) => statusOf(pallet, hash)?.type === "Requested"),
  /** Adds a request. */
  request: method([Hash], request),
  /** Takes a request away, if there is one. */
  unrequest: method([Hash], (pallet, hash) => void attempt(() => unrequest(pallet, hash))),
  /** Stores bytes for free, as requested, and gives their hash. Fails with `Exhausted` over 4 MiB. */
  note: method([Bytes], noteFree),
  /** Clears a preimage as the manager would, if there is one. */
  unnote: method([Hash], (pallet, hash) => void attempt(() => unnote(pallet, hash, undefined))),
  /** What noting so many bytes would hold. */
  deposit: method([u32], depositFor),

  /** A call as pallets keep it: inline up to 128 bytes, and otherwise noted. */
  bound: method([RuntimeCall], (pallet, call): Bounded => {
    const bytes = pallet.encodeCall(call)
    const len = byteLength(bytes)
    if (len <= MAX_INLINE_LENGTH) return { type: "Inline", value: bytes }
    return { type: "Lookup", value: { hash: noteFree(pallet, bytes), len } }
  }),
  /** Requests a preimage, and gives the bounded call that refers to it. */
  pick: method([Hash, u32], (pallet, hash, len): Bounded => {
    request(pallet, hash)
    return { type: "Lookup", value: { hash, len } }
  }),
  /** Requests the preimage of a bounded call, if it needs one. */
  hold: method([BoundedCall], (pallet, bounded) => {
    const hash = lookupHash(bounded)
    if (hash) request(pallet, hash)
  }),
  /** Undoes `hold`. */
  drop: method([BoundedCall], drop),
  /** Whether a bounded call is inline, or its hash is noted with any length. */
  have: method([BoundedCall], (pallet, bounded) => {
    const hash = lookupHash(bounded)
    return hash === undefined || notedLength(pallet, hash) !== undefined
  }),
  /** The call, and how many bytes were fetched. Fails with `Unavailable`, or `Corruption` if they are no call. */
  peek: method([BoundedCall], peek),
  /** `peek`, then `drop`. */
  realize: method([BoundedCall], (pallet, bounded) => {
    const found = peek(pallet, bounded)
    drop(pallet, bounded)
    return found
  }),
})
