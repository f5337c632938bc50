/** A chain's state as the runtime sees it, such that what the runtime does shows in outcomes and traces. */
import { EventRecord } from "@palletsim/pallets"
import type { RuntimeInstance } from "@palletsim/runtime"
import { decodeAll, type Hex, textToBareHex } from "@palletsim/storage"
import { Externalities } from "./host/externalities.js"

/** Events are appended decoded, as a pallet's are. */
export class ChainState extends Externalities {
  constructor(protected readonly instance: RuntimeInstance) {
    super(instance.store)
  }

  override append(key: Hex, item: Hex): void {
    const { runtime, system } = this.instance
    if (key !== runtime.eventsKey) return super.append(key, item)
    system.storage.Events.append(decodeAll(runtime.system.resolve(EventRecord), item) as never)
  }
}

/** FRAME counts its storage layers under this key, and removes it when the last has closed. */
const TRANSACTION_LEVEL: Hex = `0x${textToBareHex(":transaction_level:")}`

/**
 * Makes `dry_run_call` a dispatch. Around the call, it empties the events and the XCM queues and records XCM, and some
 * versions then undo everything. The call itself is the transaction that opens once the events have been emptied. Only
 * that reaches the store, and it sees none of the writes around it.
 */
export class DispatchState extends ChainState {
  /** Whether the call's own transaction was seen. A call that a filter stops has none. */
  hasRun = false
  #hasEmptiedEvents = false
  /** Transactions around the call. */
  #outer = 0
  readonly #aside = new Map<Hex, Hex | undefined>()

  override get(key: Hex): Hex | undefined {
    const isKept = key === TRANSACTION_LEVEL || (this.#isAround && this.#aside.has(key))
    if (isKept) return this.#aside.get(key)
    // A trace shows the base filter's reads and the call's, and none of the rest.
    const isShown = this.#hasEmptiedEvents && !(this.hasRun && this.#isAround)
    return isShown ? super.get(key) : this.overlay.peek(this.overlay.cell(key)).bytes()
  }

  override set(key: Hex, value: Hex | undefined): void {
    if (!this.#isAround && key !== TRANSACTION_LEVEL) return super.set(key, value)
    this.#aside.set(key, value)
    if (key === this.instance.runtime.eventsKey) this.#hasEmptiedEvents = true
  }

  override append(key: Hex, item: Hex): void {
    if (!this.#isAround) super.append(key, item)
  }

  override clearPrefix(prefix: Hex, limit: number | undefined) {
    return this.#isAround ? { maybe_cursor: undefined, loops: 0 } : super.clearPrefix(prefix, limit)
  }

  override startTransaction(): void {
    if (this.#hasEmptiedEvents) {
      this.hasRun = true
      super.startTransaction()
    } else this.#outer++
  }

  override endTransaction(keepsWrites: boolean): void {
    if (this.#isAround && this.#outer > 0) this.#outer--
    else super.endTransaction(keepsWrites)
  }

  get #isAround(): boolean {
    return this.openTransactions === 0
  }
}
