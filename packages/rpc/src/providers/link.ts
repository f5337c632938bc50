/** A connection within the process. Messages travel as JSON and arrive later, in order, as over a socket. */
import type { Backend } from "../backend.js"
import { type ErrorBody, RpcError } from "../protocol/errors.js"
import { Session } from "../protocol/session.js"
import { soon } from "../time.js"

export interface Link {
  send(request: object): void
  close(): void
}

const toJson = (request: object) =>
  JSON.stringify(request, (_, value) => (typeof value === "bigint" ? String(value) : value))

export function openLink(backend: Backend, onMessage: (message: never) => void, onClose?: () => void): Link {
  backend.requireOpen()
  let isOpen = true
  const session = new Session(backend, "process", (text) =>
    soon(() => isOpen && onMessage(JSON.parse(text) as never)),
  )
  const close = () => {
    if (!isOpen) return
    isOpen = false
    stopListening()
    session.close()
    onClose?.()
  }
  const stopListening = backend.closing.add(close)
  return {
    send(request) {
      const text = toJson(request)
      const { id } = request as { id?: unknown }
      soon(() => session.receive(text, id))
    },
    close,
  }
}

interface Message {
  readonly id?: number
  readonly result?: unknown
  readonly error?: ErrorBody
  readonly params?: { readonly subscription: string; readonly result: unknown }
}

type OnResult = (result: never, id: string) => void

/** Requests as promises, for the providers whose clients do not speak JSON-RPC themselves. */
export class Caller {
  readonly #link: Link
  readonly #waiting = new Map<number, (answer: Message) => void>()
  readonly #subscribers = new Map<string, OnResult>()
  #lastId = 0

  constructor(backend: Backend, onClose?: () => void) {
    this.#link = openLink(
      backend,
      (message: Message) => this.#receive(message),
      () => {
        for (const settle of this.#waiting.values())
          settle({ error: { code: 1000, message: "Disconnected" } })
        this.#waiting.clear()
        onClose?.()
      },
    )
  }

  /** With `onResult`, the answer is a subscription's id, and its notifications go there. */
  request<T>(method: string, params: unknown, onResult?: OnResult): Promise<T> {
    return new Promise((resolve, reject) => {
      const id = ++this.#lastId
      this.#link.send({ jsonrpc: "2.0", id, method, params })
      this.#waiting.set(id, ({ result, error }) => {
        if (error) return reject(asClientError(error))
        if (onResult) this.#subscribers.set(result as string, onResult)
        resolve(result as T)
      })
    })
  }

  unsubscribe(method: string, id: string | number): Promise<boolean> {
    this.#subscribers.delete(String(id))
    return this.request(method, [id])
  }

  close(): void {
    this.#link.close()
  }

  #receive(message: Message): void {
    const { id = 0, params } = message
    if (params)
      return this.#subscribers.get(params.subscription)?.(params.result as never, params.subscription)
    this.#waiting.get(id)?.(message)
    this.#waiting.delete(id)
  }
}

/** Worded as polkadot.js's WebSocket provider words it. */
const asClientError = ({ code, message, data }: ErrorBody) =>
  new RpcError(code, `${code}: ${message}${data === undefined ? "" : `: ${data}`}`, data)
