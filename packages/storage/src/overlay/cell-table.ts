import type { Hex } from "../hex.js"
import { Cell } from "./cell.js"
import { ItemCache } from "./item-cache.js"
import type { SavedState } from "./saved-state.js"

/** How many cells there may be beyond those that the size of the state warrants. */
const SPARE_CELLS = 32_768

/** An item with fewer cells keeps those of removed keys too, since they may well come back. */
const FEWEST_SWEPT = 16

/** All of an overlay's cells, by item. It makes them, and drops them so that memory stays flat. */
export class CellTable {
  /** An `ItemCache` counts as one too, since a walk may leave an empty one behind. */
  count = 0
  private limit = SPARE_CELLS
  /** By their items' prefixes. */
  private readonly itemCaches = new Map<Hex, ItemCache>()

  constructor(private readonly saved: SavedState) {}

  itemCacheOf(itemPrefix: Hex): ItemCache {
    let itemCache = this.itemCaches.get(itemPrefix)
    if (itemCache === undefined) {
      itemCache = new ItemCache(itemPrefix)
      this.itemCaches.set(itemPrefix, itemCache)
      this.count++
    }
    return itemCache
  }

  /** The cell of a raw key, which is made if there is none. */
  cellOf(itemCache: ItemCache, key: Hex): Cell {
    const index = itemCache.index()
    let cell = index.get(key)
    if (cell === undefined) {
      cell = this.add(new Cell(itemCache, key, undefined))
      index.set(key, cell)
    }
    return cell
  }

  /** A new cell for an unhashed key. If the key cannot be in the saved state, it needs no loading, and so no hashing. */
  addUnhashed(itemCache: ItemCache, unhashedKey: unknown): Cell {
    const cell = this.add(new Cell(itemCache, undefined, unhashedKey))
    if (this.hasEveryKey(itemCache)) cell.generation = this.saved.generation
    return cell
  }

  /** Whether the item surely has no key, not even one that this block removed. It is quick, and may not know. */
  isUnused(itemPrefix: Hex): boolean {
    const itemCache = this.itemCacheOf(itemPrefix)
    return itemCache.cells.length === 0 && this.hasEveryKey(itemCache)
  }

  /**
   * Drops the maps' cells once they far outnumber the keys, so that keys which come and go leave nothing behind. No
   * transaction may be open, since its journal holds cells.
   */
  dropIfCrowded(): void {
    if (this.count <= this.limit) return
    const keys = this.saved.countKeys()
    this.limit = SPARE_CELLS + 3 * keys
    if (this.count <= SPARE_CELLS / 2 + 2 * keys) return
    this.saved.saveAll()
    for (const itemCache of this.itemCaches.values()) {
      this.retain(itemCache, (cell) => cell.isPinned)
      itemCache.checkedAt = -1
      if (itemCache.keyResolver !== undefined || itemCache.cells.length > 0) continue
      this.itemCaches.delete(itemCache.prefix)
      this.count--
    }
    this.limit = Math.max(this.limit, 2 * this.count)
  }

  /**
   * Drops the cells of keys that earlier blocks removed, from the items that have many. Such a key is like one that
   * never was. Short-lived keys, such as motions', would otherwise pile up for the garbage collector to move.
   */
  dropRemoved(): void {
    for (const itemCache of this.saved.unsavedItems) {
      const { cells, unsaved, removals } = itemCache
      if (cells.length < FEWEST_SWEPT || 2 * removals <= cells.length) continue
      const isKept = ({ isPinned, entry }: Cell) =>
        isPinned || entry.exists || entry.isFrom(this.saved.commitCount)
      for (const cell of unsaved) if (!isKept(cell)) this.saved.saveCell(cell)
      this.retain(itemCache, isKept)
    }
  }

  /** True if the item was empty when it was checked, since every key written after that has a cell. */
  private hasEveryKey(itemCache: ItemCache): boolean {
    if (itemCache.checkedAt !== this.saved.generation) {
      itemCache.checkedAt = this.saved.generation
      itemCache.hasEveryKey = !this.saved.knowsKeyUnder(itemCache.prefix)
    }
    return itemCache.hasEveryKey
  }

  private add(cell: Cell): Cell {
    cell.itemCache.cells.push(cell)
    this.count++
    return cell
  }

  private retain(itemCache: ItemCache, isKept: (cell: Cell) => boolean): void {
    this.count -= itemCache.cells.length
    itemCache.retain(isKept)
    this.count += itemCache.cells.length
    if (itemCache.unsaved.length === 0) this.saved.unsavedItems.delete(itemCache)
  }
}
