/**
 * What a trusted pallet writes and passes on is taken as it is. The project's tests turn the audit on to hold such
 * pallets to their promise: each value must be one that a check would give back unchanged.
 */
import { checkValue } from "./types/check.js"
import { InputError, mustBe, within } from "./types/input-error.js"
import type { AnyType } from "./types/type.js"
import { deepFreeze } from "./values.js"

/** The switch, which only tests set. It changes no result, and adds only errors and frozen values. */
export const audit = { isOn: false }

/** A trusted pallet's value. An audit refuses one that is not in canonical form, and freezes it against later change. */
export function takeOnTrust<T>(type: AnyType, value: T, label: string): T {
  if (!audit.isOn) return value
  const canonical = checkValue(type, value, label)
  try {
    requireSame(value, canonical)
  } catch (error) {
    throw error instanceof InputError ? error.toError(label) : error
  }
  return deepFreeze(value)
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null

function requireSame(given: unknown, canonical: unknown): void {
  if (Object.is(given, canonical)) return
  if (!isObject(given) || !isObject(canonical) || Array.isArray(given) !== Array.isArray(canonical))
    throw mustBe(`in canonical form (${typeof canonical})`, given)
  for (const [name, wanted] of Object.entries(canonical)) {
    try {
      if (!Object.hasOwn(given, name)) throw new InputError("must be present, even if it is undefined")
      const part = given[name]
      if (isObject(part) && Object.isFrozen(given) && !Object.isFrozen(part))
        throw new InputError("must be frozen, since the value around it is")
      requireSame(part, wanted)
    } catch (error) {
      throw within(Array.isArray(canonical) ? Number(name) : name, error)
    }
  }
}
