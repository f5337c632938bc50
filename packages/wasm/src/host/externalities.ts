/** The state as a runtime sees it: Substrate's `Externalities`, over one of our stores. */
import { HEAP_PAGES } from "@palletsim/pallets"
import {
  byteLength,
  type ClearResult,
  compactBareHex,
  decoderOf,
  Entry,
  type Hex,
  type Mark,
  type Overlay,
  Reader,
  type Store,
  splitList,
  textToBareHex,
  u64,
} from "@palletsim/storage"

/** A runtime cannot write a key under this, except through the functions for child tries. */
export const CHILD_STORAGE: Hex = `0x${textToBareHex(":child_storage:")}`

/** It lasts for one call into the runtime. Keys and values are canonical hex. */
export class Externalities {
  protected readonly overlay: Overlay
  /** Where each transaction began that the runtime has open. */
  readonly #transactions: Mark[] = []

  constructor(readonly store: Store) {
    this.overlay = store.overlay
  }

  get(key: Hex): Hex | undefined {
    return this.overlay.read(this.overlay.cell(key)).bytes()
  }

  set(key: Hex, value: Hex | undefined): void {
    const cell = this.overlay.cell(key)
    if (value === undefined) this.overlay.remove(cell)
    else this.overlay.write(cell, Entry.raw(value))
  }

  /** Adds an item to an encoded list. Bytes that do not start with a length are replaced. */
  append(key: Hex, item: Hex): void {
    const cell = this.overlay.cell(key)
    const { length, bareHex } = splitList(this.overlay.peek(cell)) ?? { length: 0, bareHex: "" }
    this.set(key, `0x${compactBareHex((length + 1) >>> 0)}${bareHex}${item.slice(2)}`)
  }

  /** What `System.set_heap_pages` last set, or zero. It is the node's read, so no trace shows it. */
  get heapPages(): number {
    const bytes = this.overlay.peek(this.overlay.cell(HEAP_PAGES)).bytes()
    return bytes !== undefined && byteLength(bytes) >= 8 ? Number(decoderOf(u64)(new Reader(bytes))) : 0
  }

  /** The first key under `prefix` that comes after `key`. */
  nextKey(key: Hex, prefix: Hex = "0x"): Hex | undefined {
    return this.store.keys(prefix, key).next().value ?? undefined
  }

  clearPrefix(prefix: Hex, limit: number | undefined): Pick<ClearResult, "maybe_cursor" | "loops"> {
    return this.store.clearPrefix(prefix, limit)
  }

  startTransaction(): void {
    this.#transactions.push(this.overlay.mark)
  }

  endTransaction(keepsWrites: boolean): void {
    if (this.#transactions.length === 0) throw new Error("it ended a transaction that it had not started")
    const start = this.#transactions.pop()
    if (!keepsWrites) this.overlay.rollBack(start)
  }

  protected get openTransactions(): number {
    return this.#transactions.length
  }

  /** As a node does, undoes the transactions that the runtime left open. */
  finish(): void {
    while (this.#transactions.length > 0) this.endTransaction(false)
  }
}
