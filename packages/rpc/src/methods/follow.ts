import type { Hash } from "@palletsim/storage"
import type { Backend } from "../backend.js"
import type { Block } from "../blocks/block.js"
import { LIMITS } from "../limits.js"
import { CODES, RpcError } from "../protocol/errors.js"
import type { Session } from "../protocol/session.js"
import type { Subscription } from "../protocol/subscription.js"
import { now, pause } from "../time.js"
import { blockRead, caughtUp } from "./finality.js"

/**
 * PAPI lets go of old blocks on a timer. Stopped before that, and then shown one of them as the head, it would
 * wait for the chain to reach its former height.
 */
const STOP_DELAY_MS = 5
/** PAPI's WebSocket provider gives up on a server at the third stop in a row that is under a second after the last. */
const [MOST_QUICK_STOPS, QUICK_MS] = [2, 1020]

function runtimeOf({ apis }: Backend) {
  const { specName, implName, specVersion, implVersion, transactionVersion, apis: listed } = apis.versionJson
  const spec = { specName, implName, specVersion, implVersion, transactionVersion }
  return { type: "valid", spec: { ...spec, apis: Object.fromEntries(listed) } }
}

/** One `chainHead_v1_follow`. A block that it has pinned stays readable, even outside the window. */
export class Follow {
  /** The operations that wait for `chainHead_v1_continue`, by their ids. */
  readonly paused = new Map<string, () => void>()
  readonly #since = now()
  readonly #pinned = new Map<Hash, Block>()
  /** Heads that the client has not been told of yet, oldest first. */
  readonly #waiting: Block[]
  /** Reported but not yet as final, oldest first. `held` is the wait for the client to read it. */
  readonly #unfinalized: { readonly hash: Hash; held: Promise<void> | undefined }[] = []
  #best: Block
  /** The hash by which the client knows it. */
  #bestAs: Hash
  #isReporting = true

  constructor(
    private readonly backend: Backend,
    private readonly session: Session,
    readonly subscription: Subscription,
    readonly withRuntime: boolean,
  ) {
    const { head } = backend
    const missed = session.follower.takeMissed()
    this.#best = missed[0]?.parent ?? head
    this.#bestAs = this.#best.hash
    this.#waiting = missed.length === 0 || missed.at(-1)?.hash === head.hash ? missed : [...missed, head]
    for (const block of [this.#best.parent, this.#best]) if (block) this.#pinned.set(block.hash, block)
    subscription.notify({
      event: "initialized",
      finalizedBlockHashes: [...this.#pinned.keys()],
      finalizedBlockRuntime: withRuntime ? runtimeOf(backend) : undefined,
    })
    subscription.notify({ event: "bestBlockChanged", bestBlockHash: this.#best.hash })
    subscription.ending.add(
      backend.author.heads.add((block) => {
        this.#waiting.push(block)
        this.#reportWaiting()
      }),
    )
    this.#reportWaiting()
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

  /** Notes that the client has read a block's events. */
  noteEventsRead(block: Block): void {
    if (!this.#hasOwnTransaction(block)) this.session.follower.watchesEvents = true
    this.session.reads.tell(block.hash, "events")
  }

  #hasOwnTransaction({ body }: Block): boolean {
    return body.some((extrinsic) => this.session.broadcasts.has(extrinsic))
  }

  #reportWaiting(): void {
    while (this.#isReporting && !this.subscription.isOver) {
      const [block] = this.#waiting
      if (block === undefined) break
      if (this.#takesInPlace(block)) this.#waiting.shift()
      else if (block.parent?.hash !== this.#best.hash || this.#pinned.size >= LIMITS.pinnedBlocks)
        this.#stop()
      else {
        this.#waiting.shift()
        this.#report(block)
        if (block.hasHookEvents && this.session.follower.watchesEvents) this.#awaitEventsRead(block)
      }
    }
  }

  /**
   * A stop shows a client a rewritten head, but makes PAPI give up its transactions. So a client that has some under
   * way gets the new state under the hash that it knows, as in Chopsticks.
   */
  #takesInPlace(block: Block): boolean {
    const known = this.#pinned.get(this.#bestAs)
    if (!known || this.session.broadcasts.size === 0 || block.formerHashes?.[0] !== this.#best.hash)
      return false
    this.#pinned.set(known.hash, { ...known, state: block.state, opened: block.opened })
    this.#best = block
    return true
  }

  #report(block: Block): void {
    const { hash } = block
    const parentBlockHash = this.#bestAs
    const { backend, session, subscription } = this
    this.#pinned.set(hash, block)
    this.#best = block
    this.#bestAs = hash
    const newRuntime = this.withRuntime ? null : undefined
    subscription.notify({
      event: "newBlock",
      blockHash: hash,
      parentBlockHash,
      newRuntime,
    })
    subscription.notify({ event: "bestBlockChanged", bestBlockHash: hash })
    const reported = { hash, held: undefined as Promise<void> | undefined }
    this.#unfinalized.push(reported)
    if (!this.#hasOwnTransaction(block)) return this.#finalize()
    reported.held = backend.delay(blockRead(session, subscription, hash), () => {
      reported.held = undefined
      this.#finalize()
    })
  }

  #finalize(): void {
    const held = this.#unfinalized.findIndex(({ held }) => held)
    const hashes = this.#unfinalized
      .splice(0, held < 0 ? Number.POSITIVE_INFINITY : held)
      .map(({ hash }) => hash)
    if (hashes.length > 0)
      this.subscription.notify({ event: "finalized", finalizedBlockHashes: hashes, prunedBlockHashes: [] })
  }

  /** Clients that are told of many blocks at once read only the latest. */
  #awaitEventsRead({ hash }: Block): void {
    const { backend, session, subscription } = this
    this.#isReporting = false
    const read = blockRead(session, subscription, hash, ["events"]).then((isRead) => {
      session.follower.watchesEvents = isRead
    })
    backend.delay(read, () => {
      this.#isReporting = true
      this.#reportWaiting()
    })
  }

  /** The protocol has no way to undo finality or to skip a number, but a client follows afresh after a stop. */
  #stop(): void {
    const { backend, session, subscription } = this
    this.#isReporting = false
    backend.delay(this.#readyToStop(), () => {
      if (subscription.isOver) return
      const { number } = this.#best.header
      const first = this.#waiting.findIndex(
        ({ hasHookEvents, parent, header }) => hasHookEvents && parent && header.number > number,
      )
      if (first >= 0 && session.follower.watchesEvents)
        backend.delay(session.follower.leave(this.#waiting.slice(first)), () => {})
      subscription.notify({ event: "stop" })
      subscription.end()
    })
  }

  async #readyToStop(): Promise<void> {
    const { session } = this
    const { follower } = session
    // A client that is stopped first never learns that its transaction is final.
    if (this.#unfinalized.length > 0) {
      await Promise.all(this.#unfinalized.map(({ held }) => held))
      await caughtUp(session)
    }
    const untilSlow = this.#since + QUICK_MS - now()
    const mustWait = session.transport === "socket" && follower.quickStops >= MOST_QUICK_STOPS
    follower.quickStops = mustWait || untilSlow <= 0 ? 1 : follower.quickStops + 1
    await pause(Math.max(mustWait ? untilSlow : 0, STOP_DELAY_MS))
  }
}
