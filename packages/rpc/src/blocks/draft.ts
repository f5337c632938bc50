/** Blocks in the making. Nobody hears of them, and the pool keeps their transactions, until all are made. */
import { U32_MAX } from "@palletsim/pallets"
import { openBlock, passBlocks, type RuntimeInstance } from "@palletsim/runtime"
import type { Snapshot } from "@palletsim/storage"
import type { Pool, Verdicts } from "../extrinsics/pool.js"
import { type Block, fingerprint, openAfter, seal } from "./block.js"
import { type Genesis, recordGenesis } from "./genesis.js"
import { passKeepingEvents } from "./long-run.js"

/** Of a longer run, only the first block, those in which hooks emit and the last two are kept. */
const LONGEST_RUN = 256

const INITIALIZATION = { type: "Initialization", value: undefined } as const

export class Draft {
  readonly blocks: Block[] = []
  readonly verdicts: Verdicts = new Map()
  /** Runs as each block is sealed, when its hooks are done. */
  afterHooks: (() => void) | undefined

  /** `parent` is the open block's, if the node has it. `head` is the node's, if it has one yet. */
  constructor(
    private readonly instance: RuntimeInstance,
    private readonly pool: Pool,
    private readonly genesis: Genesis,
    private readonly parent: Block | undefined,
    private readonly head: Block | undefined,
  ) {}

  get #open(): number {
    return this.instance.system.storage.Number.get()
  }

  /** Seals the open block as it is. */
  seal(): Block {
    const { instance, genesis } = this
    if (this.#open === U32_MAX) throw new RangeError(`Block numbers end at ${U32_MAX}`)
    // A raw chain spec's state is that of block 0, which is sealed already.
    if (this.#open === 0) openBlock(instance, 1, genesis.hash)
    recordGenesis(instance, genesis)
    const earlier = this.blocks.at(-1) ?? this.parent
    const base = earlier ?? this.head
    const stateRoot = (state: Snapshot) => (base ? fingerprint(base, state) : instance.store.stateRoot())
    const afterHooks = () => {
      this.afterHooks?.()
      recordGenesis(instance, genesis)
    }
    const block = openAfter(instance, seal(instance, { stateRoot, afterHooks }), earlier)
    this.blocks.push(block)
    return block
  }

  /** Seals the open block, with what fits of the pool. */
  sealPool(): Block {
    if (!this.pool.isEmpty) this.disownEvents()
    const included = this.pool.fill(this.verdicts)
    const block = this.seal()
    for (const pending of included) this.verdicts.set(pending, { status: { inBlock: block } })
    return block
  }

  /** The library's `dispatch` is no extrinsic, so its events have the index that the next one is about to take. */
  disownEvents(): void {
    const { Events, ExtrinsicIndex } = this.instance.system.storage
    const [records, next] = [Events.get(), ExtrinsicIndex.get() ?? 0]
    const isStray = ({ phase }: (typeof records)[number]) =>
      phase.type === "ApplyExtrinsic" && phase.value >= next
    if (records.some(isStray))
      Events.put(records.map((record) => (isStray(record) ? { ...record, phase: INITIALIZATION } : record)))
  }

  /** Goes on by so many blocks, which take the pool's transactions. */
  advance(blocks: number): void {
    if (blocks <= LONGEST_RUN) {
      for (let made = 0; made < blocks; made++) this.sealPool()
      return
    }
    const end = this.#open + blocks
    let last = this.sealPool()
    while (this.#open < end - 2 && this.pool.hasReadyWithout(this.verdicts)) last = this.sealPool()
    this.blocks.push(...passKeepingEvents(this.instance, last, end - 1))
    if (this.#open < end - 2) passBlocks(this.instance, end - 2 - this.#open)
    this.advance(end - this.#open)
  }

  /** Opens the block `number` after `head`, with no hooks run for those between. */
  leap(head: Block, number: number): void {
    if (number > head.header.number + 2) {
      this.instance.store.restore(head.state)
      openBlock(this.instance, number - 1, head.hash)
    }
    if (number > head.header.number + 1) this.seal()
  }

  /** dedot sends no transaction until it has the head's parent, so after a gap there are two blocks. */
  finish(): Block {
    let last = this.blocks.at(-1) ?? this.seal()
    if (last.parent === undefined) last = this.seal()
    return last
  }
}
