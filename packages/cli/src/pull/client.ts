/** JSON-RPC with patience: a time limit on each request, and retries with backoff. */
import { setTimeout as sleep } from "node:timers/promises"
import { badAnswer, NodeFault, rpcFault } from "./faults.js"
import { type Transport, transportTo } from "./transport.js"

export interface ClientOptions {
  /** How often in a row one request may fail and be tried again. */
  readonly retries: number
  readonly timeoutMs: number
  readonly signal: AbortSignal
  onRetry(fault: NodeFault, waitMs: number): void
}

const FIRST_WAIT_MS = 250
const LONGEST_WAIT_MS = 60_000
const GROW_AFTER = 16

/** How many keys to ask for at once. No node says what it allows, so this halves when refused and slowly grows back. */
export class PageSize {
  #successes = 0
  size: number

  constructor(readonly most: number) {
    this.size = most
  }

  /** Whether it could. */
  shrink(): boolean {
    this.#successes = 0
    if (this.size === 1) return false
    this.size = Math.ceil(this.size / 2)
    return true
  }

  noteSuccess(): void {
    if (++this.#successes % GROW_AFTER === 0) this.size = Math.min(2 * this.size, this.most)
  }
}

export class Client {
  readonly #transport: Transport
  #lastId = 0

  constructor(
    url: URL,
    private readonly options: ClientOptions,
  ) {
    this.#transport = transportTo(url)
    options.signal.addEventListener("abort", () => this.close())
  }

  /** One request, tried once. */
  async send(method: string, params: readonly unknown[]): Promise<unknown> {
    const { signal, timeoutMs } = this.options
    signal.throwIfAborted()
    const request = { jsonrpc: "2.0", id: ++this.#lastId, method, params }
    let isLate = false
    const timer = setTimeout(() => {
      isLate = true
      this.close()
    }, timeoutMs)
    try {
      const answer = await this.#transport.send(request)
      if (answer.error != null) throw rpcFault(method, answer.error)
      if (!("result" in answer)) throw badAnswer(method, "has no result")
      return answer.result
    } catch (error) {
      signal.throwIfAborted()
      throw isLate ? new NodeFault("passing", `it did not answer ${method} in ${timeoutMs / 1000} s`) : error
    } finally {
      clearTimeout(timer)
    }
  }

  /** Runs `attempt` until it throws no `NodeFault`. It should ask for `page.size` keys at most. */
  async retrying<T>(attempt: () => Promise<T>, page?: PageSize): Promise<T> {
    const { retries, signal, onRetry } = this.options
    for (let failures = 0; ; ) {
      try {
        const result = await attempt()
        page?.noteSuccess()
        return result
      } catch (fault) {
        if (!(fault instanceof NodeFault) || fault.kind === "unsupported" || fault.kind === "lasting")
          throw fault
        if (fault.kind === "tooBig" && page?.shrink()) continue
        if (failures === retries)
          throw new NodeFault(
            "lasting",
            fault.message + (retries > 0 ? `, at each of ${retries + 1} tries` : ""),
          )
        // A node may also drop or time out on a request that is too much for it.
        if (fault.kind === "passing" && failures > 0) page?.shrink()
        const waitMs = Math.min(Math.max(FIRST_WAIT_MS * 2 ** failures++, fault.waitMs), LONGEST_WAIT_MS)
        onRetry(fault, waitMs)
        await sleep(waitMs, undefined, { signal })
      }
    }
  }

  /** `read` checks the result, and gives `undefined` if it is malformed. */
  ask<T>(method: string, params: readonly unknown[], read: (result: unknown) => T | undefined): Promise<T> {
    return this.retrying(async () => {
      const result = read(await this.send(method, params))
      if (result === undefined) throw badAnswer(method, "is malformed")
      return result
    })
  }

  /** For what a node need not offer: `undefined` if it answers that it cannot. It may still be busy, or drop the line. */
  askIfAble(method: string, params: readonly unknown[]): Promise<unknown> {
    return this.retrying(() =>
      this.send(method, params).catch((fault) => {
        if (fault instanceof NodeFault && fault.isAnswer && fault.kind !== "busy") return undefined
        throw fault
      }),
    )
  }

  close(): void {
    this.#transport.close()
  }
}
