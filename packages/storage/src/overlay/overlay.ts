import type { Hex } from "../hex.js"
import { synchronous } from "../values.js"
import { Cell } from "./cell.js"
import { Entry, NO_ENTRY } from "./entry.js"
import { ITEM_PREFIX_LENGTH, ItemCache } from "./item-cache.js"
import type { Mark } from "./journal.js"
import { createTree, entriesUnder, hasKeyUnder, type Tree } from "./tree.js"

/** The whole state at one moment. Its trees are never written. */
export interface Frozen {
  readonly tree: Tree
  readonly removed: Tree
  readonly block: number
}

/** It gets the cell unless the read is an iteration's. */
type ReadWatcher = (key: Hex, entry: Entry, cell?: Cell) => void

/** No cell has it, loaded or not. */
const NO_GENERATION = -2
const SPARE_CELLS = 32_768

/**
 * The state, in two layers. Reads and writes touch only cells. An ordered copy-on-write tree lies
 * beneath, and gets the written cells when order or a snapshot is wanted.
 */
export class Overlay {
  /** Keys that were committed and that this block has removed: a limited clear still counts them. */
  private removed = createTree()
  private block = 1
  /** New for each outermost transaction, since the collector must note every write to an old object. */
  private journal: { mark: Mark } | undefined = undefined
  /** The snapshot that the trees still equal, if any. Going back to it only undoes the unsaved cells. */
  private base: Frozen | undefined = undefined
  /** By their items' prefixes. */
  private readonly itemCaches = new Map<string, ItemCache>()
  /** The shelves whose queues are not empty. */
  private readonly unsaved = new Set<ItemCache>()
  private cellLimit = SPARE_CELLS

  /** Only `save` makes it current. */
  tree = createTree()
  /** Changes whenever the tree does. */
  treeVersion = 0
  /** Changes with each restore that replaces the trees. */
  generation = 0
  /** The generation, unless reads are watched: a cell of it can be read without a word to the overlay. */
  unwatched = 0
  /** A shelf counts as one too, since a walk may leave it empty. */
  cellCount = 0
  /** Open transactions. */
  depth = 0
  /** Told of each read, for tracing. Set it with `watchReads`. */
  onRead: ReadWatcher | undefined = undefined
  /** Told of each iteration as it starts: a key added under `prefix` would change what it finds. */
  onScan: ((prefix: Hex) => void) | undefined = undefined
  /** Told before writes are undone, for tracing. */
  onRollBack: ((to: Mark) => void) | undefined = undefined

  /** Told of each write and each restore, even of a write that is undone later. */
  onChange: ((written?: Cell) => void) | undefined = undefined

  /** Unless pinned, a cell is valid until its shelf's `era` changes, which it does only between transactions. */
  cell(key: Hex): Cell {
    this.makeRoom()
    return this.cellOn(this.itemCacheOf(key.slice(0, ITEM_PREFIX_LENGTH) as Hex), key)
  }

  cellOn(itemCache: ItemCache, key: Hex): Cell {
    const index = itemCache.index()
    let cell = index.get(key)
    if (cell === undefined) {
      cell = this.register(new Cell(itemCache, key, undefined))
      index.set(key, cell)
    }
    return cell
  }

  /** A new cell, for a shelf's keeper. Where no key can be in the trees, its raw key is not derived. */
  namedCell(itemCache: ItemCache, name: unknown): Cell {
    const cell = this.register(new Cell(itemCache, undefined, name))
    if (this.isWhole(itemCache)) cell.generation = this.generation
    return cell
  }

  private isWhole(itemCache: ItemCache): boolean {
    if (itemCache.checkedAt !== this.generation) {
      itemCache.checkedAt = this.generation
      itemCache.isWhole =
        !hasKeyUnder(this.tree, itemCache.prefix) && !hasKeyUnder(this.removed, itemCache.prefix)
    }
    return itemCache.isWhole
  }

  /** Whether the item surely has no key, not even one that this block removed. It is quick, and may not know. */
  isUnused(itemPrefix: Hex): boolean {
    const itemCache = this.itemCacheOf(itemPrefix)
    return itemCache.cells.length === 0 && this.isWhole(itemCache)
  }

  private register(cell: Cell): Cell {
    cell.itemCache.cells.push(cell)
    this.cellCount++
    return cell
  }

  itemCacheOf(itemPrefix: Hex): ItemCache {
    let itemCache = this.itemCaches.get(itemPrefix)
    if (itemCache === undefined) {
      itemCache = new ItemCache(itemPrefix)
      this.itemCaches.set(itemPrefix, itemCache)
      this.cellCount++
    }
    return itemCache
  }

  /** Drops cells, if there are too many and no transaction is open. */
  makeRoom(): void {
    if (this.cellCount > this.cellLimit) this.tidy()
  }

  /** The cell, if there is one for exactly this key. Finding one proves the key valid. */
  recall(key: unknown): Cell | undefined {
    if (typeof key !== "string") return undefined
    return this.itemCaches.get(key.slice(0, ITEM_PREFIX_LENGTH))?.byKey?.get(key as Hex)
  }

  watchReads(watcher: ReadWatcher | undefined): void {
    this.onRead = watcher
    this.unwatched = watcher ? NO_GENERATION : this.generation
  }

  read(cell: Cell): Entry {
    return cell.generation === this.unwatched ? cell.entry : this.fetch(cell)
  }

  private fetch(cell: Cell): Entry {
    const entry = this.peek(cell)
    this.onRead?.(cell.key, entry, cell)
    return entry
  }

  /** A read that tracing does not see. */
  peek(cell: Cell): Entry {
    if (cell.generation !== this.generation) this.load(cell)
    return cell.entry
  }

  private load(cell: Cell): void {
    cell.saved = this.tree.get(cell.key) ?? this.removed.get(cell.key) ?? NO_ENTRY
    cell.entry = cell.saved
    cell.generation = this.generation
  }

  /** `after` must be a new entry. */
  write(cell: Cell, after: Entry, appended?: unknown): void {
    const before = this.peek(cell)
    after.follow(before, this.block)
    const { journal } = this
    if (journal !== undefined) journal.mark = { cell, before, after, appended, previous: journal.mark }
    this.place(cell, after)
    this.onChange?.(cell)
  }

  remove(cell: Cell): void {
    if (!this.peek(cell).exists) return
    cell.itemCache.removals++
    this.write(cell, Entry.removed())
  }

  /** The latest write of the open transactions. */
  get mark(): Mark {
    return this.journal?.mark
  }

  /** Opens a transaction, which `end` must close. Gives the mark to roll back to. */
  begin(): Mark {
    this.makeRoom()
    this.depth++
    this.journal ??= { mark: undefined }
    return this.journal.mark
  }

  rollBack(to: Mark): void {
    this.onRollBack?.(to)
    const { journal } = this
    for (; journal?.mark !== undefined && journal.mark !== to; journal.mark = journal.mark.previous)
      this.place(journal.mark.cell, journal.mark.before)
  }

  end(): void {
    if (--this.depth === 0) this.journal = undefined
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
    this.block++
    if (!this.removed.isEmpty) {
      this.removed = createTree()
      this.base = undefined
    }
    // Short-lived keys, such as motions, would otherwise outlive the young generation and crowd the caches.
    for (const itemCache of this.unsaved) if (itemCache.isDueSweep()) this.dropRemoved(itemCache)
  }

  freeze(): Frozen {
    this.requireIdle("take a snapshot")
    this.save()
    this.base = { tree: this.tree.clone(), removed: this.removed.clone(), block: this.block }
    return this.base
  }

  restore(state: Frozen): void {
    this.requireIdle("restore a snapshot")
    for (const { queue } of this.unsaved) {
      for (const cell of queue) {
        cell.isQueued = false
        cell.entry = cell.saved
      }
      queue.length = 0
    }
    this.unsaved.clear()
    this.block = state.block
    if (state !== this.base) {
      this.base = state
      this.tree = state.tree.clone()
      this.removed = state.removed.clone()
      this.treeVersion++
      this.generation++
      this.watchReads(this.onRead)
    }
    this.onChange?.()
  }

  /** An item's cells in key order, from a whole iteration until a restore or a sweep. */
  listingOf(itemCache: ItemCache): readonly Cell[] | undefined {
    return itemCache.listedIn === this.generation ? itemCache.listing : undefined
  }

  list(itemCache: ItemCache, keys: readonly Hex[]): void {
    itemCache.listing = keys.map((key) => this.cellOn(itemCache, key))
    itemCache.listedIn = this.generation
  }

  /**
   * Clears as the host function does. Every key written in this block goes, whatever the limit. Then
   * `limit` committed keys are visited in order, those that this block has removed already among them.
   */
  clearPrefix(prefix: Hex, limit: number): { visited: number; isComplete: boolean } {
    this.save(prefix)
    const committed = entriesUnder(this.removed, prefix).map(([key]): Hex => key)
    const doomed: Hex[] = []
    for (const [key, entry] of entriesUnder(this.tree, prefix)) {
      const isRecent = entry.isFrom(this.block)
      if (isRecent) doomed.push(key)
      if (!isRecent || entry.wasCommitted) committed.push(key)
    }
    const visited = committed.sort().slice(0, limit)
    for (const key of [...doomed, ...visited]) this.remove(this.cell(key))
    return { visited: visited.length, isComplete: visited.length === committed.length }
  }

  /** Brings the tree up to date, at least for the keys under `prefix`. */
  save(prefix: Hex = "0x"): void {
    if (prefix.length >= ITEM_PREFIX_LENGTH)
      this.saveItem(this.itemCaches.get(prefix.slice(0, ITEM_PREFIX_LENGTH)))
    else if (this.unsaved.size > 0) for (const itemCache of this.unsaved) this.saveItem(itemCache)
  }

  private place(cell: Cell, entry: Entry): void {
    cell.entry = entry
    if (!cell.isQueued) this.enqueue(cell)
  }

  private enqueue(cell: Cell): void {
    cell.isQueued = true
    if (cell.itemCache.queue.push(cell) === 1) this.unsaved.add(cell.itemCache)
  }

  saveItem(itemCache: ItemCache | undefined): void {
    if (itemCache === undefined || itemCache.queue.length === 0) return
    for (const cell of itemCache.queue) this.saveCell(cell)
    itemCache.queue.length = 0
    this.unsaved.delete(itemCache)
  }

  private saveCell(cell: Cell): void {
    const { entry, saved } = cell
    cell.isQueued = false
    if (entry === saved) return
    this.treeVersion++
    this.base = undefined
    if (entry.exists) this.tree.set(cell.key, entry)
    else if (saved.exists) this.tree.delete(cell.key)
    if (entry.exists !== saved.exists) cell.itemCache.relist(cell)
    if (!entry.exists && entry.wasCommitted && entry.isFrom(this.block)) this.removed.set(cell.key, entry)
    else if (!this.removed.isEmpty) this.removed.delete(cell.key)
    cell.saved = entry
  }

  /**
   * Drops the cells once they far outnumber the keys, so that keys which come and go leave nothing behind. Each item
   * that was used keeps its shelf, and a value its cell.
   */
  private tidy(): void {
    if (this.depth > 0) return
    this.save()
    this.cellLimit = SPARE_CELLS + 3 * this.tree.size
    if (this.cellCount <= SPARE_CELLS / 2 + 2 * this.tree.size) return
    for (const itemCache of this.itemCaches.values()) {
      this.retain(itemCache, (cell) => cell.isPinned)
      itemCache.checkedAt = -1
      if (itemCache.keyResolver !== undefined || itemCache.cells.length > 0) continue
      this.itemCaches.delete(itemCache.prefix)
      this.cellCount--
    }
    this.cellLimit = Math.max(this.cellLimit, 2 * this.cellCount)
  }

  /** Only between blocks, when a removed key is like one that never was. */
  private dropRemoved(itemCache: ItemCache): void {
    for (const cell of itemCache.queue) if (!cell.entry.exists && !cell.isPinned) this.saveCell(cell)
    this.retain(itemCache, (cell) => cell.isPinned || cell.entry.exists)
  }

  private retain(itemCache: ItemCache, isKept: (cell: Cell) => boolean): void {
    this.cellCount -= itemCache.cells.length
    itemCache.retain(isKept)
    this.cellCount += itemCache.cells.length
    if (itemCache.queue.length === 0) this.unsaved.delete(itemCache)
  }

  requireIdle(action: string): void {
    if (this.depth > 0) throw new Error(`Cannot ${action} inside a transaction, a call or a hook`)
  }
}
