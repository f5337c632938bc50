/** The Merkle root of a state: Substrate's base-16 trie. */

import { blake2BareHex } from "./hashes/index.js"
import { byteToBareHex, type Hex } from "./hex.js"
import { withLength } from "./types/integers.js"

type Pair = readonly [key: Hex, value: Hex]

/** A node kind's marker, and how many bits of the first byte it leaves for the count of nibbles. */
type Kind = readonly [marker: number, bits: number]

const LEAF: Kind = [0x40, 6]
const BRANCH: Kind = [0x80, 6]
const BRANCH_WITH_VALUE: Kind = [0xc0, 6]
const LEAF_WITH_HASH: Kind = [0x20, 5]
const BRANCH_WITH_HASH: Kind = [0x10, 4]

const HASH_DIGITS = 64
const blake2 = (bareHex: string) => blake2BareHex(bareHex, 32)

interface TrieLayout {
  /** The state version. Version 0 keeps every value in its node, and 1 only the hash of a long one. */
  readonly version: number
  readonly hash: (bareHex: string) => string
}

function header([marker, bits]: Kind, nibbles: string): string {
  const most = (1 << bits) - 1
  const rest = nibbles.length - most
  const count = rest < 0 ? "" : "ff".repeat(Math.floor(rest / 255)) + byteToBareHex(rest % 255)
  return (
    byteToBareHex(marker | Math.min(nibbles.length, most)) + count + (nibbles.length % 2 ? "0" : "") + nibbles
  )
}

/** The node over `pairs`, whose keys agree up to the character `depth`. */
function node(pairs: readonly Pair[], depth: number, layout: TrieLayout): string {
  const { version, hash } = layout
  const [firstKey = "", firstValue = ""] = pairs[0] ?? []
  const [lastKey = ""] = pairs.at(-1) ?? []
  let fork = depth
  while (fork < firstKey.length && firstKey[fork] === lastKey[fork]) fork++
  const nibbles = firstKey.slice(depth, fork)

  const hasValue = firstKey.length === fork
  const isHashed = version > 0 && hasValue && firstValue.length - 2 > HASH_DIGITS
  const value = hasValue ? (isHashed ? hash : withLength)(firstValue.slice(2)) : ""
  if (pairs.length === 1) return header(isHashed ? LEAF_WITH_HASH : LEAF, nibbles) + value

  let bitmap = 0
  let children = ""
  for (let start = hasValue ? 1 : 0, end = start; start < pairs.length; start = end) {
    const nibble = pairs[start]?.[0][fork] ?? ""
    while (pairs[end]?.[0][fork] === nibble) end++
    const child = node(pairs.slice(start, end), fork + 1, layout)
    bitmap |= 1 << Number.parseInt(nibble, 16)
    children += withLength(child.length < HASH_DIGITS ? child : hash(child))
  }
  const kind = isHashed ? BRANCH_WITH_HASH : hasValue ? BRANCH_WITH_VALUE : BRANCH
  return header(kind, nibbles) + byteToBareHex(bitmap & 255) + byteToBareHex(bitmap >> 8) + value + children
}

/** `pairs` must be in key order. */
export const trieRoot = (
  pairs: readonly Pair[],
  { version = 1, hash = blake2 }: Partial<TrieLayout> = {},
): Hex => `0x${hash(pairs.length ? node(pairs, "0x".length, { version, hash }) : "00")}`
