/** How what a pallet emits becomes an event of the runtime. */
import type { Event } from "@palletsim/pallets"
import { ABSENT, type AnyType, checkValue, type Fields } from "@palletsim/storage"
import { payloadType } from "../compose/outer-types.js"
import type { PalletInstance } from "../compose/runtime-definition.js"

/**
 * Gives a function that makes the pallet's event called `type` from its fields, without depositing it. The fields are
 * fitted to a real chain's and, unless `isTrusted`, checked. It gives `undefined` for an event that the chain lacks.
 */
export function eventBuilder(
  { name, definition, shape, resolve }: PalletInstance,
  type: string,
  isTrusted: boolean,
): (fields: unknown) => Event | undefined {
  const payload = isTrusted ? undefined : resolve(payloadType(definition.events[type] as Fields | AnyType))
  const adapt = shape?.eventAdapters.get(type)
  return (fields) => {
    const fitted = adapt ? adapt(fields) : fields
    if (fitted === ABSENT) return undefined
    const value = payload ? checkValue(payload, fitted, `The event ${name}.${type}`) : fitted
    return { type: name, value: { type, value } }
  }
}
