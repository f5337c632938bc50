import type { Hex } from "../hex.js"
import { synchronous } from "../values.js"
import { Entry, NO_ENTRY } from "./entry.js"
import type { Mark } from "./journal.js"
import { type Cell, Shelf } from "./shelf.js"
import { createTree, entriesUnder, type Tree } from "./tree.js"

export type { Cell }

/** The whole state at one moment. Its trees are never written. */
export interface Frozen {
  readonly tree: Tree
  readonly removed: Tree
  readonly block: number
}

/** `0x`, then the hashes of a pallet's and an item's name. */
export const ITEM_PREFIX_LENGTH = 66
const MAX_LISTED = 512
const SPARE_CELLS = 32_768

/**
 * The state, in two layers. Reads and writes touch only cells. An ordered copy-on-write tree lies
 * beneath, and gets the written cells when order or a snapshot is wanted.
 */
export class Overlay {
  #tree = createTree()
  /** Keys that were committed and that this block has removed: a limited clear still counts them. */
  #removed = createTree()
  #block = 1
  /** By their items' prefixes. */
  #shelves = new Map<string, Shelf>()
  #cellCount = 0
  /** The shelves whose queues are not empty. */
  readonly #unsaved = new Set<Shelf>()
  /** An item's cells in key order, from a whole iteration until a key comes or goes. */
  readonly #listings = new Map<Shelf, readonly Cell[]>()
  #generation = 0
  #treeVersion = 0
  #cellLimit = SPARE_CELLS

  /** Changes when all shelves are dropped. */
  era = 0
  /** Open transactions. */
  depth = 0
  /** The latest write of the open transactions. */
  mark: Mark = undefined
  /** Told of each read, for tracing. */
  onRead: ((key: Hex, entry: Entry) => void) | undefined = undefined
  /** Told of each iteration as it starts: a key added under `prefix` would change what it finds. */
  onScan: ((prefix: Hex) => void) | undefined = undefined
  /** Told before writes are undone, for tracing. */
  onRollBack: ((to: Mark) => void) | undefined = undefined

  /** Told of each write and each restore, even of a write that is undone later. */
  onChange: ((written?: Cell) => void) | undefined = undefined

  /** A cell stays valid until its shelf's `era` changes, which it does only between transactions. */
  cell(key: Hex, knownPrefix?: string): Cell {
    if (this.#cellCount > this.#cellLimit) this.#tidy()
    const shelf = this.#shelfOf(knownPrefix ?? key.slice(0, ITEM_PREFIX_LENGTH))
    let cell = shelf.cells.get(key)
    if (cell !== undefined) return cell
    cell = { key, shelf, entry: NO_ENTRY, saved: NO_ENTRY, isQueued: false, generation: -1 }
    shelf.cells.set(key, cell)
    this.#cellCount++
    return cell
  }

  #shelfOf(itemPrefix: string): Shelf {
    let shelf = this.#shelves.get(itemPrefix)
    if (shelf === undefined) {
      shelf = new Shelf()
      this.#shelves.set(itemPrefix, shelf)
    }
    return shelf
  }

  /** The cell, if there is one for exactly this key. Finding one proves the key valid. */
  recall(key: unknown): Cell | undefined {
    if (typeof key !== "string") return undefined
    return this.#shelves.get(key.slice(0, ITEM_PREFIX_LENGTH))?.cells.get(key as Hex)
  }

  read(cell: Cell): Entry {
    const entry = this.peek(cell)
    this.onRead?.(cell.key, entry)
    return entry
  }

  /** A read that tracing does not see. */
  peek(cell: Cell): Entry {
    if (cell.generation !== this.#generation) this.#load(cell)
    return cell.entry
  }

  #load(cell: Cell): void {
    cell.saved = this.#tree.get(cell.key) ?? this.#removed.get(cell.key) ?? NO_ENTRY
    cell.entry = cell.saved
    cell.generation = this.#generation
  }

  /** `after` must be a new entry. */
  write(cell: Cell, after: Entry, appended?: unknown): void {
    const before = this.peek(cell)
    after.block = this.#block
    after.wasCommitted = before.block === this.#block ? before.wasCommitted : before.exists
    if (this.depth > 0) this.mark = { cell, before, after, appended, previous: this.mark }
    this.#place(cell, after)
    this.onChange?.(cell)
  }

  remove(cell: Cell): void {
    if (this.peek(cell).exists) this.write(cell, Entry.removed())
  }

  /** Opens a transaction, which `end` must close. Gives the mark to roll back to. */
  begin(): Mark {
    if (this.#cellCount > this.#cellLimit) this.#tidy()
    this.depth++
    return this.mark
  }

  rollBack(to: Mark): void {
    this.onRollBack?.(to)
    for (; this.mark !== to && this.mark !== undefined; this.mark = this.mark.previous) {
      this.#place(this.mark.cell, this.mark.before)
    }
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
  rehearse<T>(action: () => T, what = "A dry run"): T {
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
    this.#block++
    if (!this.#removed.isEmpty) this.#removed = createTree()
    // Short-lived keys, such as motions, would otherwise outlive the young generation and crowd the caches.
    for (const shelf of this.#unsaved) if (shelf.isMostlyRemoved()) this.#dropCells(shelf)
  }

  freeze(): Frozen {
    this.requireIdle("take a snapshot")
    this.save()
    return { tree: this.#tree.clone(), removed: this.#removed.clone(), block: this.#block }
  }

  restore({ tree, removed, block }: Frozen): void {
    this.requireIdle("restore a snapshot")
    for (const { queue } of this.#unsaved) {
      for (const cell of queue) cell.isQueued = false
      queue.length = 0
    }
    this.#unsaved.clear()
    if (this.#listings.size > 0) this.#listings.clear()
    this.#tree = tree.clone()
    this.#removed = removed.clone()
    this.#block = block
    this.#generation++
    this.#treeVersion++
    this.onChange?.()
  }

  /** The entries under `prefix` whose keys come after `after`, in key order. It sees writes made on the way. */
  *scan(prefix: Hex, after: Hex | undefined): Generator<[Hex, Entry], void, undefined> {
    this.onScan?.(prefix)
    const shelf = after === prefix && prefix.length === ITEM_PREFIX_LENGTH ? this.#shelfOf(prefix) : undefined
    this.#saveQueue(shelf)
    const listing = shelf && this.#listings.get(shelf)
    if (!listing) return yield* this.#scanTree(prefix, after, shelf)
    for (let i = 0; i < listing.length; i++) {
      const cell = listing[i] as Cell
      yield [cell.key, this.read(cell)]
      this.#saveQueue(shelf)
      if (this.#listings.get(shelf) !== listing) return yield* this.#scanTree(prefix, cell.key, undefined)
    }
  }

  /** With its item's `shelf`, it leaves a listing if the item is small and does not change on the way. */
  *#scanTree(
    prefix: Hex,
    after: Hex | undefined,
    shelf: Shelf | undefined,
  ): Generator<[Hex, Entry], void, undefined> {
    const [firstVersion, era] = [this.#treeVersion, shelf?.era]
    const keys: Hex[] = []
    let last = after
    let version = -1
    let entries: Iterator<[Hex, Entry]> | undefined
    for (;;) {
      // From before the prefix, any other key that comes first ends the scan, so all must be known.
      this.save(last !== undefined && last < prefix ? "0x" : prefix)
      // No key lies between `last` and `last` followed by a zero byte.
      if (version !== this.#treeVersion)
        entries = this.#tree.entries(last === undefined ? prefix : `${last}00`)
      version = this.#treeVersion
      const next = entries?.next()
      if (next === undefined || next.done || !next.value[0].startsWith(prefix)) break
      last = next.value[0]
      if (shelf && keys.length <= MAX_LISTED) keys.push(last)
      this.onRead?.(last, next.value[1])
      yield next.value
    }
    if (!shelf || version !== firstVersion || keys.length > MAX_LISTED) return
    const cells = keys.map((key) => this.cell(key, prefix))
    if (era === shelf.era) this.#listings.set(shelf, cells)
  }

  /**
   * Clears as the host function does. Every key written in this block goes, whatever the limit. Then
   * `limit` committed keys are visited in order, those that this block has removed already among them.
   */
  clearPrefix(prefix: Hex, limit: number): { visited: number; isComplete: boolean } {
    this.save(prefix)
    const committed = entriesUnder(this.#removed, prefix).map(([key]): Hex => key)
    const doomed: Hex[] = []
    for (const [key, entry] of entriesUnder(this.#tree, prefix)) {
      const isRecent = entry.block === this.#block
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
      this.#saveQueue(this.#shelves.get(prefix.slice(0, ITEM_PREFIX_LENGTH)))
    else if (this.#unsaved.size > 0) for (const shelf of this.#unsaved) this.#saveQueue(shelf)
  }

  #place(cell: Cell, entry: Entry): void {
    cell.entry = entry
    if (!cell.isQueued) this.#enqueue(cell)
  }

  #enqueue(cell: Cell): void {
    cell.isQueued = true
    if (cell.shelf.queue.push(cell) === 1) this.#unsaved.add(cell.shelf)
  }

  #saveQueue(shelf: Shelf | undefined): void {
    if (shelf === undefined || shelf.queue.length === 0) return
    this.#treeVersion++
    for (const cell of shelf.queue) {
      cell.isQueued = false
      if (cell.entry === cell.saved) continue
      if (cell.entry.exists) this.#tree.set(cell.key, cell.entry)
      else if (cell.saved.exists) this.#tree.delete(cell.key)
      if (cell.entry.exists !== cell.saved.exists) this.#listings.delete(shelf)
      this.#noteRemoval(cell)
      cell.saved = cell.entry
    }
    shelf.queue.length = 0
    this.#unsaved.delete(shelf)
  }

  #noteRemoval({ key, entry }: Cell): void {
    if (!entry.exists && entry.wasCommitted && entry.block === this.#block) this.#removed.set(key, entry)
    else if (!this.#removed.isEmpty) this.#removed.delete(key)
  }

  /** Drops all cells once they far outnumber the keys, so that keys which come and go leave nothing behind. */
  #tidy(): void {
    if (this.depth > 0) return
    this.save()
    this.#cellLimit = SPARE_CELLS + 3 * this.#tree.size
    if (this.#cellCount <= SPARE_CELLS / 2 + 2 * this.#tree.size) return
    for (const shelf of this.#shelves.values()) this.#dropCells(shelf)
    this.#shelves = new Map()
    this.era++
  }

  #dropCells(shelf: Shelf): void {
    this.#saveQueue(shelf)
    this.#listings.delete(shelf)
    this.#cellCount -= shelf.cells.size
    shelf.dropCells()
  }

  requireIdle(action: string): void {
    if (this.depth > 0) throw new Error(`Cannot ${action} inside a transaction, a call or a hook`)
  }
}
