/** Generated episodes, put to the emulator and the running reference alike. */
import { agree, type Difference, generate, SUITES, type Suite } from "./episodes.js"
import type { Reference } from "./reference.js"
import type { Exchange } from "./traces.js"

/** How many requests the emulator runs ahead, so that the two sides work at the same time. */
const WINDOW = 64

export interface Episode {
  readonly suite: string
  readonly seed: number
  /** With the reference's answers. */
  readonly exchanges: readonly Exchange[]
  readonly difference: Difference | undefined
}

/** A `reset` and a `root` are compared too, but are not counted. */
export const countSteps = (exchanges: readonly Exchange[]): number =>
  exchanges.filter(({ request }) => request.op !== "reset" && request.op !== "root").length

export async function runEpisode(
  reference: Reference,
  suite: string,
  seed: number,
  length?: number,
): Promise<Episode> {
  const ours: Exchange[] = []
  const pending: Promise<unknown>[] = []
  for (const exchange of generate(SUITES[suite] as Suite, seed, length)) {
    ours.push(exchange)
    pending.push(reference.ask(exchange.request))
    if (pending.length % WINDOW === 0) await pending.at(-WINDOW)
  }
  const theirs = await Promise.all(pending)
  const exchanges = ours.map(({ request }, i) => ({ request, answer: theirs[i] }))
  const at = ours.findIndex(({ request, answer }, i) => !agree(request, answer, theirs[i]))
  const difference = at < 0 ? undefined : { exchanges: exchanges.slice(0, at + 1), ours: ours[at]?.answer }
  return { suite, seed, exchanges, difference }
}

/** Episodes until there have been `steps` steps, each suite keeping to its share. A suite's seeds count up from `seed`. */
export async function* runLive(
  reference: Reference,
  suites: readonly string[],
  seed: number,
  steps: number,
  stride = 1,
) {
  const tallies = suites.map((name) => ({ name, share: SUITES[name]?.share ?? 1, steps: 0, episodes: 0 }))
  for (let done = 0; done < steps; ) {
    const tally = tallies.reduce((a, b) => (b.steps / b.share < a.steps / a.share ? b : a))
    const episode = await runEpisode(reference, tally.name, seed + stride * tally.episodes++)
    const count = countSteps(episode.exchanges)
    tally.steps += count
    done += count
    yield episode
  }
}
