/** `chainHead_v1_*`. An operation ends at once, unless it finds more storage than one answer may hold. */
import { Header } from "@palletsim/pallets"
import { type Hash, messageOf } from "@palletsim/storage"
import type { Block } from "../blocks/block.js"
import { LIMITS } from "../limits.js"
import { CODES, RpcError } from "../protocol/errors.js"
import { type Methods, method, type Request } from "../protocol/method.js"
import { bytes, flag, hash, listOf, type Param, subscriptionId, text } from "../protocol/params.js"
import type { Subscription } from "../protocol/subscription.js"
import { Follow } from "./follow.js"
import { inPages, noChildTrie, queries, runQueries } from "./storage-query.js"

const EVENT = "chainHead_v1_followEvent"
const follows = new WeakMap<Subscription, Follow>()

/** A client may not know yet that its subscription has stopped, so an unknown one is no error. */
function followOf({ session }: Request, id: string): Follow | undefined {
  const subscription = session.find(EVENT, id)
  return subscription && follows.get(subscription)
}

const following = { followSubscription: subscriptionId }
const ofOperation = { ...following, operationId: subscriptionId }
const atBlock = { ...following, hash }

const WAITING = { event: "operationWaitingForContinue" }

function* storageEvents(request: Request, follow: Follow, block: Block, items: ReturnType<typeof queries>) {
  const { backend } = request
  if (items.some(({ key }) => key === backend.eventsKey)) follow.noteEventsRead(block)
  let sent = 0
  for (const page of inPages(runQueries(backend, block, items))) {
    if (sent > LIMITS.responseBytes) {
      yield WAITING
      sent = 0
    }
    yield { event: "operationStorageItems", items: page.items }
    sent += page.length
  }
  yield { event: "operationStorageDone" }
}

/** Starts an operation, whose events follow the answer. */
function operate(
  request: Request,
  params: { followSubscription: string; hash: Hash },
  run: (block: Block, follow: Follow) => Iterable<object>,
  more?: object,
) {
  const follow = followOf(request, params.followSubscription)
  if (follow === undefined) return { result: "limitReached" }
  const block = follow.block(params.hash)
  const operationId = request.backend.nextId()
  const notify = (event: object) => follow.subscription.notify({ ...event, operationId })
  let events: Iterator<object> | undefined
  const proceed = () => {
    try {
      events ??= run(block, follow)[Symbol.iterator]()
      for (let next = events.next(); !next.done; next = events.next()) {
        notify(next.value)
        if (next.value === WAITING) return void follow.paused.set(operationId, proceed)
      }
    } catch (thrown) {
      notify({ event: "operationError", error: messageOf(thrown) })
    }
  }
  request.afterAnswer(proceed)
  return { result: "started", operationId, ...more }
}

/** Ends an operation's pause, and gives what would go on with it. */
function unpause(request: Request, params: { followSubscription: string; operationId: string }) {
  const paused = followOf(request, params.followSubscription)?.paused
  const proceed = paused?.get(params.operationId)
  paused?.delete(params.operationId)
  return proceed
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
    const run = (block: Block, follow: Follow) => storageEvents(request, follow, block, params.items)
    return operate(request, params, run, { discardedItems: 0 })
  }),
  chainHead_v1_unpin: method(
    { ...following, hashOrHashes: hashes },
    (request, { followSubscription, hashOrHashes }) =>
      followOf(request, followSubscription)?.unpin(hashOrHashes),
  ),
  chainHead_v1_continue: method(ofOperation, (request, params) => {
    const proceed = unpause(request, params)
    if (proceed) request.afterAnswer(proceed)
  }),
  chainHead_v1_stopOperation: method(ofOperation, (request, params) => void unpause(request, params)),
}
