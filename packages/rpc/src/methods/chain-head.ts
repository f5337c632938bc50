/** `chainHead_v1_*`. Operations end at once, so none can be stopped or continued. */
import { Header } from "@palletsim/pallets"
import { type Hash, messageOf } from "@palletsim/storage"
import type { Block } from "../blocks/block.js"
import { LIMITS } from "../limits.js"
import { CODES, RpcError } from "../protocol/errors.js"
import { type Methods, method, type Request } from "../protocol/method.js"
import { bytes, flag, hash, listOf, type Param, subscriptionId, text } from "../protocol/params.js"
import type { Subscription } from "../protocol/subscription.js"
import { Follow } from "./follow.js"
import { noChildTrie, queries, runQueries } from "./storage-query.js"

const EVENT = "chainHead_v1_followEvent"
const follows = new WeakMap<Subscription, Follow>()

/** A client may not know yet that its subscription has stopped, so an unknown one is no error. */
function followOf({ session }: Request, id: string): Follow | undefined {
  const subscription = session.find(EVENT, id)
  return subscription && follows.get(subscription)
}

const following = { followSubscription: subscriptionId }
const atBlock = { ...following, hash }

/** Starts an operation, whose events follow the answer. */
function operate(
  request: Request,
  params: { followSubscription: string; hash: Hash },
  run: (block: Block) => readonly object[],
  more?: object,
) {
  const follow = followOf(request, params.followSubscription)
  if (follow === undefined) return { result: "limitReached" }
  const block = follow.block(params.hash)
  const operationId = request.backend.nextId()
  const notify = (event: object) => follow.subscription.notify({ ...event, operationId })
  request.afterAnswer(() => {
    try {
      run(block).forEach(notify)
    } catch (thrown) {
      notify({ event: "operationError", error: messageOf(thrown) })
    }
  })
  return { result: "started", operationId, ...more }
}

const hashes: Param<Hash[]> = (input, what) =>
  Array.isArray(input) ? listOf(hash)(input, what) : [hash(input, what)]

export const chainHeadMethods: Methods = {
  chainHead_v1_follow: method({ withRuntime: flag }, ({ backend, session, subscribe }, { withRuntime }) => {
    if (session.count(EVENT) >= LIMITS.follows)
      throw new RpcError(CODES.tooManyFollows, `A connection may follow ${LIMITS.follows} times at once`)
    const subscription = subscribe(EVENT)
    follows.set(subscription, new Follow(backend, session, subscription, withRuntime))
    return subscription.id
  }),
  chainHead_v1_unfollow: method(following, (request, { followSubscription }) =>
    followOf(request, followSubscription)?.subscription.end(),
  ),
  chainHead_v1_header: method(atBlock, (request, { followSubscription, hash }) => {
    const block = followOf(request, followSubscription)?.block(hash)
    return block && Header.encode(block.header)
  }),
  chainHead_v1_body: method(atBlock, (request, params) =>
    operate(request, params, ({ hash, body }) => {
      request.session.reads.tell(hash, "body")
      return [{ event: "operationBodyDone", value: body }]
    }),
  ),
  chainHead_v1_call: method({ ...atBlock, function: text, callParameters: bytes }, (request, params) => {
    if (followOf(request, params.followSubscription)?.withRuntime === false)
      throw new RpcError(CODES.withoutRuntime, "A runtime call needs a subscription that follows withRuntime")
    return operate(request, params, (block) => {
      const output = request.backend.apis.call(params.function, params.callParameters, () => block)
      return [{ event: "operationCallDone", output }]
    })
  }),
  chainHead_v1_storage: method({ ...atBlock, items: queries, childTrie: noChildTrie }, (request, params) => {
    const run = (block: Block) => {
      const items = runQueries(request.backend, block, params.items)
      if (params.items.some(({ key }) => key === request.backend.eventsKey))
        request.session.reads.tell(block.hash, "events")
      return [
        ...(items.length > 0 ? [{ event: "operationStorageItems", items }] : []),
        { event: "operationStorageDone" },
      ]
    }
    return operate(request, params, run, { discardedItems: 0 })
  }),
  chainHead_v1_unpin: method(
    { ...following, hashOrHashes: hashes },
    (request, { followSubscription, hashOrHashes }) =>
      followOf(request, followSubscription)?.unpin(hashOrHashes),
  ),
  chainHead_v1_continue: method({ ...following, operationId: subscriptionId }, () => null),
  chainHead_v1_stopOperation: method({ ...following, operationId: subscriptionId }, () => null),
}
