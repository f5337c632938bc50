/** The public faces of storage items: FRAME's methods, in camelCase. */
import type { Draft } from "immer"
import type { Hasher } from "../hashers.js"
import type { BytesInput, Hex } from "../hex.js"
import type { ClearResult } from "../store.js"
import type { AnyType, InputOf, Type, ValueOf } from "../types/type.js"
import type { Result } from "../values.js"

/** A map's key: how it is hashed, and its type. */
export type Key = readonly [hasher: Hasher, type: AnyType]

/**
 * What `storageInfo` gives.
 *
 * @example chain.query.System.Account.storageInfo()
 */
export interface StorageInfo {
  readonly pallet_name: string
  readonly storage_name: string
  readonly prefix: Hex
  readonly max_values: number | undefined
  /** The most bytes that a hashed key and its value can take, if the types are bounded. */
  readonly max_size: number | undefined
}

/** What `removeAll` and `removePrefix` give: the count of committed keys visited. */
export type KillResult = { readonly type: "AllRemoved" | "SomeRemaining"; readonly value: number }

/**
 * Changes the draft in place, or returns the new value, or `null` for none.
 *
 * @example chain.query.System.Account.mutate(alice, (account) => { account.nonce += 1 })
 */
export type Mutation<Current, In> = (draft: Draft<Current>) => In | Draft<Current> | null | void

/** As `Mutation`, with what it returns wrapped in a success. After a failure nothing is written. */
export type TryMutation<Current, In, E> = (
  draft: Draft<Current>,
) =>
  | { readonly success: true; readonly value?: In | Draft<Current> | null }
  | { readonly success: false; readonly value: E }

type ItemOf<V> = ValueOf<V> extends Hex ? number : InputOf<V> extends readonly (infer Item)[] ? Item : never

/** What every item has. `K` is its key arguments; `Missing` is `undefined`, or `never` if it has a default. */
export interface ItemMethods<K extends readonly unknown[], V, Missing> {
  /** The raw storage key. */
  hashedKeyFor(...key: K): Hex
  /** Whether any bytes are stored, even ones that do not decode. */
  containsKey(...key: K): boolean
  /** The same as `containsKey`. */
  exists(...key: K): boolean
  /** The value; the default, or `undefined`, when there is none or it does not decode. */
  get(...key: K): ValueOf<V> | Missing
  /** The stored value, never the default. */
  tryGet(...key: K): Result<ValueOf<V>, undefined>
  /** Writes what `get` would give: without a default, `undefined` removes. */
  set(...args: [...K, value: InputOf<V> | Missing]): void
  /** Writes a value. */
  insert(...args: [...K, value: InputOf<V>]): void
  /** The same as `insert`. */
  put(...args: [...K, value: InputOf<V>]): void
  /** Removes the value, if there is one. */
  remove(...key: K): void
  /** The same as `remove`. */
  kill(...key: K): void
  /** `get`, then `remove`. Bytes that do not decode stay. */
  take(...key: K): ValueOf<V> | Missing
  /**
   * Changes what `get` gives, writes it back and returns it.
   *
   * @example Account.mutate(alice, (account) => { account.nonce += 1 })
   */
  mutate(...args: [...K, change: Mutation<ValueOf<V> | Missing, InputOf<V>>]): ValueOf<V> | Missing
  /** `mutate`, for a change that may refuse. */
  tryMutate<E>(
    ...args: [...K, change: TryMutation<ValueOf<V> | Missing, InputOf<V>, E>]
  ): Result<ValueOf<V> | Missing, E>
  /** `mutate`, but `null` removes even where there is a default, and a map's missing value is `undefined`. */
  mutateExists(...args: [...K, change: Mutation<ValueOf<V> | undefined, InputOf<V>>]): ValueOf<V> | undefined
  /** `mutateExists`, for a change that may refuse. */
  tryMutateExists<E>(
    ...args: [...K, change: TryMutation<ValueOf<V> | undefined, InputOf<V>, E>]
  ): Result<ValueOf<V> | undefined, E>
  /** Adds to a list without copying it, ignoring the default. It throws past a bound; see `tryAppend`. */
  append(...args: [...K, item: ItemOf<V>]): void
  /** Adds to a bounded list, unless it is full. Says whether it did. */
  tryAppend(...args: [...K, item: ItemOf<V>]): boolean
  /** The stored list's length, ignoring the default. */
  decodeLen(...key: K): number | undefined
  /** How many bytes are stored, whether or not they decode. */
  encodedSize(...key: K): number | undefined
  /** The item's names, prefix and bounds. */
  storageInfo(): StorageInfo
}

/**
 * One value.
 *
 * @see {@link StorageValue}
 */
export interface ValueItem<V, Missing> extends ItemMethods<[], V, Missing> {
  /** Rewrites the value from an older type; `undefined` removes it. Fails if the bytes do not decode as that. */
  translate<Old>(
    old: Type<Old, never>,
    change: (value: Old | undefined) => InputOf<V> | undefined,
  ): Result<ValueOf<V> | undefined, undefined>
}

/** What every map has. */
export interface MapMethods<K extends readonly unknown[], V, Missing> extends ItemMethods<K, V, Missing> {
  /** Exchanges the bytes under two keys. */
  swap(...keys: [...K, ...K]): void
  /** The values in the byte order of their hashed keys, skipping any that do not decode. */
  iterValues(): IterableIterator<ValueOf<V>>
  /** Rewrites each value from an older type; `undefined` removes it. */
  translateValues<Old>(old: Type<Old, never>, change: (value: Old) => InputOf<V> | undefined): void
  /** Removes all that this block wrote and `limit` committed keys. FRAME ignores the cursor, and so does this. */
  clear(limit: number, cursor?: BytesInput): ClearResult
  /** `clear`, with FRAME's older result. */
  removeAll(limit?: number): KillResult
  /** The pallet's name, as hex. */
  palletPrefix(): Hex
  /** The item's name, as hex. */
  storagePrefix(): Hex
  /** The 32 bytes that all of the map's keys start with. */
  finalPrefix(): Hex
}

/** What a map has when its keys can be read back. `Keys` is an entry's keys; `Whole` is what `iterKeys` gives. */
export interface IterableMethods<Keys extends readonly unknown[], Whole, V> {
  /** The entries in the byte order of their hashed keys, skipping any that do not decode. */
  iter(): IterableIterator<readonly [...Keys, ValueOf<V>]>
  /** `iter`, after a raw key. */
  iterFrom(rawKey: BytesInput): IterableIterator<readonly [...Keys, ValueOf<V>]>
  /** The keys, in the order of `iter`. */
  iterKeys(): IterableIterator<Whole>
  /** `iterKeys`, after a raw key. */
  iterKeysFrom(rawKey: BytesInput): IterableIterator<Whole>
  /** `iter`, removing each entry as it is reached. */
  drain(): IterableIterator<readonly [...Keys, ValueOf<V>]>
  /** Rewrites each entry from an older value type; `undefined` removes it. */
  translate<Old>(old: Type<Old, never>, change: (...entry: [...Keys, Old]) => InputOf<V> | undefined): void
}

/** What double and N maps have for the entries that share leading keys `P`. */
export interface PrefixMethods<P, V> {
  /** The values under a prefix. */
  iterPrefixValues(prefix: P): IterableIterator<ValueOf<V>>
  /** Whether anything is stored under a prefix. */
  containsPrefix(prefix: P): boolean
  /** `clear`, under a prefix. */
  clearPrefix(prefix: P, limit: number, cursor?: BytesInput): ClearResult
  /** `removeAll`, under a prefix. */
  removePrefix(prefix: P, limit?: number): KillResult
}

/** Iteration under the leading keys `P`, which gives the remaining keys `Rest`. */
export interface IterablePrefixMethods<P, Rest, V> {
  /** The remaining keys and the values under a prefix. */
  iterPrefix(prefix: P): IterableIterator<readonly [Rest, ValueOf<V>]>
  /** `iterPrefix`, after a raw key. */
  iterPrefixFrom(prefix: P, rawKey: BytesInput): IterableIterator<readonly [Rest, ValueOf<V>]>
  /** The remaining keys under a prefix. */
  iterKeyPrefix(prefix: P): IterableIterator<Rest>
  /** `iterKeyPrefix`, after a raw key. */
  iterKeyPrefixFrom(prefix: P, rawKey: BytesInput): IterableIterator<Rest>
  /** `iterPrefix`, removing each entry as it is reached. */
  drainPrefix(prefix: P): IterableIterator<readonly [Rest, ValueOf<V>]>
}

type IfReversible<H, Methods> = [H] extends [Hasher<true>] ? Methods : unknown

/**
 * A map with one key.
 *
 * @see {@link StorageMap}
 */
export type MapItem<H, K, V, Missing> = MapMethods<[key: InputOf<K>], V, Missing> & {
  /** Moves a value from where an older hasher put it, and returns it. */
  migrateKey(oldHasher: Hasher, key: InputOf<K>): ValueOf<V> | undefined
  /** `migrateKey` from `Blake2_256`. */
  migrateKeyFromBlake(key: InputOf<K>): ValueOf<V> | undefined
} & IfReversible<H, IterableMethods<[key: ValueOf<K>], ValueOf<K>, V>>

type KeyPair<K1, K2> = [first: InputOf<K1>, second: InputOf<K2>]

/**
 * A map with two keys.
 *
 * @see {@link StorageDoubleMap}
 */
export type DoubleMapItem<H1, K1, H2, K2, V, Missing> = MapMethods<KeyPair<K1, K2>, V, Missing> &
  PrefixMethods<InputOf<K1>, V> & {
    /** Moves a value from where older hashers put it, and returns it. */
    migrateKeys(oldHashers: readonly [Hasher, Hasher], ...key: KeyPair<K1, K2>): ValueOf<V> | undefined
  } & IfReversible<H2, IterablePrefixMethods<InputOf<K1>, ValueOf<K2>, V>> &
  IfReversible<
    H1 | H2,
    IterableMethods<[first: ValueOf<K1>, second: ValueOf<K2>], readonly [ValueOf<K1>, ValueOf<K2>], V>
  >

type KeyInputs<Keys extends readonly Key[]> = { readonly [I in keyof Keys]: InputOf<Keys[I][1]> }
type KeyValues<Keys extends readonly Key[]> = { readonly [I in keyof Keys]: ValueOf<Keys[I][1]> }

/** One overload of each prefix method for every way to cut the keys in two. */
type EachPrefix<Head extends readonly Key[], Tail extends readonly Key[], V> = Tail extends readonly [
  infer Next extends Key,
  ...infer Rest extends readonly [Key, ...Key[]],
]
  ? PrefixMethods<KeyInputs<[...Head, Next]>, V> &
      IfReversible<Rest[number][0], IterablePrefixMethods<KeyInputs<[...Head, Next]>, KeyValues<Rest>, V>> &
      EachPrefix<[...Head, Next], Rest, V>
  : unknown

/**
 * A map with any number of keys, which go in and come out as one array.
 *
 * @see {@link StorageNMap}
 */
export type NMapItem<Keys extends readonly Key[], V, Missing> = MapMethods<
  [keys: KeyInputs<Keys>],
  V,
  Missing
> & {
  /** Moves a value from where older hashers put it, and returns it. */
  migrateKeys(
    oldHashers: { readonly [I in keyof Keys]: Hasher },
    keys: KeyInputs<Keys>,
  ): ValueOf<V> | undefined
} & EachPrefix<[], Keys, V> &
  IfReversible<Keys[number][0], IterableMethods<[keys: KeyValues<Keys>], KeyValues<Keys>, V>>
