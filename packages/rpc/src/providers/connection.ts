import type { Backend } from "../backend.js"
import { Caller } from "./link.js"

type Handler = () => void

/** A `Caller` that can be opened and closed any number of times, and says when it is. It starts open. */
export class Connection {
  readonly #backend: Backend
  #handlers: { event: string; handler: Handler; isOnce: boolean }[] = []
  #caller: Caller | undefined

  constructor(backend: Backend) {
    this.#backend = backend
    this.open()
  }

  get isOpen(): boolean {
    return this.#caller !== undefined
  }

  get caller(): Caller {
    if (this.#caller) return this.#caller
    throw new Error("The provider is not connected")
  }

  open(): void {
    if (this.#caller) return
    this.#caller = new Caller(this.#backend, () => {
      this.#caller = undefined
      this.emit("disconnected")
    })
    this.emit("connected")
  }

  close(): void {
    this.#caller?.close()
  }

  /** On a closed connection, every subscription has ended already. */
  async unsubscribe(method: string, id: string | number): Promise<boolean> {
    return (await this.#caller?.unsubscribe(method, id).catch(() => false)) ?? false
  }

  on(event: string, handler: Handler, isOnce = false): () => void {
    this.#handlers.push({ event, handler, isOnce })
    return () => this.off(event, handler)
  }

  /** Without a handler, it removes all of the event's. */
  off(event: string, handler?: Handler): void {
    this.#handlers = this.#handlers.filter(
      (other) => other.event !== event || (handler && other.handler !== handler),
    )
  }

  emit(event: string): void {
    for (const { handler, isOnce } of this.#handlers.filter((other) => other.event === event)) {
      if (isOnce) this.off(event, handler)
      handler()
    }
  }
}
