import type { Overlay } from "../overlay/overlay.js"
import { type Cell, Shelf } from "../overlay/shelf.js"
import type { Layout } from "./layout.js"

/** Cells by key, with a level for each key of the item. */
type Level = Map<unknown, Cell | Level>

const NO_KEY = Symbol("no key")
const NO_SHELF = new Shelf()

/**
 * One item's cells by their unhashed keys. Only a primitive key in its usual spelling is remembered,
 * so finding one proves it valid.
 */
export class CellCache {
  readonly #overlay: Overlay
  readonly #layout: Layout
  readonly #isTrusted: boolean
  /** The number of keys that come as arguments of their own, or -1 for an N map's list. */
  readonly #arity: number
  #shelf = NO_SHELF
  #era = -1
  #cells: Level | undefined = undefined
  /** A pallet reads one account many times in a row, and a value has only the one cell. */
  #lastKey: unknown = NO_KEY
  #lastCell: Cell | undefined = undefined

  constructor(overlay: Overlay, layout: Layout, isTrusted: boolean) {
    this.#overlay = overlay
    this.#layout = layout
    this.#isTrusted = isTrusted
    this.#arity = layout.kind === "nMap" ? -1 : layout.keys.length
  }

  /** The cell, if it is remembered. */
  recall(a: unknown, b: unknown): Cell | undefined {
    if (this.#era !== this.#shelf.era) return undefined
    return this.#arity === 0 || a === this.#lastKey ? this.#lastCell : this.#lookUp(a, b)
  }

  /** The keys, checked and in their usual spelling. */
  keysOf(a: unknown, b: unknown): readonly unknown[] {
    const arity = this.#arity
    const given = arity === 0 ? [] : arity === 1 ? [a] : arity === 2 ? [a, b] : (a as unknown[])
    return this.#isTrusted ? given : this.#layout.checkKeys(given)
  }

  /** Derives the raw key, and remembers its cell. */
  find(a: unknown, b: unknown): Cell {
    const layout = this.#layout
    const keys = this.keysOf(a, b)
    const cell = this.#overlay.cell(layout.rawKey(keys), keys.length > 0 ? layout.prefix : undefined)
    if (this.#era !== this.#shelf.era) {
      this.#shelf = cell.shelf
      this.#era = cell.shelf.era
      this.#cells = undefined
      this.#lastKey = NO_KEY
    }
    if (keys.length === 0) this.#lastCell = cell
    else if (keys.every(isPrimitive)) this.#remember(keys, cell)
    return cell
  }

  #lookUp(a: unknown, b: unknown): Cell | undefined {
    if (this.#arity < 0) return this.#lookUpList(a)
    const found = this.#cells?.get(a)
    if (found === undefined) return undefined
    if (this.#arity === 2) return (found as Level).get(b) as Cell | undefined
    this.#lastKey = a
    this.#lastCell = found as Cell
    return found as Cell
  }

  #lookUpList(keys: unknown): Cell | undefined {
    if (!Array.isArray(keys) || keys.length !== this.#layout.keys.length) return undefined
    let found: Cell | Level | undefined = this.#cells
    for (let i = 0; i < keys.length; i++) found = (found as Level | undefined)?.get(keys[i])
    return found as Cell | undefined
  }

  #remember(keys: readonly unknown[], cell: Cell): void {
    this.#cells ??= new Map()
    let level = this.#cells
    for (let i = 0; i < keys.length - 1; i++) {
      if (!level.has(keys[i])) level.set(keys[i], new Map())
      level = level.get(keys[i]) as Level
    }
    level.set(keys[keys.length - 1], cell)
  }
}

const isPrimitive = (key: unknown) => typeof key !== "object"
