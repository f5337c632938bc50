/** The fork that a search works on. It goes back and forth between states, and tells equal ones by a digest. */
import {
  type Chain,
  type Difference,
  type Pallets,
  type RuntimeInstance,
  runtimeInstanceOf,
} from "@palletsim/runtime"
import { type Entry, type Hex, hashOfBareHex, ITEM_PREFIX_LENGTH, type Overlay } from "@palletsim/storage"

export type Frozen = ReturnType<Overlay["freeze"]>

export interface State {
  readonly frozen: Frozen
  /** Equal for two states whose storage is equal, System's history aside. */
  readonly digest: bigint
  /** The same, of the watched items alone. */
  readonly watchedDigest: bigint
}

/** These say how a state was reached, and no rule rests on them. */
const HISTORY = ["Events", "EventCount", "EventTopics", "BlockHash", "ParentHash"]

export const itemOf = (key: Hex): string => key.slice(0, ITEM_PREFIX_LENGTH)

/** What some code read: single keys, and the prefixes that it iterated. */
export class Reads {
  readonly entries = new Map<Hex, Entry>()
  readonly prefixes: Hex[] = []

  covers(key: Hex): boolean {
    return this.entries.has(key) || this.prefixes.some((prefix) => key.startsWith(prefix))
  }
}

export class World {
  readonly chain: Chain<Pallets>
  readonly instance: RuntimeInstance
  readonly overlay: Overlay
  readonly start: State
  /** What the outcomes so far rested on. A refusal counts too, since a "no" rests on it. */
  readonly assumed = new Set<Difference>()
  readonly #history: ReadonlySet<string | undefined>
  readonly #hashes = new WeakMap<Entry, bigint>()
  /** The state last gone to, and every key that may have changed since. */
  #base: State
  readonly #touched = new Set<Hex>()
  #written: Set<Hex> | undefined

  /** `watched` are the prefixes of the items that `watchedDigest` covers. */
  constructor(
    original: unknown,
    private readonly watched: ReadonlySet<string> = new Set(),
  ) {
    this.chain = (original as Chain<Pallets>).fork()
    this.instance = runtimeInstanceOf(this.chain)
    this.overlay = this.instance.store.overlay
    this.#history = new Set(HISTORY.map((name) => this.instance.runtime.system.layouts[name]?.prefix))
    this.start = { frozen: this.overlay.freeze(), digest: 0n, watchedDigest: 0n }
    this.#base = this.start
    this.overlay.onChange = (cell) => {
      if (!cell) return
      this.#touched.add(cell.key)
      this.#written?.add(cell.key)
    }
  }

  isHistory(key: Hex): boolean {
    return this.#history.has(itemOf(key))
  }

  isWatched(key: Hex): boolean {
    return this.watched.has(itemOf(key))
  }

  goTo(state: State): void {
    this.overlay.restore(state.frozen)
    this.#base = state
    this.#touched.clear()
  }

  /** The present state. A digest is the XOR of the hashes of all that differs from the start, so it costs only what changed. */
  here(): State {
    const frozen = this.overlay.freeze()
    let { digest, watchedDigest } = this.#base
    for (const key of this.#touched) {
      const [before, after] = [this.#base.frozen.tree.get(key), frozen.tree.get(key)]
      if (before === after || this.isHistory(key)) continue
      const change = this.#hash(key, before) ^ this.#hash(key, after)
      digest ^= change
      if (this.isWatched(key)) watchedDigest ^= change
    }
    return { frozen, digest, watchedDigest }
  }

  /** Runs code that may do anything to the chain, and undoes it all. */
  aside<T>(action: () => T): T {
    const before = this.overlay.freeze()
    try {
      return action()
    } finally {
      this.overlay.restore(before)
    }
  }

  /** Runs `action`, and adds what it reads to `reads`. */
  reading<T>(reads: Reads, action: () => T): T {
    const { overlay } = this
    overlay.watchReads((key, entry) => reads.entries.has(key) || reads.entries.set(key, entry))
    overlay.onScan = (prefix) => reads.prefixes.push(prefix)
    try {
      return action()
    } finally {
      overlay.watchReads(undefined)
      overlay.onScan = undefined
    }
  }

  /** Runs `action`, and adds the keys that it writes to `written`. */
  writing<T>(written: Set<Hex>, action: () => T): T {
    this.#written = written
    try {
      return action()
    } finally {
      this.#written = undefined
    }
  }

  noteAssumed<Result extends { readonly assumed: Iterable<Difference> }>(result: Result): Result {
    for (const entry of result.assumed) this.assumed.add(entry)
    return result
  }

  #hash(key: Hex, entry: Entry | undefined): bigint {
    if (!entry) return 0n
    let hash = this.#hashes.get(entry)
    if (hash === undefined) {
      const length = key.length.toString(16).padStart(8, "0")
      hash = BigInt(hashOfBareHex(`${length}${key.slice(2)}${entry.bytes()?.slice(2)}`))
      this.#hashes.set(entry, hash)
    }
    return hash
  }
}
