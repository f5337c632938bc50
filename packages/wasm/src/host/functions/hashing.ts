/** sp-io's `Hashing` and `Trie`. */
import { sha256 } from "@noble/hashes/sha2.js"
import { keccak_256, keccak_512 } from "@noble/hashes/sha3.js"
import {
  Bytes,
  bareHexToBytes,
  blake2BareHex,
  bytesToBareHex,
  compactBareHex,
  type Hex,
  memoize,
  Tuple,
  trieRoot,
  twoxBareHex,
  Vec,
} from "@palletsim/storage"
import { inKeyOrder } from "../child-tries.js"
import type { Environment, HostFunctions } from "../environment.js"
import type { Span } from "../heap.js"
import { signerBehind } from "./any-signer.js"

type Hasher = (bareHex: string) => string

const onBareHex =
  (hash: (bytes: Uint8Array) => Uint8Array): Hasher =>
  (bareHex) =>
    bytesToBareHex(hash(bareHexToBytes(bareHex)))

const blake2: Hasher = (bareHex) => blake2BareHex(bareHex, 32)
const keccak = onBareHex(keccak_256)

/** In digits. */
const LONGEST_KEPT = 256

/** A runtime hashes the same names and accounts for each key that it touches. */
function remembering(hash: Hasher): Hasher {
  const recall = memoize(8192, hash)
  return (bareHex) => (bareHex.length > LONGEST_KEPT ? hash : recall)(bareHex)
}

const twox64 = remembering((bareHex) => twoxBareHex(bareHex, 8))
const twox128 = remembering((bareHex) => twoxBareHex(bareHex, 16))
const blake2Short = remembering((bareHex) => blake2BareHex(bareHex, 16))

const Values = Vec(Bytes)
const Pairs = Vec(Tuple(Bytes, Bytes))
const pairsOf = (input: Hex) => new Map(Pairs.decode(input))
const numbered = (input: Hex) =>
  new Map(Values.decode(input).map((value, index): [Hex, Hex] => [`0x${compactBareHex(index)}`, value]))

export function hashingFunctions(env: Environment): HostFunctions {
  const hashing = (hash: Hasher) => (data: Span) => env.heap.pointerTo(hash(env.heap.hex(data).slice(2)))
  const ofKey = (hash: Hasher) => hashing((bareHex) => signerBehind(bareHex, env.options) ?? hash(bareHex))
  // A function's first version takes no state version, and means 0.
  const root =
    (hash: Hasher, read: (input: Hex) => Map<Hex, Hex>) =>
    (input: Span, version = 0) =>
      env.heap.pointerTo(trieRoot(inKeyOrder(read(env.heap.hex(input))), { version, hash }).slice(2))
  return {
    hashing_twox_64_version_1: hashing(twox64),
    hashing_twox_128_version_1: hashing(twox128),
    hashing_twox_256_version_1: hashing((bareHex) => twoxBareHex(bareHex, 32)),
    hashing_blake2_128_version_1: hashing(blake2Short),
    hashing_blake2_256_version_1: ofKey(blake2),
    hashing_keccak_256_version_1: ofKey(keccak),
    hashing_keccak_512_version_1: hashing(onBareHex(keccak_512)),
    hashing_sha2_256_version_1: hashing(onBareHex(sha256)),
    trie_blake2_256_root_version_1: root(blake2, pairsOf),
    trie_blake2_256_root_version_2: root(blake2, pairsOf),
    trie_blake2_256_ordered_root_version_1: root(blake2, numbered),
    trie_blake2_256_ordered_root_version_2: root(blake2, numbered),
    trie_keccak_256_root_version_1: root(keccak, pairsOf),
    trie_keccak_256_root_version_2: root(keccak, pairsOf),
    trie_keccak_256_ordered_root_version_1: root(keccak, numbered),
    trie_keccak_256_ordered_root_version_2: root(keccak, numbered),
  }
}
