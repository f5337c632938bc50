/** Fitting one pallet into a runtime: its constants get their values, and its types lose their placeholders. */

import { type Definition, overrideSettings, type RuntimeFacts, type StaticContext } from "@palletsim/pallets"
import {
  type AnyType,
  checkValue,
  createResolver,
  type Layout,
  mapValues,
  type Resolver,
  resolveLayout,
  suggest,
} from "@palletsim/storage"
import { type PalletEnums, resolveEnums } from "./outer-types.js"
import { enumsOf, type PalletShape, type ShapedPallet } from "./shape.js"
import { substitution } from "./widths.js"

/** One pallet instance within a runtime. */
export interface PalletInstance {
  readonly name: string
  readonly index: number
  /** Its place in the runtime's list, which is the order of hooks. */
  readonly position: number
  readonly definition: Definition
  readonly statics: StaticContext<unknown>
  readonly constants: Readonly<Record<string, unknown>>
  readonly layouts: Readonly<Record<string, Layout>>
  /** Its resolved enums. */
  readonly enums: PalletEnums
  /** Fills in the runtime's types, the chain's widths and this instance's bounds. */
  readonly resolve: Resolver
  /** What a real chain's metadata settles of it. */
  readonly shape: PalletShape | undefined
}

/** A pallet instance before the runtime has its outer enums, which its static context needs. */
export type ResolvedPallet = Omit<PalletInstance, "statics" | "layouts">

interface Surroundings {
  readonly position: number
  /** The user's constants for this pallet, unchecked. */
  readonly overrides: unknown
  readonly facts: RuntimeFacts
  /** The runtime's types, by the names of their placeholders. */
  readonly placeholders: ReadonlyMap<string, AnyType>
}

export function resolvePallet(
  pallet: ShapedPallet,
  { position, overrides, facts, placeholders }: Surroundings,
): ResolvedPallet {
  const { name, index, definition, shape } = pallet
  const settings = overrideSettings(definition.constants, overrides, `constants.${name}`)
  const constantValue = (key: string): unknown => {
    const setting = Object.hasOwn(settings, key) ? settings[key] : undefined
    if (!setting)
      throw new TypeError(
        `${name} has no constant ${key} to bound a list; ${suggest(key, Object.keys(settings))}`,
      )
    const { type, fallback } = setting
    const value = fallback instanceof Function ? fallback(facts, constantValue) : fallback
    return checkValue(resolve(type), value, `constants.${name}.${key}`)
  }
  const resolve: Resolver = createResolver({
    type: (placeholder) => placeholders.get(placeholder) as AnyType,
    bound: (key) => Number(constantValue(key)),
    substitute: shape && substitution(shape.widths),
  })
  const enums = resolveEnums(enumsOf(pallet), resolve)
  // A mistake in these should show when the runtime is made.
  if (!definition.trusted || shape) for (const make of [enums.call, enums.event]) make?.()
  const constants = Object.freeze(mapValues(settings, (_, key) => constantValue(key)))
  return { name, index, position, definition, constants, enums, resolve, shape }
}

/** Where each of the pallet's storage items lies. */
export const layoutsOf = ({ name, definition, resolve, shape }: ResolvedPallet): PalletInstance["layouts"] =>
  mapValues(definition.storage, (spec, item) => resolveLayout(shape?.prefix ?? name, item, spec, resolve))
