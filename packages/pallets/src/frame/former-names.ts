/** Advice for a name that a pallet lacks, since an old guide has it or an old chain lacks the new one. */
import { isSameName, quote, suggest } from "@palletsim/storage"
import { builtInOf, type NamedPart } from "./built-in.js"

/** What became of `given`, if the crate has renamed or removed it. `names` are those that this chain has. */
export function renamingOf(
  crate: string,
  part: NamedPart,
  given: string,
  names: readonly string[],
): string | undefined {
  for (const [old, now] of Object.entries(builtInOf(crate)?.formerNames?.[part] ?? {})) {
    if (typeof now === "string" && isSameName(given, now) && names.includes(old) && !names.includes(now))
      return `this chain's release of the pallet still calls it ${quote(old)}`
    if (!isSameName(given, old) || names.includes(old)) continue
    if (typeof now !== "string") return `FRAME removed it: ${now.instead}`
    if (names.includes(now)) return `FRAME replaced it with ${quote(now)}`
  }
  return undefined
}

/** `suggest`, for one of a pallet's calls, events, errors or storage items. */
export const suggestInPallet = (crate: string, part: NamedPart, given: string, names: readonly string[]) =>
  renamingOf(crate, part, given, names) ?? suggest(given, names)
