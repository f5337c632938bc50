/** What each kind of step does. */
import { Balance, type Caller, type Outcome, originOf, signerOf } from "@palletsim/pallets"
import { type AnyTrace, type Chain, runtimeInstanceOf, traceOf } from "@palletsim/runtime"
import { type ClearResult, u32 } from "@palletsim/storage"
import { type AdvanceEffect, prepareAdvance } from "./advance.js"
import type { DataNode } from "./data-node.js"
import type { Action, Step } from "./format.js"
import { readValue } from "./read-value.js"
import type { Scope } from "./scope.js"
import {
  describeKeyCount,
  entriesAt,
  entryAt,
  readTarget,
  type StorageTarget,
  type StoredEntry,
} from "./storage-target.js"
import { prepareWhoCan, type WhoCanEffect } from "./who-can.js"

/** What a step did. `entries` are read after the step. */
export type Effect =
  | { readonly kind: "nothing" }
  | { readonly kind: "dispatch" | "submit"; readonly trace: AnyTrace }
  | AdvanceEffect
  | WhoCanEffect
  | { readonly kind: "read"; readonly target: StorageTarget; readonly entries: readonly StoredEntry[] }
  | {
      readonly kind: "write"
      readonly target: StorageTarget
      readonly before: StoredEntry
      readonly after: StoredEntry
    }
  | {
      readonly kind: "clear"
      readonly target: StorageTarget
      readonly limit: number | undefined
      readonly result: ClearResult
      readonly removed: readonly StoredEntry[]
      readonly entries: readonly StoredEntry[]
    }

type RunAction = (chain: Chain, onPause?: () => void) => Effect

/** Each validates its step and returns a function that runs it, so that mistakes show before anything runs. */
const ACTIONS: Record<Action, (scope: Scope, node: DataNode, step: DataNode) => RunAction> = {
  dispatch(scope, node, step) {
    const [origin, call] = [readOrigin(scope, step), scope.call(node)]
    return (chain) => traced("dispatch", chain, () => chain.dispatch(origin as never, call as never))
  },

  submit(scope, node, step) {
    const signer =
      signerOf(originOf(readOrigin(scope, step))) ??
      step.at("from").fail("Only an account can submit an extrinsic; dispatch takes any origin")
    const call = scope.call(node)
    const tip = step.at("tip").isGiven ? (readValue(scope, Balance, step.at("tip")) as bigint) : undefined
    return (chain) => traced("submit", chain, () => chain.submit(signer, call as never, { tip }))
  },

  advance: prepareAdvance,
  whoCan: prepareWhoCan,

  read(scope, node) {
    node.fields(["item", "key"])
    const target = readTarget(scope, node)
    return (chain) => ({ kind: "read", target, entries: entriesAt(runtimeInstanceOf(chain), target) })
  },

  write(scope, node) {
    const { value } = node.fields(["item", "key", "value"])
    const target = readTarget(scope, node)
    const { layout, raw } = target
    if (!target.isWhole) node.fail(`${describeKeyCount(layout)}, and write needs a whole key`)
    if (!value.isGiven) value.mustBe("the value to store, or null to remove it")
    const bytes = value.isEmpty
      ? undefined
      : layout.value.encode(readValue(scope, layout.value, value) as never)
    return (chain) => {
      const before = entryAt(runtimeInstanceOf(chain), raw)
      if (bytes === undefined) chain.store.remove(raw)
      else chain.store.set(raw, bytes)
      return { kind: "write", target, before, after: entryAt(runtimeInstanceOf(chain), raw) }
    }
  },

  clear(scope, node) {
    const fields = node.fields(["item", "key", "limit"])
    const target = readTarget(scope, node)
    if (target.isWhole)
      node.fail("clear takes a map, or leading keys of one; to remove one entry, write null")
    const limit = fields.limit.isEmpty ? undefined : (readValue(scope, u32, fields.limit) as number)
    return (chain) => {
      const before = entriesAt(runtimeInstanceOf(chain), target)
      const result = chain.store.clearPrefix(target.raw, limit)
      const removed = before.filter(({ key }) => chain.store.get(key) === undefined)
      return {
        kind: "clear",
        target,
        limit,
        result,
        removed,
        entries: entriesAt(runtimeInstanceOf(chain), target),
      }
    }
  },
}

function readOrigin(scope: Scope, step: DataNode): Caller {
  const from = step.at("from")
  if (from.isEmpty) from.mustBe("an origin, such as alice or root")
  return readValue(scope, scope.runtime.types.OriginCaller, from) as Caller
}

const traced = (kind: "dispatch" | "submit", chain: Chain, run: () => Outcome): Effect => ({
  kind,
  trace: traceOf(runtimeInstanceOf(chain), run),
})

export function prepareAction(scope: Scope, { action, node }: Step): RunAction {
  if (action === undefined) return () => ({ kind: "nothing" })
  const runAction = ACTIONS[action](scope, node.at(action), node)
  return (chain, onPause) => node.at(action).locateErrors(() => runAction(chain, onPause))
}
