import type { Hash } from "@palletsim/storage"
import type { Backend } from "../backend.js"
import type { Block } from "../blocks/block.js"
import { LIMITS } from "../limits.js"
import { CODES, RpcError } from "../protocol/errors.js"
import type { Subscription } from "../protocol/subscription.js"

/**
 * PAPI lets go of old blocks on a timer. Stopped before that, and then shown one of them as the head, it would
 * wait for the chain to reach its former height.
 */
const STOP_DELAY_MS = 5

/** One `chainHead_v1_follow`. A block that it has pinned stays readable, even outside the window. */
export class Follow {
  readonly #pinned = new Map<Hash, Block>()

  constructor(
    backend: Backend,
    readonly subscription: Subscription,
    readonly withRuntime: boolean,
  ) {
    const { head, runtime } = backend
    for (const block of [head.parent, head]) if (block) this.#pinned.set(block.hash, block)
    const { specName, implName, specVersion, implVersion, transactionVersion, apis } = runtime.versionJson
    const spec = {
      specName,
      implName,
      specVersion,
      implVersion,
      transactionVersion,
      apis: Object.fromEntries(apis),
    }
    subscription.notify({
      event: "initialized",
      finalizedBlockHashes: [...this.#pinned.keys()],
      finalizedBlockRuntime: withRuntime ? { type: "valid", spec } : undefined,
    })
    subscription.notify({ event: "bestBlockChanged", bestBlockHash: head.hash })

    const stopListening = backend.author.heads.add((block, previous) => {
      if (block.parent?.hash === previous.hash && this.#pinned.size < LIMITS.pinnedBlocks)
        return this.#report(block)
      // The protocol has no way to undo finality or to skip a number, but a client follows afresh after a stop.
      stopListening()
      backend.delay(STOP_DELAY_MS, () => {
        subscription.notify({ event: "stop" })
        subscription.end()
      })
    })
    subscription.onEnd(stopListening)
  }

  block(hash: Hash): Block {
    const block = this.#pinned.get(hash)
    if (block) return block
    throw new RpcError(CODES.notPinned, `Block ${hash} is not pinned by this subscription`)
  }

  /** All or none. */
  unpin(hashes: readonly Hash[]): void {
    if (new Set(hashes).size < hashes.length)
      throw new RpcError(CODES.duplicateHashes, "A hash is listed twice")
    for (const hash of hashes) this.block(hash)
    for (const hash of hashes) this.#pinned.delete(hash)
  }

  #report(block: Block): void {
    const { hash, header } = block
    const { subscription } = this
    this.#pinned.set(hash, block)
    const newRuntime = this.withRuntime ? null : undefined
    subscription.notify({
      event: "newBlock",
      blockHash: hash,
      parentBlockHash: header.parent_hash,
      newRuntime,
    })
    subscription.notify({ event: "bestBlockChanged", bestBlockHash: hash })
    subscription.notify({ event: "finalized", finalizedBlockHashes: [hash], prunedBlockHashes: [] })
  }
}
