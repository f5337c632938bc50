/** `state_*`: storage, the runtime's version and its APIs. */
import { blake2_256, byteLength, type Hash, type Hex } from "@palletsim/storage"
import { difference } from "@palletsim/storage/difference"
import type { Backend } from "../backend.js"
import { LIMITS } from "../limits.js"
import { answerBudget, CODES, RpcError } from "../protocol/errors.js"
import { type Methods, method, type Request, unsubscribe } from "../protocol/method.js"
import { bytes, count, hash, listOf, optional, text } from "../protocol/params.js"

const at = optional(hash)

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
  method({ key: bytes, at }, (request, { key, at }) => {
    const value = read(request, [key], at).changes[0]?.[1]
    return value && describe(value)
  })

const storeAt = (backend: Backend, hash: Hash | undefined) => backend.stateOf(backend.block(hash)).store

/** Where nothing is stored under the key itself, a node adds up the values under it as a prefix. */
const getStorageSize = method({ key: bytes, at }, ({ backend }, { key, at }) => {
  const block = backend.block(at)
  const value = backend.read(block, key)
  if (value !== undefined) return byteLength(value)
  const { store } = backend.stateOf(block)
  let size = 0
  for (const each of store.keys(key)) size += byteLength(store.get(each) ?? "0x")
  return size || null
})

const getKeysPaged = method(
  { prefix: optional(bytes), count, startKey: optional(bytes), at },
  ({ backend }, { prefix, count, startKey, at }) => {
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

/** Without keys, it reports every change. */
const subscribeStorage = method({ keys: optional(listOf(bytes)) }, (request, { keys }) => {
  const { backend } = request
  const subscription = request.subscribe("state_storage")
  const watched = keys && new Set(keys)
  if (keys) subscription.notify(read(request, keys, undefined))
  subscription.ending.add(
    backend.author.heads.add((block, previous) => {
      const changes = difference(previous.state, block.state).filter(([key]) => watched?.has(key) ?? true)
      if (changes.length > 0) subscription.notify({ block: block.hash, changes })
    }),
  )
  return subscription.id
})

const call = method({ name: text, bytes, at }, ({ backend }, { name, bytes, at }) =>
  backend.apis.call(name, bytes, () => backend.block(at)),
)

const getRuntimeVersion = method({ at }, ({ backend }) => backend.apis.versionJson)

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
  state_queryStorageAt: method({ keys: listOf(bytes), at }, (request, { keys, at }) => [
    read(request, keys, at),
  ]),
  state_getKeys: method({ prefix: bytes, at }, ({ backend }, { prefix, at }) => [
    ...storeAt(backend, at).keys(prefix),
  ]),
  state_getKeysPaged: getKeysPaged,
  state_getKeysPagedAt: getKeysPaged,
  state_getPairs: method({ prefix: bytes, at }, ({ backend }, { prefix, at }) => {
    const store = storeAt(backend, at)
    return Array.from(store.keys(prefix), (key) => [key, store.get(key)])
  }),
  state_subscribeStorage: subscribeStorage,
  state_unsubscribeStorage: unsubscribe("state_storage"),
  state_call: call,
  state_callAt: call,
  state_getMetadata: method({ at }, ({ backend }) => backend.apis.metadata(14)),
  state_getRuntimeVersion: getRuntimeVersion,
  chain_getRuntimeVersion: getRuntimeVersion,
  state_subscribeRuntimeVersion: subscribeRuntimeVersion,
  state_unsubscribeRuntimeVersion: unsubscribe("state_runtimeVersion"),
}
