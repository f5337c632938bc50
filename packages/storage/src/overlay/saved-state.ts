import type { Hex } from "../hex.js"
import type { Cell } from "./cell.js"
import { NO_ENTRY } from "./entry.js"
import type { ItemCache } from "./item-cache.js"
import { createTree, hasKeyUnder, type Tree } from "./tree.js"

/** The whole state at one moment. Its trees are never written. */
export interface Frozen {
  readonly tree: Tree
  readonly removed: Tree
  readonly commitCount: number
}

/**
 * The layer beneath the cells: entries by raw key, in an ordered copy-on-write tree. Cells load from it, and written
 * ones are saved to it only when order or a snapshot is wanted.
 */
export class SavedState {
  tree = createTree()
  /** Keys that were committed and that this block has removed: a limited clear still counts them. */
  removed = createTree()
  /** It starts at 1, so that an entry which was never written is not of the open block. */
  commitCount = 1
  /** How many of those commits are final. `removed` keeps the keys of every later block, which may be opened again. */
  private finalCommits = 1
  /** Changes whenever the tree does. */
  treeVersion = 0
  /** Changes with each restore that replaces the trees, after which every cell must load again. */
  generation = 0
  /** The items that may have unsaved cells. */
  readonly unsavedItems = new Set<ItemCache>()
  /** The snapshot that the trees still equal, if any. Going back to it only undoes the unsaved cells. */
  private base: Frozen | undefined = undefined

  /** Whether a key under `prefix` is saved, or was removed in this block. */
  knowsKeyUnder(prefix: Hex): boolean {
    return hasKeyUnder(this.tree, prefix) || hasKeyUnder(this.removed, prefix)
  }

  /** How many keys the state has. Saving the cells would tell too, but would hash and sort each new key. */
  countKeys(): number {
    let count = this.tree.size
    for (const { unsaved } of this.unsavedItems)
      for (const { entry, saved } of unsaved) count += Number(entry.exists) - Number(saved.exists)
    return count
  }

  load(cell: Cell): void {
    cell.saved = this.tree.get(cell.key) ?? this.removed.get(cell.key) ?? NO_ENTRY
    cell.entry = cell.saved
    cell.generation = this.generation
  }

  markUnsaved(cell: Cell): void {
    if (cell.isUnsaved) return
    cell.isUnsaved = true
    if (cell.itemCache.unsaved.push(cell) === 1) this.unsavedItems.add(cell.itemCache)
  }

  saveAll(): void {
    if (this.unsavedItems.size > 0) for (const itemCache of this.unsavedItems) this.saveItem(itemCache)
  }

  saveItem(itemCache: ItemCache): void {
    if (itemCache.unsaved.length === 0) return
    for (const cell of itemCache.unsaved) this.saveCell(cell)
    itemCache.unsaved = []
    this.unsavedItems.delete(itemCache)
  }

  saveCell(cell: Cell): void {
    const { entry, saved } = cell
    cell.isUnsaved = false
    if (entry === saved) return
    this.treeVersion++
    this.base = undefined
    if (entry.exists) this.tree.set(cell.key, entry)
    else if (saved.exists) this.tree.delete(cell.key)
    if (!entry.exists && entry.wasCommitted && entry.isFrom(this.finalCommits))
      this.removed.set(cell.key, entry)
    else if (!this.removed.isEmpty) this.removed.delete(cell.key)
    cell.saved = entry
  }

  /** Makes all commits so far final. */
  settle(): void {
    this.finalCommits = this.commitCount
    if (this.removed.isEmpty) return
    this.removed = this.removed.filter((_, entry) => entry.isFrom(this.commitCount), true)
    this.base = undefined
  }

  freeze(): Frozen {
    this.saveAll()
    this.base = { tree: this.tree.clone(), removed: this.removed.clone(), commitCount: this.commitCount }
    return this.base
  }

  restore(state: Frozen): void {
    for (const itemCache of this.unsavedItems) {
      for (const cell of itemCache.unsaved) {
        cell.isUnsaved = false
        itemCache.place(cell, cell.saved)
      }
      itemCache.unsaved = []
    }
    this.unsavedItems.clear()
    this.commitCount = this.finalCommits = state.commitCount
    if (state === this.base) return
    this.base = state
    this.tree = state.tree.clone()
    this.removed = state.removed.clone()
    this.treeVersion++
    this.generation++
  }
}
