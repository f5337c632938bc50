/** Whether a pallet's storage still decodes, as `try-runtime` checks it. Reading would take a bad value for a missing one. */
import {
  ABSENT,
  DecodeError,
  decodeAll,
  type Hex,
  ITEM_PREFIX_LENGTH,
  type Layout,
  type Store,
} from "@palletsim/storage"
import type { PalletInstance } from "../compose/runtime-definition.js"

function problemAt(store: Store, layout: Layout, key: Hex): string | undefined {
  if (layout.keys.length > 0 && layout.keys.every(([hasher]) => hasher.reversible)) {
    const keys = layout.readKeys(key, 0, ITEM_PREFIX_LENGTH)
    if (keys === ABSENT || layout.rawKey(keys) !== key)
      return "its key is not of the item's hashers and types"
  }
  try {
    decodeAll(layout.value, store.get(key) as Hex)
    return undefined
  } catch (error) {
    if (error instanceof DecodeError) return `its value is not of the item's type. ${error.message}`
    throw error
  }
}

/** What is wrong with each of the pallet's entries that does not decode whole, by raw key. */
export function undecodable(store: Store, { layouts }: PalletInstance): Map<Hex, string> {
  const problems = new Map<Hex, string>()
  for (const layout of Object.values(layouts)) {
    const { prefix, label } = layout
    const isSingle = layout.keys.length === 0
    const keys = isSingle ? [prefix].filter((key) => store.get(key) !== undefined) : store.keys(prefix)
    for (const key of keys) {
      const problem = problemAt(store, layout, key)
      if (problem) problems.set(key, `${label} does not decode${isSingle ? "" : ` at ${key}`}: ${problem}`)
    }
  }
  return problems
}
