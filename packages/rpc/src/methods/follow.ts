import type { Hash } from "@palletsim/storage"
import type { Backend } from "../backend.js"
import type { Block } from "../blocks/block.js"
import { LIMITS } from "../limits.js"
import { CODES, RpcError } from "../protocol/errors.js"
import type { Session } from "../protocol/session.js"
import type { Subscription } from "../protocol/subscription.js"
import { now, pause } from "../time.js"
import { blockRead } from "./finality.js"

/**
 * PAPI lets go of old blocks on a timer. Stopped before that, and then shown one of them as the head, it would
 * wait for the chain to reach its former height.
 */
const STOP_DELAY_MS = 5
/** PAPI's WebSocket provider gives up on a server at the third stop in a row that is under a second after the last. */
const [MOST_QUICK_STOPS, QUICK_MS] = [2, 1020]

/** One `chainHead_v1_follow`. A block that it has pinned stays readable, even outside the window. */
export class Follow {
  readonly #since = now()
  readonly #pinned = new Map<Hash, Block>()
  /** Reported but not yet as final, oldest first. */
  readonly #unfinalized: { readonly hash: Hash; isHeld: boolean }[] = []

  constructor(
    private readonly backend: Backend,
    private readonly session: Session,
    readonly subscription: Subscription,
    readonly withRuntime: boolean,
  ) {
    const { head } = backend
    for (const block of [head.parent, head]) if (block) this.#pinned.set(block.hash, block)
    const { specName, implName, specVersion, implVersion, transactionVersion, apis } =
      backend.apis.versionJson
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
      stopListening()
      this.#stop()
    })
    subscription.ending.add(stopListening)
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

  /** The protocol has no way to undo finality or to skip a number, but a client follows afresh after a stop. */
  #stop(): void {
    const { session, subscription } = this
    const untilSlow = this.#since + QUICK_MS - now()
    const mustWait = session.transport === "socket" && session.quickStops >= MOST_QUICK_STOPS
    session.quickStops = mustWait || untilSlow <= 0 ? 1 : session.quickStops + 1
    this.backend.delay(pause(Math.max(mustWait ? untilSlow : 0, STOP_DELAY_MS)), () => {
      subscription.notify({ event: "stop" })
      subscription.end()
    })
  }

  #report(block: Block): void {
    const { hash, header } = block
    const { session, subscription } = this
    this.#pinned.set(hash, block)
    const newRuntime = this.withRuntime ? null : undefined
    subscription.notify({
      event: "newBlock",
      blockHash: hash,
      parentBlockHash: header.parent_hash,
      newRuntime,
    })
    subscription.notify({ event: "bestBlockChanged", bestBlockHash: hash })
    const reported = { hash, isHeld: block.body.some((extrinsic) => session.broadcasts.has(extrinsic)) }
    this.#unfinalized.push(reported)
    if (!reported.isHeld) return this.#finalize()
    this.backend.delay(blockRead(session, subscription, hash), () => {
      reported.isHeld = false
      this.#finalize()
    })
  }

  #finalize(): void {
    const held = this.#unfinalized.findIndex(({ isHeld }) => isHeld)
    const hashes = this.#unfinalized
      .splice(0, held < 0 ? Number.POSITIVE_INFINITY : held)
      .map(({ hash }) => hash)
    if (hashes.length > 0)
      this.subscription.notify({ event: "finalized", finalizedBlockHashes: hashes, prunedBlockHashes: [] })
  }
}
