import type { Hex } from "../hex.js"
import type { Cell } from "./cell.js"
import type { Entry } from "./entry.js"

/** `0x`, then the hashes of a pallet's and an item's name. */
export const ITEM_PREFIX_LENGTH = 66

export const itemPrefixOf = (key: Hex): Hex => key.slice(0, ITEM_PREFIX_LENGTH) as Hex

/** Derives raw keys from unhashed ones, of which no two may give the same raw key. */
export interface KeyResolver {
  rawKeyOf(unhashedKey: unknown): Hex
}

/** The most cells in a listing. */
export const MAX_LISTED = 512

/** Past so many changes between two walks, the next walk lists the item more cheaply. */
const MAX_RELISTINGS = 16

/**
 * The cells of one storage item. No key may have two. While the `keyResolver` makes them all, it sees to that, and no
 * raw key is needed. From the first access by raw key, `byKey` does.
 */
export class ItemCache {
  cells: Cell[] = []
  /** The cells that were written since the tree last had them. */
  unsaved: Cell[] = []
  byKey: Map<Hex, Cell> | undefined = undefined
  keyResolver: KeyResolver | undefined = undefined
  /** Changes when cells are dropped; whoever holds some must then let go. */
  cacheVersion = 0
  /** Whether every key that the saved state has here has a cell, so that a new cell is of an absent key. */
  hasEveryKey = false
  /** The saved state's generation for which `hasEveryKey` was worked out. */
  checkedAt = -1
  /** The cells of a small item's keys in key order, which `Cursor` walks in place of the tree. */
  listing: readonly Cell[] | undefined = undefined
  /** The saved state's generation for which `listing` holds. */
  listedAt = -1
  /** How often the listing has changed since it was last walked. */
  relistings = 0
  /** How many keys were removed since cells were last dropped. */
  removals = 0

  constructor(readonly prefix: Hex) {}

  /** `byKey`, for which the first use derives every cell's raw key. */
  index(): Map<Hex, Cell> {
    this.byKey ??= new Map(this.cells.map((cell) => [cell.key, cell]))
    return this.byKey
  }

  /** Gives a cell another entry, and keeps the listing right. */
  place(cell: Cell, entry: Entry): void {
    const before = cell.entry
    cell.entry = entry
    if (this.listing !== undefined && entry.exists !== before.exists) this.relist(this.listing, cell)
  }

  /** Adds a key to the listing, or takes it out. The listing is replaced, so that walks of the old one notice. */
  private relist(listing: readonly Cell[], cell: Cell): void {
    const { key } = cell
    // A walk starts after the prefix.
    if (key === this.prefix) return
    this.listing = undefined
    if (listing.length === MAX_LISTED || ++this.relistings > MAX_RELISTINGS) return
    this.listing = cell.entry.exists
      ? listing.toSpliced(listing.findLastIndex((other) => other.key < key) + 1, 0, cell)
      : listing.filter((other) => other !== cell)
  }

  /** Drops the other cells, which must be saved. */
  retain(isKept: (cell: Cell) => boolean): void {
    const kept = []
    for (const cell of this.cells) {
      if (isKept(cell)) kept.push(cell)
      else cell.generation = -1
    }
    this.cells = kept
    this.unsaved = kept.filter((cell) => cell.isUnsaved)
    this.byKey = this.listing = undefined
    if (kept.some(({ unhashedKey }) => unhashedKey === undefined)) this.index()
    this.removals = 0
    this.cacheVersion++
  }
}
