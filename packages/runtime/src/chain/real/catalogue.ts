/** Which of our pallets runs one of a chain's. */
import { type AnyPallet, builtInOf, type ChainPallet } from "@palletsim/pallets"
import type { Note } from "./compatibility.js"
import { Mismatch } from "./fit.js"
import { chainConstant, itemTypes, type Source } from "./foreign.js"

/** A pallet is known by the crate that its types come from, whatever the chain calls it. */
export function crateOf({ reader, entry: { calls, events, errors } }: Source): string | undefined {
  const id = calls ?? events ?? errors
  return id === undefined ? undefined : reader.entry(id).path[0]
}

export const needsBalances = (source: Source): boolean =>
  !builtInOf(crateOf(source) ?? "")?.runsWithoutBalances

/** Throws a `Mismatch` if we have the crate, and this chain's version of it is beyond us. */
export const builtInFor = (source: Source, options: object, note: Note): AnyPallet | undefined =>
  builtInOf(crateOf(source) ?? "")?.forChain(chainPallet(source, options, note))

const named = <T extends { readonly name: string | undefined }>(
  list: readonly T[] | undefined,
  name: string,
) => list?.find((each) => each.name === name)

function chainPallet(source: Source, options: object, note: Note): ChainPallet {
  const { reader, entry } = source
  return {
    name: entry.name,
    options: { ...options },
    constant(name) {
      const constant = named(entry.constants, name)
      return constant && chainConstant(source, constant).fallback
    },
    item(name) {
      const item = named(entry.storage?.items, name)
      const types = item && itemTypes(source, item)
      return (
        types && { keys: types.keys.map(([, id]) => reader.typeOf(id)), value: reader.typeOf(types.value) }
      )
    },
    argument(call, name) {
      const field = named(named(source.calls, call)?.fields, name)
      return field && reader.typeOf(field.type)
    },
    remark: (kind, text) => note(kind, "type", undefined, text),
    refuse(why) {
      throw new Mismatch(why)
    },
  }
}
