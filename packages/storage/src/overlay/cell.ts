import type { Hex } from "../hex.js"
import { type Entry, NO_ENTRY } from "./entry.js"
import type { ItemCache, KeyResolver } from "./item-cache.js"

/** The place of one key in one overlay. Items hold on to cells, so a repeated access neither hashes nor searches. */
export class Cell {
  /** The key's current entry. */
  entry: Entry = NO_ENTRY
  /** What the tree has for this key. */
  saved: Entry = NO_ENTRY
  /** The saved state's generation when `entry` was loaded, or -1 for a cell that is dropped or not loaded yet. */
  generation = -1
  /** Whether it is in its item's `unsaved` list. */
  isUnsaved = false
  /** A storage value's cell is never dropped, so its item can keep it for good. */
  isPinned = false

  /** It starts with a raw key, or else with the unhashed key by which its item's `KeyResolver` knows it. */
  constructor(
    readonly itemCache: ItemCache,
    /** `key`, if that is derived already, as a storage value's always is. */
    public rawKey: Hex | undefined,
    readonly unhashedKey: unknown,
  ) {}

  /** The raw key. This is where a map's key is hashed, if it could wait. */
  get key(): Hex {
    this.rawKey ??= (this.itemCache.keyResolver as KeyResolver).rawKeyOf(this.unhashedKey)
    return this.rawKey
  }
}
