/**
 * Time, on each side. A runtime's inherents need a relay chain's proofs or an author's seal, and it could not open the
 * million blocks that a referendum may wait. So the emulator stands in for the inherents, and passes the idle blocks, for both.
 */
import {
  applyInherents,
  finalizeBlock,
  hashHeader,
  initializeBlock,
  nextToOpen,
  type RealChain,
  type RuntimeInstance,
  runtimeInstanceOf,
  sealBlock,
} from "@palletsim/runtime"
import type { Hex } from "@palletsim/storage"
import { readyBlock } from "../genesis.js"
import { RuntimeTrap } from "../host/host.js"
import { pretendInherents } from "../profile/multiplier.js"
import type { WasmChain } from "../wasm-chain.js"
import { type Effects, effectsOf, runOn } from "./effects.js"
import { noteAuthor } from "./start.js"

/** System's items that count all pallets' hooks, or hold consensus pallets' logs. */
const BOOKKEEPING = ["BlockWeight", "BlockSize", "Digest", "EventCount"]

/** What both sides did in one part of a block. */
export interface BothSides {
  readonly real: Effects
  readonly ours: Effects
}

export class Blocks {
  /** Whether the runtime will end a block whose inherents are only pretended. If not, only openings are compared. */
  readonly canEnd: boolean
  readonly #instance: RuntimeInstance
  readonly #foreign: ReadonlySet<string>
  /** The start of each key that is not compared. */
  readonly #leftOut: readonly Hex[]

  constructor(
    private readonly chain: RealChain,
    private readonly wasm: WasmChain,
  ) {
    this.#instance = runtimeInstanceOf(chain)
    const { pallets, system } = this.#instance.runtime
    const foreign = pallets.filter(({ shape }) => shape?.isForeign)
    this.#foreign = new Set(foreign.map(({ name }) => name))
    this.#leftOut = [
      ...foreign.flatMap(({ layouts }) => Object.values(layouts)),
      ...BOOKKEEPING.flatMap((item) => system.layouts[item] ?? []),
    ].map(({ prefix }) => prefix)
    this.canEnd = this.#tryEnding()
  }

  /** Ends the open block and opens the next, on both sides. */
  next(): BothSides[] {
    const { chain, wasm } = this
    const instance = this.#instance
    const { storage } = instance.system
    const number = chain.blockNumber + 1
    let parentHash = storage.ParentHash.get()
    const end = () => {
      parentHash = hashHeader(finalizeBlock(instance))
    }
    const ended = this.canEnd
      ? [this.#onBoth(storage.Events.get().length, () => this.#endInRuntime(), end)]
      : []
    if (!this.canEnd) runOn("palletsim", end)
    chain.store.commit()

    // The runtime takes the new block's parent from here.
    storage.ParentHash.put(parentHash)
    noteAuthor(chain, false)
    const opened = this.#onBoth(
      0,
      () => wasm.runHooks("initialize"),
      () => initializeBlock(instance, number, parentHash),
    )
    runOn("palletsim", () => applyInherents(instance, number))
    readyBlock(chain)
    noteAuthor(chain, true)
    return [...ended, opened]
  }

  /** Advances until the next block is `last`, or one that the emulator would not skip on the way there. */
  passIdle(last: number): void {
    const { chain } = this
    const [now, before] = [chain.blockNumber, chain.snapshot()]
    sealBlock(this.#instance)
    const next = nextToOpen(this.#instance, now, last)
    chain.restore(before)
    if (next > now + 1) chain.advance(next - 1 - now)
  }

  #endInRuntime(): void {
    pretendInherents(this.chain)
    this.wasm.runHooks("finalize")
  }

  #tryEnding(): boolean {
    try {
      this.chain.store.dryRun(() => this.#endInRuntime())
      return true
    } catch (error) {
      if (error instanceof RuntimeTrap) return false
      throw error
    }
  }

  /** Of what is compared, the state keeps the runtime's. Of the rest, it keeps the emulator's. */
  #onBoth(earlierEvents: number, inRuntime: () => void, inEmulator: () => void): BothSides {
    const { store } = this.chain
    const compared = (action: () => void): Effects => {
      const { events, writes } = effectsOf(this.#instance, earlierEvents, action)
      return {
        events: events.filter(({ event }) => !this.#foreign.has(event.type)),
        writes: new Map(
          [...writes].filter(([key]) => !this.#leftOut.some((prefix) => key.startsWith(prefix))),
        ),
      }
    }
    const real = runOn("the runtime", () => store.dryRun(() => compared(inRuntime)))
    const ours = runOn("palletsim", () => compared(inEmulator))
    const put = (key: Hex, bytes: Hex | undefined) =>
      bytes === undefined ? store.remove(key) : store.set(key, bytes)
    for (const [key, { before }] of ours.writes) if (!real.writes.has(key)) put(key, before.bytes())
    for (const [key, { after }] of real.writes) put(key, after.bytes())
    return { real, ours }
  }
}
