/** What each kind of step does. */
import { Balance, BlockNumber, type Caller, type Outcome, originOf, signerOf } from "@palletsim/pallets"
import { type AnyTrace, type Chain, runtimeInstanceOf, traceOf } from "@palletsim/runtime"
import { type ClearResult, u32 } from "@palletsim/storage"
import type { Action, Step } from "./format.js"
import type { Part } from "./part.js"
import { countKeys, entriesAt, entryAt, type Place, readPlace, type StoredEntry } from "./places.js"
import { readValue } from "./read-value.js"
import type { Scope } from "./scope.js"

/** What a step did. Entries are as they stand after it. */
export type Effect =
  | { readonly kind: "nothing" }
  | { readonly kind: "dispatch" | "submit"; readonly trace: AnyTrace }
  | { readonly kind: "advance"; readonly from: number; readonly to: number }
  | { readonly kind: "read"; readonly place: Place; readonly entries: readonly StoredEntry[] }
  | {
      readonly kind: "write"
      readonly place: Place
      readonly before: StoredEntry
      readonly after: StoredEntry
    }
  | {
      readonly kind: "clear"
      readonly place: Place
      readonly limit: number | undefined
      readonly result: ClearResult
      readonly removed: readonly StoredEntry[]
      readonly entries: readonly StoredEntry[]
    }

type Perform = (chain: Chain) => Effect

/** Each reads all of its step at once, so that mistakes come out before anything runs. */
const ACTIONS: Record<Action, (scope: Scope, part: Part, step: Part) => Perform> = {
  dispatch(scope, part, step) {
    const [origin, call] = [readOrigin(scope, step), scope.call(part)]
    return (chain) => traced("dispatch", chain, () => chain.dispatch(origin as never, call as never))
  },

  submit(scope, part, step) {
    const signer =
      signerOf(originOf(readOrigin(scope, step))) ??
      step.at("from").fail("Only an account can submit an extrinsic; dispatch takes any origin")
    const call = scope.call(part)
    const tip = step.at("tip").isGiven ? (readValue(scope, Balance, step.at("tip")) as bigint) : undefined
    return (chain) => traced("submit", chain, () => chain.submit(signer, call as never, { tip }))
  },

  advance(scope, part) {
    const blocks = (readValue(scope, BlockNumber, part) as number) || part.mustBe("at least 1")
    return (chain) => {
      const from = chain.blockNumber
      chain.advance(blocks)
      return { kind: "advance", from, to: chain.blockNumber }
    }
  },

  read(scope, part) {
    part.fields(["item", "key"])
    const place = readPlace(scope, part)
    return (chain) => ({ kind: "read", place, entries: entriesAt(runtimeInstanceOf(chain), place) })
  },

  write(scope, part) {
    const { value } = part.fields(["item", "key", "value"])
    const place = readPlace(scope, part)
    const { layout, raw } = place
    if (!place.isWhole) part.fail(`${countKeys(layout)}, and write needs a whole key`)
    if (!value.isGiven) value.mustBe("the value to store, or null to remove it")
    const bytes = value.isEmpty
      ? undefined
      : layout.value.encode(readValue(scope, layout.value, value) as never)
    return (chain) => {
      const before = entryAt(runtimeInstanceOf(chain), raw)
      if (bytes === undefined) chain.store.remove(raw)
      else chain.store.set(raw, bytes)
      return { kind: "write", place, before, after: entryAt(runtimeInstanceOf(chain), raw) }
    }
  },

  clear(scope, part) {
    const fields = part.fields(["item", "key", "limit"])
    const place = readPlace(scope, part)
    if (place.isWhole) part.fail("clear takes a map, or leading keys of one; to remove one entry, write null")
    const limit = fields.limit.isEmpty ? undefined : (readValue(scope, u32, fields.limit) as number)
    return (chain) => {
      const before = entriesAt(runtimeInstanceOf(chain), place)
      const result = chain.store.clearPrefix(place.raw, limit)
      const removed = before.filter(({ key }) => chain.store.get(key) === undefined)
      return {
        kind: "clear",
        place,
        limit,
        result,
        removed,
        entries: entriesAt(runtimeInstanceOf(chain), place),
      }
    }
  },
}

function readOrigin(scope: Scope, step: Part): Caller {
  const from = step.at("from")
  if (from.isEmpty) from.mustBe("an origin, such as alice or root")
  return readValue(scope, scope.runtime.types.OriginCaller, from) as Caller
}

const traced = (kind: "dispatch" | "submit", chain: Chain, run: () => Outcome): Effect => ({
  kind,
  trace: traceOf(runtimeInstanceOf(chain), run),
})

export function prepareAction(scope: Scope, { action, part }: Step): Perform {
  if (action === undefined) return () => ({ kind: "nothing" })
  const perform = ACTIONS[action](scope, part.at(action), part)
  return (chain) => part.at(action).blame(() => perform(chain))
}
