/** Regenerates the recorded set: of many generated episodes, the parts that show something new. */
import { statSync } from "node:fs"
import { basename } from "node:path"
import { isDeepStrictEqual } from "node:util"
import { type ChainName, chainNameOf } from "./chains.js"
import { Coverage } from "./coverage.js"
import { describe } from "./describe.js"
import { OPENING_COUNT } from "./dev/suites.js"
import { goalsOf } from "./goals.js"
import { GOVERNANCE_OPENING_COUNT } from "./governance/suites.js"
import { countSteps, runEpisode } from "./live.js"
import type { Reference } from "./reference.js"
import { shrink } from "./shrink.js"
import { type Exchange, GENERATED, readEpisodes, recordedFiles, writeEpisodes } from "./traces.js"

/** How many episodes of each suite are chosen from. */
const CANDIDATES = {
  dev: {
    limits: OPENING_COUNT,
    genesis: 120,
    calls: 70,
    tampered: 24,
    balances: 16,
    assets: 24,
    storage: 12,
    trie: 2,
  },
  governance: {
    "governance-limits": GOVERNANCE_OPENING_COUNT,
    "governance-genesis": 40,
    "governance-calls": 40,
    "governance-tampered": 12,
  },
}
/** A step that changes nothing is dropped once its kind has been kept this often. */
const ENOUGH = 12

/** What tells steps apart: what was asked, how it ended, and which event or inner error came of it. */
function kindsOf(exchange: Exchange): string[] {
  const { request, answer } = exchange
  const asked = request.call?.slice(0, 6) ?? [request.op, request.pallet, request.item, request.method].join()
  const ending = `${asked} ${answer.error ?? answer.panic?.slice(0, 30) ?? ""} ${answer.paysFee === false}`
  // Wrappers can have any call's events, so only the events themselves count for those.
  const isWrapper = answer.events?.length > 4
  return [ending, ...goalsOf(exchange, true).map((goal) => (isWrapper ? goal : `${asked} ${goal}`))]
}

const changesNothing = ({ answer }: Exchange) =>
  answer.ok === false && answer.events?.length === 0 && Object.keys(answer.changes).length === 0

/** The requests up to the last step of a new kind, or none. */
function worthKeeping(episode: readonly Exchange[], seen: Map<string, number>) {
  const kept = episode
    .slice(0, episode.findLastIndex((exchange) => kindsOf(exchange).some((kind) => !seen.has(kind))) + 1)
    .filter((exchange) => {
      const kinds = kindsOf(exchange)
      if (changesNothing(exchange) && kinds.every((kind) => (seen.get(kind) ?? 0) >= ENOUGH)) return false
      for (const kind of kinds) seen.set(kind, (seen.get(kind) ?? 0) + 1)
      return true
    })
    .map(({ request }) => request)
  const hasRoot = episode[0]?.answer.state && chainNameOf(episode[0].request) === "dev"
  return kept.length > 0 && hasRoot && kept.at(-1).op !== "root" ? [...kept, { op: "root" }] : kept
}

export async function record(reference: Reference, chain: ChainName): Promise<boolean> {
  const coverage = new Coverage(chain)
  const seen = new Map<string, number>()
  const episodes: Exchange[][] = []
  for (const [suite, count] of Object.entries(CANDIDATES[chain])) {
    for (let seed = 1; seed <= count; seed++) {
      const { exchanges, difference } = await runEpisode(reference, suite, seed)
      if (difference)
        throw new Error(
          `Nothing was recorded, since the emulator differs:\n${describe(await shrink(reference, difference))}`,
        )
      // The limits are there for their boundaries, which look like any other step.
      const requests = suite.endsWith("limits")
        ? exchanges.map(({ request }) => request)
        : worthKeeping(exchanges, seen)
      if (requests.length === 0) continue
      episodes.push(await reference.record(requests))
    }
  }
  writeEpisodes(GENERATED[chain], episodes)

  // The other traces keep their requests, and get the reference's present answers if those have changed.
  for (const file of recordedFiles()) {
    const old = readEpisodes(file)
    if (!old.some(([first]) => chainNameOf(first?.request) === chain)) continue
    const fresh: Exchange[][] = []
    for (const episode of old) {
      const answered = await reference.record(episode.map(({ request }) => request))
      fresh.push(answered.map((exchange, i) => ({ ...episode[i], ...exchange })))
    }
    for (const episode of fresh) coverage.add(episode)
    if (!isDeepStrictEqual(fresh, old)) writeEpisodes(file, fresh)
    console.log(
      `${basename(file)}: ${countSteps(fresh.flat())} steps in ${fresh.length} episodes, ${statSync(file).size} bytes`,
    )
  }
  const { missing } = coverage
  if (missing.length > 0) console.log(`Not reached, so try more candidates: ${missing.join(", ")}`)
  return missing.length === 0
}
