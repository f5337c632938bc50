import type { Hex } from "../hex.js"
import type { Cell } from "./cell.js"

/** Finds a shelf's cells by their unhashed keys, of which no two may give the same raw key. */
export interface Keeper {
  rawKeyOf(name: unknown): Hex
}

/** Enough for an item that uses the same keys in every block, such as the block's extrinsics, to keep its cells. */
const FIRST_REVIEW = 256

/**
 * The cells of one storage item. No key may have two. While the keeper makes them all, it sees to that,
 * and no raw key is needed; from the first access by raw key, `byKey` does.
 */
export class Shelf {
  cells: Cell[] = []
  /** Those that were written since the tree last had them. */
  queue: Cell[] = []
  byKey: Map<Hex, Cell> | undefined = undefined
  keeper: Keeper | undefined = undefined
  /** Changes when cells are dropped; whoever holds some must then let go. */
  era = 0
  /** Whether every key that the trees have here has a cell, so that a new cell is of an absent key. */
  isWhole = false
  /** The overlay's generation for which `isWhole` holds. */
  surveyed = -1
  private nextReview = FIRST_REVIEW

  constructor(readonly prefix: Hex) {}

  index(): Map<Hex, Cell> {
    if (this.byKey === undefined) {
      this.byKey = new Map()
      for (const cell of this.cells) this.byKey.set(cell.key, cell)
    }
    return this.byKey
  }

  /** Whether most of its cells are of keys that were removed. It looks only when their number has doubled. */
  isMostlyRemoved(): boolean {
    if (this.cells.length < this.nextReview) return false
    this.nextReview = 2 * this.cells.length
    let removed = 0
    for (const { entry } of this.cells) if (entry.block > 0 && !entry.exists) removed++
    return 2 * removed > this.cells.length
  }

  /** Drops the other cells, which must be saved. */
  retain(isKept: (cell: Cell) => boolean): void {
    for (const cell of this.cells) if (!isKept(cell)) cell.generation = -1
    this.cells = this.cells.filter(isKept)
    this.queue = this.queue.filter(isKept)
    this.byKey = undefined
    if (this.cells.some(({ name }) => name === undefined)) this.index()
    this.nextReview = Math.max(FIRST_REVIEW, 2 * this.cells.length)
    this.era++
  }
}

/** Stands in until a cache or a cell has a shelf. */
export const NO_SHELF = new Shelf("0x")
