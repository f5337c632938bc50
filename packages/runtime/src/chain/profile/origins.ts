/** Origin rules as JSON: a list of the origins that are accepted. */
import {
  type Caller,
  EnsureMemberOfRank,
  EnsureMembers,
  EnsureNever,
  EnsureProportionAtLeast,
  EnsureProportionMoreThan,
  EnsureRanked,
  EnsureRoot,
  EnsureSigned,
  EnsureSignedBy,
  type OriginRule,
} from "@palletsim/pallets"
import { messageOf } from "@palletsim/storage"
import type { Json, JsonInteger, JsonNode } from "./json.js"

type Share = readonly [n: number, d: number]

type Kind =
  | { readonly origin: string; readonly value?: Json }
  | { readonly signedBy: string }
  | { readonly collective: string; readonly atLeast: Share }
  | { readonly collective: string; readonly moreThan: Share }
  | { readonly collective: string; readonly members: number }
  | {
      readonly ranked: string
      readonly minRank: number
      readonly yieldsRankMinus?: number
      readonly onlyFor?: string
    }

/** One entry of a rule. `unknown` names the kinds of origin of which only those listed are settled. */
export type AcceptedJson =
  string | (Kind & { readonly yields?: JsonInteger }) | { readonly unknown: readonly string[] }

const SYSTEM_ORIGINS = new Map([
  ["root", "system.Root"],
  ["signed", "system.Signed"],
  ["none", "system.None"],
])

/** `root`, `signed`, `none`, or such as `Origins.Treasurer`. */
export function originName({ type, value }: Caller): string {
  const name = `${type}.${value.type}`
  return type === "system" && SYSTEM_ORIGINS.has(value.type.toLowerCase()) ? value.type.toLowerCase() : name
}

/** The pallet and the variant that an origin's name stands for. */
export function readOriginName(node: JsonNode, name = node.text()): [pallet: string, variant: string] {
  const full = SYSTEM_ORIGINS.get(name) ?? name
  const [pallet, variant, extra] = full.split(".")
  if (!pallet || !variant || extra !== undefined)
    throw new TypeError(
      `${node.path} must name "root", "signed", "none" or an origin such as "Origins.Treasurer"`,
    )
  node.among(full, node.names?.origins, "origin")
  return [pallet, variant]
}

/** JSON has no bigint, and writes a variant that carries nothing by its name alone. */
function isSameValue(actual: unknown, wanted: unknown): boolean {
  if (typeof actual !== "object" || actual === null) return `${actual}` === `${wanted}`
  const parts = typeof wanted === "string" ? { type: wanted } : wanted
  if (typeof parts !== "object" || parts === null) return false
  const [ours, theirs] = [new Map(Object.entries(actual)), new Map(Object.entries(parts))]
  return [...ours.keys(), ...theirs.keys()].every((key) => isSameValue(ours.get(key), theirs.get(key)))
}

function readNamed(name: JsonNode, payload?: JsonNode): OriginRule {
  const [pallet, variant] = readOriginName(name)
  const isExact = payload !== undefined && !payload.isAbsent
  if (name.value === "root" && !isExact) return EnsureRoot
  if (name.value === "signed" && !isExact) return EnsureSigned
  const wanted = payload?.data()
  return {
    wanted: isExact ? `a certain ${name.text()}` : name.text(),
    match: ({ caller: { type, value } }) =>
      type === pallet && value.type === variant && (!isExact || isSameValue(value.value, wanted))
        ? { value: value.value }
        : undefined,
  }
}

function readPallet(node: JsonNode): string {
  node.among(node.text(), node.names?.pallets, "pallet")
  return node.text()
}

function readShare(node: JsonNode): Share {
  const [n, d, extra] = node.items()
  return n && d && !extra ? [n.count(), d.count()] : node.refuse("a fraction such as [2, 3]")
}

function readSigner(node: JsonNode): OriginRule {
  const who = node.text()
  try {
    return EnsureSignedBy(who)
  } catch (cause) {
    throw new TypeError(`${node.path} must be an account. ${messageOf(cause)}`, { cause })
  }
}

const yielding = <From>(
  { wanted, match }: OriginRule<From>,
  convert: (value: From) => unknown,
): OriginRule => ({
  wanted,
  match(origin, pallet) {
    const found = match(origin, pallet)
    return found && { value: convert(found.value) }
  },
})

function readRanked(node: JsonNode): OriginRule {
  const { ranked, minRank, yieldsRankMinus } = node.fields(
    "ranked",
    "minRank",
    "yieldsRankMinus",
    "yields",
    "onlyFor",
  )
  const [collective, least] = [readPallet(ranked), minRank.count(0xffff)]
  if (yieldsRankMinus.isAbsent) return EnsureMemberOfRank(collective, least)
  const gap = yieldsRankMinus.count(least)
  return yielding(EnsureRanked(collective, least), (rank) => rank - gap)
}

function readBacking(node: JsonNode): OriginRule {
  const kind = (["moreThan", "members"] as const).find((name) => node.has(name)) ?? "atLeast"
  const given = node.fields("collective", kind, "yields")
  const collective = readPallet(given.collective)
  if (kind === "members") return EnsureMembers(collective, given.members.count())
  const rule = kind === "atLeast" ? EnsureProportionAtLeast : EnsureProportionMoreThan
  return rule(collective, ...readShare(given[kind]))
}

function readKind(node: JsonNode): OriginRule {
  if (typeof node.value === "string") return readNamed(node)
  if (node.has("signedBy")) return readSigner(node.fields("signedBy", "yields").signedBy)
  if (node.has("collective")) return readBacking(node)
  if (node.has("ranked")) return readRanked(node)
  if (!node.has("origin"))
    node.refuse('an origin\'s name, or an object with "origin", "signedBy", "collective" or "ranked"')
  const { origin, value } = node.fields("origin", "value", "yields")
  return readNamed(origin, value)
}

function readAccepted(node: JsonNode, field: string): OriginRule {
  const rule = readKind(node)
  const yields = node.at("yields")
  if (field === "SpendOrigin") {
    const limit = yields.integer()
    return yielding(rule, () => limit)
  }
  if (yields.isAbsent) return rule
  const value = typeof yields.value === "string" ? yields.value : yields.count()
  return yielding(rule, () => value)
}

/** Accepts nothing, and says that an outcome rests on that when it meets an origin of this kind. */
function readUnknown(node: JsonNode): OriginRule["match"] {
  const [pallet, variant] = readOriginName(node)
  const text = `an origin rule is taken to refuse each ${variant} origin that the profile does not list`
  const rely = node.reading.assume?.({ pallet, text, option: ["config"] })
  return ({ caller }) => {
    if (caller.type === pallet && caller.value.type === variant) rely?.()
    return undefined
  }
}

function readEntries(items: readonly JsonNode[], field: string): OriginRule {
  const rules = items.filter((item) => !item.has("unknown")).map((item) => readAccepted(item, field))
  const unknown = items
    .filter((item) => item.has("unknown"))
    .flatMap((item) => item.fields("unknown").unknown.items())
  const tests = [...rules.map(({ match }) => match), ...unknown.map(readUnknown)]
  return {
    wanted: [...new Set(rules.map(({ wanted }) => wanted))].join(" or ") || EnsureNever.wanted,
    match(origin, context) {
      for (const test of tests) {
        const found = test(origin, context)
        if (found) return found
      }
      return undefined
    },
  }
}

export function readOriginRule(node: JsonNode, field: string): OriginRule {
  const items = node.items()
  items
    .find((item) => item.has("onlyFor"))
    ?.at("onlyFor")
    .refuse("left out, since only the SubmitOrigin of referenda takes it")
  return readEntries(items, field)
}

/** In the rule for submitting a referendum, an entry may hold `onlyFor` the proposals of one origin. */
export function readSubmitOrigin(node: JsonNode): OriginRule | ((proposalOrigin: Caller) => OriginRule) {
  const items = node.items()
  const scopes = items.map((item) =>
    item.has("onlyFor") ? readOriginName(item.at("onlyFor")).join(".") : undefined,
  )
  const ruleFor = (origin?: string) =>
    readEntries(
      items.filter((_, i) => scopes[i] === undefined || scopes[i] === origin),
      "SubmitOrigin",
    )
  const rules = new Map(scopes.flatMap((origin) => (origin ? [[origin, ruleFor(origin)] as const] : [])))
  const common = ruleFor()
  return rules.size === 0 ? common : ({ type, value }) => rules.get(`${type}.${value.type}`) ?? common
}
