/** Descriptions of storage items. A pallet lists them; on their own, they are opened on a store. */
import { describeInput } from "../describe.js"
import type { Hasher } from "../hashers.js"
import { sealed } from "../sealed.js"
import { Store } from "../store.js"
import { asType, str } from "../types/combinators.js"
import { ABSENT } from "../types/decode.js"
import type { Resolver } from "../types/resolve.js"
import type { AnyType, InputOf } from "../types/type.js"
import { checkNames } from "../values.js"
import type { DoubleMapItem, Key, MapItem, NMapItem, ValueItem } from "./api.js"
import type { Access, Item } from "./item.js"
import { type ItemDescription, Layout } from "./layout.js"
import { KeyedItem } from "./map.js"
import { SingleItem } from "./value.js"

/**
 * A storage item before it has a name and a store.
 *
 * @example const Count = StorageValue(u32).open(createStore(), "Counter", "Count")
 */
export class StorageSpec<Opened> {
  /** @internal */
  readonly description: ItemDescription

  /** @internal */
  constructor(description: ItemDescription) {
    this.description = description
  }

  /** The item, at `twox128(pallet) ++ twox128(name)` in `store`. */
  open(store: Store, pallet: string, name: string): Opened {
    if (!(store instanceof Store))
      throw new TypeError(`open takes a store first, got ${describeInput(store)}`)
    str.check(pallet, "open: the pallet's name")
    str.check(name, "open: the item's name")
    return openLayout(store, new Layout(pallet, name, this.description), "checked") as Opened
  }
}

/** The item that a description opens as. */
export type OpenedItem<Spec> = Spec extends StorageSpec<infer Opened> ? Opened : never

export const openLayout = (store: Store, layout: Layout, access: Access): Item =>
  new (layout.kind === "value" ? SingleItem : KeyedItem)(store, layout, access)

export function resolveLayout(
  pallet: string,
  name: string,
  spec: StorageSpec<unknown>,
  resolve: Resolver,
): Layout {
  if (!(spec instanceof StorageSpec)) throw new TypeError(`${pallet}.${name} must be a StorageValue or a map`)
  const { description } = spec
  const keys = description.keys.map(([hasher, type]): Key => [hasher, resolve(type)])
  return new Layout(pallet, name, { ...description, keys, value: resolve(description.value) })
}

/** With a `default`, a missing value reads as that (FRAME's `ValueQuery`); without, as `undefined`. */
type Options<V> = [] | [options: { readonly default: InputOf<V> }]
type MissingFor<O> = O extends [] ? undefined : never

function describe<Opened>(
  kind: ItemDescription["kind"],
  keys: readonly Key[],
  value: AnyType,
  options: unknown = {},
) {
  checkNames(options, ["default"], "A storage item's options")
  for (const key of keys) {
    const [hasher, type] = Array.isArray(key) ? key : []
    if (!hasher?.hashBareHex)
      throw new TypeError("Each key of a map needs a hasher, such as Blake2_128Concat, and then a type")
    asType(type, "A map's key")
  }
  const fallback = "default" in options ? sealed(options.default) : ABSENT
  return new StorageSpec<Opened>({
    kind,
    keys: keys.map(([hasher, type]) => [hasher, type]),
    value: asType(value, "A storage item's value"),
    fallback,
  })
}

/**
 * One value.
 *
 * @example StorageValue(u32, { default: 0 })
 */
export const StorageValue = <V extends AnyType, O extends Options<V>>(value: V, ...options: O) =>
  describe<ValueItem<V, MissingFor<O>>>("value", [], value, options[0])

/**
 * Values by one key.
 *
 * @example StorageMap(Blake2_128Concat, AccountId, u128, { default: 0n })
 */
export const StorageMap = <H extends Hasher, K extends AnyType, V extends AnyType, O extends Options<V>>(
  hasher: H,
  key: K,
  value: V,
  ...options: O
) => describe<MapItem<H, K, V, MissingFor<O>>>("map", [[hasher, key]], value, options[0])

/**
 * Values by two keys. Those that share the first can be iterated or cleared together.
 *
 * @example StorageDoubleMap([Twox64Concat, u32], [Blake2_128Concat, AccountId], u128)
 */
export const StorageDoubleMap = <
  H1 extends Hasher,
  K1 extends AnyType,
  H2 extends Hasher,
  K2 extends AnyType,
  V extends AnyType,
  O extends Options<V>,
>(
  first: readonly [H1, K1],
  second: readonly [H2, K2],
  value: V,
  ...options: O
) =>
  describe<DoubleMapItem<H1, K1, H2, K2, V, MissingFor<O>>>("doubleMap", [first, second], value, options[0])

/**
 * Values by any number of keys.
 *
 * @example StorageNMap([[Twox64Concat, u32], [Identity, Hash], [Blake2_128Concat, AccountId]], bool)
 */
export const StorageNMap = <
  const Keys extends readonly [Key, ...Key[]],
  V extends AnyType,
  O extends Options<V>,
>(
  keys: Keys,
  value: V,
  ...options: O
) => describe<NMapItem<Keys, V, MissingFor<O>>>("nMap", keys, value, options[0])

/**
 * A value under a well-known key such as `:extrinsic_index`. Metadata does not list it.
 *
 * @example WellKnownValue(":extrinsic_index", u32)
 */
export const WellKnownValue = <V extends AnyType>(wellKnownKey: string, value: V) =>
  new StorageSpec<ValueItem<V, undefined>>({
    kind: "value",
    keys: [],
    value: asType(value, "A storage item's value"),
    fallback: ABSENT,
    wellKnownKey: str.check(wellKnownKey, "A well-known key"),
  })
