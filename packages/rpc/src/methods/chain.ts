/** `chain_*`: headers and bodies. Every block is final as soon as it is made. */
import { DigestItem, type Header } from "@palletsim/pallets"
import type { Hash } from "@palletsim/storage"
import type { Backend } from "../backend.js"
import { type Methods, method, unsubscribe } from "../protocol/method.js"
import { count, hash, listOf, optional, type Param } from "../protocol/params.js"

/** A block in the window, or our own genesis block, of which only the state is gone. */
export function findBlock(backend: Backend, hash: Hash | undefined) {
  if (hash === undefined) return backend.head
  const { genesis } = backend.author
  return backend.history.get(hash) ?? (hash === genesis.hash ? genesis.block : undefined)
}

const headerJson = (header: Header) => ({
  parentHash: header.parent_hash,
  number: `0x${header.number.toString(16)}`,
  stateRoot: header.state_root,
  extrinsicsRoot: header.extrinsics_root,
  digest: { logs: header.digest.logs.map((log) => DigestItem.encode(log)) },
})

const subscribeHeads = (notification: string) =>
  method({}, ({ backend, subscribe }) => {
    const subscription = subscribe(notification)
    subscription.notify(headerJson(backend.head.header))
    subscription.ending.add(backend.author.heads.add(({ header }) => subscription.notify(headerJson(header))))
    return subscription.id
  })

const numbers: Param<number | number[]> = (input, what) =>
  (Array.isArray(input) ? listOf(count) : count)(input, what)

const getBlockHash = method(
  { hash: optional(numbers) },
  ({ backend }, { hash: number }) => {
    if (number === undefined) return backend.head.hash
    return Array.isArray(number) ? number.map((each) => backend.hashAt(each) ?? null) : backend.hashAt(number)
  },
  { number: "hash" },
)

const getFinalizedHead = method({}, ({ backend }) => backend.head.hash)

export const chainMethods: Methods = {
  chain_getBlockHash: getBlockHash,
  chain_getHead: getBlockHash,
  chain_getFinalizedHead: getFinalizedHead,
  chain_getFinalisedHead: getFinalizedHead,
  chain_getHeader: method({ hash: optional(hash) }, ({ backend }, { hash }) => {
    const block = findBlock(backend, hash)
    return block && headerJson(block.header)
  }),
  chain_getBlock: method({ hash: optional(hash) }, ({ backend, session, afterAnswer }, { hash }) => {
    const block = findBlock(backend, hash)
    if (block === undefined) return null
    afterAnswer(() => session.reads.tell(block.hash, "body"))
    return { block: { header: headerJson(block.header), extrinsics: block.body }, justifications: null }
  }),
  chain_subscribeNewHead: subscribeHeads("chain_newHead"),
  chain_subscribeNewHeads: subscribeHeads("chain_newHead"),
  subscribe_newHead: subscribeHeads("chain_newHead"),
  chain_subscribeAllHeads: subscribeHeads("chain_allHead"),
  chain_subscribeFinalizedHeads: subscribeHeads("chain_finalizedHead"),
  chain_subscribeFinalisedHeads: subscribeHeads("chain_finalizedHead"),
  chain_unsubscribeNewHead: unsubscribe("chain_newHead"),
  chain_unsubscribeNewHeads: unsubscribe("chain_newHead"),
  unsubscribe_newHead: unsubscribe("chain_newHead"),
  chain_unsubscribeAllHeads: unsubscribe("chain_allHead"),
  chain_unsubscribeFinalizedHeads: unsubscribe("chain_finalizedHead"),
  chain_unsubscribeFinalisedHeads: unsubscribe("chain_finalizedHead"),
}
