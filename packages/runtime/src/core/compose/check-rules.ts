/** An origin rule that names the wrong pallet accepts nothing, so every test of a refusal would pass. */
import type { OriginRule } from "@palletsim/pallets"
import { isRecord, quote, suggest, variantsOf } from "@palletsim/storage"
import type { PalletInstance, RuntimeDefinition } from "./runtime-definition.js"

type Reference = NonNullable<OriginRule["refersTo"]>[number]

/** How far into a config's lists and tables rules are looked for. */
const DEEPEST = 4

function* referencesIn(value: unknown, path: string, depth: number): Generator<[string, Reference]> {
  if (isRecord(value) && typeof value.match === "function") {
    for (const reference of (value as Partial<OriginRule>).refersTo ?? []) yield [path, reference]
  } else if (depth < DEEPEST && (Array.isArray(value) || isRecord(value))) {
    for (const [key, inner] of Object.entries(value))
      yield* referencesIn(inner, path ? `${path}.${key}` : key, depth + 1)
  }
}

function problemWith(
  runtime: RuntimeDefinition,
  { pallet, origins = [], crate }: Reference,
): string | undefined {
  const callers = variantsOf(runtime.types.OriginCaller)
  const originsOf = (name: string) =>
    variantsOf(callers.find((caller) => caller.name === name)?.type).map((origin) => origin.name)
  const crateOf = (name: string) => runtime.pallets.find((each) => each.name === name)?.definition.crate
  const lacks = (name: string) => origins.find((origin) => !originsOf(name).includes(origin))
  const fits = (name: string) => lacks(name) === undefined && (crate === undefined || crateOf(name) === crate)
  if (fits(pallet)) return undefined

  const names = [...new Set([...runtime.pallets, ...callers].map(({ name }) => name))]
  const fitting = names.filter(fits)
  if (!names.includes(pallet))
    return `which this runtime does not have; ${suggest(pallet, fitting.length > 0 ? fitting : names)}`
  const missing = lacks(pallet)
  const problem = missing === undefined ? `which is not a ${crate}` : `which has no origin ${quote(missing)}`
  if (fitting.length > 0) return `${problem}; name ${fitting.join(" or ")}`
  const own = originsOf(pallet)
  return missing !== undefined && own.length > 0 ? `${problem}; ${suggest(missing, own)}` : problem
}

/** Throws if a rule in the pallet's config names a pallet that is missing, or is of the wrong kind. */
export function checkRules(runtime: RuntimeDefinition, { definition }: PalletInstance): void {
  for (const [field, reference] of referencesIn(definition.config, "", 0)) {
    const problem = problemWith(runtime, reference)
    if (problem) throw new TypeError(`${field} names ${quote(reference.pallet)}, ${problem}`)
  }
}
