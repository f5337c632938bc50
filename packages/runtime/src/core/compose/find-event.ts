import { type AnyType, describeInput, quote, variantsOf } from "@palletsim/storage"
import type { RuntimeDefinition } from "./runtime-definition.js"
import { suggestQualified } from "./unknown-name.js"

/** The event that a name such as `Balances.Transfer` means. `what` is the function that was given the name. */
export function findEvent(
  runtime: RuntimeDefinition,
  given: unknown,
  what: string,
): { readonly pallet: string; readonly name: string; readonly fields: AnyType } {
  if (typeof given !== "string")
    throw new TypeError(
      `${what} takes an event's name, got ${describeInput(given)}; write it as "Pallet.Event"`,
    )
  const events = variantsOf(runtime.types.RuntimeEvent).flatMap((pallet) =>
    variantsOf(pallet.type).map(({ name, type }) => ({ pallet: pallet.name, name, fields: type })),
  )
  const names = events.map(({ pallet, name }) => `${pallet}.${name}`)
  const found = events[names.indexOf(given)]
  if (found) return found
  throw new TypeError(
    `${what}: this runtime has no event ${quote(given)}; ${suggestQualified(runtime, "event", given, names)}`,
  )
}
