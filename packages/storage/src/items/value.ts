import type { Cell } from "../overlay/cell.js"
import { asType } from "../types/combinators.js"
import { ABSENT } from "../types/decode.js"
import { deepFreeze, type Result, refuseAsync, synchronous } from "../values.js"
import { Item } from "./item.js"

/** A storage value. */
export class SingleItem extends Item {
  private pinned: Cell | undefined = undefined

  protected keysOf(): readonly unknown[] {
    return []
  }

  protected cell(): Cell {
    if (this.pinned === undefined) {
      this.pinned = this.overlay.cell(this.layout.prefix)
      this.pinned.isPinned = true
    }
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
