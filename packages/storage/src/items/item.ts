import { describeInput } from "../describe.js"
import type { Hex } from "../hex.js"
import { Entry } from "../overlay/entry.js"
import type { Cell, Overlay } from "../overlay/overlay.js"
import type { Store } from "../store.js"
import { checkValue } from "../types/check.js"
import { ABSENT } from "../types/decode.js"
import { maxEncodedLength } from "../types/max-length.js"
import type { AnyType } from "../types/type.js"
import { deepFreeze, isRecord, type Result } from "../values.js"
import type { StorageInfo } from "./api.js"
import { CellCache } from "./cells.js"
import { withDraft } from "./draft.js"
import type { Layout } from "./layout.js"
import { appendToBytes, appendToList, type ListFacts, listFactsOf, splitList } from "./lists.js"

/**
 * The methods of every item, typed in `api.ts`. Each takes `arity` keys and then its own argument, in
 * fixed parameters rather than a rest array, since these are the hottest paths there are.
 */
export abstract class Item {
  protected readonly overlay: Overlay
  protected readonly type: AnyType
  protected readonly arity: number
  readonly #cells: CellCache
  #list: ListFacts | undefined = undefined

  /** A trusted item takes values as they are, and hands them out without freezing them. */
  constructor(
    protected readonly store: Store,
    readonly layout: Layout,
    private readonly isTrusted: boolean,
  ) {
    this.overlay = store.overlay
    this.type = layout.value
    this.arity = layout.kind === "nMap" ? 1 : layout.keys.length
    this.#cells = new CellCache(this.overlay, layout, isTrusted)
  }

  hashedKeyFor(a?: unknown, b?: unknown): Hex {
    return this.#cells.recall(a, b)?.key ?? this.layout.rawKey(this.keysOf(a, b))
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
    const given = this.argument(a, b, c)
    const value = this.isTrusted ? given : this.check(given)
    this.overlay.write(this.cell(a, b), Entry.decoded(this.type, value))
  }

  put(a?: unknown, b?: unknown, c?: unknown): void {
    this.insert(a, b, c)
  }

  remove(a?: unknown, b?: unknown): void {
    this.overlay.remove(this.cell(a, b))
  }

  kill(a?: unknown, b?: unknown): void {
    this.remove(a, b)
  }

  take(a?: unknown, b?: unknown): unknown {
    const cell = this.cell(a, b)
    const value = this.stored(cell)
    if (value === ABSENT) return this.layout.fallback
    this.overlay.remove(cell)
    return value
  }

  mutate(a?: unknown, b?: unknown, c?: unknown): unknown {
    return this.#mutate(a, b, c, "mutate").value
  }

  tryMutate(a?: unknown, b?: unknown, c?: unknown): Result<unknown, unknown> {
    return this.#mutate(a, b, c, "tryMutate")
  }

  mutateExists(a?: unknown, b?: unknown, c?: unknown): unknown {
    return this.#mutate(a, b, c, "mutateExists").value
  }

  tryMutateExists(a?: unknown, b?: unknown, c?: unknown): Result<unknown, unknown> {
    return this.#mutate(a, b, c, "tryMutateExists")
  }

  append(a?: unknown, b?: unknown, c?: unknown): void {
    if (this.tryAppend(a, b, c)) return
    throw new RangeError(`${this.layout.label} is full at ${this.#listFacts().bound}; tryAppend reports that`)
  }

  tryAppend(a?: unknown, b?: unknown, c?: unknown): boolean {
    const { itemType, isBytes, bound } = this.#listFacts()
    const given = this.argument(a, b, c)
    const item = this.isTrusted ? given : checkValue(itemType, given, `${this.layout.label}'s new item`)
    const cell = this.cell(a, b)
    const entry = this.overlay.peek(cell)
    const list = entry.exists || isBytes ? entry.list(this.type) : []
    const after = list
      ? appendToList(this.type, list, item, bound)
      : appendToBytes(entry, itemType, item, bound)
    if (after) this.overlay.write(cell, after, item)
    return after !== undefined
  }

  decodeLen(a?: unknown, b?: unknown): number | undefined {
    this.#listFacts()
    const entry = this.overlay.read(this.cell(a, b))
    return (entry.list(this.type) ?? splitList(entry))?.length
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

  protected check(input: unknown): unknown {
    return checkValue(this.type, input, this.layout.label)
  }

  protected handOut<T>(value: T): T {
    return this.isTrusted ? value : deepFreeze(value)
  }

  protected stored(cell: Cell): unknown {
    return this.handOut(this.overlay.read(cell).read(this.type))
  }

  /** Checks and writes what a user's function gave; `ABSENT` removes. */
  protected rewrite(cell: Cell, input: unknown): unknown {
    if (input === ABSENT) return void this.overlay.remove(cell)
    const value = this.check(input)
    this.overlay.write(cell, Entry.decoded(this.type, value))
    return value
  }

  protected keysOf(a: unknown, b: unknown): readonly unknown[] {
    return this.#cells.keysOf(a, b)
  }

  protected cell(a: unknown, b: unknown): Cell {
    return this.#cells.recall(a, b) ?? this.#cells.find(a, b)
  }

  private argument(a: unknown, b: unknown, c: unknown): unknown {
    return this.arity === 0 ? a : this.arity === 1 ? b : c
  }

  #listFacts(): ListFacts {
    this.#list ??= listFactsOf(this.layout)
    return this.#list
  }

  #mutate(a: unknown, b: unknown, c: unknown, method: string): Result<unknown, unknown> {
    const { label, hasDefault, fallback } = this.layout
    const what = `The function given to ${label}.${method}`
    const isOptional = method.endsWith("Exists")
    const change = this.argument(a, b, c) as (draft: unknown) => unknown
    return this.overlay.transaction(() => {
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
