import { audit, takeOnTrust } from "../audit.js"
import { type BytesInput, type Hex, toHex } from "../hex.js"
import type { Cell } from "../overlay/cell.js"
import { Cursor } from "../overlay/cursor.js"
import { MAX_LISTED } from "../overlay/item-cache.js"
import { ABSENT } from "../types/decode.js"
import type { AnyType } from "../types/type.js"
import { memoize } from "../values.js"
import { CellIndex } from "./cell-index.js"
import { Item } from "./item.js"

/** Which entries a walk visits, and what it reads of each. */
interface Walk {
  /** Checked leading keys. */
  readonly under?: readonly unknown[]
  /** The raw key to start after. */
  readonly after?: Hex
  readonly readsKeys: boolean
  /** The type to read values as, if they are wanted. */
  readonly values?: AnyType
  readonly drains?: boolean
}

/** Makes what a walk yields for one entry. */
type Present<T> = (keys: unknown[], value: unknown, rawKey: Hex) => T

const withKeyList: Present<unknown[]> = (keys, value) => [keys, value]
const withKeys: Present<unknown[]> = (keys, value) =>
  keys.length === 1 ? [keys[0], value] : [keys[0], keys[1], value]

/** Finding a map's entries: one by its keys, or many in the order of their raw keys. */
export class IterableItem extends Item {
  private index: CellIndex | undefined = undefined
  private recallKeys: ((rawKey: Hex) => unknown[] | typeof ABSENT) | undefined = undefined

  protected keysOf(a: unknown, b: unknown): readonly unknown[] {
    const { kind, keys, label } = this.layout
    const given = kind === "nMap" ? (a as unknown[]) : this.arity === 1 ? [a] : [a, b]
    if (!this.isTrusted) return this.layout.checkKeys(given)
    if (audit.isOn) for (const [i, [, type]] of keys.entries()) takeOnTrust(type, given[i], `${label}'s key`)
    return given
  }

  protected cell(a: unknown, b: unknown): Cell {
    this.index ??= CellIndex.of(this.overlay, this.layout)
    const known = this.index.recall(a, b)
    if (known) return known
    // The keys may be known in their canonical form, if they were given in another.
    const keys = this.keysOf(a, b)
    return this.index.recall(this.layout.kind === "nMap" ? keys : keys[0], keys[1]) ?? this.index.find(keys)
  }

  iter() {
    return this.entriesIn({})
  }

  iterFrom(rawKey: BytesInput) {
    return this.entriesIn({ after: toHex(rawKey, "The key to start after") })
  }

  drain() {
    return this.entriesIn({ drains: true })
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
    return this.entriesIn({ under: this.leading(prefix) })
  }

  iterPrefixFrom(prefix: unknown, rawKey: BytesInput) {
    return this.entriesIn({ under: this.leading(prefix), after: toHex(rawKey, "The key to start after") })
  }

  drainPrefix(prefix: unknown) {
    return this.entriesIn({ under: this.leading(prefix), drains: true })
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

  /** The checked keys of a prefix. */
  protected leading(prefix: unknown): unknown[] {
    const { kind, keys, label } = this.layout
    if (keys.length < 2) throw new TypeError(`${label} has one key, so it has no prefixes`)
    if (kind !== "nMap") return this.layout.checkKeys([prefix], 1)
    const count = Array.isArray(prefix) ? prefix.length : 1
    return this.layout.checkKeys(prefix, Math.max(1, Math.min(count, keys.length - 1)))
  }

  private entriesIn(range: Partial<Walk>) {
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

  /** Checks its arguments at once, where a generator would wait for the first step. */
  protected walk<T>(walk: Walk, present: Present<T>): Generator<T, void, undefined> {
    const { under = [], readsKeys } = walk
    const { keys, label } = this.layout
    const opaque = readsKeys && keys.slice(under.length).find(([hasher]) => !hasher.reversible)
    if (opaque) throw new TypeError(`${label} cannot give keys back: ${opaque[0].name} is not reversible`)
    return this.steps(walk, this.layout.rawKey(under), present)
  }

  /** A campaign walks the same small maps after every step, and would spend a twentieth of its time decoding their keys. */
  private keysAt({ key, isListed }: Cursor, first: number, prefix: Hex): unknown[] | typeof ABSENT {
    if (!isListed) return this.layout.readKeys(key, first, prefix.length)
    this.recallKeys ??= memoize(MAX_LISTED, (rawKey: Hex) => this.layout.readKeys(rawKey, 0, prefix.length))
    return this.recallKeys(key)
  }

  private *steps<T>(
    { under = [], after, readsKeys, values, drains }: Walk,
    prefix: Hex,
    present: Present<T>,
  ) {
    // A start before the prefix finds some other item's key first, and so ends at once, as in FRAME.
    const cursor = new Cursor(this.overlay, prefix, after ?? prefix)
    while (cursor.next()) {
      const { key: rawKey, entry } = cursor
      if (drains) this.writer().remove(this.overlay.cell(rawKey))
      const keys = readsKeys ? this.keysAt(cursor, under.length, prefix) : []
      const value = values && entry.read(values)
      if (keys !== ABSENT && value !== ABSENT) yield this.handOut(present(keys, value, rawKey))
    }
  }
}
