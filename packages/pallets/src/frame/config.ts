/** Checks of a pallet's config, for its `integrityTest`. */
import { describeInput, isRecord } from "@palletsim/storage"
import type { Context } from "./context.js"
import { invariant } from "./hooks.js"
import type { OriginRule } from "./origin.js"
import type { AnyPallet } from "./pallet.js"

/** Throws unless the config's `field` is the name of an instance of `wanted` in this runtime. */
export function checkNamedPallet<Field extends string>(
  { config, use }: Pick<Context<unknown>, "use"> & { readonly config: { readonly [F in Field]: unknown } },
  field: Field,
  wanted: AnyPallet,
): void {
  const name: unknown = config[field]
  invariant(
    typeof name === "string",
    () => `${field} must be a pallet's name, such as "${wanted.name}", got ${describeInput(name)}`,
  )
  try {
    use(wanted, name)
  } catch (cause) {
    // `use` says which pallets would do.
    const advice = (cause as Error).message.split("; ").slice(1)
    const problem = `${field} is ${describeInput(name)}, but this runtime has no ${wanted.name} pallet of that name`
    throw new Error([problem, ...advice].join("; "), { cause })
  }
}

/** Throws unless each of the config's `fields` is an origin rule. */
export function checkOriginRules<Field extends string>(
  config: { readonly [F in NoInfer<Field>]: Pick<OriginRule, "match"> },
  fields: readonly Field[],
): void {
  for (const field of fields) {
    const rule: unknown = config[field]
    const isRule = isRecord(rule) && typeof rule.match === "function"
    invariant(isRule, () => `${field} must be a rule such as EnsureRoot, got ${describeInput(rule)}`)
  }
}
