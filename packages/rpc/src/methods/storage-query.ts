/** The storage queries that `chainHead_v1` and `archive_v1` share. */
import { blake2_256, checkNames, type Hex } from "@palletsim/storage"
import type { Backend } from "../backend.js"
import type { Block } from "../blocks/block.js"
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

function* answer(backend: Backend, block: Block, { key, type, after }: Query): Generator<Item> {
  const { store } = backend.stateOf(block)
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

export function runQueries(backend: Backend, block: Block, list: readonly Query[]): Item[] {
  const items = []
  const spend = answerBudget()
  for (const query of list) {
    for (const item of answer(backend, block, query)) {
      spend(...Object.values(item))
      items.push(item)
    }
  }
  return items
}
