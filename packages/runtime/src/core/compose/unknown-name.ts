import { renamingOf } from "@palletsim/pallets"
import { isSameName, quote, suggest } from "@palletsim/storage"
import type { RuntimeDefinition } from "./runtime-definition.js"

/** Advice for an event's or an error's name that is not among `names`, which are such as `Balances.Transfer`. */
export function suggestQualified(
  runtime: RuntimeDefinition,
  part: "event" | "error",
  given: string,
  names: readonly string[],
): string {
  const unqualified = names.filter((name) => isSameName(name.slice(name.indexOf(".") + 1), given))
  if (unqualified.length > 0) return `did you mean ${unqualified.map(quote).join(" or ")}?`
  const [first = "", second] = given.split(/\.|::/)
  const pallet = runtime.pallets.find(({ name }) => isSameName(name, first))
  const own = pallet ? names.filter((name) => name.startsWith(`${pallet.name}.`)) : []
  if (!pallet || own.length === 0) return suggest(given, names)
  if (second === undefined)
    return `write the pallet and the ${part} as one name, such as ${quote(own[0] ?? "")}`
  const bare = own.map((name) => name.slice(pallet.name.length + 1))
  return renamingOf(pallet.definition.crate, part, second, bare) ?? suggest(given, own)
}
