import type { Hex } from "../hex.js"
import type { Cell } from "./cell.js"

/** `0x`, then the hashes of a pallet's and an item's name. */
export const ITEM_PREFIX_LENGTH = 66

/** Finds a shelf's cells by their unhashed keys, of which no two may give the same raw key. */
export interface KeyResolver {
  rawKeyOf(name: unknown): Hex
}

/** The most cells in a shelf's listing. */
export const MAX_LISTED = 512

/** With fewer cells, a shelf keeps those of removed keys too, which may well come back. */
const FEWEST_SWEPT = 16

/**
 * The cells of one storage item. No key may have two. While the keeper makes them all, it sees to that,
 * and no raw key is needed; from the first access by raw key, `byKey` does.
 */
export class ItemCache {
  cells: Cell[] = []
  /** Those that were written since the tree last had them. */
  readonly queue: Cell[] = []
  byKey: Map<Hex, Cell> | undefined = undefined
  keyResolver: KeyResolver | undefined = undefined
  /** Changes when cells are dropped; whoever holds some must then let go. */
  cacheVersion = 0
  /** Whether every key that the trees have here has a cell, so that a new cell is of an absent key. */
  isWhole = false
  /** The overlay's generation for which `isWhole` holds. */
  checkedAt = -1
  /** Its cells in key order, and the overlay's generation for which that holds. */
  listing: readonly Cell[] | undefined = undefined
  listedIn = -1
  /** Since cells were last dropped. */
  removals = 0

  constructor(readonly prefix: Hex) {}

  index(): Map<Hex, Cell> {
    if (this.byKey === undefined) {
      this.byKey = new Map()
      for (const cell of this.cells) this.byKey.set(cell.key, cell)
    }
    return this.byKey
  }

  /** Follows a key's coming or going. It makes a new listing, so that walks of the old one notice. */
  relist(cell: Cell): void {
    const { listing } = this
    // A walk starts after the prefix.
    if (listing === undefined || cell.key === this.prefix) return
    this.listing = undefined
    // Past a few changes at once, the next walk lists it more cheaply.
    if (listing.length === MAX_LISTED || this.queue.length > 16) return
    const { key } = cell
    this.listing = cell.entry.exists
      ? listing.toSpliced(listing.findLastIndex((other) => other.key < key) + 1, 0, cell)
      : listing.filter((other) => other !== cell)
  }

  /** Whether enough keys were removed to pay for a look at every cell. */
  isDueSweep(): boolean {
    return this.cells.length >= FEWEST_SWEPT && 2 * this.removals > this.cells.length
  }

  /** Drops the other cells, which must be saved. */
  retain(isKept: (cell: Cell) => boolean): void {
    const kept = []
    for (const cell of this.cells) {
      if (isKept(cell)) kept.push(cell)
      else cell.generation = -1
    }
    this.cells = kept
    this.queue.length = 0
    for (const cell of kept) if (cell.isQueued) this.queue.push(cell)
    this.byKey = this.listing = undefined
    if (kept.some(({ name }) => name === undefined)) this.index()
    this.removals = 0
    this.cacheVersion++
  }
}

/** Stands in until a cache or a cell has a shelf. */
export const NO_ITEM_CACHE = new ItemCache("0x")
