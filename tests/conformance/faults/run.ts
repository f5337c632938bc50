/** Plants each fault in turn, and replays the recorded set until it is noticed. */
import { basename } from "node:path"
import { governancePallets } from "palletsim"
import { type ChainName, chainNameOf } from "../chains.js"
import { type Difference, replay, suitesOn } from "../episodes.js"
import type { Reference } from "../reference.js"
import { addEpisode, type Exchange, FOUND, readEpisodes, recordedFiles } from "../traces.js"
import { loadProbe, type Probe, planted } from "./bundle.js"
import type { Fault } from "./fault.js"
import { GOVERNANCE_FAULTS } from "./governance.js"
import { DEV_FAULTS } from "./list.js"

const FAULTS = [...DEV_FAULTS, ...GOVERNANCE_FAULTS]
const HUNT_STEPS = 200_000

/** The instances of the pallet whose folder the fault is in. */
const palletsOf = ({ file }: Fault) =>
  governancePallets.filter(({ definition }) =>
    file.includes(`/${definition.crate.replace(/^\w+?_/, "").replaceAll("_", "-")}/`),
  )

/** The chain that is likeliest to show the fault. */
const chainOf = (fault: Fault): ChainName => (GOVERNANCE_FAULTS.includes(fault) ? "governance" : "dev")

/** Runs the faulty emulator against the live reference, and keeps the shrunk difference in the recorded set. */
async function hunt(probe: Probe, reference: Reference, suites: readonly string[]): Promise<string> {
  for await (const { difference } of probe.runLive(reference, suites, 1, HUNT_STEPS)) {
    if (!difference) continue
    const { exchanges } = await probe.shrink(reference, difference)
    if (replay(exchanges)) throw new Error("The hunt met a difference that is there without the fault too")
    addEpisode(FOUND, exchanges)
    return `added an episode of ${exchanges.length - 1} steps that catches it`
  }
  return `${HUNT_STEPS} live steps miss it too`
}

/** Puts first the episodes that call the fault's pallet most, and the scripted ones, whose `reset` has no genesis. That saves time, and changes no verdict. */
function likeliestFirst<T extends { readonly episode: readonly Exchange[] }>(
  all: readonly T[],
  fault: Fault,
): T[] {
  const own = palletsOf(fault)
  const isAimed = ({ request }: Exchange) =>
    own.length > 0
      ? own.some(({ index }) => index === Number(request.call?.slice(0, 4)))
      : request.op === "submit"
  const score = ({ episode }: T) =>
    (episode.filter(isAimed).length + 2) / episode.length +
    (episode[0]?.request.genesis ? 0 : 0.5) +
    (chainNameOf(episode[0]?.request) === chainOf(fault) ? 2 : 0)
  const scores = new Map(all.map((entry) => [entry, score(entry)]))
  return all.toSorted((a, b) => (scores.get(b) ?? 0) - (scores.get(a) ?? 0))
}

/** A catch does not count if the sound emulator differs there too, or if the fault's text does not run. */
function ensureEarned(name: string, { exchanges, ours }: Difference): void {
  if (replay(exchanges))
    throw new Error("The recorded set differs without any fault; see pnpm conformance replay")
  if (/is not (defined|a function)/.test(ours.threw ?? ""))
    throw new Error(`The fault "${name}" does not run: ${ours.threw}`)
}

/** Tries the faults whose name or file has one of `words`, or all. With a reference, it hunts those that are missed. */
export async function tryFaults(
  words: readonly string[],
  reference?: Reference,
  suites?: readonly string[],
): Promise<boolean> {
  const faults = FAULTS.filter(
    ({ name, file }) => words.length === 0 || words.some((word) => `${file} ${name}`.includes(word)),
  )
  if (faults.length === 0) throw new Error(`No fault's name or file has ${words.join(" or ")}`)
  for (const fault of faults) planted(fault)
  const episodes = recordedFiles().flatMap((file) => readEpisodes(file).map((episode) => ({ file, episode })))
  function firstDifference(probe: Probe, fault: Fault) {
    for (const { file, episode } of likeliestFirst(episodes, fault)) {
      const difference = probe.replay(episode)
      if (difference) return { file, difference }
    }
    return undefined
  }

  let caught = 0
  for (const fault of faults) {
    const probe = await loadProbe(fault)
    const found = firstDifference(probe, fault)
    const label = `${fault.file.replace(/^packages\/\w+\/src\//, "")}: ${fault.name}`
    if (found) {
      ensureEarned(fault.name, found.difference)
      caught++
    }
    console.log(found ? `caught  ${label} (${basename(found.file)})` : `MISSED  ${label}`)
    if (!found && reference)
      console.log(`        ${await hunt(probe, reference, suites ?? suitesOn(chainOf(fault)))}`)
  }
  console.log(`${caught} of ${faults.length} faults caught`)
  return caught === faults.length
}
