/** Why a search was not complete. */
import { messageOf } from "@palletsim/storage"

/**
 * Something that kept a search from trying all that it should have.
 *
 * @example for (const { message } of answer.cuts) console.log(message)
 */
export interface Cut {
  /**
   * - `bound`: a limit of the search, or a pallet's list that was full.
   * - `notEmulated`: a call or a pallet of a real chain that nothing here runs.
   * - `threw`: any other error, such as that of a rule for which an option is missing.
   * - `unknownCall`: a call that the chain knows only by its hash, and that might change the answer.
   */
  readonly kind: "bound" | "notEmulated" | "threw" | "unknownCall"
  readonly message: string
}

const MOST_KEPT = 100

export function cutBy(thrown: unknown): Cut {
  const message = messageOf(thrown)
  return { kind: message.includes(" is not emulated") ? "notEmulated" : "threw", message }
}

export const bound = (message: string): Cut => ({ kind: "bound", message })

export const tooManyStates = (most: number): Cut =>
  bound(`The search kept its limit of ${most} states, and had more to try; raise maxStates`)

/** Cuts, each message once. */
export class Cuts {
  readonly #byMessage = new Map<string, Cut>()

  add(...cuts: readonly (Cut | undefined)[]): void {
    for (const cut of cuts)
      if (cut && this.#byMessage.size < MOST_KEPT) this.#byMessage.set(cut.message, Object.freeze(cut))
  }

  get all(): readonly Cut[] {
    return Object.freeze([...this.#byMessage.values()])
  }
}
