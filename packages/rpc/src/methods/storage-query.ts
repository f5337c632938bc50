/** The storage queries that `chainHead_v1` and `archive_v1` share. */
import { blake2_256, checkNames, createStore, type Hex, type Store } from "@palletsim/storage"
import type { Backend } from "../backend.js"
import type { Block } from "../blocks/block.js"
import { LIMITS } from "../limits.js"
import { answerBudget, badParams } from "../protocol/errors.js"
import { bytes, listOf, oneOf, optional, type Param } from "../protocol/params.js"

const kind = oneOf("value", "hash", "closestDescendantMerkleValue", "descendantsValues", "descendantsHashes")

export const queries = listOf((input, what) => {
  checkNames(input, ["key", "type", "paginationStartKey"], what)
  return {
    key: bytes(input.key, `${what}.key`),
    type: kind(input.type, `${what}.type`),
    after: optional(bytes)(input.paginationStartKey, `${what}.paginationStartKey`),
  }
})

export const noChildTrie: Param<void> = (input) => {
  if (input != null) badParams("Child tries are not emulated")
}

type Query = ReturnType<typeof queries>[number]
type Item = { readonly key: Hex } & Readonly<Record<string, Hex>>

function* answer(backend: Backend, block: Block, store: Store, { key, type, after }: Query): Generator<Item> {
  if (type === "closestDescendantMerkleValue") {
    // There is no trie. Clients only compare this with the last one, and read again if it differs.
    if (!store.keys(key).next().done) yield { key, [type]: block.hash }
    return
  }
  for (const found of type === "value" || type === "hash" ? [key] : store.keys(key, after)) {
    const value = backend.read(block, found)
    if (value === undefined) continue
    yield type === "value" || type === "descendantsValues"
      ? { key: found, value }
      : { key: found, hash: blake2_256(value) }
  }
}

/** Finds the items as they are asked for. Other requests may be answered in between. */
export function* runQueries(backend: Backend, block: Block, list: readonly Query[]): Generator<Item> {
  const store = createStore()
  store.restore(block.state)
  for (const query of list) yield* answer(backend, block, store, query)
}

export function* withinBudget(items: Iterable<Item>): Generator<Item> {
  const spend = answerBudget()
  for (const item of items) {
    spend(...Object.values(item))
    yield item
  }
}

/** In characters. A page ends with the item that takes it past this. */
const PAGE_LENGTH = 1 << 20

/** The items a page at a time, each page with the length of its keys and values. */
export function* inPages(all: Iterable<Item>): Generator<{ items: Item[]; length: number }> {
  let page = { items: [] as Item[], length: 0 }
  for (const item of all) {
    page.items.push(item)
    for (const text of Object.values(item)) page.length += text.length
    if (page.items.length < LIMITS.keysPerPage && page.length < PAGE_LENGTH) continue
    yield page
    page = { items: [], length: 0 }
  }
  if (page.items.length > 0) yield page
}
