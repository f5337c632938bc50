import type { Hex } from "../hex.js"
import { synchronous } from "../values.js"
import type { Cell } from "./cell.js"
import { CellTable } from "./cell-table.js"
import { Entry } from "./entry.js"
import { itemPrefixOf } from "./item-cache.js"
import type { Mark } from "./journal.js"
import { type Frozen, SavedState } from "./saved-state.js"

/** It gets the cell unless the read is an iteration's. */
type ReadWatcher = (key: Hex, entry: Entry, cell?: Cell) => void

/**
 * Reads, writes and transactions. The state is in two layers: these touch only `cells`, and `saved` lies beneath.
 * Within a transaction each write is also added to the journal, from which it can be undone.
 */
export class Overlay {
  readonly saved = new SavedState()
  readonly cells = new CellTable(this.saved)
  /** Open transactions. */
  depth = 0
  /** The journal's latest write. There is none outside a transaction. */
  mark: Mark = undefined

  /** Told of each read, for tracing. */
  onRead: ReadWatcher | undefined = undefined
  /** Told of each iteration as it starts: a key added under `prefix` would change what it finds. */
  onScan: ((prefix: Hex) => void) | undefined = undefined
  /** Told before writes are undone, for tracing. */
  onRollBack: ((to: Mark) => void) | undefined = undefined
  /** Told of each write and each restore, even of a write that is undone later. */
  onChange: ((written?: Cell) => void) | undefined = undefined

  watchReads(watcher: ReadWatcher | undefined): void {
    this.onRead = watcher
  }

  /** Unless pinned, a cell is valid until its item's `cacheVersion` changes, which it does only between transactions. */
  cell(key: Hex): Cell {
    this.makeRoom()
    return this.cells.cellOf(this.cells.itemCacheOf(itemPrefixOf(key)), key)
  }

  /** Drops cells, if there are too many and no transaction is open. */
  makeRoom(): void {
    if (this.depth === 0) this.cells.dropIfCrowded()
  }

  read(cell: Cell): Entry {
    const entry = this.peek(cell)
    this.onRead?.(cell.key, entry, cell)
    return entry
  }

  /** A read that tracing does not see. */
  peek(cell: Cell): Entry {
    if (cell.generation !== this.saved.generation) this.saved.load(cell)
    return cell.entry
  }

  /** `after` must be a new entry. `appended` is the item, if the write adds one to a list. */
  write(cell: Cell, after: Entry, appended?: unknown): void {
    const before = this.peek(cell)
    after.follow(before, this.saved.commitCount)
    if (this.depth > 0) this.mark = { cell, before, after, appended, previous: this.mark }
    this.place(cell, after)
    this.onChange?.(cell)
  }

  remove(cell: Cell): void {
    if (!this.peek(cell).exists) return
    cell.itemCache.removals++
    this.write(cell, Entry.removed())
  }

  /** Opens a transaction, which `end` must close. Gives the mark to roll back to. */
  begin(): Mark {
    this.makeRoom()
    this.depth++
    return this.mark
  }

  rollBack(to: Mark): void {
    this.onRollBack?.(to)
    for (; this.mark !== undefined && this.mark !== to; this.mark = this.mark.previous)
      this.place(this.mark.cell, this.mark.before)
  }

  end(): void {
    if (--this.depth === 0) this.mark = undefined
  }

  /** Runs `action`, and undoes its writes if it throws or returns a promise. */
  transaction<T>(action: () => T, what = "A transaction"): T {
    const start = this.begin()
    try {
      return synchronous(action(), what)
    } catch (error) {
      this.rollBack(start)
      throw error
    } finally {
      this.end()
    }
  }

  /** Runs `action`, and undoes its writes whatever happens. */
  dryRun<T>(action: () => T, what = "A dry run"): T {
    const start = this.begin()
    try {
      return synchronous(action(), what)
    } finally {
      this.rollBack(start)
      this.end()
    }
  }

  /** Ends the block: what has been written counts as committed from here on. */
  commit(): void {
    this.requireIdle("commit a block")
    this.saved.commitCount++
    this.settle()
  }

  /** A transaction that spans blocks: `action` ends each with the function that it gets. A throw undoes those commits too. */
  acrossBlocks(action: (commit: () => void) => void): void {
    this.requireIdle("commit a block")
    const { saved } = this
    const { commitCount } = saved
    try {
      this.transaction(() => action(() => saved.commitCount++))
    } catch (error) {
      saved.commitCount = commitCount
      throw error
    } finally {
      this.settle()
    }
  }

  freeze(): Frozen {
    this.requireIdle("take a snapshot")
    return this.saved.freeze()
  }

  restore(state: Frozen): void {
    this.requireIdle("restore a snapshot")
    this.saved.restore(state)
    this.onChange?.()
  }

  requireIdle(action: string): void {
    if (this.depth > 0) throw new Error(`Cannot ${action} inside a transaction, a call or a hook`)
  }

  private settle(): void {
    this.saved.settle()
    this.cells.dropRemoved()
  }

  private place(cell: Cell, entry: Entry): void {
    cell.itemCache.place(cell, entry)
    this.saved.markUnsaved(cell)
  }
}
