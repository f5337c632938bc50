import type { Hash } from "@palletsim/storage"
import type { Block } from "./block.js"

/** The blocks that were most recently made or gone back to, on any branch. */
export class History {
  readonly #blocks = new Map<Hash, Block>()
  readonly #held = new Map<Hash, { readonly block: Block; readonly holders: number }>()

  constructor(readonly window: number) {}

  get(hash: Hash): Block | undefined {
    return this.#blocks.get(hash) ?? this.#held.get(hash)?.block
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

  /** Keeps a block readable, even outside the window, until the function that this gives is called. */
  hold(block: Block): () => void {
    const count = (change: number) => {
      const holders = (this.#held.get(block.hash)?.holders ?? 0) + change
      if (holders > 0) this.#held.set(block.hash, { block, holders })
      else this.#held.delete(block.hash)
    }
    count(1)
    return () => count(-1)
  }

  /** `head` and the earlier blocks of its branch that are kept, latest first. It steps over gaps. */
  *branch(head: Block): Generator<Block, void, undefined> {
    for (let block: Block | undefined = head; block; block = block.ancestor && this.get(block.ancestor))
      yield block
  }

  /** The block with this number among `head` and its ancestors. */
  ancestor(head: Block, number: number): Block | undefined {
    for (const block of this.branch(head))
      if (block.header.number <= number) return block.header.number === number ? block : undefined
    return undefined
  }
}
