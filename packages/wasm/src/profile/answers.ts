import type { Event, Weight } from "@palletsim/pallets"
import { isRecord } from "@palletsim/storage"

/** How a call ended in the real runtime. */
export interface Answer {
  /** The error's name, `"Trap"` if the runtime panicked, or `undefined` for a success. */
  readonly error: string | undefined
  readonly events: readonly Event[]
  readonly reportedWeight?: Weight | undefined
}

export const FILTERED = "System.CallFiltered"
export const TRAP = "Trap"

/** The fields of each event that is called `label`, such as `Balances.Deposit`. */
export const eventsNamed = <Fields>(events: readonly Event[], label: string): Fields[] =>
  events.flatMap(({ type, value }) => (`${type}.${value.type}` === label ? [value.value as Fields] : []))

/** The error's name in the `DispatchResult` of an event such as `ProxyExecuted`. */
export function errorIn(event: Event): string | undefined {
  const [result] = Object.values(event.value.value as object)
  if (result.success) return undefined
  const { type, value } = result.value
  if (type === "Module") return `${value.type}.${value.value.type}`
  return isRecord(value) ? `${type}.${value.type}` : type
}
