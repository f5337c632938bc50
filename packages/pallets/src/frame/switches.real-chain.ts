/**
 * A switch is a boolean in a pallet's config, for a rule that has changed between releases. `true` is the pinned
 * release's rule. A rule reads its switch only where the two would differ, so other outcomes rest on no guess.
 */
import { describeInput, isRecord, mapValues } from "@palletsim/storage"
import type { ChainPallet } from "./built-in.js"

interface Guess {
  readonly likely: boolean
}

/** A switch's value where metadata only hints at it. It is listed as assumed. */
export const likely = (value: boolean): Guess => ({ likely: value })

/** The config for a chain's switches. A plain boolean is one that its metadata shows. */
export function switchesFor<Name extends string>(
  chain: ChainPallet,
  found: Readonly<Record<Name, boolean | Guess>>,
): Record<Name, boolean> {
  const { config } = chain.options
  const given = isRecord(config) ? config[chain.name] : undefined
  return mapValues(found, (value, name) => {
    const chosen = isRecord(given) ? given[name] : undefined
    if (chosen != null && typeof chosen !== "boolean")
      throw new TypeError(`config.${chain.name}.${name} must be true or false, got ${describeInput(chosen)}`)
    if (typeof value !== "boolean") return value.likely
    chain.settles(name)
    return value
  }) as Record<Name, boolean>
}
