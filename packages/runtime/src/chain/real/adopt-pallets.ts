/** What runs each of a real chain's pallets: the user's own, one of ours, or only handlers. */

import { type AnyPallet, builtInOf, type Pallet } from "@palletsim/pallets"
import { isRecord } from "@palletsim/storage"
import type { Difference } from "../../core/compose/difference.js"
import type { Section, ShapedPallet } from "../../core/compose/shape.js"
import type { Guesses } from "../../core/dispatch/guesses.js"
import { malformed } from "../metadata/validate.js"
import type { AppliedProfile } from "../profile/apply.js"
import { builtInFor, crateOf, needsBalances, ownCrateOf, type Surroundings } from "./catalogue.js"
import { notesInto } from "./compatibility.js"
import { emulatedPallet } from "./emulated-pallet.js"
import { Mismatch } from "./fit.js"
import type { Source } from "./foreign.js"
import { foreignPallet } from "./foreign-pallet.js"
import { PalletGuesses } from "./guesses.js"
import { firstMisfit, sparingMisfits } from "./misfits.js"
import type { RealChainOptions } from "./options.js"
import { besideHandlers } from "./stand-ins.js"

type Options = RealChainOptions<readonly AnyPallet[]>
type Around = Surroundings & {
  /** The user's, over the profile's. */
  readonly options: Options
  /** The user's alone. */
  readonly given: Options
  readonly profile: AppliedProfile
  readonly guesses: Guesses
}

export const entryFor = (option: object | undefined, name: string): unknown =>
  isRecord(option) && Object.hasOwn(option, name) ? option[name] : undefined

interface Adopted {
  readonly pallet: ShapedPallet
  readonly differences: readonly Difference[]
}

/** `ruledOut` gives the reason for each pallet that is known not to run. */
export function adoptPallets(
  sources: readonly Source[],
  given: Options,
  guesses: Guesses,
  profile: AppliedProfile,
  ruledOut: ReadonlyMap<string, string>,
): Adopted[] {
  const options = profile.options(given.pallets ?? [])
  if (!sources.some((source) => crateOf(source) === "frame_system")) malformed("it has no System pallet")
  // Any other instance keeps its accounts in storage of its own, which ours does not.
  const currencies = sources.filter((source) => crateOf(source) === "pallet_balances")
  const native = currencies.find(({ entry }) => entry.name === "Balances") ?? currencies[0]
  // A pallet is set up when it is first asked for, so after those that it needs. Meanwhile it is `undefined`.
  const adopted = new Map<Source, Adopted | undefined>()
  const adoptOnce = (source: Source) => {
    if (adopted.has(source)) return adopted.get(source)
    adopted.set(source, undefined)
    return adopted.set(source, adoptPallet(source, around, obstacleTo(source))).get(source)
  }
  const runs = (source: Source | undefined) => source && adoptOnce(source)?.pallet.shape?.isForeign === false
  function obstacleTo(source: Source): string | undefined {
    if (ruledOut.has(source.entry.name)) return ruledOut.get(source.entry.name)
    if (source === native) return undefined
    if (currencies.includes(source)) return `only ${native?.entry.name}, the native token, is`
    return needsBalances(source) && !runs(native) ? "it needs an emulated Balances" : undefined
  }
  const around: Around = {
    sources,
    options,
    given,
    profile,
    guesses,
    isEmulated(source) {
      const own = ownFor(source, options)
      return own ? standsInForOurs(own, source, around) : runs(source) === true
    },
  }
  return sources.flatMap((source) => adoptOnce(source) ?? [])
}

const ownFor = ({ entry }: Source, { pallets }: Options) => pallets?.find(({ name }) => name === entry.name)

/** Our other pallets can lean on a user's only if it is ours under other settings, or as good as that. */
function standsInForOurs({ definition }: AnyPallet, source: Source, around: Around): boolean {
  if (definition.crate !== crateOf(source)) return false
  try {
    const ours = builtInFor(
      source,
      around,
      new PalletGuesses(around.guesses, notesInto([], source.entry.name)),
    )
    return Object.keys(ours?.definition.api ?? {}).every((method) => method in definition.api)
  } catch (error) {
    if (error instanceof Mismatch) return false
    throw error
  }
}

/** Config that is `null` keeps its default. A constant that is `null` is `None`, and such a weight is never used. */
function gives(fields: unknown, section: Section, key: string): boolean {
  if (!isRecord(fields) || !Object.hasOwn(fields, key)) return false
  return section === "constants" || (section === "config" ? fields[key] != null : fields[key] !== undefined)
}

/** `obstacle` is why a built-in pallet could not run it, if there is one for it. */
function adoptPallet(source: Source, around: Around, obstacle: string | undefined): Adopted {
  const { options, given, profile } = around
  const { name } = source.entry
  const own = ownFor(source, options)
  const differences: Difference[] = []
  const note = notesInto(differences, name)
  const guesses = new PalletGuesses(around.guesses, note)
  // Only a parachain has another chain's blocks to count.
  if (!around.sources.some((other) => crateOf(other) === "cumulus_pallet_parachain_system"))
    guesses.settles("BlockNumberProvider")
  let why = "palletsim does not have this pallet"
  try {
    if (!own && obstacle && builtInOf(crateOf(source) ?? "")) throw new Mismatch(obstacle)
    const ours = own ?? builtInFor(source, around, guesses)
    if (ours) {
      if (!own) profile.checkFor(name, ours, ["config", "weights"])
      const pallet = sparingMisfits(emulatedPallet(source, configured(ours, name, options), note))
      // The runtime itself uses all of System, and a user's pallet is meant for this very chain.
      const misfit = firstMisfit(pallet.shape)
      if (misfit && (own || crateOf(source) === "frame_system")) throw new Mismatch(misfit)
      if (own) return { pallet: guesses.watchHandlers(pallet, source), differences }
      profile.checkFor(name, pallet, ["constants"])
      const isGiven = (section: Section, key: string) => gives(entryFor(options[section], name), section, key)
      const crate = ownCrateOf(source)
      // Whoever gives a fork any config has accepted that ours stands for it.
      const isUnvouchedFork = crate && crate !== crateOf(source) && !entryFor(given.config, name)
      const running = isUnvouchedFork ? guesses.watchFork(pallet, crate) : pallet
      const watched = guesses.watchHandlers(guesses.watch(running, source, isGiven), source)
      // These options are refused for a pallet that is not emulated, so whoever gives them expects ours.
      const isExpected = entryFor(given.config, name) ?? entryFor(given.weights, name)
      return { pallet: isExpected ? watched : besideHandlers(source, watched), differences }
    }
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error
    why = error.message
    if (own) throw new TypeError(`Your ${name} does not fit the metadata's: ${why}`)
    if (crateOf(source) === "frame_system")
      throw new TypeError(`This chain's ${name} cannot be emulated: ${why}`)
  }
  for (const option of ["config", "weights"] as const) {
    if (entryFor(given[option], name))
      throw new TypeError(`${option}.${name} is given, but ${name} is not emulated: ${why}`)
  }
  differences.length = 0
  note("notEmulated", "pallet", undefined, `is not emulated: ${why}`)
  return { pallet: guesses.watchHandlers(foreignPallet(source, why), source), differences }
}

function configured(pallet: AnyPallet, name: string, { config, weights }: Options): AnyPallet {
  const given = { name, config: entryFor(config, name) ?? {}, weights: entryFor(weights, name) ?? {} }
  return (pallet as Pallet<string, unknown>).with(given)
}
