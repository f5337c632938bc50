/** Learning an origin rule: which origins a call lets through, and what the rule yields for each. */
import { type Caller, type OriginRule, originOf } from "@palletsim/pallets"
import {
  type AcceptedJson,
  type Json,
  type JsonInteger,
  JsonNode,
  jsonInteger,
  origins,
  readOriginRule,
} from "@palletsim/runtime"
import { isRecord, mapValues } from "@palletsim/storage"
import { leastCount } from "./bisect.js"
import { type OriginKind, palletAccounts } from "./candidates.js"
import { unsettled } from "./findings.js"
import type { Rig } from "./rig.js"

export interface RuleProbe {
  accepts(origin: Caller): boolean
  /** For a rule that yields a limit or a rank: what it yields for an origin that it accepts. */
  measure?(origin: Caller): bigint
  /** Whether it yields an account, which can be told only of an origin that carries one. */
  readonly yieldsAccount?: boolean
}

/** An entry of the rule, and an origin that it accepts. */
interface Entry {
  readonly json: Exclude<AcceptedJson, { readonly unknown: unknown }>
  readonly witness: Caller
}

/** Every denominator up to 12 divides it, and so does 100. */
const SEATS = 277_200
const GREATEST_DENOMINATOR = 100
export const HIGHEST_RANK = 64

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b))

function shareOf(ayes: number): [number, number] | undefined {
  const common = gcd(ayes, SEATS)
  return SEATS / common <= GREATEST_DENOMINATOR ? [ayes / common, SEATS / common] : undefined
}

function motionEntries(collective: string, { accepts }: RuleProbe): Entry[] {
  const witness = origins.members(collective, SEATS, SEATS)
  if (!accepts(witness)) return []
  const least = leastCount(0, SEATS, (ayes) => accepts(origins.members(collective, ayes, SEATS)))
  const [atLeast, moreThan] = [shareOf(least), shareOf(least - 1)]
  if (atLeast) return [{ json: { collective, atLeast }, witness }]
  return [{ json: moreThan ? { collective, moreThan } : { collective, members: least }, witness }]
}

/** Runs `action` while the insider has this rank in one ranked collective, or is in none. */
export function withRank<T>(rig: Rig, collective: string | undefined, rank: number, action: () => T): T {
  return rig.scratch(() => {
    for (const { name } of rig.palletsOf("pallet_ranked_collective")) {
      const members = rig.layout(name, "Members")
      if (name === collective) rig.write(members, { rank }, rig.people.insider)
      else rig.chain.store.remove(members.rawKey([rig.people.insider]))
    }
    return action()
  })
}

function rankedEntries(rig: Rig, ranked: string, probe: RuleProbe): Entry[] {
  const witness = origins.signed(rig.people.insider)
  const minRank = leastCount(0, HIGHEST_RANK, (rank) =>
    withRank(rig, ranked, rank, () => probe.accepts(witness)),
  )
  if (minRank > HIGHEST_RANK) return []
  const { measure } = probe
  if (!measure) return [{ json: { ranked, minRank }, witness }]
  const [low = 0n, high] = [0, 3].map((more) => withRank(rig, ranked, minRank + more, () => measure(witness)))
  const yielded = high === low ? { yields: jsonInteger(low) } : { yieldsRankMinus: minRank - Number(low) }
  return [{ json: { ranked, minRank, ...yielded }, witness }]
}

/** Whether being listed in a collective or a membership lets an account through, which no entry can say. */
const goesByMembership = (rig: Rig, { accepts }: RuleProbe) =>
  withRank(rig, undefined, 0, () => {
    const { insider } = rig.people
    for (const { name } of [...rig.palletsOf("pallet_collective"), ...rig.palletsOf("pallet_membership")])
      rig.write(rig.layout(name, "Members"), [insider])
    return accepts(origins.signed(insider))
  })

/** A value as a profile writes it. */
function asJson(value: unknown): Json {
  if (typeof value === "bigint") return jsonInteger(value)
  if (Array.isArray(value)) return value.map(asJson)
  if (!isRecord(value)) return (value ?? null) as Json
  return typeof value.type === "string" && value.value === undefined ? value.type : mapValues(value, asJson)
}

function entriesOf(rig: Rig, kind: OriginKind, probe: RuleProbe): { entries: Entry[]; isOpen: boolean } {
  if (kind.carries === "motion") return { entries: motionEntries(kind.pallet, probe), isOpen: false }
  const accepted = kind.samples.filter(probe.accepts)
  const [witness] = accepted
  if (witness && accepted.length === kind.samples.length)
    return { entries: [{ json: kind.name, witness }], isOpen: false }
  if (kind.name !== "signed") {
    const entries = accepted.map((each) => ({
      json: { origin: kind.name, value: asJson(each.value.value) },
      witness: each,
    }))
    return { entries, isOpen: kind.carries === "open" || accepted.length > 0 }
  }
  const named = palletAccounts(rig).map((signedBy) => ({
    json: { signedBy },
    witness: origins.signed(signedBy),
  }))
  const entries = [
    ...named.filter((entry) => probe.accepts(entry.witness)),
    ...rig.palletsOf("pallet_ranked_collective").flatMap(({ name }) => rankedEntries(rig, name, probe)),
  ]
  return { entries, isOpen: accepted.length > 0 || goesByMembership(rig, probe) }
}

function withYield({ json, witness }: Entry, { measure }: RuleProbe): AcceptedJson {
  if (!measure || (typeof json !== "string" && "ranked" in json)) return json
  const yields: JsonInteger = jsonInteger(measure(witness))
  return { ...(typeof json === "string" ? { origin: json } : json), yields }
}

/** Tries the learned rule on motions and ranks that it was not learned from. */
function check(rig: Rig, rule: OriginRule, probe: RuleProbe, unknown: readonly string[]): void {
  const agrees = (origin: Caller) => {
    const ours = rule.match(originOf(origin), rig.instance.system.checked())
    if (!probe.accepts(origin)) return !ours
    return ours && (!probe.measure || `${ours.value}` === `${probe.measure(origin)}`)
  }
  for (const { name } of rig
    .palletsOf("pallet_collective")
    .filter(({ name }) => !unknown.includes(`${name}.Members`)))
    for (const seats of [1, 2, 3, 5, 13])
      for (let ayes = 0; ayes <= seats; ayes++)
        if (!agrees(origins.members(name, ayes, seats)))
          unsettled(`it treats ${ayes} of ${seats} of ${name} unlike any one share`)
  for (const { name } of unknown.includes("signed") ? [] : rig.palletsOf("pallet_ranked_collective"))
    for (const rank of [0, 2, 5, 7])
      if (!withRank(rig, name, rank, () => agrees(origins.signed(rig.people.insider))))
        unsettled(`it treats rank ${rank} of ${name} unlike any one least rank`)
}

/** The rule, and an origin that it accepts if there is one. */
export function learnRule(
  rig: Rig,
  kinds: readonly OriginKind[],
  field: string,
  probe: RuleProbe,
): { json: AcceptedJson[]; witness: Caller | undefined } {
  if (probe.accepts(origins.none)) unsettled("the call ends before its origin is checked")
  const found = kinds.map((kind) => {
    const { entries, isOpen } = entriesOf(rig, kind, probe)
    const isUntold = probe.yieldsAccount && kind.carries !== "account" && entries.length > 0
    return { name: kind.name, entries: isUntold ? [] : entries, isOpen: isOpen || isUntold }
  })
  const entries = found.flatMap(({ entries }) => entries)
  const unknown = found.filter(({ isOpen }) => isOpen).map(({ name }) => name)
  const json = [
    ...entries.map((entry) => withYield(entry, probe)),
    ...(unknown.length > 0 ? [{ unknown }] : []),
  ]
  check(rig, readOriginRule(new JsonNode(json, field), field), probe, unknown)
  return { json, witness: entries[0]?.witness }
}
