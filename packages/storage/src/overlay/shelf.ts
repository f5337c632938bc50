import type { Hex } from "../hex.js"
import type { Entry } from "./entry.js"

/** The place of one key in one overlay. Items hold on to cells, so a repeated access neither hashes nor searches. */
export interface Cell {
  readonly key: Hex
  readonly shelf: Shelf
  entry: Entry
  /** What the tree has for this key. */
  saved: Entry
  isQueued: boolean
  /** The overlay's generation when `entry` was loaded. */
  generation: number
}

/** Enough for an item that uses the same keys in every block, such as the block's extrinsics, to keep its cells. */
const FIRST_REVIEW = 256

/** The cells of one storage item. */
export class Shelf {
  cells = new Map<Hex, Cell>()
  /** Those that were written since the tree last had them. */
  readonly queue: Cell[] = []
  /** Changes when the cells are dropped; whoever holds some must then let go. */
  era = 0
  #nextReview = FIRST_REVIEW

  /** Whether most of its cells are of keys that were removed. It looks only when their number has doubled. */
  isMostlyRemoved(): boolean {
    if (this.cells.size < this.#nextReview) return false
    this.#nextReview = 2 * this.cells.size
    let removed = 0
    for (const { entry } of this.cells.values()) if (entry.block > 0 && !entry.exists) removed++
    return 2 * removed > this.cells.size
  }

  /** The queue must be empty. */
  dropCells(): void {
    this.cells = new Map()
    this.#nextReview = FIRST_REVIEW
    this.era++
  }
}
