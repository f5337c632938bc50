import sortedBTree from "sorted-btree"
import type { Hex } from "../hex.js"
import type { Entry } from "./entry.js"

// Loaders disagree on whether a CommonJS default export arrives wrapped.
const BTree = sortedBTree.default ?? sortedBTree

/** Entries in the byte order of their keys. A clone shares all its nodes until one is written. */
export type Tree = InstanceType<typeof BTree<Hex, Entry>>

// Lower-case hex sorts as its bytes do.
const compare = (a: Hex, b: Hex) => (a < b ? -1 : a === b ? 0 : 1)

export const createTree = (): Tree => new BTree<Hex, Entry>(undefined, compare)

/** The entries whose keys start with `prefix`. */
export const entriesUnder = (tree: Tree, prefix: Hex): [Hex, Entry][] => tree.getRange(prefix, `${prefix}g`)

export const hasKeyUnder = (tree: Tree, prefix: Hex): boolean =>
  tree.getRange(prefix, `${prefix}g`, false, 1).length > 0
