/** A pallet of plain origins: names that referenda dispatch with, and that other pallets' rules accept. */
import { checkNames, describeInput, isRecord, PlainEnum, sealed } from "@palletsim/storage"
import type { OriginRule } from "../frame/origin.js"
import { definePallet } from "../frame/pallet.js"

const isNames = (names: unknown): names is readonly string[] =>
  Array.isArray(names) && names.length > 0 && names.every((name) => typeof name === "string" && name !== "")

/**
 * A pallet called Origins that has nothing but these origins, whose indices follow their order.
 *
 * @example const Origins = defineOrigins({ origins: ["Treasurer", "SmallSpender"] }).with({ index: 22 })
 */
export function defineOrigins<const Name extends string>(options: { readonly origins: readonly Name[] }) {
  checkNames(options as unknown, ["origins"], "defineOrigins' options")
  const { origins } = options
  if (!isNames(origins))
    throw new TypeError(`defineOrigins: origins must be a list of names, got ${describeInput(origins)}`)
  const twin = origins.find((name, i) => origins.indexOf(name) < i)
  if (twin !== undefined) throw new TypeError(`defineOrigins: ${describeInput(twin)} is listed twice`)
  return definePallet({
    name: "Origins",
    index: 27,
    crate: "pallet_custom_origins",
    origin: PlainEnum(...origins).named("palletsim_runtime::origins::pallet_custom_origins::Origin"),
  })
}

/**
 * Accepts one origin of a pallet, or any in a table, and then yields that origin's entry.
 *
 * @example
 * EnsureOriginOf("Origins", "Treasurer")
 * EnsureOriginOf("Origins", { SmallSpender: 100n * UNIT, Treasurer: 100_000n * UNIT })
 */
export function EnsureOriginOf(pallet: string, origin: string): OriginRule<undefined>
export function EnsureOriginOf<Success>(
  pallet: string,
  origins: Readonly<Record<string, Success>>,
): OriginRule<Success>
export function EnsureOriginOf(pallet: string, origins: unknown): OriginRule {
  if (typeof pallet !== "string")
    throw new TypeError(`EnsureOriginOf takes a pallet's name first, got ${describeInput(pallet)}`)
  const table = typeof origins === "string" ? { [origins]: undefined } : sealed(origins)
  if (!isRecord(table) || !isNames(Object.keys(table)))
    throw new TypeError(
      `EnsureOriginOf takes an origin's name, or values by name, got ${describeInput(origins)}`,
    )
  return {
    wanted: Object.keys(table)
      .map((name) => `${pallet}.${name}`)
      .join(" or "),
    refersTo: [{ pallet, origins: Object.keys(table) }],
    match: ({ caller: { type, value } }) =>
      type === pallet && Object.hasOwn(table, value.type) ? { value: table[value.type] } : undefined,
  }
}
