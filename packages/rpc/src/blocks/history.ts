import type { Hash } from "@palletsim/storage"
import type { Block } from "./block.js"

/** The blocks that were most recently made or gone back to, on any branch. */
export class History {
  readonly #blocks = new Map<Hash, Block>()

  constructor(readonly window: number) {}

  get(hash: Hash): Block | undefined {
    return this.#blocks.get(hash)
  }

  /** Makes a block the last to be forgotten, after its parent. */
  keep(block: Block): void {
    for (const kept of [block.parent && (this.get(block.parent.hash) ?? block.parent), block]) {
      if (kept === undefined) continue
      this.#blocks.delete(kept.hash)
      this.#blocks.set(kept.hash, kept)
    }
    for (const hash of this.#blocks.keys()) {
      if (this.#blocks.size <= this.window) break
      this.#blocks.delete(hash)
    }
  }

  /** The block with this number among `head` and its ancestors. */
  ancestor(head: Block, number: number): Block | undefined {
    let block: Block | undefined = head
    while (block && block.header.number > number) block = this.get(block.header.parent_hash)
    return block?.header.number === number ? block : undefined
  }
}
