/** From what was seen of one pallet's calls to its weight functions. */
import type { Weight } from "@palletsim/pallets"
import { jsonInteger, type WeightJson } from "@palletsim/runtime"
import { fitGreaterOfTwo, fitLine, type Line, rankOf } from "./fit.js"

export interface Use {
  readonly pallet: string
  readonly name: string
  readonly counts: readonly number[]
}

/** The functions that a call used, and what the greatest of them gave, if the real runtime showed that. */
export interface Sighting {
  readonly uses: readonly Use[]
  readonly weight: Weight | undefined
}

/** A function, or why it is not settled. */
type Result = WeightJson | string

const NO_LINE = "the runtime's figures are no base plus a cost for each unit of its components"

function lineJson(line: Line) {
  const costs = line
    .slice(
      0,
      Math.max(
        line.findLastIndex((cost) => cost > 0n),
        0,
      ) + 1,
    )
    .map(jsonInteger)
  return costs.length > 1 ? costs : (costs[0] ?? 0)
}

export const weightJson = (time: Line, proof: Line): WeightJson => ({
  ref_time: lineJson(time),
  proof_size: lineJson(proof),
})

const countsIn = ({ uses }: Sighting) => uses[0]?.counts ?? []

const pointsOf = (sightings: readonly Sighting[], part: keyof Weight) =>
  sightings.flatMap((each) => (each.weight ? { counts: countsIn(each), value: each.weight[part] } : []))

/** `all` are the counts that the function is given anywhere, and the points must span them with one to spare. */
function solveAlone(sightings: readonly Sighting[], all: readonly (readonly number[])[]): Result {
  const seen = pointsOf(sightings, "ref_time").map(({ counts }) => counts)
  const rank = rankOf(seen)
  if (rank < rankOf(all)) return "the runtime does not show what it gives once the call has run"
  if (rank > 1 && new Set(seen.map(String)).size <= rank)
    return "too few of its counts were seen to check a fit"
  const [time, proof] = [fitLine(pointsOf(sightings, "ref_time")), fitLine(pointsOf(sightings, "proof_size"))]
  return time && proof ? weightJson(time, proof) : NO_LINE
}

/** Of functions that only ever count by their greatest, nothing else can show, so they share what that gives. */
function solveTogether(sightings: readonly Sighting[], names: readonly string[]): [string, Result][] {
  const [time, proof] = [
    fitGreaterOfTwo(pointsOf(sightings, "ref_time")),
    fitGreaterOfTwo(pointsOf(sightings, "proof_size")),
  ]
  return names.map((name, i) => [
    name,
    time && proof ? weightJson(time[i > 0 ? 1 : 0], proof[i > 0 ? 1 : 0]) : NO_LINE,
  ])
}

export function solve(sightings: readonly Sighting[]): Map<string, Result> {
  const groups = new Map<string, Sighting[]>()
  for (const each of sightings) {
    const key = [...new Set(each.uses.map(({ name }) => name))].join()
    groups.set(key, [...(groups.get(key) ?? []), each])
  }
  const results = new Map<string, Result>()
  for (const [key, group] of groups) {
    const names = key.split(",")
    const all = sightings.flatMap(({ uses }) =>
      uses.filter(({ name }) => name === key).map(({ counts }) => counts),
    )
    if (names.length === 1) results.set(key, solveAlone(group, all))
    else if (!names.some((name) => groups.has(name)) && group.some(({ weight }) => weight))
      for (const [name, result] of solveTogether(group, names)) results.set(name, result)
  }
  return results
}
