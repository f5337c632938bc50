/** Transactions that wait for a block. */
import { InvalidTransaction, inherentCount, type RuntimeInstance } from "@palletsim/runtime"
import type { AccountId, Hash } from "@palletsim/storage"
import type { Block } from "../blocks/block.js"
import { LIMITS } from "../limits.js"
import { CODES, RpcError } from "../protocol/errors.js"
import { Recent } from "../recent.js"
import type { Checker } from "./checker.js"
import type { Extrinsic, Signed } from "./decode.js"
import { refusal } from "./refusal.js"

/** Under the names by which `author_submitAndWatchExtrinsic` reports it. */
export type Status = "future" | "ready" | "invalid" | "dropped" | { usurped: Hash } | { inBlock: Block }

export interface Pending {
  readonly extrinsic: Extrinsic
  readonly signer: AccountId
  readonly nonce: number
  readonly priority: bigint
  readonly watch: (status: Status) => void
  status?: Status
}

/** What became of the transactions that were offered to some blocks. It counts only once those are kept. */
export type Verdicts = Map<Pending, { readonly status: Status; readonly thrown?: unknown }>

const slot = (signer: AccountId, nonce: number) => `${signer} ${nonce}`
const nonceOf = ({ system }: RuntimeInstance, who: AccountId) => system.storage.Account.get(who).nonce
const byPriority = (a: Pending, b: Pending) => Number(b.priority - a.priority)

export class Pool {
  readonly #instance: RuntimeInstance
  readonly #checker: Checker
  /** In the order of arrival. */
  readonly #slots = new Map<string, Pending>()
  /** Transactions that could not be run. A client that only broadcasts learns of it by validating again. */
  readonly faulty = new Recent<Hash>(LIMITS.pool)
  /** Transactions that a client has been told are valid, at some block. */
  readonly vouched = new Recent<Hash>(LIMITS.pool)

  constructor(instance: RuntimeInstance, checker: Checker) {
    this.#instance = instance
    this.#checker = checker
  }

  get extrinsics(): Extrinsic[] {
    return Array.from(this.#slots.values(), ({ extrinsic }) => extrinsic)
  }

  get isEmpty(): boolean {
    return this.#slots.size === 0
  }

  get hasReady(): boolean {
    return this.hasReadyWithout(new Map())
  }

  /** Whether a transaction is ready that has no verdict yet. */
  hasReadyWithout(verdicts: Verdicts): boolean {
    for (const pending of this.#slots.values()) {
      if (pending.status === "ready" && !verdicts.has(pending)) return true
    }
    return false
  }

  /** The account's nonce, after those of its transactions that are ready. */
  nextNonce(who: AccountId): number {
    let nonce = nonceOf(this.#instance, who)
    while (this.#slots.has(slot(who, nonce))) nonce++
    return nonce
  }

  /** Takes a transaction, or throws the error with which a node would refuse it. */
  add(extrinsic: Extrinsic, watch: Pending["watch"] = () => {}): void {
    const validity = this.#checker.validate(this.#instance, extrinsic)
    if (!validity.success) throw refusal(validity.value)
    const { priority } = validity.value
    const { signer, nonce } = extrinsic.signed as Signed & { signer: AccountId }
    const rival = this.#slots.get(slot(signer, nonce))
    if (rival?.extrinsic.hash === extrinsic.hash)
      throw new RpcError(CODES.alreadyImported, "Transaction Already Imported", extrinsic.hash)
    if (rival && rival.priority >= priority) {
      const why = `a transaction with the nonce ${nonce} waits already, and only a higher priority replaces it`
      throw new RpcError(CODES.lowPriority, `Priority is too low: (${rival.priority} vs ${priority})`, why)
    }
    if (!rival && this.#slots.size >= LIMITS.pool)
      throw new RpcError(
        CODES.poolFull,
        "Immediately Dropped",
        `the pool holds ${LIMITS.pool} transactions at most`,
      )
    if (rival) this.#remove(rival, { usurped: extrinsic.hash })
    this.faulty.delete(extrinsic.hash)
    const pending = { extrinsic, signer, nonce, priority, watch }
    this.#slots.set(slot(signer, nonce), pending)
    const isReady =
      nonce === nonceOf(this.#instance, signer) ||
      this.#slots.get(slot(signer, nonce - 1))?.status === "ready"
    if (!isReady) return mark(pending, "future")
    for (const next of this.#runFrom(signer, nonce)) mark(next, "ready")
  }

  /** Applies what fits the open block, highest priority first, and gives what got in. The pool itself stays as it is. */
  fill(verdicts: Verdicts): Pending[] {
    const instance = this.#instance
    const isNext = (pending: Pending) =>
      !verdicts.has(pending) && pending.nonce === nonceOf(instance, pending.signer)
    const queue = [...this.#slots.values()].filter(isNext).sort(byPriority)
    const included = []
    for (let pending = queue.shift(); pending; pending = queue.shift()) {
      if (!this.#apply(pending, verdicts)) continue
      included.push(pending)
      const follower = this.#slots.get(slot(pending.signer, pending.nonce + 1))
      if (follower === undefined || !isNext(follower)) continue
      const place = queue.findIndex(({ priority }) => priority < follower.priority)
      queue.splice(place < 0 ? queue.length : place, 0, follower)
    }
    return included
  }

  /** Lets go of what has a verdict, and judges the rest by the new state. */
  settle(verdicts: Verdicts): void {
    for (const [pending, { status, thrown }] of verdicts) {
      this.#remove(pending, status)
      if (thrown !== undefined) this.faulty.add(pending.extrinsic.hash)
    }
    for (const pending of this.#slots.values()) {
      if (!this.#checker.validate(this.#instance, pending.extrinsic).success) this.#remove(pending, "invalid")
    }
    const signers = new Set(Array.from(this.#slots.values(), ({ signer }) => signer))
    const ready = new Set([...signers].flatMap((who) => this.#runFrom(who, nonceOf(this.#instance, who))))
    for (const pending of this.#slots.values()) mark(pending, ready.has(pending) ? "ready" : "future")
  }

  clear(): void {
    for (const pending of this.#slots.values()) this.#remove(pending, "dropped")
  }

  #apply(pending: Pending, verdicts: Verdicts): boolean {
    const instance = this.#instance
    try {
      const { success, value } = this.#checker.apply(instance, pending.extrinsic)
      if (success) return true
      const isCrowdedOut =
        value.name === InvalidTransaction.ExhaustsResources.name &&
        (instance.system.storage.ExtrinsicIndex.get() ?? 0) > inherentCount(instance.runtime)
      if (!isCrowdedOut) verdicts.set(pending, { status: "invalid" })
    } catch (thrown) {
      verdicts.set(pending, { status: "invalid", thrown })
    }
    return false
  }

  /** A signer's transactions from `nonce` up to the first gap. */
  #runFrom(signer: AccountId, nonce: number): Pending[] {
    const run = []
    for (
      let next = this.#slots.get(slot(signer, nonce));
      next;
      next = this.#slots.get(slot(signer, next.nonce + 1))
    )
      run.push(next)
    return run
  }

  #remove(pending: Pending, status: Status): void {
    this.#slots.delete(slot(pending.signer, pending.nonce))
    mark(pending, status)
  }
}

function mark(pending: Pending, status: Status): void {
  if (pending.status === status) return
  pending.status = status
  pending.watch(status)
}
