import type { Hex } from "../hex.js"
import type { Cell } from "./cell.js"
import { type Entry, NO_ENTRY } from "./entry.js"
import { ITEM_PREFIX_LENGTH, type ItemCache, itemPrefixOf, MAX_LISTED } from "./item-cache.js"
import type { Overlay } from "./overlay.js"

/**
 * Walks the entries under a prefix whose keys come after a given one, in key order. It sees writes made on the way.
 *
 * A whole walk of a small item leaves a listing of its cells, which later walks follow in place of the tree. A campaign
 * walks the same maps after every step, and gains a tenth to a fifth by that.
 */
export class Cursor {
  key: Hex = "0x"
  entry: Entry = NO_ENTRY
  private after: Hex | undefined
  /** The one item that the walk can meet, if there is only one. */
  private itemCache: ItemCache | undefined = undefined
  private cacheVersion = 0
  private listing: readonly Cell[] | undefined = undefined
  private position = 0
  private entries: Iterator<[Hex, Entry]> | undefined = undefined
  private treeVersion = -1
  /** The keys so far, while this walk may yet leave a listing: it is of a whole item, small and unchanged. */
  private listed: Hex[] | undefined = undefined

  constructor(
    private readonly overlay: Overlay,
    private readonly prefix: Hex,
    after: Hex | undefined,
  ) {
    overlay.makeRoom()
    overlay.onScan?.(prefix)
    this.after = after
    // From before the prefix, any other key that comes first ends the walk, so all must be known.
    if (prefix.length < ITEM_PREFIX_LENGTH || (after !== undefined && after < prefix)) return
    const itemCache = this.takeItemCache()
    if (after !== prefix || prefix.length > ITEM_PREFIX_LENGTH) return
    itemCache.relistings = 0
    this.listing = this.listingOf(itemCache)
    if (this.listing === undefined) this.listed = []
  }

  /** Whether it follows a listing, so that the item is small and has been walked before. */
  get isListed(): boolean {
    return this.listing !== undefined
  }

  /** Moves to the next entry, if there is one. */
  next(): boolean {
    const { overlay, listing } = this
    if (this.itemCache && this.itemCache.cacheVersion !== this.cacheVersion) this.takeItemCache()
    const { itemCache } = this
    if (itemCache === undefined || listing === undefined || this.listingOf(itemCache) !== listing)
      return this.nextInTree()
    if (this.position === listing.length) return false
    const cell = listing[this.position++] as Cell
    return this.arrive(cell.key, overlay.peek(cell))
  }

  /** An `ItemCache` whose cells were dropped may have been replaced. */
  private takeItemCache(): ItemCache {
    this.itemCache = this.overlay.cells.itemCacheOf(itemPrefixOf(this.prefix))
    this.cacheVersion = this.itemCache.cacheVersion
    return this.itemCache
  }

  private nextInTree(): boolean {
    const { overlay, prefix, after, itemCache } = this
    if (itemCache === undefined) overlay.saved.saveAll()
    else overlay.saved.saveItem(itemCache)
    if (this.entries === undefined || this.treeVersion !== overlay.saved.treeVersion) {
      if (this.entries !== undefined) this.listed = undefined
      // No key lies between `after` and `after` followed by a zero byte.
      this.entries = overlay.saved.tree.entries(after === undefined ? prefix : `${after}00`)
      this.treeVersion = overlay.saved.treeVersion
      this.listing = undefined
    }
    const { value } = this.entries.next()
    if (value?.[0].startsWith(prefix)) {
      if (this.listed && this.listed.push(value[0]) > MAX_LISTED) this.listed = undefined
      return this.arrive(value[0], value[1])
    }
    if (itemCache && this.listed) this.list(itemCache, this.listed)
    return false
  }

  private listingOf({ listing, listedAt }: ItemCache): readonly Cell[] | undefined {
    return listedAt === this.overlay.saved.generation ? listing : undefined
  }

  private list(itemCache: ItemCache, keys: readonly Hex[]): void {
    itemCache.listing = keys.map((key) => this.overlay.cells.cellOf(itemCache, key))
    itemCache.listedAt = this.overlay.saved.generation
  }

  private arrive(key: Hex, entry: Entry): true {
    this.key = this.after = key
    this.entry = entry
    this.overlay.onRead?.(key, entry)
    return true
  }
}
