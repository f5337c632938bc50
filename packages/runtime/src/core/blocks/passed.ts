/** What `advance` returns. */
import {
  type Change,
  type Difference,
  type Event,
  INSPECT,
  type InspectOptions,
  type Outcome,
} from "@palletsim/pallets"
import { deepFreeze, jsonOf, netChanges } from "@palletsim/storage"
import type { RuntimeDefinition } from "../compose/runtime-definition.js"
import { decodeChange } from "../dispatch/changes.js"
import type { HookLog, HookRun } from "./hook-log.js"

export interface PassedPrintOptions {
  /** Adds a terminal's colour codes. */
  readonly colour?: boolean
  /** Leaves out no block, and leaves hashes, bytes, text and lists uncut. */
  readonly full?: boolean
}

/** What the pallets' hooks did while blocks passed, from the sealing of the block that was open. */
export interface Passed<O extends Outcome = Outcome> {
  /** Every event that hooks emitted, in order, those of the calls that they ran among them. */
  readonly events: O["events"]
  /** The same events by block. Blocks without any are left out. */
  readonly blocks: readonly { readonly block: number; readonly events: O["events"] }[]
  /** The outcome of each call that a hook ran, such as a scheduled one, with the block that it ran in. */
  readonly inner: readonly (O & { readonly block: number })[]
  /** The hooks' net storage writes in key order, without `System.Events`. */
  readonly changes: readonly Change[]
  /** The entries of `chain.compatibility` that all this rested on. */
  readonly assumed: readonly Difference[]
  /** The events and calls as a tree, by block. */
  toString(options?: PassedPrintOptions): string
}

/** Where a `Passed` came from. */
export interface PassedSource {
  readonly runtime: RuntimeDefinition
  readonly log: HookLog
  /** The block that was open before, and the one that is open after. */
  readonly from: number
  readonly to: number
}

type Print = (source: PassedSource, options: PassedPrintOptions) => string

function byBlock(runs: readonly HookRun[]): Passed["blocks"] {
  const blocks: { block: number; events: Event[] }[] = []
  for (const { block, events } of runs.filter(({ events }) => events.length > 0)) {
    const last = blocks.at(-1)
    if (last?.block === block) last.events.push(...events)
    else blocks.push({ block, events: [...events] })
  }
  return deepFreeze(blocks)
}

/** A `Passed`. Its lists are worked out when read, since a long wait may have many events that nobody asks for. */
export class PassedBlocks implements Passed {
  readonly #source: PassedSource
  readonly #print: Print
  #blocks: Passed["blocks"] | undefined
  #events: Passed["events"] | undefined
  #changes: Passed["changes"] | undefined
  declare readonly events: Passed["events"]
  readonly inner: Passed["inner"]

  constructor(source: PassedSource, print: Print) {
    this.#source = source
    this.#print = print
    // As an own property, the events count in equality and survive a spread.
    Object.defineProperty(this, "events", PassedBlocks.#EVENTS)
    this.inner = Object.freeze(
      source.log.entries.flatMap((entry) =>
        "runs" in entry ? [] : entry.inner.map((outcome) => Object.assign(outcome, { block: entry.block })),
      ),
    )
  }

  static readonly #EVENTS = {
    enumerable: true,
    get(this: PassedBlocks) {
      this.#events ??= Object.freeze(this.blocks.flatMap(({ events }) => events))
      return this.#events
    },
  }

  /** `undefined` for anything but a `Passed`. */
  static sourceOf(passed: unknown): PassedSource | undefined {
    return passed instanceof PassedBlocks ? passed.#source : undefined
  }

  get blocks(): Passed["blocks"] {
    this.#blocks ??= byBlock(this.#source.log.runs())
    return this.#blocks
  }

  get changes(): Passed["changes"] {
    const { runtime, log } = this.#source
    this.#changes ??= deepFreeze(
      netChanges(log.writes(), runtime.eventsKey).map((change) => decodeChange(runtime, change)),
    )
    return this.#changes
  }

  get assumed(): Passed["assumed"] {
    return Object.freeze([...this.#source.log.assumed])
  }

  toJSON(key?: string): object {
    return jsonOf({ ...this }, key)
  }

  toString(options: PassedPrintOptions = {}): string {
    return this.#print(this.#source, options)
  }

  [INSPECT](_depth?: number, options?: InspectOptions): string {
    return this.toString({ colour: options?.colors === true })
  }
}
