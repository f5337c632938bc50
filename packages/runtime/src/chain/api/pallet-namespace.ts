import { type NamedPart, suggestInPallet } from "@palletsim/pallets"
import { isSameName, suggest } from "@palletsim/storage"
import type { PalletInstance, RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import { governanceAdvice } from "./habits.js"
import { lazyNamespace } from "./namespace.js"

type Label = "tx" | "query" | "constants" | "pallets"

const PARTS: Partial<Record<Label, NamedPart>> = { tx: "call", query: "storage" }

/** Someone who writes `tx.balances` would meet the other differences next, and those fail without advice. */
const USAGE: Partial<Record<Label, string>> = {
  tx: "A call is plain data: chain.dispatch(alice, tx.Balances.transfer_keep_alive({ dest, value })) runs one at once",
  query: "An item is read as query.System.Account.get(alice), which gives plain data at once",
}

function palletAdvice(
  label: Label,
  runtime: RuntimeDefinition,
  given: string,
  names: readonly string[],
): string {
  const isMeant = ({ name }: { readonly name: string }) => isSameName(name, given)
  if (names.some((name) => isMeant({ name })))
    return [suggest(given, names), USAGE[label]].join(" ").trimEnd()
  if (runtime.pallets.some(isMeant)) return "that pallet has no calls"
  return (runtime.shape ? undefined : governanceAdvice(isMeant)) ?? suggest(given, names)
}

/** One of a chain's namespaces, which has a member for each of `pallets`. */
export function palletNamespace(
  label: Label,
  runtime: RuntimeDefinition,
  pallets: readonly PalletInstance[],
  make: (pallet: PalletInstance) => object,
) {
  const part = PARTS[label]
  return lazyNamespace(label, pallets, make, {
    outer: (given, names) => palletAdvice(label, runtime, given, names),
    within: ({ definition }) =>
      part ? (given, names) => suggestInPallet(definition.crate, part, given, names) : suggest,
  })
}
