/** What a campaign has not come to in the user's own pallets. */
import type { Event, Outcome } from "@palletsim/pallets"
import { peekEvents, type RuntimeDefinition } from "@palletsim/runtime"
import { isUsersPallet } from "../generate/strategy.js"
import type { StepResult } from "./runner.js"

/** Each as `"Pallet.name"`. */
export interface NeverReached {
  /** Calls that never succeeded. */
  readonly calls: readonly string[]
  /** Events that no call or hook emitted. */
  readonly events: readonly string[]
  /** Errors that no call failed with. */
  readonly errors: readonly string[]
}

export class Reach {
  readonly #calls: Set<string>
  readonly #events: Set<string>
  readonly #errors: Set<string>

  constructor({ pallets }: RuntimeDefinition) {
    const namesIn = (section: keyof NeverReached) =>
      new Set(
        pallets
          .filter(isUsersPallet)
          .flatMap(({ name, definition }) =>
            Object.keys(definition[section]).map((part) => `${name}.${part}`),
          ),
      )
    this.#calls = namesIn("calls")
    this.#events = namesIn("events")
    this.#errors = namesIn("errors")
  }

  add({ outcome, passed }: StepResult): void {
    if (this.#events.size > 0) this.#addEvents(outcome ? peekEvents(outcome) : (passed?.events ?? []))
    if (this.#calls.size + this.#errors.size === 0) return
    for (const each of outcome ? [outcome] : (passed?.inner ?? [])) this.#addCall(each)
  }

  #addEvents(events: readonly Event[]): void {
    for (const { type, value } of events) this.#events.delete(`${type}.${value.type}`)
  }

  #addCall({ call, error, inner }: Outcome): void {
    if (error) this.#errors.delete(error.name)
    else this.#calls.delete(`${call.type}.${call.value.type}`)
    for (const each of inner) this.#addCall(each)
  }

  get missing(): NeverReached {
    return { calls: [...this.#calls], events: [...this.#events], errors: [...this.#errors] }
  }
}
