import { Blake2_256, type Hasher } from "../hashers.js"
import { type Hex, textToBareHex } from "../hex.js"
import type { Cell } from "../overlay/cell.js"
import { Entry } from "../overlay/entry.js"
import type { ClearResult } from "../store.js"
import { asType, u32 } from "../types/combinators.js"
import { ABSENT } from "../types/decode.js"
import { deepFreeze, refuseAsync, synchronous } from "../values.js"
import type { KillResult } from "./api.js"
import { IterableItem } from "./iterable.js"

const NOTHING_CLEARED: ClearResult = Object.freeze({
  maybe_cursor: undefined,
  backend: 0,
  unique: 0,
  loops: 0,
})

const killResult = ({ maybe_cursor, loops }: ClearResult): KillResult =>
  Object.freeze({ type: maybe_cursor === undefined ? "AllRemoved" : "SomeRemaining", value: loops })

/** The methods of maps, double maps and N maps that change many keys or move them, typed in `api.ts`. */
export class KeyedItem extends IterableItem {
  swap(...keys: unknown[]): void {
    this.writer().transaction(() => {
      const first = this.cell(keys[0], keys[1])
      const second = this.cell(keys[this.arity], keys[this.arity + 1])
      const [firstBytes, secondBytes] = [first, second].map((cell) => this.overlay.read(cell).bytes())
      this.putBytes(first, secondBytes)
      this.putBytes(second, firstBytes)
    })
  }

  translate(old: unknown, change: (...entry: unknown[]) => unknown): void {
    refuseAsync(change, `The function given to ${this.layout.label}.translate`)
    this.rewriteAll(old, true, (keys, value) => change(...this.spread(keys), value))
  }

  translateValues(old: unknown, change: (value: unknown) => unknown): void {
    refuseAsync(change, `The function given to ${this.layout.label}.translateValues`)
    this.rewriteAll(old, false, (_, value) => change(value))
  }

  clear(limit: number): ClearResult {
    const { prefix, label } = this.layout
    const most = u32.check(limit, `${label}: the limit`)
    // System clears its empty topics in every block, and searching the trees for them would slow `advance`.
    return this.overlay.cells.isUnused(prefix) ? NOTHING_CLEARED : this.clearUnder(prefix, most)
  }

  clearPrefix(prefix: unknown, limit: number): ClearResult {
    const rawPrefix = this.layout.rawKey(this.leading(prefix))
    return this.clearUnder(rawPrefix, u32.check(limit, `${this.layout.label}: the limit`))
  }

  removeAll(limit?: number): KillResult {
    return killResult(this.clearUnder(this.layout.prefix, limit))
  }

  removePrefix(prefix: unknown, limit?: number): KillResult {
    return killResult(this.clearUnder(this.layout.rawKey(this.leading(prefix)), limit))
  }

  migrateKey(oldHasher: Hasher, key: unknown): unknown {
    return this.migrateKeys([oldHasher], key)
  }

  migrateKeyFromBlake(key: unknown): unknown {
    return this.migrateKey(Blake2_256, key)
  }

  migrateKeys(oldHashers: readonly Hasher[], a: unknown, b?: unknown): unknown {
    const { label, keys } = this.layout
    if (oldHashers?.length !== keys.length || !oldHashers.every((hasher) => hasher?.hashBareHex)) {
      throw new TypeError(`${label} needs an old hasher for each of its ${keys.length} keys`)
    }
    return this.writer().transaction(() => {
      const from = this.overlay.cell(this.layout.rawKey(this.keysOf(a, b), oldHashers))
      const value = this.stored(from)
      if (value === ABSENT) return undefined
      this.writer().remove(from)
      return this.rewrite(this.cell(a, b), value)
    })
  }

  palletPrefix(): Hex {
    return `0x${textToBareHex(this.layout.pallet)}`
  }

  storagePrefix(): Hex {
    return `0x${textToBareHex(this.layout.name)}`
  }

  finalPrefix(): Hex {
    return this.layout.prefix
  }

  private clearUnder(rawPrefix: Hex, limit: number | undefined): ClearResult {
    this.writer()
    return this.store.clearPrefix(rawPrefix, limit)
  }

  private putBytes(cell: Cell, bytes: Hex | undefined): void {
    if (bytes === undefined) this.writer().remove(cell)
    else this.writer().write(cell, Entry.raw(bytes))
  }

  /** Keys as arguments: an N map's stay together. */
  private spread(keys: unknown[]): unknown[] {
    return this.layout.kind === "nMap" ? [keys] : keys
  }

  private rewriteAll(
    old: unknown,
    readsKeys: boolean,
    change: (keys: unknown[], value: unknown) => unknown,
  ): void {
    const what = `${this.layout.label}.${readsKeys ? "translate" : "translateValues"}`
    const values = asType(old, `The first argument of ${what}`)
    this.writer().transaction(() => {
      for (const { keys, value, rawKey } of this.walk({ readsKeys, values }, (keys, value, rawKey) => ({
        keys,
        value,
        rawKey,
      }))) {
        const after = synchronous(
          change(deepFreeze(keys), deepFreeze(value)),
          `The function given to ${what}`,
        )
        this.rewrite(this.overlay.cell(rawKey), after ?? ABSENT)
      }
    })
  }
}
