/** Blocks in the making. Nobody hears of them, and the pool keeps their transactions, until all are made. */
import { U32_MAX } from "@palletsim/pallets"
import { openBlock, passBlocks, type RuntimeInstance } from "@palletsim/runtime"
import type { Hash } from "@palletsim/storage"
import type { Pool, Verdicts } from "../extrinsics/pool.js"
import { type Block, seal } from "./block.js"

/** A longer run of blocks is skipped, but for its first block and its last two. */
const LONGEST_RUN = 256

export class Draft {
  readonly blocks: Block[] = []
  readonly verdicts: Verdicts = new Map()

  constructor(
    private readonly instance: RuntimeInstance,
    private readonly pool: Pool,
    private readonly genesisHash: Hash,
    private readonly base: Block | undefined,
  ) {}

  /** Seals the open block as it is. */
  seal(): Block {
    const { BlockHash, Number: number } = this.instance.system.storage
    if (number.get() === U32_MAX) throw new RangeError(`Block numbers end at ${U32_MAX}`)
    // A raw chain spec's state is that of block 0, which is sealed already.
    if (number.get() === 0) openBlock(this.instance, 1, this.genesisHash)
    // Clients sign the genesis hash that they saw on connecting, whatever state has been imported since.
    if (BlockHash.get(0) !== this.genesisHash) BlockHash.insert(0, this.genesisHash)
    const block = seal(this.instance, this.blocks.at(-1) ?? this.base)
    this.blocks.push(block)
    return block
  }

  /** Seals the open block, with what fits of the pool. */
  sealPool(): void {
    const included = this.pool.fill(this.verdicts)
    const { hash } = this.seal()
    for (const pending of included) this.verdicts.set(pending, { status: { inBlock: hash } })
  }

  /** Goes on by so many blocks, which take the pool's transactions. */
  advance(blocks: number): void {
    if (blocks <= LONGEST_RUN) {
      for (let made = 0; made < blocks; made++) this.sealPool()
      return
    }
    this.sealPool()
    passBlocks(this.instance, blocks - 3)
    this.advance(2)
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
