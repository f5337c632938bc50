/** A profile's part in making a chain. The user's own options and pallets come before it. */
import type { AnyPallet, Difference } from "@palletsim/pallets"
import { checkNames, checkValue, isRecord } from "@palletsim/storage"
import type { ShapedPallet } from "../../core/compose/shape.js"
import type { Guesses } from "../../core/dispatch/guesses.js"
import type { RuntimeInstance } from "../../core/runtime-instance.js"
import type { Metadata } from "../metadata/format.js"
import { notesInto } from "../real/compatibility.js"
import type { RealChainOptions } from "../real/options.js"
import { hasOwnBaseFilter } from "../real/own-filters.js"
import type { Gap } from "./json.js"
import { mergeOptions, type ReadOptions } from "./options.js"
import { type ReadProfile, readProfile } from "./profile.js"

type Options = RealChainOptions<readonly AnyPallet[]>

const SECTIONS = ["config", "constants", "weights"] as const

const valueAt = (options: unknown, path: readonly string[]): unknown =>
  path.reduce(
    (value, key) => (isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined),
    options,
  )

export class AppliedProfile {
  /** What the profile leaves open within the options that it gives. */
  readonly gaps: Difference[] = []
  readonly #read: ReadProfile

  constructor(
    private readonly given: Options,
    metadata: Metadata,
    guesses: Guesses,
  ) {
    const entries = new Map<string, Difference>()
    const assume = ({ pallet, config, text, option, isBehindBaseFilter }: Gap) => {
      const isReplaced = option.length > 1 && valueAt(given, option) != null
      if (isReplaced || (isBehindBaseFilter && !hasOwnBaseFilter(given))) return () => {}
      const note = notesInto(this.gaps, pallet)
      const key = `${pallet} ${text}`
      const entry = entries.get(key) ?? note("assumed", config ? "config" : "type", config, text, option)
      entries.set(key, entry)
      return () => guesses.rely(entry)
    }
    this.#read =
      given.profile === undefined
        ? { options: {}, storage: {} }
        : readProfile(given.profile, metadata, assume)
  }

  /** The user's options over the profile's, of which those of the pallets `without` are left out. */
  options(without: readonly { readonly name: string }[]): Options {
    const { options } = this.#read
    const isKept = ([pallet]: [string, unknown]) => !without.some(({ name }) => name === pallet)
    const kept = SECTIONS.flatMap((section) => {
      const byPallet = options[section]
      return byPallet ? [[section, Object.fromEntries(Object.entries(byPallet).filter(isKept))]] : []
    })
    return mergeOptions({ ...options, ...Object.fromEntries(kept) } as ReadOptions, this.given)
  }

  /** Refuses what the profile gives to `name` and our pallet does not take. */
  checkFor(
    name: string,
    { definition }: ShapedPallet | AnyPallet,
    sections: readonly (typeof SECTIONS)[number][],
  ): void {
    for (const section of sections) {
      const fields = valueAt(this.#read.options, [section, name]) ?? {}
      checkNames(fields, Object.keys(definition[section]), `profile.options.${section}.${name}`)
    }
  }

  writeStorage({ runtime, store }: RuntimeInstance): void {
    for (const [label, value] of Object.entries(this.#read.storage)) {
      const [pallet, item = ""] = label.split(".")
      const layout = runtime.pallets.find(({ name }) => name === pallet)?.layouts[item]
      if (!layout) continue
      const checked = checkValue(layout.value, value, `profile.storage["${label}"]`)
      store.set(layout.prefix, layout.value.encode(checked as never))
    }
  }
}
