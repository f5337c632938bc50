import { audit, takeOnTrust } from "../audit.js"
import { describeInput } from "../describe.js"
import { refusingMethods } from "../habits.js"
import { byteLength, type Hex } from "../hex.js"
import { isLate } from "../late-writes.js"
import type { Cell } from "../overlay/cell.js"
import { Entry } from "../overlay/entry.js"
import type { Overlay } from "../overlay/overlay.js"
import type { Store } from "../store.js"
import { checkValue } from "../types/check.js"
import { ABSENT } from "../types/decode.js"
import { maxEncodedLength } from "../types/max-length.js"
import type { AnyType } from "../types/type.js"
import { deepFreeze, isRecord, type Result } from "../values.js"
import type { StorageInfo } from "./api.js"
import { withDraft } from "./draft.js"
import type { Layout } from "./layout.js"
import { appended, type ListFacts, listFactsOf, splitList } from "./lists.js"

/**
 * Who an item is opened for.
 * - `checked`: anyone. What goes in is checked and copied, and what comes out is frozen.
 * - `trusted`: a trusted pallet. Values pass as they are, and it may write only within a transaction.
 * - `runtime`: the code that opens and seals blocks. It is trusted, and may write at any time.
 */
export type Access = "checked" | "trusted" | "runtime"

/**
 * The methods of every item, typed in `api.ts`. Each takes `arity` keys and then its own argument: so `insert(a, b, c)`
 * is `insert(value)` for a storage value, `insert(key, value)` for a map and `insert(first, second, value)` for a double map.
 */
export abstract class Item {
  protected readonly overlay: Overlay
  protected readonly type: AnyType
  protected readonly arity: number
  protected readonly isTrusted: boolean
  private list: ListFacts | undefined = undefined

  constructor(
    protected readonly store: Store,
    readonly layout: Layout,
    private readonly access: Access,
  ) {
    this.isTrusted = access !== "checked"
    this.overlay = store.overlay
    this.type = layout.value
    this.arity = layout.kind === "nMap" ? 1 : layout.keys.length
  }

  hashedKeyFor(a?: unknown, b?: unknown): Hex {
    return this.layout.rawKey(this.keysOf(a, b))
  }

  containsKey(a?: unknown, b?: unknown): boolean {
    return this.overlay.read(this.cell(a, b)).exists
  }

  exists(a?: unknown, b?: unknown): boolean {
    return this.containsKey(a, b)
  }

  get(a?: unknown, b?: unknown): unknown {
    const value = this.stored(this.cell(a, b))
    return value === ABSENT ? this.layout.fallback : value
  }

  tryGet(a?: unknown, b?: unknown): Result<unknown, undefined> {
    const value = this.stored(this.cell(a, b))
    return Object.freeze(value === ABSENT ? { success: false, value: undefined } : { success: true, value })
  }

  set(a?: unknown, b?: unknown, c?: unknown): void {
    if (this.argument(a, b, c) == null && !this.layout.hasDefault) this.remove(a, b)
    else this.insert(a, b, c)
  }

  insert(a?: unknown, b?: unknown, c?: unknown): void {
    const value = this.admit(this.type, this.argument(a, b, c), this.layout.label)
    this.writer().write(this.cell(a, b), Entry.decoded(this.type, value))
  }

  put(a?: unknown, b?: unknown, c?: unknown): void {
    this.insert(a, b, c)
  }

  remove(a?: unknown, b?: unknown): void {
    this.writer().remove(this.cell(a, b))
  }

  kill(a?: unknown, b?: unknown): void {
    this.remove(a, b)
  }

  take(a?: unknown, b?: unknown): unknown {
    const cell = this.cell(a, b)
    const value = this.stored(cell)
    if (value === ABSENT) return this.layout.fallback
    this.writer().remove(cell)
    return value
  }

  mutate(a?: unknown, b?: unknown, c?: unknown): unknown {
    return this.change(a, b, c, "mutate").value
  }

  tryMutate(a?: unknown, b?: unknown, c?: unknown): Result<unknown, unknown> {
    return this.change(a, b, c, "tryMutate")
  }

  mutateExists(a?: unknown, b?: unknown, c?: unknown): unknown {
    return this.change(a, b, c, "mutateExists").value
  }

  tryMutateExists(a?: unknown, b?: unknown, c?: unknown): Result<unknown, unknown> {
    return this.change(a, b, c, "tryMutateExists")
  }

  append(a?: unknown, b?: unknown, c?: unknown): void {
    if (!this.tryAppend(a, b, c)) throw this.fullError()
  }

  tryAppend(a?: unknown, b?: unknown, c?: unknown): boolean {
    const facts = this.listFacts()
    const item = this.admit(facts.itemType, this.argument(a, b, c), facts.itemLabel)
    const cell = this.cell(a, b)
    const after = appended(this.overlay.peek(cell), facts, item)
    if (after !== undefined) this.writer().write(cell, after, item)
    return after !== undefined
  }

  decodeLen(a?: unknown, b?: unknown): number | undefined {
    this.listFacts()
    const entry = this.overlay.read(this.cell(a, b))
    return (entry.listAs(this.type) ?? splitList(entry))?.length
  }

  encodedSize(a?: unknown, b?: unknown): number | undefined {
    const bytes = this.overlay.read(this.cell(a, b)).bytes()
    return bytes && byteLength(bytes)
  }

  storageInfo(): StorageInfo {
    const { pallet, name, prefix, keys, value } = this.layout
    const size = keys.reduce(
      (total, [hasher, type]) => total + hasher.size + (hasher.reversible ? maxEncodedLength(type) : 0),
      maxEncodedLength(value),
    )
    return Object.freeze({
      pallet_name: pallet,
      storage_name: name,
      prefix,
      max_values: keys.length === 0 ? 1 : undefined,
      max_size: Number.isFinite(size) ? Math.min(size, 0xffff_ffff) : undefined,
    })
  }

  /** A value on its way in, in canonical form. */
  private admit(type: AnyType, input: unknown, label: string): unknown {
    return this.isTrusted ? takeOnTrust(type, input, label) : checkValue(type, input, label)
  }

  /** The overlay, for a write, which a trusted pallet may not make late. */
  protected writer(): Overlay {
    if (this.access === "trusted" && isLate(this.overlay)) throw lateWrite(this.layout.label)
    return this.overlay
  }

  protected handOut<T>(value: T): T {
    return this.isTrusted && !audit.isOn ? value : deepFreeze(value)
  }

  /** The decoded value, or `ABSENT`. */
  protected stored(cell: Cell): unknown {
    return this.handOut(this.overlay.read(cell).read(this.type))
  }

  /** Checks and writes what a user's function gave; `ABSENT` removes. */
  protected rewrite(cell: Cell, input: unknown): unknown {
    if (input === ABSENT) return void this.writer().remove(cell)
    const value = checkValue(this.type, input, this.layout.label)
    this.writer().write(cell, Entry.decoded(this.type, value))
    return value
  }

  /** The keys, checked and in their canonical form. */
  protected abstract keysOf(a: unknown, b: unknown): readonly unknown[]

  protected abstract cell(a: unknown, b: unknown): Cell

  private fullError(): Error {
    return new RangeError(`${this.layout.label} is full at ${this.listFacts().bound}; tryAppend reports that`)
  }

  private argument(a: unknown, b: unknown, c: unknown): unknown {
    return this.arity === 0 ? a : this.arity === 1 ? b : c
  }

  private listFacts(): ListFacts {
    this.list ??= listFactsOf(this.layout)
    return this.list
  }

  private change(a: unknown, b: unknown, c: unknown, method: string): Result<unknown, unknown> {
    const { label, hasDefault, fallback } = this.layout
    const what = `The function given to ${label}.${method}`
    const isOptional = method.endsWith("Exists")
    const change = this.argument(a, b, c) as (draft: unknown) => unknown
    return this.writer().transaction(() => {
      const cell = this.cell(a, b)
      const stored = this.stored(cell)
      // FRAME's `StorageValue::mutate_exists` starts from the default, though a map's does not.
      const missing = isOptional && this.arity > 0 ? undefined : fallback
      return withDraft(stored === ABSENT ? missing : stored, change, what, (returned, draft) => {
        const result = method.startsWith("try") ? returned : { success: true, value: returned }
        if (!isRecord(result) || typeof result.success !== "boolean") {
          throw new TypeError(`${what} must return { success, value }, got ${describeInput(result)}`)
        }
        if (!result.success) return Object.freeze({ success: false, value: result.value })
        const next = result.value === undefined ? draft : result.value
        const isUntouched = result.value === undefined && stored !== ABSENT
        const removes = next == null && !isUntouched && (isOptional || !hasDefault)
        return Object.freeze({ success: true, value: this.rewrite(cell, removes ? ABSENT : next) })
      })
    })
  }
}

const lateWrite = (label: string) =>
  new Error(`A pallet cannot write ${label} after its call or hook has ended, as it would after an await`)

// What polkadot.js and polkadot-api call these.
Object.defineProperties(
  Item.prototype,
  refusingMethods("A storage item", {
    getValue: "use get",
    getEntries: "use [...item.iter()]",
    entries: "use [...item.iter()]",
    keys: "use [...item.iterKeys()]",
    multi: "use keys.map((key) => item.get(key))",
  }),
)
