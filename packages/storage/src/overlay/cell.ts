import type { Hex } from "../hex.js"
import { type Entry, NO_ENTRY } from "./entry.js"
import { type ItemCache, type KeyResolver, NO_ITEM_CACHE } from "./item-cache.js"

/** The place of one key in one overlay. Items hold on to cells, so a repeated access neither hashes nor searches. */
export class Cell {
  entry: Entry = NO_ENTRY
  /** What the tree has for this key. */
  saved: Entry = NO_ENTRY
  /** The overlay's generation when `entry` was loaded. A cell that is dropped, or not loaded yet, has none. */
  generation = -1
  isQueued = false
  /** A value's cell is never dropped, so its item need not ask. */
  isPinned = false
  /** The keys that its raw key last decoded to, and for which layout. Iteration meets the same ones again and again. */
  decoded: { readonly by: object; readonly keys: unknown } | undefined = undefined

  /** It has a raw key, or else a `name`: the unhashed key by which its shelf's keeper knows it. */
  constructor(
    readonly itemCache: ItemCache,
    /** `key`, if it is derived already, as a value's always is. */
    public rawKey: Hex | undefined,
    readonly name: unknown,
  ) {}

  get key(): Hex {
    this.rawKey ??= (this.itemCache.keyResolver as KeyResolver).rawKeyOf(this.name)
    return this.rawKey
  }
}

/** Stands in until an item has a cell. */
export const NO_CELL = new Cell(NO_ITEM_CACHE, "0x", undefined)
