/** A runtime in the shape that a real chain's metadata describes. */
import type { AnyPallet, Pallet } from "@palletsim/pallets"
import { checkNames, isRecord, memoize } from "@palletsim/storage"
import type { Difference } from "../../core/compose/difference.js"
import { takingAccounts, variantsOf } from "../../core/compose/outer-types.js"
import { checkPallets, RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import type { ShapedPallet } from "../../core/compose/shape.js"
import { resultPrinter } from "../../inspect/print/result-printer.js"
import type { Metadata, PalletEntry } from "../metadata/format.js"
import type { AdoptedShape } from "../metadata/index.js"
import { readMetadata } from "../metadata/read.js"
import { malformed } from "../metadata/validate.js"
import { builtInFor, crateOf, needsBalances } from "./catalogue.js"
import { type Note, notesInto } from "./compatibility.js"
import { emulatedPallet } from "./emulated-pallet.js"
import { chainExtrinsic } from "./extrinsic.js"
import { Mismatch } from "./fit.js"
import { foreignVariant, type Source } from "./foreign.js"
import { foreignPallet } from "./foreign-pallet.js"
import type { RealChainOptions } from "./options.js"
import { TypeReader } from "./type-reader.js"

type Options = RealChainOptions<readonly AnyPallet[]>

/** Reading takes most of the time, and tests give the same text again and again. */
const recallMetadata = memoize(2, readMetadata)

const entryFor = (option: object | undefined, name: string): unknown =>
  isRecord(option) && Object.hasOwn(option, name) ? option[name] : undefined

export function adopt(options: Options): RuntimeDefinition {
  const { metadata: input, pallets: own = [] } = options
  const source = typeof input === "string" ? recallMetadata(input) : readMetadata(input)
  const { metadata } = source
  const names = metadata.pallets.map(({ name }) => name)
  for (const option of ["constants", "config", "weights", "handlers"] as const)
    checkNames(options[option] ?? {}, names, option)
  checkPallets(own, false)
  checkNames(Object.fromEntries(own.map(({ name }) => [name, name])), names, "The metadata's list of pallets")

  const reader = new TypeReader(metadata)
  strayVariants(reader, metadata, metadata.outerEnums.call, "calls")
  const retired = strayVariants(reader, metadata, metadata.outerEnums.event, "events")
  const sources = metadata.pallets.map((entry) => sourceOf(reader, entry, options))
  const adopted = adoptPallets(sources, options)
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
    compatibility: Object.freeze(adopted.flatMap(({ differences }) => differences)),
  }
  const pallets = adopted.map(({ pallet }) => pallet)
  return new RuntimeDefinition(pallets, { constants: options.constants, shape, printer: resultPrinter })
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

interface Adopted {
  readonly pallet: ShapedPallet
  readonly differences: readonly Difference[]
}

function adoptPallets(sources: readonly Source[], options: Options): Adopted[] {
  if (!sources.some((source) => crateOf(source) === "frame_system")) malformed("it has no System pallet")
  // Any other instance keeps its accounts in storage of its own, which ours does not.
  const currencies = sources.filter((source) => crateOf(source) === "pallet_balances")
  const native = currencies.find(({ entry }) => entry.name === "Balances") ?? currencies[0]
  const balances = native && adoptPallet(native, options)
  const obstacleTo = (source: Source) => {
    if (currencies.includes(source)) return `only ${native?.entry.name}, the native token, is`
    return needsBalances(source) && balances?.pallet.shape?.isForeign !== false
      ? "it needs an emulated Balances"
      : undefined
  }
  return sources.map((source) =>
    source === native && balances ? balances : adoptPallet(source, options, obstacleTo(source)),
  )
}

/** `obstacle` is why a built-in pallet could not run it, if there is one for it. */
function adoptPallet(source: Source, options: Options, obstacle?: string): Adopted {
  const { name } = source.entry
  const own = options.pallets?.find((pallet) => pallet.name === name)
  const differences: Difference[] = []
  const note = notesInto(differences, name)
  let why = "palletsim does not have this pallet"
  try {
    const ours = own ?? builtInFor(source, options, note)
    if (ours && !own && obstacle) throw new Mismatch(obstacle)
    if (ours) {
      const pallet = emulatedPallet(source, configured(ours, name, options), note)
      if (!own) noteDefaults(source, ours, options, note)
      return { pallet, differences }
    }
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error
    why = error.message
    if (own) throw new TypeError(`Your ${name} does not fit the metadata's: ${why}`)
    if (crateOf(source) === "frame_system")
      throw new TypeError(`This chain's ${name} cannot be emulated: ${why}`)
  }
  for (const option of ["config", "weights"] as const) {
    if (entryFor(options[option], name))
      throw new TypeError(`${option}.${name} is given, but ${name} is not emulated: ${why}`)
  }
  differences.length = 0
  note("notEmulated", "pallet", undefined, `is not emulated: ${why}`)
  return { pallet: foreignPallet(source, why), differences }
}

function configured(pallet: AnyPallet, name: string, { config, weights }: Options): AnyPallet {
  const given = { name, config: entryFor(config, name) ?? {}, weights: entryFor(weights, name) ?? {} }
  return (pallet as Pallet<string, unknown>).with(given)
}

function noteDefaults({ entry }: Source, { definition }: AnyPallet, options: Options, note: Note): void {
  const notGiven = (option: "config" | "constants" | "weights") =>
    Object.keys(definition[option]).filter(
      (key) => entryFor(entryFor(options[option], entry.name) as object, key) === undefined,
    )
  const advice = (option: string) =>
    `is not in metadata, so it has palletsim's default; give it in ${option}.${entry.name}`
  for (const name of notGiven("config")) note("assumed", "config", name, advice("config"))
  for (const name of notGiven("constants"))
    if (!entry.constants.some((constant) => constant.name === name))
      note("assumed", "constant", name, advice("constants"))
  if (notGiven("weights").length > 0) note("assumed", "config", "WeightInfo", advice("weights"))
}
