/** A runtime in the shape that a real chain's metadata describes. */

import type { AnyPallet } from "@palletsim/pallets"
import { bool, checkNames, memoize, variantsOf } from "@palletsim/storage"
import { checkPallets } from "../../core/compose/check-pallets.js"
import { takingAccounts } from "../../core/compose/outer-types.js"
import { RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import { Guesses } from "../../core/dispatch/guesses.js"
import { resultPrinter } from "../../inspect/print/result-printer.js"
import type { Metadata, PalletEntry } from "../metadata/format.js"
import type { AdoptedShape } from "../metadata/index.js"
import { readMetadata } from "../metadata/read.js"
import { malformed } from "../metadata/validate.js"
import { AppliedProfile } from "../profile/apply.js"
import { adoptPallets, entryFor } from "./adopt-pallets.js"
import { crateOf } from "./catalogue.js"
import { chainExtrinsic } from "./extrinsic.js"
import { fallbackFor } from "./fallback.js"
import { foreignVariant, type Source } from "./foreign.js"
import { vitalMisfit } from "./misfits.js"
import type { RealChainOptions } from "./options.js"
import { TypeReader } from "./type-reader.js"

type Options = RealChainOptions<readonly AnyPallet[]>

/** Reading takes most of the time, and tests give the same text again and again. */
const recallMetadata = memoize(2, readMetadata)

interface Adoption {
  readonly runtime: RuntimeDefinition
  readonly profile: AppliedProfile
}

/** A pallet that turns out to need one of its misfits in every block is left out, and the rest composed again. */
export function adopt(options: Options, ruledOut: ReadonlyMap<string, string> = new Map()): Adoption {
  const adoption = compose(options, ruledOut)
  const misfit = vitalMisfit(adoption.runtime)
  return misfit ? adopt(options, new Map(ruledOut).set(misfit.pallet, misfit.why)) : adoption
}

function compose(options: Options, ruledOut: ReadonlyMap<string, string>): Adoption {
  const { metadata: input, pallets: own = [] } = options
  const source = typeof input === "string" ? recallMetadata(input) : readMetadata(input)
  const { metadata } = source
  const names = metadata.pallets.map(({ name }) => name)
  for (const option of ["constants", "config", "weights", "handlers"] as const)
    checkNames(options[option] ?? {}, names, option)
  checkPallets(own, false)
  checkNames(Object.fromEntries(own.map(({ name }) => [name, name])), names, "The metadata's list of pallets")
  const fallback = fallbackFor(options, metadata, (its) => recallMetadata(its).metadata)

  const reader = new TypeReader(metadata)
  strayVariants(reader, metadata, metadata.outerEnums.call, "calls")
  const retired = strayVariants(reader, metadata, metadata.outerEnums.event, "events")
  const sources = metadata.pallets.map((entry) => sourceOf(reader, entry, options))
  const guesses = new Guesses(bool.check(options.strict ?? false, "strict"))
  const profile = new AppliedProfile(options, metadata, guesses)
  const adopted = adoptPallets(sources, options, guesses, profile, ruledOut)
  if (options.proxy && !sources.some((source) => crateOf(source) === "pallet_proxy"))
    throw new TypeError("proxy is given, but the metadata has no Proxy pallet")

  const outer = (name: string) => {
    const id = reader.find(name)
    return id === undefined ? undefined : reader.typeOf(id)
  }
  const [RuntimeHoldReason, RuntimeFreezeReason, OriginCaller] = [
    "RuntimeHoldReason",
    "RuntimeFreezeReason",
    "OriginCaller",
  ].map(outer)
  const count = (reasons: typeof RuntimeHoldReason) =>
    variantsOf(reasons).flatMap(({ type }) => variantsOf(type)).length
  const shape: AdoptedShape = {
    source,
    types: {
      RuntimeHoldReason,
      RuntimeFreezeReason,
      OriginCaller: OriginCaller && takingAccounts(OriginCaller),
    },
    retiredEvents: retired.map((variant) => foreignVariant(reader, variant)),
    extrinsic: chainExtrinsic(reader, metadata),
    facts: { holdReasons: count(RuntimeHoldReason), freezeReasons: count(RuntimeFreezeReason) },
    compatibility: Object.freeze([...adopted.flatMap(({ differences }) => differences), ...profile.gaps]),
    guesses,
  }
  const pallets = adopted.map(({ pallet }) => pallet)
  const { constants } = profile.options([...own, ...pallets.filter(({ shape }) => shape?.isForeign)])
  return {
    runtime: new RuntimeDefinition(pallets, { constants, shape, fallback, printer: resultPrinter }),
    profile,
  }
}

/** Calls and events are encoded by the list of pallets. This gives the variants that no pallet accounts for. */
function strayVariants(reader: TypeReader, { pallets }: Metadata, id: number, part: "calls" | "events") {
  return reader.variantsOf(id, `the runtime's ${part}`).filter(({ name, index, fields }) => {
    const pallet = pallets.find((pallet) => pallet.name === name || pallet.index === index)
    if (!pallet && part === "events") return true
    if (
      pallet?.name !== name ||
      pallet.index !== index ||
      fields.length !== 1 ||
      pallet[part] !== fields[0]?.type
    )
      malformed(`the runtime's ${part} and the list of pallets disagree about ${name}`)
    return false
  })
}

function sourceOf(reader: TypeReader, entry: PalletEntry, options: Options): Source {
  const { name } = entry
  const calls = reader.variantsOf(entry.calls, `${name}'s calls`)
  const handlers = entryFor(options.handlers, name) ?? {}
  checkNames(
    handlers,
    calls.map((call) => call.name),
    `handlers.${name}`,
  )
  return {
    reader,
    entry,
    calls,
    events: reader.variantsOf(entry.events, `${name}'s events`),
    errors: reader.variantsOf(entry.errors, `${name}'s errors`),
    handlers: new Map(Object.entries(handlers)),
  }
}
