import { type Cell, NO_CELL } from "../overlay/cell.js"
import { Entry } from "../overlay/entry.js"
import { asType } from "../types/combinators.js"
import { ABSENT } from "../types/decode.js"
import { deepFreeze, type Result, refuseAsync, synchronous } from "../values.js"
import { Item } from "./item.js"

export class SingleItem extends Item {
  private pinned = NO_CELL

  /** This, `put` and `append` repeat the general ones, so that V8 compiles them for values alone. */
  override get(): unknown {
    const { entry, generation } = this.pinned
    return entry.type === this.readyType && generation === this.overlay.unwatched ? entry.value : this.load()
  }

  private load(): unknown {
    return this.fetch(this.cell())
  }

  override append(given?: unknown): void {
    const { pinned, overlay, list } = this
    const isReady =
      this.readyType !== null &&
      overlay.depth > 0 &&
      list !== undefined &&
      pinned.generation === overlay.generation
    const after = isReady ? pinned.entry.extended(list.type, list.bound, given) : undefined
    if (after === undefined) super.append(given)
    else overlay.write(pinned, after, given)
  }

  override put(given?: unknown): void {
    const value = this.admit(this.type, given, this.layout.label)
    this.writer().write(this.cell(), Entry.decoded(this.type, value))
  }

  protected keysOf(): readonly unknown[] {
    return []
  }

  protected cell(): Cell {
    return this.pinned === NO_CELL ? this.pin() : this.pinned
  }

  private pin(): Cell {
    this.pinned = this.overlay.cell(this.layout.prefix)
    this.pinned.isPinned = true
    return this.pinned
  }

  translate(old: unknown, change: (value: unknown) => unknown): Result<unknown, undefined> {
    const what = `${this.layout.label}.translate`
    const oldType = asType(old, `The first argument of ${what}`)
    refuseAsync(change, `The function given to ${what}`)
    return this.writer().transaction(() => {
      const cell = this.cell()
      const entry = this.overlay.read(cell)
      const before = entry.exists ? deepFreeze(entry.read(oldType)) : undefined
      if (before === ABSENT) return Object.freeze({ success: false, value: undefined })
      const after = synchronous(change(before), `The function given to ${what}`)
      return Object.freeze({ success: true, value: this.rewrite(cell, after ?? ABSENT) })
    })
  }
}
