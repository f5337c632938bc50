/** `transaction_v1_*`. A broadcast has no result: clients look for it in blocks, and validate it themselves. */
import { LIMITS } from "../limits.js"
import { badParams, CODES, RpcError } from "../protocol/errors.js"
import { type Methods, method } from "../protocol/method.js"
import { bytes, subscriptionId } from "../protocol/params.js"
import { pause } from "../time.js"
import { decodeExtrinsic } from "./author.js"

const BROADCAST = "transaction_v1_broadcast"

export const transactionMethods: Methods = {
  [BROADCAST]: method({ transaction: bytes }, ({ backend, session }, { transaction }) => {
    const extrinsic = decodeExtrinsic(backend, transaction, CODES.invalidParams)
    // `null` is how this method says that a limit has been reached.
    if (session.count() >= LIMITS.subscriptions) return null
    const wasValid = backend.pool.vouched.delete(extrinsic.hash)
    try {
      backend.pool.add(extrinsic)
    } catch (thrown) {
      if (!(thrown instanceof RpcError)) throw thrown
      if (thrown.code === CODES.poolFull) return null
      // The client validated at an older block. It looks again only at a new one, which might never come.
      if (thrown.code === CODES.invalidTransaction && wasValid && backend.sealing === "instant")
        backend.delay(pause(0), () => backend.author.make((draft) => draft.seal()))
    }
    // Sealed any sooner, the block reaches dedot before it has started to look, and it reports out of order.
    backend.delay(pause(0), () => backend.sealReady())
    const broadcast = session.open(BROADCAST)
    session.broadcasts.add(transaction)
    broadcast.ending.add(() => session.broadcasts.delete(transaction))
    return broadcast.id
  }),
  transaction_v1_stop: method({ operationId: subscriptionId }, ({ session }, { operationId }) => {
    const broadcast = session.find(BROADCAST, operationId) ?? badParams("No broadcast has this operation id")
    broadcast.end()
  }),
}
