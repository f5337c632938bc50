/** `archive_v1_*`, where PAPI and dedot ask for a block that they no longer pin. It reaches as far as the window. */

import { Header } from "@palletsim/pallets"
import { messageOf } from "@palletsim/storage"
import { type Methods, method } from "../protocol/method.js"
import { bytes, count, hash, subscriptionId, text } from "../protocol/params.js"
import { findBlock } from "./chain.js"
import { noChildTrie, queries, runQueries, withinBudget } from "./storage-query.js"

export const archiveMethods: Methods = {
  archive_v1_genesisHash: method({}, ({ backend }) => backend.author.genesis.hash),
  archive_v1_finalizedHeight: method({}, ({ backend }) => backend.head.header.number),
  archive_v1_hashByHeight: method({ height: count }, ({ backend }, { height }) => {
    const found = backend.hashAt(height)
    return found ? [found] : []
  }),
  archive_v1_header: method({ hash }, ({ backend }, { hash }) => {
    const block = findBlock(backend, hash)
    return block && Header.encode(block.header)
  }),
  archive_v1_body: method({ hash }, ({ backend }, { hash }) => findBlock(backend, hash)?.body),
  archive_v1_call: method({ hash, function: text, callParameters: bytes }, ({ backend }, params) => {
    if (!findBlock(backend, params.hash)) return null
    try {
      const value = backend.apis.call(params.function, params.callParameters, () =>
        backend.block(params.hash),
      )
      return { success: true, value }
    } catch (thrown) {
      return { success: false, error: messageOf(thrown) }
    }
  }),
  archive_v1_storage: method(
    { hash, items: queries, childTrie: noChildTrie },
    ({ backend, subscribe }, { hash, items }) => {
      const subscription = subscribe("archive_v1_storageEvent")
      try {
        const found = [...withinBudget(runQueries(backend, backend.block(hash), items))]
        for (const item of found) subscription.notify({ event: "storage", ...item })
        subscription.notify({ event: "storageDone" })
      } catch (thrown) {
        subscription.notify({ event: "storageError", error: messageOf(thrown) })
      }
      subscription.end()
      return subscription.id
    },
  ),
  archive_v1_stopStorage: method({ subscription: subscriptionId }, () => null),
}
