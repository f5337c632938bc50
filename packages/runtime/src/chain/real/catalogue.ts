/** Which of our pallets runs one of a chain's. */

import {
  type AnyPallet,
  builtInOf,
  type ChainPallet,
  defineOrigins,
  forkedCrate,
  type PalletFacts,
} from "@palletsim/pallets"
import { isRecord, isUnit, variantsOf } from "@palletsim/storage"
import { amountsOf } from "../../core/compose/widths.js"
import { Mismatch } from "./fit.js"
import { chainConstant, itemTypes, type Source } from "./foreign.js"
import type { PalletGuesses } from "./guesses.js"

/** The crate that the pallet's types come from. */
export function ownCrateOf({ reader, entry: { calls, events, errors } }: Source): string | undefined {
  const id = calls ?? events ?? errors
  return id === undefined ? undefined : reader.entry(id).path[0]
}

/** A pallet is known by its crate, or by the one that it is a fork of, whatever the chain calls it. */
export function crateOf(source: Source): string | undefined {
  const crate = ownCrateOf(source)
  return (crate && forkedCrate(crate, (call) => source.calls.some(({ name }) => name === call))) ?? crate
}

export const needsBalances = (source: Source): boolean =>
  !builtInOf(crateOf(source) ?? "")?.runsWithoutBalances

/** What the setting up of one pallet may know of the others. */
export interface Surroundings {
  readonly sources: readonly Source[]
  readonly options: object
  /** Whether our pallet for its crate runs it, or one of the user's with the same API. */
  isEmulated(source: Source): boolean
}

/** A pallet of plain origins has no types to be known by, but its entry in `OriginCaller`. */
function plainOriginsFor(source: Source): AnyPallet | undefined {
  const { reader, entry } = source
  const id = reader.find("OriginCaller")
  if (id === undefined || crateOf(source) || entry.storage?.items.length) return undefined
  const variants = variantsOf(named(variantsOf(reader.typeOf(id)), entry.name)?.type)
  if (variants.length === 0 || !variants.every(({ type }) => isUnit(type))) return undefined
  return defineOrigins({ origins: variants.map(({ name }) => name) })
}

/** Throws a `Mismatch` if we have the crate, and this chain's version of it is beyond us. */
export const builtInFor = (
  source: Source,
  around: Surroundings,
  guesses: PalletGuesses,
): AnyPallet | undefined =>
  builtInOf(crateOf(source) ?? "")?.forChain(chainPallet(source, around, guesses)) ?? plainOriginsFor(source)

const named = <T extends { readonly name: string | undefined }>(
  list: readonly T[] | undefined,
  name: string,
) => list?.find((each) => each.name === name)

const entryIn = (option: unknown, key: string): unknown =>
  isRecord(option) && Object.hasOwn(option, key) ? option[key] : undefined

function factsOf(source: Source): PalletFacts {
  const { reader, entry } = source
  const parts = {
    call: source.calls,
    event: source.events,
    error: source.errors,
    storage: entry.storage?.items,
  }
  return {
    name: entry.name,
    index: entry.index,
    has: (part, name) => parts[part]?.some((each) => each.name === name) ?? false,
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
    event(name) {
      const event = named(source.events, name)
      return event && reader.payloadOf(event.fields)
    },
  }
}

function chainPallet(
  source: Source,
  { sources, options, isEmulated }: Surroundings,
  { remark, settles, assume }: PalletGuesses,
): ChainPallet {
  const { reader } = source
  const ofCrate = (crate: string) => sources.filter((other) => crateOf(other) === crate)
  const emulated = (crate: string) =>
    ofCrate(crate)
      .filter(isEmulated)
      .map(({ entry }) => entry.name)
  const refuse = (why: string): never => {
    throw new Mismatch(why)
  }
  return {
    ...factsOf(source),
    options: { ...options },
    AccountId: reader.widths.account,
    amounts: amountsOf(reader.widths.balance),
    get callers() {
      const id = reader.find("OriginCaller")
      return id === undefined ? undefined : reader.typeOf(id)
    },
    palletsOf: (crate) => ofCrate(crate).map(factsOf),
    emulated,
    needs(crate, preferred) {
      const names = emulated(crate)
      return (
        names.find((name) => name === preferred) ?? names[0] ?? refuse(`it needs palletsim's own ${crate}`)
      )
    },
    remark,
    settles,
    assume: (text, option) => (option.reduce(entryIn, options) == null ? assume(text, option) : () => {}),
    refuse,
  }
}
