/** Call filters as JSON: the base filter, and each proxy type's. */
import type { Call, Context, ProxyRulesInput, Tagged } from "@palletsim/pallets"
import type { JsonNode } from "./json.js"

/** Each list holds patterns: `Pallet.call`, `Pallet.*` or `*`. What is `unknown` was not settled. */
export type FilterJson = (
  | { readonly allows: readonly string[] }
  | { readonly refuses: readonly string[] }
) & {
  readonly unknown?: readonly string[]
}

/** A filter, or one for each variant of an enum in storage, such as the stage of a migration. */
export type BaseFilterJson =
  FilterJson | { readonly item: string; readonly cases: Readonly<Record<string, FilterJson>> }

export type ProxyJson = {
  readonly defaultType?: string
  /** For each type, those that it may add and remove. */
  readonly supersets?: Readonly<Record<string, readonly string[]>>
  readonly filters?: Readonly<Record<string, FilterJson>>
  /** `filters` by call: the types that allow each. A `?` after a type says that it was not settled. */
  readonly calls?: Readonly<Record<string, readonly string[]>>
}

type Filter = (call: Call) => boolean

/** Whether any of the patterns fits a call. It joins no strings, since every dispatch asks. */
function matcher(patterns: readonly string[]): Filter {
  if (patterns.includes("*")) return () => true
  const byPallet = new Map<string, Set<string>>()
  for (const [pallet = "", call = ""] of patterns.map((pattern) => pattern.split(".")))
    byPallet.set(pallet, (byPallet.get(pallet) ?? new Set<string>()).add(call))
  return ({ type, value }) => {
    const calls = byPallet.get(type)
    return calls !== undefined && (calls.has(value.type) || calls.has("*"))
  }
}

function checkPattern(node: JsonNode, pattern: string): string {
  if (!/^(\*|\w+\.(\*|\w+))$/.test(pattern))
    throw new TypeError(`${node.path} must name calls as "Pallet.call", "Pallet.*" or "*"`)
  node.among(pattern, node.names?.callPatterns, "call")
  return pattern
}

const readPatterns = (node: JsonNode) => node.items().map((item) => checkPattern(item, item.text()))

/** `filter`, but each `unknown` call gets the answer `guess`, and is listed as assumed. */
function withGaps(
  filter: Filter,
  { reading }: JsonNode,
  { option, unknown, guess }: { option: readonly string[]; unknown: readonly string[]; guess: boolean },
): Filter {
  if (unknown.length === 0) return filter
  const isUnknown = matcher(unknown)
  const gaps = unknown.map((pattern) => ({
    fits: matcher([pattern]),
    rely: reading.assume?.(option, `is taken to ${guess ? "allow" : "refuse"} ${pattern}`),
  }))
  return (call) => {
    if (!isUnknown(call)) return filter(call)
    gaps.find(({ fits }) => fits(call))?.rely?.()
    return guess
  }
}

function readFilter(node: JsonNode, option: readonly string[], guess: boolean): Filter {
  const kind = node.has("refuses") ? "refuses" : "allows"
  const given = node.fields(kind, "unknown")
  const isListed = matcher(readPatterns(given[kind]))
  const unknown = given.unknown.isAbsent ? [] : readPatterns(given.unknown)
  return withGaps(kind === "allows" ? isListed : (call) => !isListed(call), node, { option, unknown, guess })
}

interface WithEnumItems {
  readonly storage: Readonly<Record<string, { get(): Partial<Tagged> | undefined }>>
}

export function readBaseFilter(
  node: JsonNode,
  system: string,
): (call: Call, pallet: Context<unknown>) => boolean {
  const option = ["config", system, "BaseCallFilter"]
  if (!node.has("item")) return readFilter(node, option, true)
  const { item, cases } = node.fields("item", "cases")
  item.among(item.text(), item.names?.plainItems, "storage value")
  const [owner = "", name = ""] = item.text().split(".")
  const filters = new Map(cases.entries().map(([variant, each]) => [variant, readFilter(each, option, true)]))
  const known = [...filters.keys()].join(" or ")
  const rely = node.reading.assume?.(option, `is taken to allow every call unless ${item.text()} is ${known}`)
  return (call, pallet) => {
    const variant = (pallet.useNamed(owner) as WithEnumItems | undefined)?.storage[name]?.get()?.type
    const filter = filters.get(variant ?? "None")
    if (!filter) rely?.()
    return filter?.(call) ?? true
  }
}

function readType(node: JsonNode, name = node.text()): string {
  node.among(name, node.names?.proxyTypes, "proxy type")
  return name
}

/** Every type in `supersets` gets a filter, since one that allows nothing is in no call's list. */
function readByCall(calls: JsonNode, types: readonly string[]): Record<string, Filter> {
  const lists = new Map(types.map((type) => [type, { allowed: [] as string[], unknown: [] as string[] }]))
  for (const [pattern, node] of calls.entries()) {
    checkPattern(node, pattern)
    for (const item of node.items()) {
      const type = readType(item, item.text().replace(/\?$/, ""))
      const list = lists.get(type) ?? { allowed: [], unknown: [] }
      lists.set(type, list)
      list[item.value === type ? "allowed" : "unknown"].push(pattern)
    }
  }
  return Object.fromEntries(
    Array.from(lists, ([type, { allowed, unknown }]) => {
      const option = ["proxy", "filters", type]
      return [type, withGaps(matcher(allowed), calls, { option, unknown, guess: type === "Any" })]
    }),
  )
}

export function readProxy(node: JsonNode): ProxyRulesInput {
  const { defaultType, supersets, filters, calls } = node.fields(
    "defaultType",
    "supersets",
    "filters",
    "calls",
  )
  const covered = new Map(
    supersets
      .entries()
      .map(([type, list]) => [readType(list, type), list.items().map((item) => readType(item))]),
  )
  return {
    filters: {
      ...(!calls.isAbsent && readByCall(calls, [...covered.keys()])),
      ...filters.record((each, type) =>
        readFilter(each, ["proxy", "filters", readType(each, type)], type === "Any"),
      ),
    },
    ...(!supersets.isAbsent && {
      isSuperset: (type: string, other: string) => covered.get(type)?.includes(other) ?? type === other,
    }),
    ...(!defaultType.isAbsent && { defaultType: readType(defaultType) }),
  }
}
