/** The `advance` step: by a number of blocks, or until an event. */
import { BlockNumber } from "@palletsim/pallets"
import { type AnyPassed, type Chain, findEvent, PassedBlocks, type PassedSource } from "@palletsim/runtime"
import { isRecord } from "@palletsim/storage"
import type { DataNode } from "./data-node.js"
import { readValue } from "./read-value.js"
import type { Scope } from "./scope.js"

const DEFAULT_WITHIN = 1_000_000

export interface AdvanceEffect {
  readonly kind: "advance"
  readonly from: number
  readonly to: number
  /** The event that the step waited for, if any, and the most blocks that it would wait. */
  readonly until: { readonly event: string; readonly within: number } | undefined
  readonly passed: AnyPassed
  /** What the blocks' trees are printed from. */
  readonly source: PassedSource
}

const readBlocks = (scope: Scope, node: DataNode): number =>
  (readValue(scope, BlockNumber, node) as number) || node.mustBe("at least 1")

function readUntil(scope: Scope, node: DataNode): NonNullable<AdvanceEffect["until"]> {
  const { until, within } = node.fields(["until", "within"])
  const event = until.text("an event's name, such as Scheduler.Dispatched")
  until.locateErrors(() => findEvent(scope.runtime, event, "until"))
  return { event, within: within.isGiven ? readBlocks(scope, within) : DEFAULT_WITHIN }
}

/** The most blocks that an `advance` step may take. */
export const mostBlocksOf = (scope: Scope, node: DataNode): number =>
  isRecord(node.data) ? readUntil(scope, node).within : readBlocks(scope, node)

export function prepareAdvance(scope: Scope, node: DataNode): (chain: Chain) => AdvanceEffect {
  const until = isRecord(node.data) ? readUntil(scope, node) : undefined
  const blocks = mostBlocksOf(scope, node)

  function advance(chain: Chain): AnyPassed {
    if (!until) return chain.advance(blocks)
    try {
      return chain.advanceUntil(until.event as never, { within: blocks })
    } catch {
      // An event that never comes fails a check, beside what happened instead. Any other error is thrown again here.
      return chain.advance(blocks)
    }
  }

  return (chain) => {
    const passed = advance(chain)
    const source = PassedBlocks.sourceOf(passed) as PassedSource
    return { kind: "advance", from: source.from, to: source.to, until, passed, source }
  }
}
