/** `state_*`: storage, the runtime's version and its APIs. */
import { blake2_256, byteLength, type Hash, type Hex } from "@palletsim/storage"
import { written } from "@palletsim/storage/difference"
import type { Backend } from "../backend.js"
import type { Block } from "../blocks/block.js"
import { LIMITS } from "../limits.js"
import { answerBudget, CODES, RpcError } from "../protocol/errors.js"
import {
  type Checked,
  type Checks,
  type Methods,
  method,
  type Request,
  unsubscribe,
} from "../protocol/method.js"
import { bytes, count, hash, listOf, optional, text } from "../protocol/params.js"

/** A method whose last parameter is the block to read at, which is also taken under the name `at`. */
const atBlock = <P extends Checks>(
  checks: P,
  run: (request: Request, params: Checked<P> & { hash: Hash | undefined }) => unknown,
) => method({ ...checks, hash: optional(hash) }, run as never, { at: "hash" })

function read({ backend, session, afterAnswer }: Request, keys: readonly Hex[], hash: Hash | undefined) {
  const block = backend.block(hash)
  if (keys.includes(backend.eventsKey)) afterAnswer(() => session.reads.tell(block.hash, "events"))
  const spend = answerBudget()
  const changes = keys.map((key) => {
    const value = backend.read(block, key)
    spend(key, value)
    return [key, value ?? null] as const
  })
  return { block: block.hash, changes }
}

const readOne = (describe: (value: Hex) => unknown) =>
  atBlock({ key: bytes }, (request, { key, hash: at }) => {
    const value = read(request, [key], at).changes[0]?.[1]
    return value && describe(value)
  })

const storeAt = (backend: Backend, hash: Hash | undefined) => backend.stateOf(backend.block(hash)).store

/** Where nothing is stored under the key itself, a node adds up the values under it as a prefix. */
const getStorageSize = atBlock({ key: bytes }, ({ backend }, { key, hash: at }) => {
  const block = backend.block(at)
  const value = backend.read(block, key)
  if (value !== undefined) return byteLength(value)
  const { store } = backend.stateOf(block)
  let size = 0
  for (const each of store.keys(key)) size += byteLength(store.get(each) ?? "0x")
  return size || null
})

const getKeysPaged = atBlock(
  { prefix: optional(bytes), count, startKey: optional(bytes) },
  ({ backend }, { prefix, count, startKey, hash: at }) => {
    if (count > LIMITS.keysPerPage)
      throw new RpcError(CODES.pageTooBig, `A page may have ${LIMITS.keysPerPage} keys at most, got ${count}`)
    const page = []
    for (const key of storeAt(backend, at).keys(prefix, startKey)) {
      if (page.length === count) break
      page.push(key)
    }
    return page
  },
)

/** The keys at the first block, and then those that differ at each later one that the node has. */
const queryStorage = atBlock({ keys: listOf(bytes), block: hash }, ({ backend }, { keys, block, hash }) => {
  const refuse = (why: string): never => {
    throw new RpcError(CODES.badBlockRange, `Cannot resolve the block range: ${why}`)
  }
  const last = hash === undefined ? backend.head : backend.history.get(hash)
  const branch = [...backend.history.branch(last ?? refuse(`the node does not have block ${hash}`))].reverse()
  const first = branch.findIndex((each) => each.hash === block)
  if (first < 0) refuse(`${block} is not among the last block's ancestors that the node has`)
  const known = new Map<Hex, Hex | null>()
  const spend = answerBudget()
  return branch.slice(first).flatMap((each) => {
    const changes = keys.flatMap((key) => {
      const value = backend.read(each, key) ?? null
      if (known.get(key) === value) return []
      known.set(key, value)
      spend(key, value ?? undefined)
      return [[key, value]]
    })
    return changes.length > 0 ? [{ block: each.hash, changes }] : []
  })
})

/** Each subscription asks for the same, as a head is announced. */
const lastWrites = new WeakMap<Backend, { from: Block; to: Block; writes: ReturnType<typeof written> }>()

function writesBetween(backend: Backend, from: Block, to: Block) {
  const known = lastWrites.get(backend)
  if (known?.from === from && known.to === to) return known.writes
  const writes = written(from.state, to.state)
  lastWrites.set(backend, { from, to, writes })
  return writes
}

/** It reports each write, even of the value that a key had already. Without keys, it reports every key's. */
const subscribeStorage = method({ keys: optional(listOf(bytes)) }, (request, { keys }) => {
  const { backend } = request
  const subscription = request.subscribe("state_storage")
  const watched = keys && new Set(keys)
  if (keys) subscription.notify(read(request, keys, undefined))
  subscription.ending.add(
    backend.author.heads.add((block, previous) => {
      const changes = writesBetween(backend, previous, block).filter(([key]) => watched?.has(key) ?? true)
      if (changes.length > 0) subscription.notify({ block: block.hash, changes })
    }),
  )
  return subscription.id
})

const call = atBlock({ name: text, bytes }, ({ backend }, { name, bytes, hash: at }) =>
  backend.apis.call(name, bytes, () => backend.block(at)),
)

const getRuntimeVersion = atBlock({}, ({ backend }) => backend.apis.versionJson)

const subscribeRuntimeVersion = method({}, ({ backend, subscribe }) => {
  const subscription = subscribe("state_runtimeVersion")
  subscription.notify(backend.apis.versionJson)
  return subscription.id
})

export const stateMethods: Methods = {
  state_getStorage: readOne((value) => value),
  state_getStorageAt: readOne((value) => value),
  state_getStorageHash: readOne(blake2_256),
  state_getStorageHashAt: readOne(blake2_256),
  state_getStorageSize: getStorageSize,
  state_getStorageSizeAt: getStorageSize,
  state_queryStorage: queryStorage,
  state_queryStorageAt: method({ keys: listOf(bytes), at: optional(hash) }, (request, { keys, at }) => [
    read(request, keys, at),
  ]),
  state_getKeys: atBlock({ prefix: bytes }, ({ backend }, { prefix, hash: at }) => [
    ...storeAt(backend, at).keys(prefix),
  ]),
  state_getKeysPaged: getKeysPaged,
  state_getKeysPagedAt: getKeysPaged,
  state_getPairs: atBlock({ prefix: bytes }, ({ backend }, { prefix, hash: at }) => {
    const store = storeAt(backend, at)
    return Array.from(store.keys(prefix), (key) => [key, store.get(key)])
  }),
  state_subscribeStorage: subscribeStorage,
  state_unsubscribeStorage: unsubscribe("state_storage"),
  state_call: call,
  state_callAt: call,
  state_getMetadata: atBlock({}, ({ backend }) => backend.apis.metadata(14)),
  state_getRuntimeVersion: getRuntimeVersion,
  chain_getRuntimeVersion: getRuntimeVersion,
  state_subscribeRuntimeVersion: subscribeRuntimeVersion,
  chain_subscribeRuntimeVersion: subscribeRuntimeVersion,
  chain_unsubscribeRuntimeVersion: unsubscribe("state_runtimeVersion"),
  state_unsubscribeRuntimeVersion: unsubscribe("state_runtimeVersion"),
}
