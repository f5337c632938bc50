/**
 * Child tries. Their keys lie in the one store, under a prefix that a runtime can neither write nor see, so that
 * transactions, snapshots and exported states cover them. Users store such states, so this layout may never change.
 */
import {
  clearPrefix,
  type Hex,
  Reader,
  readLength,
  type Store,
  textToBareHex,
  trieRoot,
  withLength,
} from "@palletsim/storage"
import { CHILD_STORAGE } from "./externalities.js"

type Pair = [key: Hex, value: Hex]

export const CHILD_KEYS: Hex = `${CHILD_STORAGE}${textToBareHex("palletsim:")}`
/** Where a node keeps each child's root. */
const CHILD_ROOTS: Hex = `${CHILD_STORAGE}${textToBareHex("default:")}`

export const childPrefix = (name: Hex): Hex => `${CHILD_KEYS}${withLength(name.slice(2))}`

/** Where the store keeps a child trie's key. `name` is the trie's without `:child_storage:default:`. */
export const childKey = (name: Hex, key: Hex): Hex => `${childPrefix(name)}${key.slice(2)}`

/** `Store.clearPrefix` refuses these keys, as the runtime's own must. */
export function clearChild({ overlay }: Store, prefix: Hex, limit = Number.POSITIVE_INFINITY) {
  const { visited, isComplete } = clearPrefix(overlay, prefix, limit)
  return { maybe_cursor: isComplete ? undefined : prefix, loops: visited }
}

export function childRoot(store: Store, name: Hex, version: number): Hex {
  const prefix = childPrefix(name)
  const pairs = Array.from(
    store.keys(prefix),
    (key): Pair => [`0x${key.slice(prefix.length)}`, store.get(key) ?? "0x"],
  )
  return trieRoot(pairs, { version })
}

/** The root as a node has it: each child trie counts as one key, whose value is that child's root. */
export function stateRoot(store: Store, version: number): Hex {
  const top = new Map<Hex, Hex>()
  const children = new Set<Hex>()
  for (const key of store.keys()) {
    if (key.startsWith(CHILD_KEYS)) {
      const rest = new Reader(`0x${key.slice(CHILD_KEYS.length)}`)
      children.add(`0x${rest.take(readLength(rest))}`)
    } else top.set(key, store.get(key) ?? "0x")
  }
  for (const name of children) top.set(`${CHILD_ROOTS}${name.slice(2)}`, childRoot(store, name, version))
  return trieRoot(inKeyOrder(top), { version })
}

export const inKeyOrder = (pairs: ReadonlyMap<Hex, Hex>): Pair[] =>
  [...pairs].sort(([a], [b]) => (a < b ? -1 : 1))
