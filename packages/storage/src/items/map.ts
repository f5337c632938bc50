import { audit, takeOnTrust } from "../audit.js"
import { Blake2_256, type Hasher } from "../hashers.js"
import { type BytesInput, type Hex, textToBareHex, toHex } from "../hex.js"
import { type Cell, NO_CELL } from "../overlay/cell.js"
import { Cursor } from "../overlay/cursor.js"
import { Entry } from "../overlay/entry.js"
import type { ClearResult } from "../store.js"
import { asType, u32 } from "../types/combinators.js"
import { ABSENT } from "../types/decode.js"
import type { AnyType } from "../types/type.js"
import { deepFreeze, refuseAsync, synchronous } from "../values.js"
import type { Key, KillResult } from "./api.js"
import { CellCache } from "./cells.js"
import { Item } from "./item.js"

/** Which entries a walk visits, and what it reads of each. */
interface Walk {
  /** Checked leading keys. */
  readonly under?: readonly unknown[]
  readonly after?: BytesInput
  readonly readsKeys: boolean
  /** The type to read values as, if they are wanted. */
  readonly values?: AnyType
  readonly drains?: boolean
}

type Present<T> = (keys: unknown[], value: unknown, rawKey: Hex) => T

const withKeyList: Present<unknown[]> = (keys, value) => [keys, value]
const withKeys: Present<unknown[]> = (keys, value) =>
  keys.length === 1 ? [keys[0], value] : [keys[0], keys[1], value]

const NOTHING_CLEARED: ClearResult = Object.freeze({
  maybe_cursor: undefined,
  backend: 0,
  unique: 0,
  loops: 0,
})

const killResult = ({ maybe_cursor, loops }: ClearResult): KillResult =>
  Object.freeze({ type: maybe_cursor === undefined ? "AllRemoved" : "SomeRemaining", value: loops })

/** The methods of maps, double maps and N maps, typed in `api.ts`. */
export class KeyedItem extends Item {
  private cache: CellCache | undefined = undefined
  /** A pallet reads one account many times in a row. */
  private lastKey: unknown = undefined
  private lastCell = NO_CELL

  protected keysOf(a: unknown, b: unknown): readonly unknown[] {
    const given = this.layout.kind === "nMap" ? (a as unknown[]) : this.arity === 1 ? [a] : [a, b]
    if (!this.isTrusted) return this.layout.checkKeys(given)
    if (audit.isOn)
      for (const [i, [, type]] of this.layout.keys.entries())
        takeOnTrust(type, given[i], `${this.layout.label}'s key`)
    return given
  }

  protected cell(a: unknown, b: unknown): Cell {
    const cell = this.lastCell
    return cell.generation === this.overlay.generation && a === this.lastKey ? cell : this.locate(a, b)
  }

  private locate(a: unknown, b: unknown): Cell {
    this.cache ??= CellCache.of(this.overlay, this.layout)
    const cell = this.cache.recall(a, b) ?? this.find(this.cache, a, b)
    if (this.arity === 1 && typeof a !== "object") {
      this.lastKey = a
      this.lastCell = cell
    }
    return cell
  }

  private find(cache: CellCache, a: unknown, b: unknown): Cell {
    const keys = this.keysOf(a, b)
    if (this.isTrusted) return cache.find(keys)
    // A key that was given in another spelling may be remembered in the usual one.
    return cache.recall(this.layout.kind === "nMap" ? keys : keys[0], keys[1]) ?? cache.find(keys)
  }

  swap(...keys: unknown[]): void {
    this.writer().transaction(() => {
      const first = this.cell(keys[0], keys[1])
      const second = this.cell(keys[this.arity], keys[this.arity + 1])
      const [firstBytes, secondBytes] = [first, second].map((cell) => this.overlay.read(cell).bytes())
      this.putBytes(first, secondBytes)
      this.putBytes(second, firstBytes)
    })
  }

  iter() {
    return this.entries({})
  }

  iterFrom(rawKey: BytesInput) {
    return this.entries({ after: toHex(rawKey, "The key to start after") })
  }

  drain() {
    return this.entries({ drains: true })
  }

  iterKeys() {
    return this.keysIn({})
  }

  iterKeysFrom(rawKey: BytesInput) {
    return this.keysIn({ after: toHex(rawKey, "The key to start after") })
  }

  iterValues() {
    return this.walk({ readsKeys: false, values: this.type }, (_, value) => value)
  }

  iterPrefix(prefix: unknown) {
    return this.entries({ under: this.leading(prefix) })
  }

  iterPrefixFrom(prefix: unknown, rawKey: BytesInput) {
    return this.entries({ under: this.leading(prefix), after: toHex(rawKey, "The key to start after") })
  }

  drainPrefix(prefix: unknown) {
    return this.entries({ under: this.leading(prefix), drains: true })
  }

  iterKeyPrefix(prefix: unknown) {
    return this.keysIn({ under: this.leading(prefix) })
  }

  iterKeyPrefixFrom(prefix: unknown, rawKey: BytesInput) {
    return this.keysIn({ under: this.leading(prefix), after: toHex(rawKey, "The key to start after") })
  }

  iterPrefixValues(prefix: unknown) {
    return this.walk(
      { under: this.leading(prefix), readsKeys: false, values: this.type },
      (_, value) => value,
    )
  }

  containsPrefix(prefix: unknown): boolean {
    return !this.walk({ under: this.leading(prefix), readsKeys: false }, () => true).next().done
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
    // System clears its topics in every block.
    return this.overlay.isUnused(prefix) ? NOTHING_CLEARED : this.clearUnder(prefix, most)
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

  private leading(prefix: unknown): unknown[] {
    const { kind, keys, label } = this.layout
    if (keys.length < 2) throw new TypeError(`${label} has one key, so it has no prefixes`)
    if (kind !== "nMap") return this.layout.checkKeys([prefix], 1)
    const count = Array.isArray(prefix) ? prefix.length : 1
    return this.layout.checkKeys(prefix, Math.max(1, Math.min(count, keys.length - 1)))
  }

  /** Keys as arguments: an N map's stay together. */
  private spread(keys: unknown[]): unknown[] {
    return this.layout.kind === "nMap" ? [keys] : keys
  }

  private entries(range: Partial<Walk>) {
    const { under, after, drains } = range
    const present = this.layout.kind === "nMap" ? withKeyList : withKeys
    return this.walk({ under, after, drains, readsKeys: true, values: this.type }, present)
  }

  private keysIn(range: Partial<Walk>) {
    const isWhole = (keys: unknown[]) => this.layout.kind === "nMap" || keys.length > 1
    return this.walk({ under: range.under, after: range.after, readsKeys: true }, (keys) =>
      isWhole(keys) ? keys : keys[0],
    )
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

  /** Checks its arguments at once, where a generator would wait for the first step. */
  private walk<T>(walk: Walk, present: Present<T>): Generator<T, void, undefined> {
    const { under = [], readsKeys } = walk
    const { keys, label } = this.layout
    for (let i = under.length; readsKeys && i < keys.length; i++) {
      const hasher = (keys[i] as Key)[0]
      if (!hasher.reversible)
        throw new TypeError(`${label} cannot give keys back: ${hasher.name} is not reversible`)
    }
    return this.steps(walk, this.layout.rawKey(under), present)
  }

  private keysAt({ key, cell }: Cursor, first: number, offset: number): unknown[] | typeof ABSENT {
    const { layout } = this
    if (cell === undefined || first > 0) return layout.readKeys(key, first, offset)
    if (cell.decoded?.by !== layout) cell.decoded = { by: layout, keys: layout.readKeys(key, 0, offset) }
    return cell.decoded.keys as unknown[] | typeof ABSENT
  }

  private *steps<T>(
    { under = [], after, readsKeys, values, drains }: Walk,
    prefix: Hex,
    present: Present<T>,
  ) {
    // A start before the prefix finds some other item's key first, and so ends at once, as in FRAME.
    const cursor = new Cursor(this.overlay, prefix, (after as Hex | undefined) ?? prefix)
    while (cursor.next()) {
      const { key: rawKey, entry } = cursor
      if (drains) this.writer().remove(this.overlay.cell(rawKey))
      const keys = readsKeys ? this.keysAt(cursor, under.length, prefix.length) : []
      const value = values && entry.read(values)
      if (keys !== ABSENT && value !== ABSENT) yield this.handOut(present(keys, value, rawKey))
    }
  }
}
