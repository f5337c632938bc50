import { blake2BareHex, hashOfBareHex, twoxBareHex } from "./hashes/index.js"
import { type BytesInput, type Hex, textToBareHex, toHex } from "./hex.js"
import { memoize } from "./values.js"

/**
 * The hash of calls, blocks and trie nodes.
 *
 * @example blake2_256("0x1234")
 */
export const blake2_256 = (bytes: BytesInput): Hex => hashOfBareHex(toHex(bytes, "the input").slice(2))

/**
 * How a map turns an encoded key into its part of the storage key.
 *
 * @see {@link StorageMap}
 */
export interface Hasher<Reversible extends boolean = boolean> {
  readonly name: string
  /** The length of the hash in bytes, without the key that may follow it. */
  readonly size: number
  /** Whether the encoded key follows the hash, so that iteration can give it back. */
  readonly reversible: Reversible
  hash(encodedKey: BytesInput): Hex
  /** @internal `hash`, from and to unchecked digits. */
  readonly hashBareHex: (digits: string) => string
}

const REMEMBERED_KEYS = 16_384
/** Accounts, which come back in item after item and fork after fork. Other keys seldom repay the lookup. */
const REMEMBERED_DIGITS = 64

function hasher<R extends boolean>(
  name: string,
  size: number,
  reversible: R,
  digest: (digits: string, size: number) => string,
): Hasher<R> {
  const compute = (digits: string) => digest(digits, size) + (reversible ? digits : "")
  const recall = memoize(REMEMBERED_KEYS, compute)
  const hashBareHex = (digits: string) =>
    size === 0 ? digits : digits.length === REMEMBERED_DIGITS ? recall(digits) : compute(digits)
  const hash = (key: BytesInput): Hex => `0x${hashBareHex(toHex(key, `${name}'s input`).slice(2))}`
  return Object.freeze({ name, size, reversible, hash, hashBareHex })
}

/**
 * A 128-bit BLAKE2 hash; keys cannot be read back.
 *
 * @example StorageMap(Blake2_128, AccountId, u128)
 */
export const Blake2_128 = hasher("Blake2_128", 16, false, blake2BareHex)
/**
 * A 256-bit BLAKE2 hash; keys cannot be read back.
 *
 * @example StorageMap(Blake2_256, AccountId, u128)
 */
export const Blake2_256 = hasher("Blake2_256", 32, false, blake2BareHex)
/**
 * A 128-bit BLAKE2 hash, then the key: the usual choice for keys that users pick.
 *
 * @example StorageMap(Blake2_128Concat, AccountId, u128)
 */
export const Blake2_128Concat = hasher("Blake2_128Concat", 16, true, blake2BareHex)
/**
 * A 128-bit xxHash; keys cannot be read back.
 *
 * @example StorageMap(Twox128, u32, u128)
 */
export const Twox128 = hasher("Twox128", 16, false, twoxBareHex)
/**
 * A 256-bit xxHash; keys cannot be read back.
 *
 * @example StorageMap(Twox256, u32, u128)
 */
export const Twox256 = hasher("Twox256", 32, false, twoxBareHex)
/**
 * A 64-bit xxHash, then the key: for keys that users cannot pick.
 *
 * @example StorageMap(Twox64Concat, u32, u128)
 */
export const Twox64Concat = hasher("Twox64Concat", 8, true, twoxBareHex)
/**
 * The key as it is: for keys that are hashes already.
 *
 * @example StorageMap(Identity, Hash, Bytes)
 */
export const Identity = hasher("Identity", 0, true, () => "")

/** The digits that a pallet's or an item's name adds to a storage key. */
export const nameHashBareHex = memoize(1024, (name: string) => twoxBareHex(textToBareHex(name), 16))
