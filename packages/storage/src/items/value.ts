import { asType } from "../types/combinators.js"
import { ABSENT } from "../types/decode.js"
import { deepFreeze, type Result, refuseAsync, synchronous } from "../values.js"
import { Item } from "./item.js"

export class SingleItem extends Item {
  translate(old: unknown, change: (value: unknown) => unknown): Result<unknown, undefined> {
    const what = `${this.layout.label}.translate`
    const oldType = asType(old, `The first argument of ${what}`)
    refuseAsync(change, `The function given to ${what}`)
    return this.overlay.transaction(() => {
      const cell = this.cell(undefined, undefined)
      const entry = this.overlay.read(cell)
      const before = entry.exists ? deepFreeze(entry.read(oldType)) : undefined
      if (before === ABSENT) return Object.freeze({ success: false, value: undefined })
      const after = synchronous(change(before), `The function given to ${what}`)
      return Object.freeze({ success: true, value: this.rewrite(cell, after ?? ABSENT) })
    })
  }
}
