import { Listeners } from "../listeners.js"

/** A stream of notifications to one client. */
export class Subscription {
  readonly ending = new Listeners<[]>()
  readonly #send: (message: object) => void
  #held: object[] | undefined = []
  #isOver = false

  constructor(
    readonly id: string,
    readonly notification: string,
    send: (message: object) => void,
  ) {
    this.#send = send
  }

  get isOver(): boolean {
    return this.#isOver
  }

  notify(result: unknown): void {
    if (this.#isOver) return
    const message = { jsonrpc: "2.0", method: this.notification, params: { subscription: this.id, result } }
    if (this.#held) this.#held.push(message)
    else this.#send(message)
  }

  /** Lets notifications through, once the client has the id. */
  release(): void {
    const held = this.#held ?? []
    this.#held = undefined
    for (const message of held) this.#send(message)
  }

  end(): void {
    if (this.#isOver) return
    this.#isOver = true
    this.ending.tell()
  }
}
