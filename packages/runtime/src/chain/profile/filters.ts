/** Call filters as JSON: the base filter, and each proxy type's. */
import { type Call, type Context, certainSupersets, type ProxyRulesInput } from "@palletsim/pallets"
import { type Hex, isRecord, memoize, textToBareHex } from "@palletsim/storage"
import type { Gap, JsonNode, Reading } from "./json.js"

/** Each list holds patterns: `Pallet.call`, `Pallet.*` or `*`. What is `unknown` was not settled. */
export type FilterJson = (
  | { readonly allows: readonly string[] }
  | { readonly refuses: readonly string[] }
) & {
  readonly unknown?: readonly string[]
}

export type ProxyJson = {
  readonly defaultType?: string
  /** For each type, those that it may add and remove besides its own. A type that is left out has the default rule. */
  readonly supersets?: Readonly<Record<string, readonly string[]>>
  readonly filters?: Readonly<Record<string, FilterJson>>
  /** `filters` by call: the types that allow each. A `?` after a type says that it is not settled, and a lone `?` that the base filter hides them all. */
  readonly calls?: Readonly<Record<string, readonly string[]>>
}

/** How many calls that are not settled a message names. */
const MOST_NAMED = 5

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

/** Whose filter it is, and what it is taken to say of a call that is not settled. */
interface Owner {
  readonly guess: boolean
  gap(text: string): Gap
}

/** `filter`, but each `unknown` call gets the owner's guess, and is listed as assumed. */
function withGaps(
  filter: Filter,
  unknown: readonly string[],
  { guess, gap }: Owner,
  reading: Reading,
): Filter {
  if (unknown.length === 0) return filter
  const isUnknown = matcher(unknown)
  const others = unknown.length > MOST_NAMED ? ` and ${unknown.length - MOST_NAMED} more` : ""
  const rely = reading.assume?.(
    gap(`is taken to ${guess ? "allow" : "refuse"} ${unknown.slice(0, MOST_NAMED).join(", ")}${others}`),
  )
  return (call) => {
    if (!isUnknown(call)) return filter(call)
    rely?.()
    return guess
  }
}

function readFilter(node: JsonNode, owner: Owner, ...besides: "pausedBy"[]): Filter {
  const kind = node.has("refuses") ? "refuses" : "allows"
  const given = node.fields(kind, "unknown", ...besides)
  const isListed = matcher(readPatterns(given[kind]))
  const unknown = given.unknown.isAbsent ? [] : readPatterns(given.unknown)
  return withGaps(kind === "allows" ? isListed : (call) => !isListed(call), unknown, owner, node.reading)
}

/** What a stored value is called among a filter's `cases`: its variant, or else the value itself. */
export const caseOf = (value: unknown): string => `${isRecord(value) ? value.type : (value ?? "None")}`

interface Item {
  get(): unknown
  containsKey(key: unknown): boolean
}

type BaseFilter = (call: Call, system: Context<unknown>) => boolean

/** A way to reach the storage item that `node` names. */
function readItem(
  node: JsonNode,
  known: readonly string[] | undefined,
): (system: Context<unknown>) => Item | undefined {
  node.among(node.text(), known, "storage item of that kind called")
  const [pallet = "", name = ""] = node.text().split(".")
  return (system) =>
    (system.useNamed(pallet) as { storage: Readonly<Record<string, Item>> } | undefined)?.storage[name]
}

function readCases(node: JsonNode, owner: Owner): BaseFilter {
  const { item, cases } = node.fields("item", "cases", "pausedBy")
  const itemIn = readItem(item, node.names?.plainItems)
  const filters = new Map(cases.entries().map(([variant, each]) => [variant, readFilter(each, owner)]))
  const known = [...filters.keys()].join(" or ")
  const rely = node.reading.assume?.(
    owner.gap(`is taken to allow every call unless ${item.text()} is ${known}`),
  )
  return (call, system) => {
    const filter = filters.get(caseOf(itemIn(system)?.get()))
    if (!filter) rely?.()
    return filter?.(call) ?? true
  }
}

const bytesOf = memoize(512, (name: string): Hex => `0x${textToBareHex(name)}`)

export function readBaseFilter(node: JsonNode, pallet: string): BaseFilter {
  const config = "BaseCallFilter"
  const owner: Owner = {
    guess: true,
    gap: (text) => ({ pallet, config, text, option: ["config", pallet, config] }),
  }
  const filter: BaseFilter = node.has("item") ? readCases(node, owner) : readFilter(node, owner, "pausedBy")
  if (!node.has("pausedBy")) return filter
  const pausedIn = readItem(node.at("pausedBy"), node.names?.maps)
  return (call, system) =>
    filter(call, system) && !pausedIn(system)?.containsKey([bytesOf(call.type), bytesOf(call.value.type)])
}

const proxyOfType = ({ names }: JsonNode, type: string): Owner => ({
  guess: type === "Any",
  gap: (text) => ({
    pallet: names?.proxyPallet ?? "Proxy",
    text: `the proxy type ${type} ${text}`,
    option: ["proxy", "filters", type],
  }),
})

function readType(node: JsonNode, name = node.text()): string {
  node.among(name, node.names?.proxyTypes, "proxy type")
  return name
}

/** Every type in `supersets` gets a filter, since one that allows nothing is in no call's list. */
function readByCall(calls: JsonNode, types: readonly string[]): Record<string, Filter> {
  const lists = new Map(types.map((type) => [type, { allowed: [] as string[], unknown: [] as string[] }]))
  const hidden: string[] = []
  for (const [pattern, node] of calls.entries()) {
    checkPattern(node, pattern)
    for (const item of node.items()) {
      if (item.value === "?") {
        hidden.push(pattern)
        continue
      }
      const type = readType(item, item.text().replace(/\?$/, ""))
      const list = lists.get(type) ?? { allowed: [], unknown: [] }
      lists.set(type, list)
      list[item.value === type ? "allowed" : "unknown"].push(pattern)
    }
  }
  return Object.fromEntries(
    Array.from(lists, ([type, { allowed, unknown }]) => {
      const owner = proxyOfType(calls, type)
      const behind = { ...owner, gap: (text: string) => ({ ...owner.gap(text), isBehindBaseFilter: true }) }
      const filter = withGaps(matcher(allowed), unknown, owner, calls.reading)
      return [type, withGaps(filter, hidden, behind, calls.reading)]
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
      ...filters.record((each, type) => readFilter(each, proxyOfType(each, readType(each, type)))),
    },
    ...(!supersets.isAbsent && {
      isSuperset: (type: string, other: string) =>
        type === other || (covered.get(type)?.includes(other) ?? certainSupersets(type, other)),
    }),
    ...(!defaultType.isAbsent && { defaultType: readType(defaultType) }),
  }
}
