/** A chain's `advance` and `advanceUntil`. */
import { checkNames, describeInput, synchronous } from "@palletsim/storage"
import { advance, advanceUntilEvent, advanceUntilTrue, checkBlocks } from "../../core/blocks/advance.js"
import type { Passed } from "../../core/blocks/passed.js"
import { findEvent } from "../../core/compose/find-event.js"
import type { RuntimeInstance } from "../../core/runtime-instance.js"
import { passedSince } from "../../inspect/print/passed.js"

/** What `advanceUntil` takes besides what it waits for. */
export interface UntilOptions {
  /** The most blocks to wait: 1,000,000 for an event and 100,000 for a function, unless given. */
  readonly within?: number
}

export function advanceBy(instance: RuntimeInstance, blocks: number): Passed {
  const from = instance.system.storage.Number.get()
  return passedSince(instance, from, advance(instance, blocks))
}

export function advanceUntil(
  instance: RuntimeInstance,
  chain: unknown,
  until: unknown,
  options: unknown = {},
): Passed {
  checkNames(options, ["within"], "advanceUntil's options")
  const from = instance.system.storage.Number.get()
  const limit = (usual: number) => checkBlocks(options.within ?? usual, "advanceUntil's within")
  const never = (problem: string, within: number, advice: string): never => {
    throw new Error(
      `advanceUntil: ${problem} within ${within} blocks of block ${from}, where the chain stays; ${advice}`,
    )
  }

  if (typeof until === "function") {
    const within = limit(100_000)
    const holds = () => Boolean(synchronous(until(chain), "advanceUntil's function"))
    const log = advanceUntilTrue(instance, holds, within)
    return passedSince(
      instance,
      from,
      log ?? never("the function did not hold", within, "to wait longer, give { within }"),
    )
  }
  if (typeof until !== "string")
    throw new TypeError(
      `advanceUntil takes an event's name or a function of the chain, got ${describeInput(until)}${typeof until === "number" ? "; to reach a block, use chain.advance(block - chain.blockNumber)" : ""}`,
    )
  const within = limit(1_000_000)
  const { pallet, name } = findEvent(instance.runtime, until, "advanceUntil")
  const log = advanceUntilEvent(instance, { pallet, matches: ({ type }) => type === name }, within)
  const advice = `console.log(chain.fork().advance(${within})) shows what happens instead`
  return passedSince(instance, from, log ?? never(`no hook emitted ${until}`, within, advice))
}
