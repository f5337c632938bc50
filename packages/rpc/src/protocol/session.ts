/** JSON-RPC 2.0 for one connection, whatever carries it. */
import { type Hash, type Hex, isRecord, messageOf, quote } from "@palletsim/storage"
import type { Backend } from "../backend.js"
import { LIMITS } from "../limits.js"
import { Listeners } from "../listeners.js"
import { METHODS, SUBMISSIONS, WORK_WITHOUT_SEALING } from "../methods/index.js"
import { CODES, errorBody, RpcError, requestTooBig, responseTooBig } from "./errors.js"
import { Follower } from "./follower.js"
import type { Params, Request } from "./method.js"
import { Subscription } from "./subscription.js"

type Id = string | number | null

export type Transport = "process" | "socket" | "http"
export type BlockPart = "body" | "events"

const isSubmission = (message: unknown) => isRecord(message) && SUBMISSIONS.has(message.method)

const isId = (id: unknown): id is Id => id === null || typeof id === "string" || typeof id === "number"

export const errorText = (thrown: unknown, id: Id = null): string =>
  JSON.stringify({ jsonrpc: "2.0", id, error: errorBody(thrown) })

export class Session {
  /** Told when this client reads a block's body or its events. */
  readonly reads = new Listeners<[block: Hash, part: BlockPart]>()
  /** The transactions that this client is looking for in each new block. */
  readonly broadcasts = new Set<Hex>()
  readonly follower = new Follower()
  readonly #backend: Backend
  readonly #send: (text: string) => void
  readonly #subscriptions = new Map<string, Subscription>()
  #isClosed = false

  constructor(
    backend: Backend,
    readonly transport: Transport,
    send: (text: string) => void,
    /** Resolves once the client has received all that it has been sent. It never rejects. */
    readonly roundTrip: () => Promise<void> = async () => {},
  ) {
    this.#backend = backend
    this.#send = (text) => this.#isClosed || send(text)
  }

  /**
   * Answers one message. It never rejects: whatever goes wrong is the answer. `id` is the request's, if that is
   * known without reading it, for an error about the message as a whole.
   */
  async receive(text: string, id?: unknown): Promise<void> {
    if (this.#isClosed) return
    const later: (() => void)[] = []
    const answer = await this.#answerMessage(text, later).catch((thrown) =>
      errorText(thrown, isId(id) ? id : null),
    )
    if (answer !== undefined) this.#send(answer)
    for (const action of later) this.#backend.reporting(action)
  }

  find(notification: string, id: string): Subscription | undefined {
    const subscription = this.#subscriptions.get(id)
    return subscription?.notification === notification ? subscription : undefined
  }

  /** How many subscriptions are open: of one kind, or in all. */
  count(notification?: string): number {
    if (notification === undefined) return this.#subscriptions.size
    return [...this.#subscriptions.values()].filter((other) => other.notification === notification).length
  }

  /** An id that counts towards this connection's limit until it ends. */
  open(notification: string): Subscription {
    if (this.#subscriptions.size >= LIMITS.subscriptions) {
      const message = `A connection may have ${LIMITS.subscriptions} subscriptions at most`
      throw new RpcError(CODES.tooManySubscriptions, message)
    }
    const id = this.#backend.nextId()
    const subscription = new Subscription(id, notification, (message) => this.#send(JSON.stringify(message)))
    this.#subscriptions.set(id, subscription)
    subscription.ending.add(() => this.#subscriptions.delete(id))
    return subscription
  }

  close(): void {
    this.#isClosed = true
    for (const subscription of this.#subscriptions.values()) subscription.end()
  }

  async #answerMessage(text: string, later: (() => void)[]): Promise<string | undefined> {
    if (text.length > LIMITS.requestBytes) throw requestTooBig()
    const message = parse(text)
    if (!Array.isArray(message)) return this.#answer(message, later, LIMITS.responseBytes)
    if (message.length === 0) throw new RpcError(CODES.invalidRequest, "A batch cannot be empty")
    if (message.length > LIMITS.batch)
      throw new RpcError(
        CODES.batchTooBig,
        `A batch may have ${LIMITS.batch} requests, got ${message.length}`,
      )
    const answers = []
    let room = LIMITS.responseBytes
    let running: Promise<string | undefined>[] = []
    for (const [i, request] of message.entries()) {
      running.push(this.#answer(request, later, room))
      // Transactions in a row share a block, so none may wait for the answer to the one before.
      if (isSubmission(request) && isSubmission(message[i + 1])) continue
      for (const answer of await Promise.all(running)) {
        if (answer !== undefined) answers.push(answer)
        room -= answer?.length ?? 0
      }
      running = []
    }
    return answers.length > 0 ? `[${answers.join(",")}]` : undefined
  }

  /** A request without an id is run, and gets no answer. */
  async #answer(message: unknown, later: (() => void)[], room: number): Promise<string | undefined> {
    const { jsonrpc, id, method, params } = isRecord(message) ? message : ({} as Record<string, unknown>)
    const isWellFormed = jsonrpc === "2.0" && typeof method === "string" && (id === undefined || isId(id))
    if (!isWellFormed || typeof (params ?? []) !== "object") {
      const wanted = 'A request must be like { "jsonrpc": "2.0", "id": 1, "method": "…", "params": [] }'
      return errorText(new RpcError(CODES.invalidRequest, wanted), isId(id) ? id : null)
    }
    try {
      const result = (await this.#call(method, (params ?? []) as Params, later)) ?? null
      if (id === undefined) return undefined
      const answer = JSON.stringify({ jsonrpc, id, result })
      return answer.length > room ? errorText(responseTooBig(), id) : answer
    } catch (thrown) {
      if (id === undefined) return undefined
      const { code, message, data } = errorBody(thrown)
      const { reword } = this.#backend.settings
      return errorText(new RpcError(code, reword(message), data && reword(data)), id)
    }
  }

  #call(name: string, params: Params, later: (() => void)[]): unknown {
    const run = METHODS.get(name)
    if (run === undefined) throw new RpcError(CODES.methodNotFound, "Method not found", quote(name))
    if (this.#isClosed) return undefined
    if (!WORK_WITHOUT_SEALING.has(name)) this.#backend.catchUp()
    const opened: Subscription[] = []
    const request: Request = {
      backend: this.#backend,
      session: this,
      afterAnswer: (action) => void later.push(action),
      subscribe: (notification) => {
        if (this.transport === "http")
          throw new RpcError(CODES.methodNotFound, `${name} is a subscription, which needs a WebSocket`)
        const subscription = this.open(notification)
        opened.push(subscription)
        later.push(() => subscription.release())
        return subscription
      },
    }
    try {
      return run(request, params)
    } catch (thrown) {
      for (const subscription of opened) subscription.end()
      throw thrown
    }
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (thrown) {
    throw new RpcError(CODES.parse, "Parse error", messageOf(thrown))
  }
}
