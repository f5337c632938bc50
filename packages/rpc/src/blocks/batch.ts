import { after, now } from "../time.js"

/** A steady stream of transactions does not put their block off for longer than this. */
const LONGEST_WAIT_MS = 1000

/** A wait for transactions that are sent together, which ends when no more come. */
export class Batch {
  readonly ended: Promise<void>
  readonly #since = now()
  #end = () => {}
  #cancel: (() => void) | undefined

  constructor() {
    this.ended = new Promise((resolve) => {
      this.#end = resolve
    })
  }

  /** Notes one more transaction, and waits so long for the next. */
  extend(milliseconds: number): void {
    if (this.#cancel && now() - this.#since > LONGEST_WAIT_MS) return
    this.#cancel?.()
    this.#cancel = after(milliseconds, this.#end)
  }
}
