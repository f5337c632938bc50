/** What all of a node's connections share. */
import { RuntimeInstance } from "@palletsim/runtime"
import {
  blake2_256,
  createStore,
  type Hash,
  type Hex,
  type Snapshot,
  textToBareHex,
} from "@palletsim/storage"
import { Author } from "./blocks/author.js"
import { Batch } from "./blocks/batch.js"
import type { Block } from "./blocks/block.js"
import { History } from "./blocks/history.js"
import { StateWriter } from "./blocks/state-writer.js"
import { Checker } from "./extrinsics/checker.js"
import { ExtrinsicReader } from "./extrinsics/decode.js"
import { Pool } from "./extrinsics/pool.js"
import { Listeners } from "./listeners.js"
import type { Settings } from "./options.js"
import { CODES, RpcError } from "./protocol/errors.js"
import type { Transport } from "./protocol/session.js"
import { RuntimeApis } from "./runtime/runtime.js"
import { soon } from "./time.js"

const CODE: Hex = `0x${textToBareHex(":code")}`

/** How long a batch waits for one more transaction. Across a socket, a client signs the next as this one arrives. */
const QUIET_MS: Readonly<Record<Transport, number>> = { process: 1, socket: 15, http: 15 }

/** Chopsticks' names for when blocks are made: for transactions that come together, for each, or on request. */
export type BuildMode = "Batch" | "Instant" | "Manual"

export class Backend {
  readonly reader: ExtrinsicReader
  readonly checker: Checker
  readonly pool: Pool
  readonly history: History
  readonly author: Author
  readonly apis: RuntimeApis
  readonly closing = new Listeners<[]>()
  readonly writer: StateWriter
  /** The number of the first head. */
  readonly startingBlock: number
  buildMode: BuildMode
  #batch: { readonly wait: Batch; readonly sealed: Promise<void> } | undefined
  #isClosed = false
  #lastId = 0
  #standInCode: Hex | undefined
  /** Past blocks are read and rehearsed on a runtime instance of their own. */
  readonly #scratch: RuntimeInstance
  #shown: Block | undefined
  readonly #delayed = new Set<Promise<void>>()

  constructor(
    readonly instance: RuntimeInstance,
    readonly settings: Settings,
  ) {
    const { runtime, store } = instance
    if (instance.author)
      throw new Error(
        "This chain has a node already: share it, close it, or give chain.fork() to the new one",
      )
    this.buildMode = settings.sealing === "manual" ? "Manual" : "Batch"
    this.history = new History(settings.window)
    this.reader = new ExtrinsicReader(runtime)
    this.checker = new Checker(this.reader, settings.signatures === "verify", this.history)
    this.pool = new Pool(instance, this.checker)
    this.apis = new RuntimeApis(this)
    this.#scratch = new RuntimeInstance(runtime, createStore())
    this.author = new Author(instance, this.pool, this.history, settings.onError)
    this.writer = new StateWriter(instance, this.author)
    this.startingBlock = this.head.header.number
    instance.author = (blocks) => {
      this.author.make((draft) => draft.advance(blocks))
      this.sealReady()
    }
    store.overlay.onChange = () => {
      if (this.author.touch()) soon(() => this.reporting(() => this.catchUp()))
    }
  }

  get head(): Block {
    return this.author.head
  }

  get eventsKey(): Hex {
    return this.instance.system.storage.Events.hashedKeyFor()
  }

  requireOpen(): void {
    if (this.#isClosed) throw new Error("The node is closed")
  }

  nextId(): string {
    return String(++this.#lastId)
  }

  /** Shows clients what the library has done. */
  catchUp(): void {
    const { head } = this
    this.author.catchUp()
    if (this.head !== head) this.sealReady()
  }

  /** Unless sealing is manual, makes blocks until no transaction is ready. */
  sealReady(): void {
    // The library's writes go first, and may leave nothing ready.
    this.author.catchUp()
    while (this.buildMode !== "Manual" && this.pool.hasReady) this.author.make((draft) => draft.sealPool())
  }

  /** `sealReady`, once the transactions that were sent together with a new one have come too. */
  async sealBatch(transport: Transport): Promise<void> {
    if (this.buildMode !== "Batch") return this.reporting(() => this.sealReady())
    if (!this.#batch && !this.pool.hasReady) return
    if (!this.#batch) {
      const wait = new Batch()
      const sealed = this.delay(wait.ended, () => {
        this.#batch = undefined
        this.sealReady()
      })
      this.#batch = { wait, sealed }
    }
    this.#batch.wait.extend(QUIET_MS[transport])
    return this.#batch.sealed
  }

  /** Runs work that no request waits for, so that what it throws has nobody to go to but `onError`. */
  reporting(action: () => void): void {
    try {
      if (!this.#isClosed) action()
    } catch (thrown) {
      this.settings.onError(thrown)
    }
  }

  /** Runs `action` after `wait`. Until then, the node is not idle. */
  delay(wait: Promise<unknown>, action: () => void): Promise<void> {
    const done = wait.then(() => {
      this.#delayed.delete(done)
      this.reporting(action)
    })
    this.#delayed.add(done)
    return done
  }

  /** Resolves once all that was delayed has run. */
  async idle(): Promise<void> {
    while (this.#delayed.size > 0) await Promise.all(this.#delayed)
  }

  /** The block with this hash, or the head. */
  block(hash: Hash | undefined): Block {
    const block = hash === undefined ? this.head : this.history.get(hash)
    if (block) return block
    const kept = `it keeps the last ${this.history.window} blocks that it made`
    throw new RpcError(CODES.client, `The node has no state for block ${hash}: ${kept}`)
  }

  /** The hash of the head's ancestor with this number, if the node or System.BlockHash knows it. */
  hashAt(number: number): Hash | undefined {
    if (number === 0) return this.author.genesis.hash
    if (number > this.head.header.number) return undefined
    const { BlockHash } = this.instance.system.storage
    const recorded = BlockHash.containsKey(number) ? BlockHash.get(number) : undefined
    // After a gap, System.BlockHash has the last block before it under a number that it never had.
    const isMisfiled = recorded !== undefined && this.history.get(recorded) !== undefined
    return this.history.ancestor(this.head, number)?.hash ?? (isMisfiled ? undefined : recorded)
  }

  /** A runtime instance in a block's state, to read from until the next call of this. */
  stateOf(block: Block): RuntimeInstance {
    if (this.#shown?.state !== block.state) this.#scratch.store.restore(block.state)
    this.#shown = block
    return this.#scratch
  }

  /** Runs `action` in one of a block's states, and keeps nothing. */
  dryRunOn<T>(state: Snapshot, action: (instance: RuntimeInstance) => T): T {
    this.#shown = undefined
    this.#scratch.store.restore(state)
    return action(this.#scratch)
  }

  read(block: Block, key: Hex): Hex | undefined {
    const value = this.stateOf(block).store.get(key)
    if (value !== undefined || key !== CODE) return value
    // PAPI does not connect without code, and caches metadata by its hash.
    this.#standInCode ??= blake2_256(this.apis.metadata())
    return this.#standInCode
  }

  close(): void {
    if (this.#isClosed) return
    this.#isClosed = true
    this.instance.author = undefined
    this.instance.store.overlay.onChange = undefined
    this.closing.tell()
  }
}
