/** Comparing snapshots. It has an entry of its own, so that only the RPC node loads it. */
import diffModule from "sorted-btree/extended/diffAgainst.js"
import type { Hex } from "./hex.js"
import { Snapshot } from "./store.js"

// Loaders disagree on whether a CommonJS default export arrives wrapped.
const diffAgainst = diffModule.default ?? diffModule

/** The keys whose bytes differ, in order, with what `to` has under them. What the two share is not visited. */
export function difference(from: Snapshot, to: Snapshot): [key: Hex, value: Hex | undefined][] {
  const changes: [Hex, Hex | undefined][] = []
  diffAgainst(
    Snapshot.open(from).tree,
    Snapshot.open(to).tree,
    (key) => void changes.push([key, undefined]),
    (key, entry) => void changes.push([key, entry.bytes()]),
    (key, before, after) => {
      const bytes = after.bytes()
      if (bytes !== before.bytes()) changes.push([key, bytes])
    },
  )
  return changes.sort(([a], [b]) => (a < b ? -1 : 1))
}
