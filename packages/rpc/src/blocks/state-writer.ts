/** Writes that a client asks for, made so that none is lost to the block that carries them. */
import { applyWrites, openBlock, RuntimeInstance, type StorageWrites, sealBlock } from "@palletsim/runtime"
import type { Hex } from "@palletsim/storage"
import { written } from "@palletsim/storage/difference"
import type { Author } from "./author.js"
import type { Block } from "./block.js"

/** Writes that were made after a block's hooks, and what the hooks had left under their keys. */
interface Overrides {
  readonly values: StorageWrites
  readonly displaced: StorageWrites
}

const only = (writes: StorageWrites, isWanted: (key: Hex) => boolean): StorageWrites =>
  new Map([...writes].filter(([key]) => isWanted(key)))

export class StateWriter {
  readonly #overrides = new WeakMap<Block, Overrides>()

  constructor(
    private readonly instance: RuntimeInstance,
    private readonly author: Author,
  ) {}

  /** Puts a block with the writes in the head's place, so that no block number is used up. */
  inHead(writes: StorageWrites): Block {
    if (this.author.hasUnsealedWrites) return this.inNewBlock(writes)
    return this.author.rewriteHead(() => applyWrites(this.instance.store, writes))
  }

  /**
   * Makes a block with the writes. They come before its hooks, so that a task that is written for this very block
   * runs. But a key that the hooks would set anyway, such as the fee multiplier's, is written after them, and again
   * in each block of this kind that follows directly.
   */
  inNewBlock(writes: StorageWrites): Block {
    const { instance, author } = this
    const { store } = instance
    const { head } = author
    const routine = this.#routineKeys(head)
    const ofSystem = only(writes, (key) => this.#isBlockRecord(key))
    const carried = this.#overrides.get(head)
    const late = only(writes, (key) => routine.has(key) && !ofSystem.has(key))
    const early = only(writes, (key) => !late.has(key) && !ofSystem.has(key))
    const values = new Map([...only(carried?.values ?? new Map(), (key) => !writes.has(key)), ...late])
    const displaced = new Map<Hex, Hex | undefined>()

    const block = author.make((draft) => {
      // The library has written what a hook refuses to seal. That must stay, and these writes may be the cure.
      if (author.hasUnsealedWrites) applyWrites(store, writes)
      else {
        store.restore(head.state)
        // The hooks meet a late write once, in the next block that is not of this kind.
        applyWrites(store, new Map([...(carried?.displaced ?? []), ...early]))
        store.commit()
        openBlock(instance, head.header.number + 1, head.hash)
        applyWrites(store, ofSystem)
      }
      draft.afterHooks = () => {
        for (const key of values.keys()) displaced.set(key, store.get(key))
        applyWrites(store, values)
        if (draft.blocks.length === 0) applyWrites(store, ofSystem)
      }
    })
    this.#overrides.set(block, { values, displaced })
    return block
  }

  /** Whether the key is of System's record of the block, such as its number or its events. */
  #isBlockRecord(key: Hex): boolean {
    const { Account, ...others } = this.instance.runtime.system.layouts
    return Object.values(others).some(({ prefix }) => key.startsWith(prefix))
  }

  /** The keys to which an empty block after `head` gives a value. */
  #routineKeys(head: Block): Set<Hex> {
    const trial = new RuntimeInstance(this.instance.runtime, this.instance.store.fork())
    trial.store.restore(head.opened)
    try {
      sealBlock(trial)
    } catch {
      // If the writes do not cure it, the real block throws the same.
      return new Set()
    }
    const changes = written(head.state, trial.store.snapshot())
    return new Set(changes.flatMap(([key, value]) => (value === undefined ? [] : [key])))
  }
}
