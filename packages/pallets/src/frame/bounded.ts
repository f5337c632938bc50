/** FRAME's `Bounded`: how pallets keep a call in little space. A long one is left with the Preimage pallet. */
import {
  BoundedBytes,
  blake2_256,
  byteLength,
  Enum,
  Hash,
  type Hex,
  Struct,
  u32,
  unit,
  type ValueOf,
} from "@palletsim/storage"
import { RuntimeCall } from "./types.js"

/** The longest call that is kept whole, in bytes. */
export const MAX_INLINE_LENGTH = 128

/** What a `Legacy` call, which records no length, is weighed as. */
const MAX_LEGACY_LENGTH = 1_000_000

/**
 * The type of a call that is given as its bytes (`Inline`), or as the hash of a preimage (`Lookup`, `Legacy`).
 *
 * @example BoundedCall.encode({ type: "Inline", value: chain.encodeCall(call) })
 */
export const BoundedCall = Enum({
  Legacy: Struct({ hash: Hash }),
  Inline: BoundedBytes(MAX_INLINE_LENGTH),
  Lookup: Struct({ hash: Hash, len: u32 }),
}).named("frame_support::traits::preimages::Bounded", {
  T: RuntimeCall,
  H: unit.named("sp_runtime::traits::BlakeTwo256"),
})

/**
 * A `BoundedCall` as it comes out.
 *
 * @see {@link BoundedCall}
 */
export type Bounded = ValueOf<typeof BoundedCall>

/** An encoded call as a proposal. A long one is given by its hash, and its preimage must be noted. */
export function boundedOf(bytes: Hex): Bounded {
  const len = byteLength(bytes)
  return len <= MAX_INLINE_LENGTH
    ? { type: "Inline", value: bytes }
    : { type: "Lookup", value: { hash: blake2_256(bytes), len } }
}

/** The hash of the call, however it is kept. */
export const boundedHash = (call: Bounded): Hash =>
  call.type === "Inline" ? blake2_256(call.value) : call.value.hash

/** The hash of the preimage that the call needs, if it needs one. */
export const lookupHash = (call: Bounded): Hash | undefined =>
  call.type === "Inline" ? undefined : call.value.hash

/** The call's length in bytes, if that is recorded. */
export function boundedLen(call: Bounded): number | undefined {
  if (call.type === "Inline") return byteLength(call.value)
  return call.type === "Lookup" ? call.value.len : undefined
}

/** How many bytes fetching the call is weighed as, if it needs fetching. */
export const lookupLen = (call: Bounded): number | undefined =>
  call.type === "Inline" ? undefined : (boundedLen(call) ?? MAX_LEGACY_LENGTH)
