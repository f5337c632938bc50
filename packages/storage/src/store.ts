import { describeInput, isPromise, quote } from "./describe.js"
import { type BytesInput, givenLength, type Hex, textToBareHex, toHex, tryHex } from "./hex.js"
import { MAX_STATE_BYTES } from "./limits.js"
import { clearPrefix } from "./overlay/clear-prefix.js"
import { Cursor } from "./overlay/cursor.js"
import { Entry } from "./overlay/entry.js"
import { Overlay } from "./overlay/overlay.js"
import type { Frozen } from "./overlay/saved-state.js"
import { createTree } from "./overlay/tree.js"
import { trieRoot } from "./trie.js"
import { u32 } from "./types/combinators.js"
import { isRecord, refuseAsync } from "./values.js"

/**
 * Raw keys and values, as under a raw chain spec's `genesis.raw.top`.
 *
 * @example const state: RawState = chain.exportState()
 */
export type RawState = Record<Hex, Hex>

/**
 * What a limited clear did. FRAME reports the committed keys that it visited under all three counts.
 *
 * @example const { maybe_cursor } = chain.query.System.Account.clear(100)
 */
export interface ClearResult {
  /** `undefined` once nothing committed is left to visit. */
  readonly maybe_cursor: Hex | undefined
  readonly backend: number
  readonly unique: number
  readonly loops: number
}

/**
 * The state at one moment. It restores any number of times, in any order.
 *
 * @example
 * const before = chain.snapshot()
 * chain.dispatch(alice, call)
 * chain.restore(before)
 */
export class Snapshot {
  readonly #state: Frozen

  /** @internal */
  constructor(state: Frozen) {
    this.#state = state
  }

  /** @internal */
  static open(snapshot: unknown): Frozen {
    if (snapshot instanceof Snapshot) return snapshot.#state
    throw new TypeError(`restore takes what snapshot() gave, got ${describeInput(snapshot)}`)
  }
}

const CHILD_STORAGE = `0x${textToBareHex(":child_storage:")}`

/**
 * Raw keys and values, with nested transactions and snapshots. Typed items are opened on it.
 *
 * @example
 * const store = createStore()
 * const Scores = StorageMap(Twox64Concat, u32, u128).open(store, "Game", "Scores")
 * Scores.insert(7, 100n)
 */
export class Store {
  /** @internal */
  readonly overlay = new Overlay()

  /** The bytes under a key. */
  get(key: BytesInput): Hex | undefined {
    const { overlay } = this
    return overlay.read(overlay.cell(toHex(key, "A key"))).bytes()
  }

  /** Writes bytes. As on a chain, a key under `:child_storage:` is ignored. */
  set(key: BytesInput, value: BytesInput): void {
    const [hexKey, bytes] = [toHex(key, "A key"), toHex(value, "A value")]
    if (!hexKey.startsWith(CHILD_STORAGE)) this.overlay.write(this.overlay.cell(hexKey), Entry.raw(bytes))
  }

  /** Removes a key, if it is there. */
  remove(key: BytesInput): void {
    this.overlay.remove(this.overlay.cell(toHex(key, "A key")))
  }

  /** The keys that start with `prefix`, in byte order; with `after`, only later ones. */
  keys(prefix: BytesInput = "0x", after?: BytesInput): Generator<Hex, void, undefined> {
    const start = toHex(prefix, "A prefix")
    const last = after === undefined ? undefined : toHex(after, "A key")
    return keysOf(this.overlay, start, last !== undefined && last >= start ? last : undefined)
  }

  /**
   * Removes every key under `prefix` that this block wrote, and the first `limit` committed ones. Those
   * removed earlier in the block count again, so repeating it within a block makes no progress.
   */
  clearPrefix(prefix: BytesInput, limit?: number): ClearResult {
    const start = toHex(prefix, "A prefix")
    const most = limit === undefined ? Number.POSITIVE_INFINITY : u32.check(limit, "The limit")
    const touchesChildren = start.startsWith(CHILD_STORAGE) || CHILD_STORAGE.startsWith(start)
    const { visited, isComplete } = touchesChildren
      ? { visited: 0, isComplete: true }
      : clearPrefix(this.overlay, start, most)
    const maybe_cursor = isComplete ? undefined : start
    return Object.freeze({ maybe_cursor, backend: visited, unique: visited, loops: visited })
  }

  /** Runs `action`, and undoes its writes if it throws. Transactions nest. */
  transaction<T>(action: () => T): T {
    refuseAsync(action, "A transaction")
    return this.overlay.transaction(action)
  }

  /** Runs `action`, and undoes its writes whatever happens. */
  dryRun<T>(action: () => T): T {
    refuseAsync(action, "A dry run")
    return this.overlay.dryRun(action)
  }

  /** Ends the block: a limited clear treats what has been written so far as committed. */
  commit(): void {
    this.overlay.commit()
  }

  /** The state as it is now. The cost does not grow with the state. */
  snapshot(): Snapshot {
    return new Snapshot(this.overlay.freeze())
  }

  /** Goes back, or forward, to a snapshot. */
  restore(snapshot: Snapshot): void {
    this.overlay.restore(Snapshot.open(snapshot))
  }

  /** A store that starts as this one is, and shares nothing that either could change. */
  fork(): Store {
    const fork = new Store()
    fork.overlay.restore(this.overlay.freeze())
    return fork
  }

  /** Every key and value, in key order. */
  exportState(): RawState {
    return Object.fromEntries(this.#pairs())
  }

  /** Replaces the whole state; all of it counts as committed. Bad input leaves the store as it was. */
  importState(state: Readonly<Record<string, string>>): void {
    this.overlay.requireIdle("import a state")
    const { keys, values } = readState(state)
    const tree = createTree()
    for (const [i, key] of keys.entries()) {
      const entry = Entry.raw(tryHex(values[i]) ?? refuseValue(key, values[i]))
      const isNew = tree.set(toHex(key, "A key of the state"), entry)
      if (!isNew) throw new TypeError(`The state has the key ${quote(key)} twice, in different cases`)
    }
    this.overlay.restore({ tree, removed: createTree(), commitCount: 1 })
  }

  /** The Merkle root of the state (state version 1). */
  stateRoot(): Hex {
    return trieRoot(this.#pairs())
  }

  #pairs(): [Hex, Hex][] {
    const pairs: [Hex, Hex][] = []
    for (const cursor = new Cursor(this.overlay, "0x", undefined); cursor.next(); )
      pairs.push([cursor.key, cursor.entry.bytes() ?? "0x"])
    return pairs
  }
}

/** Where a chain spec, or a part of one, keeps its state. */
const SPEC_PATHS = { genesis: "genesis.raw.top", raw: "raw.top", top: "top" }

/** Reads each value once, and weighs them all before any is copied. */
function readState(state: unknown): { keys: string[]; values: unknown[] } {
  if (!isRecord(state) || state instanceof Map || isPromise(state)) {
    throw new TypeError(
      `The state must be a plain object of hex keys and values, got ${describeInput(state)}`,
    )
  }
  for (const [name, path] of Object.entries(SPEC_PATHS)) {
    if (Object.hasOwn(state, name))
      throw new TypeError(`This looks like a chain spec; the state is what a raw one has under ${path}`)
  }
  const keys = Object.keys(state)
  let size = 0
  const values = keys.map((key) => {
    const value = state[key]
    size += givenLength(key) + givenLength(value)
    return value
  })
  if (size > MAX_STATE_BYTES)
    throw new RangeError(`The state has ${size} bytes, over the limit of ${MAX_STATE_BYTES}`)
  return { keys, values }
}

function* keysOf(overlay: Overlay, prefix: Hex, after: Hex | undefined): Generator<Hex, void, undefined> {
  for (const cursor = new Cursor(overlay, prefix, after); cursor.next(); ) yield cursor.key
}

/**
 * An empty store.
 *
 * @example const store = createStore()
 */
export const createStore = (): Store => new Store()

function refuseValue(key: string, value: unknown): Hex {
  // Chopsticks' `setStorage` takes `{ Pallet: { Item: … } }`.
  if (/^[A-Za-z]/.test(key) && typeof value === "object")
    throw new TypeError(
      `importState takes raw keys and values, got the name ${quote(key)}; write an item with chain.query.Pallet.Item.insert`,
    )
  return toHex(value, `The value under ${quote(key)}`)
}
