/**
 * `transactionWatch_v1_*` and `transaction_v1_*`. A broadcast has no result: clients look for it in blocks, and
 * validate it themselves.
 */
import type { Hex } from "@palletsim/storage"
import { LIMITS } from "../limits.js"
import { badParams, CODES, RpcError } from "../protocol/errors.js"
import { type Methods, method, type Request, unsubscribe } from "../protocol/method.js"
import { bytes, subscriptionId } from "../protocol/params.js"
import { pause } from "../time.js"
import { decodeExtrinsic, type Progress, watch } from "./watch.js"

const BROADCAST = "transaction_v1_broadcast"
const WATCH_EVENT = "transactionWatch_v1_watchEvent"

function eventOf(progress: Progress, transaction: Hex): object {
  if (progress === "ready" || progress === "future") return { event: "validated" }
  if (progress === "invalid") return { event: "invalid", error: "The transaction can no longer be included" }
  if (progress === "dropped")
    return { event: "dropped", error: "The chain left the branch that it waited on" }
  if ("usurped" in progress) return { event: "invalid", error: `${progress.usurped} took its nonce` }
  const [event, { hash, body }] =
    "inBlock" in progress ? ["bestChainBlockIncluded", progress.inBlock] : ["finalized", progress.finalized]
  return { event, block: { hash, index: body.indexOf(transaction) } }
}

/** Unlike in the older family, a refusal is an event and not an error. */
function submitAndWatch(request: Request, { transaction }: { transaction: Hex }): Promise<string> {
  const subscription = request.subscribe(WATCH_EVENT)
  try {
    watch(request, subscription, transaction, (progress) =>
      subscription.notify(eventOf(progress, transaction)),
    )
  } catch (thrown) {
    if (!(thrown instanceof RpcError)) throw thrown
    const { code, message, data } = thrown
    const error = data === undefined ? message : `${message}: ${data}`
    subscription.notify({ event: code === CODES.poolFull ? "dropped" : "invalid", error })
    subscription.end()
  }
  return request.backend.sealBatch(request.session.transport).then(() => subscription.id)
}

function broadcast({ backend, session }: Request, { transaction }: { transaction: Hex }): string | null {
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
    if (thrown.code === CODES.invalidTransaction && wasValid && backend.buildMode !== "Manual")
      backend.delay(pause(0), () => backend.author.make((draft) => draft.seal()))
  }
  // Sealed any sooner, the block reaches dedot before it has started to look, and it reports out of order.
  backend.delay(pause(0), () => backend.sealBatch(session.transport))
  const operation = session.open(BROADCAST)
  session.broadcasts.add(transaction)
  operation.ending.add(() => session.broadcasts.delete(transaction))
  return operation.id
}

/** The specification has one name for the parameter, and the SDK another. */
const SDK_NAME = { bytes: "transaction" } as const

export const transactionMethods: Methods = {
  transactionWatch_v1_submitAndWatch: method({ transaction: bytes }, submitAndWatch, SDK_NAME),
  transactionWatch_v1_unwatch: unsubscribe(WATCH_EVENT),
  [BROADCAST]: method({ transaction: bytes }, broadcast, SDK_NAME),
  transaction_v1_stop: method({ operationId: subscriptionId }, ({ session }, { operationId }) => {
    const operation = session.find(BROADCAST, operationId) ?? badParams("No broadcast has this operation id")
    operation.end()
  }),
}
