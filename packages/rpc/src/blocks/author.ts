/** The one place where a served chain's head moves, whoever moved the state: a client or the library. */
import { hashHeader, type RuntimeInstance } from "@palletsim/runtime"
import { difference } from "@palletsim/storage/difference"
import type { Pool, Verdicts } from "../extrinsics/pool.js"
import { Listeners } from "../listeners.js"
import { type Block, fingerprint, openAfter } from "./block.js"
import { Draft } from "./draft.js"
import { type Genesis, genesisOf, recordGenesis } from "./genesis.js"
import type { History } from "./history.js"

/** Each costs a check of any signature that is not for the block's present hash. */
const MOST_FORMER_HASHES = 64

export class Author {
  /** Told of each new head. It need not be a child of the one before. */
  readonly heads = new Listeners<[head: Block, previous: Block]>()
  readonly genesis: Genesis
  #head: Block
  #isBusy = false
  #isTouched = false

  constructor(
    private readonly instance: RuntimeInstance,
    private readonly pool: Pool,
    private readonly history: History,
    private readonly report: (thrown: unknown) => void,
  ) {
    this.genesis = genesisOf(instance)
    const { draft, last } = this.#draft(undefined, undefined, () => {})
    for (const block of draft.blocks) history.keep(block)
    this.#head = last
  }

  get head(): Block {
    return this.#head
  }

  get hasUnsealedWrites(): boolean {
    return this.#isTouched
  }

  /** Notes a write. It is `true` for the first from outside since the node last looked. */
  touch(): boolean {
    if (this.#isBusy || this.#isTouched) return false
    this.#isTouched = true
    return true
  }

  /** Makes the head show what the library has done: by going back to a block, or with a new one. */
  catchUp(): void {
    if (!this.#isTouched) return
    const parent = this.#parent()
    if (parent && difference(parent.opened, this.instance.store.snapshot()).length === 0) this.setHead(parent)
    else this.make((draft) => draft.seal())
  }

  setHead(block: Block): void {
    this.#quietly(() => this.instance.store.restore(block.opened))
    this.#isTouched = false
    if (block.hash === this.#head.hash) return
    this.pool.clear()
    this.#announce(block)
  }

  /** Makes blocks, at least one. If `plan` or a hook throws, there are none and the state is as it was. */
  make(plan: (draft: Draft) => void): Block {
    const parent = this.#parent()
    // What waited for a branch that has been left would only surprise the next test.
    if (parent?.hash !== this.#head.hash) this.pool.clear()
    const { draft, last } = this.#draft(parent, this.#head, plan)
    this.#isTouched = false
    for (const block of draft.blocks) this.#announce(block)
    this.#settle(draft.verdicts)
    return last
  }

  /** Puts a block in the head's place that is the same but for what `write` does to its state, and for its hash. */
  rewriteHead(write: () => void): Block {
    const { instance, head } = this
    const { store } = instance
    const block = this.#undoneIfThrown((): Block => {
      store.restore(head.state)
      write()
      recordGenesis(instance, this.genesis)
      store.commit()
      const state = store.snapshot()
      const header = { ...head.header, state_root: fingerprint(head, state) }
      const sealed = { ...head, hash: hashHeader(header), header, state }
      const formerHashes = [head.hash, ...(head.formerHashes ?? [])].slice(0, MOST_FORMER_HASHES)
      return { ...openAfter(instance, sealed, head.parent), ancestor: head.ancestor, formerHashes }
    })
    this.#announce(block)
    this.#settle(new Map())
    return block
  }

  #draft(parent: Block | undefined, head: Block | undefined, plan: (draft: Draft) => void) {
    const draft = new Draft(this.instance, this.pool, this.genesis, parent, head)
    return this.#undoneIfThrown(() => {
      plan(draft)
      return { draft, last: draft.finish() }
    })
  }

  #undoneIfThrown<T>(action: () => T): T {
    const { store } = this.instance
    const before = store.snapshot()
    return this.#quietly(() => {
      try {
        return action()
      } catch (thrown) {
        store.restore(before)
        throw thrown
      }
    })
  }

  #settle(verdicts: Verdicts): void {
    this.#quietly(() => this.pool.settle(verdicts))
    for (const { thrown } of verdicts.values()) if (thrown !== undefined) this.report(thrown)
  }

  #parent(): Block | undefined {
    const hash = this.instance.system.storage.ParentHash.get()
    return hash === this.#head.hash ? this.#head : this.history.get(hash)
  }

  #announce(block: Block): void {
    const previous = this.#head
    this.#head = block
    this.history.keep(block)
    this.heads.tell(block, previous)
  }

  #quietly<T>(action: () => T): T {
    this.#isBusy = true
    try {
      return action()
    } finally {
      this.#isBusy = false
    }
  }
}
