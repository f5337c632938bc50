import type { Hex } from "../hex.js"
import type { Cell } from "../overlay/cell.js"
import type { ItemCache, KeyResolver } from "../overlay/item-cache.js"
import type { Overlay } from "../overlay/overlay.js"
import { valueShape } from "../types/description.js"
import { encoderOf } from "../types/encode.js"
import type { Key } from "./api.js"
import type { Layout } from "./layout.js"

/** Cells by key, with a level for each key of the item. */
type Level = Map<unknown, Cell | Level>

const PLAIN = new Set(["int", "bool", "str", "bytes"])

/** Whether the keys are primitives, of which different ones surely give different raw keys. */
const hasPlainKeys = ({ keys }: Layout) =>
  keys.every(([hasher, type]) => hasher.reversible && PLAIN.has(valueShape(type).kind))

/**
 * One map's cells by their unhashed keys. Only a primitive key in its canonical form is kept,
 * so finding one proves it valid.
 */
export class CellIndex implements KeyResolver {
  /** The number of keys that come as arguments of their own, or -1 for an N map's list. */
  private readonly arity: number
  private itemCache: ItemCache
  private cacheVersion = -1
  private readonly cells: Level = new Map()

  private constructor(
    private readonly overlay: Overlay,
    private readonly layout: Layout,
  ) {
    this.arity = layout.kind === "nMap" ? -1 : layout.keys.length
    this.itemCache = overlay.cells.itemCacheOf(layout.prefix)
  }

  /** The first layout with plain keys becomes its item's `KeyResolver`, and all that are opened with it share this. */
  static of(overlay: Overlay, layout: Layout): CellIndex {
    if (!hasPlainKeys(layout)) return new CellIndex(overlay, layout)
    const itemCache = overlay.cells.itemCacheOf(layout.prefix)
    itemCache.keyResolver ??= new CellIndex(overlay, layout)
    const { keyResolver } = itemCache
    return keyResolver instanceof CellIndex && keyResolver.layout === layout
      ? keyResolver
      : new CellIndex(overlay, layout)
  }

  /** The cell, if these keys were used before. */
  recall(a: unknown, b: unknown): Cell | undefined {
    if (this.cacheVersion !== this.itemCache.cacheVersion) this.catchUp()
    if (this.arity < 0) return this.lookUpList(a)
    const found = this.cells.get(a)
    return (this.arity === 1 ? found : (found as Level | undefined)?.get(b)) as Cell | undefined
  }

  /** The cell of checked keys that `recall` does not know. */
  find(keys: readonly unknown[]): Cell {
    const { overlay } = this
    overlay.makeRoom()
    if (this.cacheVersion !== this.itemCache.cacheVersion) this.catchUp()
    const isResolver = this.itemCache.keyResolver === this
    const cell =
      isResolver && this.itemCache.byKey === undefined
        ? overlay.cells.addUnhashed(this.itemCache, this.unhashedKeyOf(keys))
        : overlay.cells.cellOf(this.itemCache, this.layout.rawKey(keys))
    if (isResolver || keys.every(isPrimitive)) this.keep(keys, cell)
    return cell
  }

  rawKeyOf(name: unknown): Hex {
    return this.layout.rawKey(this.keysIn(name))
  }

  /** A trusted pallet's keys are unchecked. One that cannot be encoded must fail now, not spoil every later save. */
  private unhashedKeyOf(keys: readonly unknown[]): unknown {
    for (let i = 0; i < keys.length; i++) encoderOf((this.layout.keys[i] as Key)[1])(keys[i])
    return keys.length === 1 ? keys[0] : [...keys]
  }

  private keysIn(name: unknown): readonly unknown[] {
    return this.layout.keys.length === 1 ? [name] : (name as unknown[])
  }

  /** Forgets the cells that the overlay has dropped. */
  private catchUp(): void {
    const itemCache = this.overlay.cells.itemCacheOf(this.layout.prefix)
    this.itemCache = itemCache
    this.cacheVersion = itemCache.cacheVersion
    this.cells.clear()
    if (itemCache.keyResolver !== this) return
    for (const cell of itemCache.cells)
      if (cell.unhashedKey !== undefined) this.keep(this.keysIn(cell.unhashedKey), cell)
  }

  private lookUpList(keys: unknown): Cell | undefined {
    if (!Array.isArray(keys) || keys.length !== this.layout.keys.length) return undefined
    let found: Cell | Level | undefined = this.cells
    for (let i = 0; i < keys.length; i++) found = (found as Level | undefined)?.get(keys[i])
    return found as Cell | undefined
  }

  private keep(keys: readonly unknown[], cell: Cell): void {
    let level = this.cells
    for (let i = 0; i < keys.length - 1; i++) {
      if (!level.has(keys[i])) level.set(keys[i], new Map())
      level = level.get(keys[i]) as Level
    }
    level.set(keys[keys.length - 1], cell)
  }
}

const isPrimitive = (key: unknown) => typeof key !== "object"
