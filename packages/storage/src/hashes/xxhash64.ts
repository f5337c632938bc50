/** xxHash64, step by step as its specification has it. */

const PRIME_1 = 0x9e3779b185ebca87n
const PRIME_2 = 0xc2b2ae3d27d4eb4fn
const PRIME_3 = 0x165667b19e3779f9n
const PRIME_4 = 0x85ebca77c2b2ae63n
const PRIME_5 = 0x27d4eb2f165667c5n
const STRIPE = 32

const wrap = (value: bigint) => BigInt.asUintN(64, value)
const rotate = (value: bigint, bits: bigint) => wrap(value << bits) | (wrap(value) >> (64n - bits))
const round = (sum: bigint, lane: bigint) => wrap(rotate(sum + lane * PRIME_2, 31n) * PRIME_1)

/** The hash of the whole stripes in the first `end` bytes, which four sums take eight bytes at a time. */
function hashStripes(view: DataView, end: number, seed: bigint): bigint {
  let [a, b, c, d] = [seed + PRIME_1 + PRIME_2, seed + PRIME_2, seed, seed - PRIME_1]
  for (let at = 0; at < end; at += STRIPE) {
    a = round(a, view.getBigUint64(at, true))
    b = round(b, view.getBigUint64(at + 8, true))
    c = round(c, view.getBigUint64(at + 16, true))
    d = round(d, view.getBigUint64(at + 24, true))
  }
  let hash = rotate(a, 1n) + rotate(b, 7n) + rotate(c, 12n) + rotate(d, 18n)
  for (const sum of [a, b, c, d]) hash = wrap((hash ^ round(0n, sum)) * PRIME_1 + PRIME_4)
  return hash
}

export function xxhash64(input: Uint8Array, seed: bigint): bigint {
  const { length } = input
  const view = new DataView(input.buffer, input.byteOffset, length)
  let at = length - (length % STRIPE)
  let hash = (at > 0 ? hashStripes(view, at, seed) : seed + PRIME_5) + BigInt(length)

  for (; at + 8 <= length; at += 8)
    hash = rotate(hash ^ round(0n, view.getBigUint64(at, true)), 27n) * PRIME_1 + PRIME_4
  for (; at + 4 <= length; at += 4)
    hash = rotate(hash ^ (BigInt(view.getUint32(at, true)) * PRIME_1), 23n) * PRIME_2 + PRIME_3
  for (; at < length; at++) hash = rotate(hash ^ (BigInt(view.getUint8(at)) * PRIME_5), 11n) * PRIME_1

  hash = wrap(hash)
  hash = wrap((hash ^ (hash >> 33n)) * PRIME_2)
  hash = wrap((hash ^ (hash >> 29n)) * PRIME_3)
  return hash ^ (hash >> 32n)
}
