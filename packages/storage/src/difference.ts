/** Comparing snapshots. It has an entry of its own, so that only the RPC node loads it. */
import diffModule from "sorted-btree/extended/diffAgainst.js"
import type { Hex } from "./hex.js"
import { Snapshot } from "./store.js"

// Loaders disagree on whether a CommonJS default export arrives wrapped.
const diffAgainst = diffModule.default ?? diffModule

type Change = [key: Hex, value: Hex | undefined]

/** The keys whose bytes differ, in order, with what `to` has under them. What the two share is not visited. */
export const difference = (from: Snapshot, to: Snapshot): Change[] => compare(from, to, false)

/** `difference`, and the keys too that were written with the bytes that they had: each write makes a new entry. */
export const written = (from: Snapshot, to: Snapshot): Change[] => compare(from, to, true)

function compare(from: Snapshot, to: Snapshot, keepsEqual: boolean): Change[] {
  const changes: Change[] = []
  diffAgainst(
    Snapshot.open(from).tree,
    Snapshot.open(to).tree,
    (key) => void changes.push([key, undefined]),
    (key, entry) => void changes.push([key, entry.bytes()]),
    (key, before, after) => {
      const bytes = after.bytes()
      if (keepsEqual || bytes !== before.bytes()) changes.push([key, bytes])
    },
  )
  return changes.sort(([a], [b]) => (a < b ? -1 : 1))
}
