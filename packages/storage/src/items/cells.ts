import type { Hex } from "../hex.js"
import type { Cell } from "../overlay/cell.js"
import type { Overlay } from "../overlay/overlay.js"
import { type Keeper, NO_SHELF } from "../overlay/shelf.js"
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
 * One map's cells by their unhashed keys. Only a primitive key in its usual spelling is remembered,
 * so finding one proves it valid.
 */
export class CellCache implements Keeper {
  /** The number of keys that come as arguments of their own, or -1 for an N map's list. */
  private readonly arity: number
  private shelf = NO_SHELF
  private era = -1
  private readonly cells: Level = new Map()

  private constructor(
    private readonly overlay: Overlay,
    private readonly layout: Layout,
  ) {
    this.arity = layout.kind === "nMap" ? -1 : layout.keys.length
  }

  /** The first layout that can keep its shelf does, and its items share the one cache. */
  static of(overlay: Overlay, layout: Layout): CellCache {
    if (!hasPlainKeys(layout)) return new CellCache(overlay, layout)
    const shelf = overlay.shelfOf(layout.prefix)
    shelf.keeper ??= new CellCache(overlay, layout)
    const { keeper } = shelf
    return keeper instanceof CellCache && keeper.layout === layout ? keeper : new CellCache(overlay, layout)
  }

  /** The cell, if it is remembered. */
  recall(a: unknown, b: unknown): Cell | undefined {
    if (this.era !== this.shelf.era) this.catchUp()
    if (this.arity < 0) return this.lookUpList(a)
    const found = this.cells.get(a)
    return (this.arity === 1 ? found : (found as Level | undefined)?.get(b)) as Cell | undefined
  }

  /** The cell of checked keys that are not remembered. */
  find(keys: readonly unknown[]): Cell {
    const { overlay } = this
    overlay.makeRoom()
    if (this.era !== this.shelf.era) this.catchUp()
    const isKeeper = this.shelf.keeper === this
    const cell =
      isKeeper && this.shelf.byKey === undefined
        ? overlay.namedCell(this.shelf, this.nameOf(keys))
        : overlay.cellOn(this.shelf, this.layout.rawKey(keys))
    if (isKeeper || keys.every(isPrimitive)) this.remember(keys, cell)
    return cell
  }

  rawKeyOf(name: unknown): Hex {
    return this.layout.rawKey(this.keysIn(name))
  }

  /** A trusted pallet's keys are unchecked. One that cannot be encoded must fail now, not spoil every later save. */
  private nameOf(keys: readonly unknown[]): unknown {
    for (let i = 0; i < keys.length; i++) encoderOf((this.layout.keys[i] as Key)[1])(keys[i])
    return keys.length === 1 ? keys[0] : [...keys]
  }

  private keysIn(name: unknown): readonly unknown[] {
    return this.layout.keys.length === 1 ? [name] : (name as unknown[])
  }

  private catchUp(): void {
    const shelf = this.overlay.shelfOf(this.layout.prefix)
    this.shelf = shelf
    this.era = shelf.era
    this.cells.clear()
    if (shelf.keeper !== this) return
    for (const cell of shelf.cells) if (cell.name !== undefined) this.remember(this.keysIn(cell.name), cell)
  }

  private lookUpList(keys: unknown): Cell | undefined {
    if (!Array.isArray(keys) || keys.length !== this.layout.keys.length) return undefined
    let found: Cell | Level | undefined = this.cells
    for (let i = 0; i < keys.length; i++) found = (found as Level | undefined)?.get(keys[i])
    return found as Cell | undefined
  }

  private remember(keys: readonly unknown[], cell: Cell): void {
    let level = this.cells
    for (let i = 0; i < keys.length - 1; i++) {
      if (!level.has(keys[i])) level.set(keys[i], new Map())
      level = level.get(keys[i]) as Level
    }
    level.set(keys[keys.length - 1], cell)
  }
}

const isPrimitive = (key: unknown) => typeof key !== "object"
