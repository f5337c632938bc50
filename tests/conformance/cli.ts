/** `pnpm conformance`: compares the emulator with the real pallets. */
import { basename, resolve } from "node:path"
import { parseArgs } from "node:util"
import { printable } from "@palletsim/storage"
import { CHAINS, type ChainName } from "./chains.js"
import { Coverage } from "./coverage.js"
import { fuzzDecoder, recordVerdicts } from "./decoding/index.js"
import { describe } from "./describe.js"
import { replay, SUITES, suitesOn } from "./episodes.js"
import { tryFaults } from "./faults/run.js"
import { runJobs } from "./jobs.js"
import { countSteps } from "./live.js"
import { record } from "./record.js"
import { type Reference, startReference } from "./reference.js"
import { shrink } from "./shrink.js"
import { addEpisode, readEpisodes, recordedFiles } from "./traces.js"

const FULL_RUN = 2_000_000

const USAGE = `pnpm conformance [options]    Compare with the live reference
  --chain NAME   ${CHAINS.join(" or ")}: by default the first, or that of the suites named
  --seed N       The first episode's seed (1)
  --steps N      How many steps (${FULL_RUN})
  --jobs N       How many processes share the work (2)
  --minutes N    Stop after this long, even if steps are left
  --suite NAME   Only this suite; may be repeated: ${Object.keys(SUITES).join(", ")}
  --max N        Stop after this many differences (1)
  --save FILE    Add each shrunk difference to this trace
  --counts       Print how often each call, event and error occurred
pnpm conformance replay [FILE…]    Replay traces, by default the recorded set; needs no Rust
  --max N        Stop after this many differences (1)
  --shrink       Cut each down to a few steps, which needs the reference
pnpm conformance decode            Compare the call decoders on mutated encodings; takes --seed and --steps
pnpm conformance record            Regenerate one chain's part of the recorded set; takes --chain
pnpm conformance faults [WORD…]    Plant each fault, or those with a word, and replay the recorded set
  --hunt         For each that is missed, search the live reference and record what catches it`

const OPTIONS = {
  chain: { type: "string" },
  seed: { type: "string", default: "1" },
  steps: { type: "string", default: `${FULL_RUN}` },
  jobs: { type: "string", default: "2" },
  minutes: { type: "string" },
  suite: { type: "string", multiple: true },
  max: { type: "string", default: "1" },
  save: { type: "string" },
  counts: { type: "boolean" },
  shrink: { type: "boolean" },
  hunt: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const

const parse = () => parseArgs({ options: OPTIONS, allowPositionals: true })
type Options = ReturnType<typeof parse>["values"]

function whole(flag: string, text: string, least: number, most = 2 ** 32 - 1): number {
  const value = /^\d+$/.test(text) ? Number(text) : Number.NaN
  if (value >= least && value <= most) return value
  throw new Error(`--${flag} takes a whole number from ${least} to ${most}, got ${JSON.stringify(text)}`)
}

/** Package managers run scripts from the root, but paths are meant from where the command was typed. */
const pathOf = (file: string) => resolve(process.env.INIT_CWD ?? ".", file)

function chainOf({ chain, suite }: Options): ChainName {
  const name = chain ?? SUITES[suite?.[0] ?? ""]?.chain ?? "dev"
  const known = CHAINS.find((one) => one === name)
  if (known) return known
  throw new Error(`There is no chain ${JSON.stringify(name)}; there are ${CHAINS.join(", ")}`)
}

function suitesOf(options: Options): string[] {
  const chain = chainOf(options)
  const all = suitesOn(chain)
  const unknown = options.suite?.find((name) => !all.includes(name))
  if (unknown === undefined) return options.suite ?? all
  throw new Error(`The ${chain} chain has no suite ${JSON.stringify(unknown)}; it has ${all.join(", ")}`)
}

async function compare(options: Options): Promise<boolean> {
  const [seed, steps, max] = [
    whole("seed", options.seed, 0),
    whole("steps", options.steps, 1),
    whole("max", options.max, 1),
  ]
  const limit =
    options.minutes === undefined ? Number.POSITIVE_INFINITY : 60 * whole("minutes", options.minutes, 1)
  const suites = suitesOf(options)

  const coverage = new Coverage(chainOf(options))
  const bySuite = new Map(suites.map((name) => [name, 0]))
  const seconds = () => Math.round(performance.now() / 1000)
  let [done, episodes, rejected, differences, nextReport] = [0, 0, 0, 0, 100_000]
  for await (const report of runJobs(suites, seed, steps, whole("jobs", options.jobs, 1, 64))) {
    const { suite, steps: count, difference } = report
    for (const [goal, times] of report.counts) coverage.count(goal, times)
    bySuite.set(suite, (bySuite.get(suite) ?? 0) + count)
    done += count
    episodes++
    if (report.isRejected) rejected++
    if (done >= nextReport) {
      console.log(`${done} steps, ${seconds()} s`)
      nextReport += 100_000
    }
    if (!difference && seconds() >= limit) break
    if (!difference) continue
    console.log(
      `\nA difference. To see it again: pnpm conformance --suite ${suite} --seed ${report.seed} --steps 1`,
    )
    console.log(`${describe(difference)}\n`)
    if (options.save) addEpisode(pathOf(options.save), difference.exchanges)
    if (++differences >= max) return false
  }

  if (options.counts) console.log(coverage.table())
  console.log(`${done} steps in ${episodes} episodes, ${seconds()} s: ${differences} differences`)
  console.log([...bySuite].map(([name, count]) => `${name} ${count}`).join(", "))
  console.log(`genesis rejected by the reference: ${rejected}\n${coverage.summary()}`)
  const { missing, wronglyListed } = coverage
  const isFull = done >= FULL_RUN && !options.suite
  if (wronglyListed.length > 0) console.log(`Listed as unreachable, wrongly: ${wronglyListed.join(", ")}`)
  if (missing.length > 0 && (isFull || missing.length < 100))
    console.log(`Not reached${isFull ? "" : ", which only a full run must"}: ${missing.join(", ")}`)
  return differences === 0 && wronglyListed.length === 0 && !(isFull && missing.length > 0)
}

async function replayFiles(files: readonly string[], max: number, reference?: Reference): Promise<boolean> {
  let differences = 0
  for (const file of files) {
    const [name, episodes, before] = [printable(basename(file)), readEpisodes(file), differences]
    for (const [number, episode] of episodes.entries()) {
      const difference = replay(episode)
      if (!difference) continue
      const shown = describe(reference ? await shrink(reference, difference) : difference)
      console.log(`A difference in ${name}, episode ${number}:\n${shown}\n`)
      if (++differences >= max) return false
    }
    const verdict = differences > before ? `${differences - before} with a difference` : "no difference"
    console.log(`${name}: ${countSteps(episodes.flat())} steps in ${episodes.length} episodes, ${verdict}`)
  }
  return differences === 0
}

async function withReference(action: (reference: Reference) => Promise<boolean>): Promise<boolean> {
  const reference = startReference()
  try {
    return await action(reference)
  } finally {
    reference.stop()
  }
}

async function main(): Promise<boolean> {
  const { values, positionals } = parse()
  const [command, ...rest] = values.help ? ["help"] : positionals
  if (command === "replay") {
    const [files, max] = [rest.length > 0 ? rest.map(pathOf) : recordedFiles(), whole("max", values.max, 1)]
    return values.shrink
      ? withReference((reference) => replayFiles(files, max, reference))
      : replayFiles(files, max)
  }
  if (command === "decode") {
    const [seed, steps] = [whole("seed", values.seed, 0), whole("steps", values.steps, 1)]
    return withReference((reference) => fuzzDecoder(reference, seed, steps))
  }
  if (command === "record") {
    const chain = chainOf(values)
    return withReference(
      async (reference) => (chain !== "dev" || (await recordVerdicts(reference))) && record(reference, chain),
    )
  }
  if (command === "faults")
    return values.hunt
      ? withReference((reference) => tryFaults(rest, reference, values.suite && suitesOf(values)))
      : tryFaults(rest)
  if (command === undefined) return compare(values)
  console.log(USAGE)
  return values.help === true
}

try {
  process.exitCode = (await main()) ? 0 : 1
} catch (error) {
  // A plain `Error` is one of this command's own refusals; any other is a bug, and keeps its stack.
  const isExpected = error instanceof Error && (error.name === "Error" || "code" in error)
  console.error(isExpected ? error.message : error)
  process.exitCode = 1
}
