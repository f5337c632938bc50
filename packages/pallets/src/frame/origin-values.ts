/** Origin rules that yield a value, such as the most that an origin may spend. */
import { describeInput, sealed, synchronous } from "@palletsim/storage"
import { EnsureRoot, matchOrigin, type OriginRule } from "./origin.js"

/**
 * Accepts what `rule` does, and yields what `convert` makes of the rule's value.
 *
 * @example MapSuccess(EnsureMembers("Council", 2), ([ayes]) => BigInt(ayes) * UNIT)
 */
export function MapSuccess<From, To>(rule: OriginRule<From>, convert: (value: From) => To): OriginRule<To> {
  if (typeof rule?.match !== "function")
    throw new TypeError(`An origin rule such as EnsureRoot must come first, got ${describeInput(rule)}`)
  if (typeof convert !== "function")
    throw new TypeError(`MapSuccess takes a function second, got ${describeInput(convert)}`)
  const inner = sealed(rule)
  return {
    wanted: inner.wanted,
    refersTo: inner.refersTo,
    match(origin, pallet) {
      const found = matchOrigin(inner, origin, pallet)
      return found && { value: synchronous(convert(found.value), "MapSuccess's function") }
    },
  }
}

/**
 * Accepts what `rule` does, and yields `value`.
 *
 * @example EnsureWithSuccess(EnsureProportionAtLeast("Council", 3, 5), 1_000n * UNIT)
 */
export function EnsureWithSuccess<Success>(rule: OriginRule, value: Success): OriginRule<Success> {
  const kept = sealed(value)
  return MapSuccess(rule, () => kept)
}

/**
 * Accepts root, and yields `value`.
 *
 * @example EnsureRootWithSuccess(1_000_000n * UNIT)
 */
export const EnsureRootWithSuccess = <Success>(value: Success): OriginRule<Success> =>
  EnsureWithSuccess(EnsureRoot, value)
