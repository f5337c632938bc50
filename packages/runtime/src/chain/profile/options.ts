/** A real chain's options as plain JSON, which an options file is and a profile holds. */
import { isRecord } from "@palletsim/storage"
import { readMetadata } from "../metadata/read.js"
import type { RealChainOptions } from "../real/options.js"
import { readConfigField } from "./config.js"
import { type ProxyJson, readProxy } from "./filters.js"
import { type Json, JsonNode } from "./json.js"
import { namesIn } from "./names.js"
import { readWeight, type WeightJson } from "./weights.js"

type ByPallet<T> = Readonly<Record<string, Readonly<Record<string, T>>>>

export type OptionsJson = {
  readonly config?: ByPallet<Json>
  readonly constants?: ByPallet<Json>
  readonly genesis?: ByPallet<Json>
  readonly proxy?: ProxyJson
  readonly weights?: ByPallet<WeightJson | null>
}

const BY_PALLET = ["config", "constants", "genesis", "weights"] as const

export type ReadOptions = Pick<RealChainOptions, (typeof BY_PALLET)[number] | "proxy">

export function readOptionsAt(node: JsonNode): ReadOptions {
  const given = node.fields(...BY_PALLET, "proxy")
  const byPallet = (option: keyof typeof given, read: typeof readConfigField) =>
    !given[option].isAbsent && {
      [option]: given[option].record((fields, pallet) => {
        fields.among(pallet, node.names?.pallets, "pallet")
        return fields.record((field, name) => read(field, pallet, name))
      }),
    }
  return {
    ...byPallet("config", readConfigField),
    // `undefined` would say that the constant is not given.
    ...byPallet("constants", (field) => field.data() ?? null),
    ...byPallet("genesis", (field) => field.data()),
    ...byPallet("weights", readWeight),
    ...(!given.proxy.isAbsent && { proxy: readProxy(given.proxy) }),
  }
}

/**
 * Options for `createRuntime`, from JSON. An error's path starts with `where`. With `metadata`, the calls and
 * origins that it names must be the chain's.
 */
export function readOptions(json: unknown, where = "options", metadata?: unknown): ReadOptions {
  const reading = metadata === undefined ? {} : { names: namesIn(readMetadata(metadata).metadata) }
  return readOptionsAt(new JsonNode(json, where, reading))
}

/** In these a field is a value of some type, so `null` and `undefined` there are `None`, and not a lack of it. */
const OF_VALUES = ["constants", "genesis"]

/** Whatever is no object is left for `createRuntime` to refuse. */
function merge(under: unknown, over: unknown, levels: number, holdsValues: boolean): unknown {
  if (levels === 0 || !isRecord(under) || !isRecord(over)) return over ?? (under === undefined ? over : under)
  if (levels === 1 && holdsValues) return { ...under, ...over }
  const [lower, upper] = [new Map(Object.entries(under)), new Map(Object.entries(over))]
  return Object.fromEntries(
    [...lower.keys(), ...upper.keys()].map((key) => [
      key,
      merge(lower.get(key), upper.get(key), levels - 1, holdsValues),
    ]),
  )
}

/** Both sets of options. Where both give a field of a pallet, or a proxy type's filter, `over` wins. */
export function mergeOptions<Over extends object>(under: ReadOptions, over: Over): Over & ReadOptions {
  const given = new Map(Object.entries(over))
  const merged = Object.entries(under).map(([option, value]) => [
    option,
    merge(value, given.get(option), 2, OF_VALUES.includes(option)),
  ])
  return { ...over, ...Object.fromEntries(merged) }
}
