/** Varied tracks for both instances of Referenda, as a `reset` gives them. */
import { UNIT } from "palletsim"
import type { Random } from "../../../packages/testing/src/generate/index.js"
import { U32_MAX } from "../dev/setup.js"
import type { Json } from "../protocol.js"

const BILLION = 1_000_000_000
const I64_MAX = 2n ** 63n - 1n

/** An origin takes the track of its own name. */
const PUBLIC = [
  "root",
  "whitelisted_caller",
  "treasurer",
  "general_admin",
  "referendum_canceller",
  "referendum_killer",
  "small_spender",
]

/** A `Perbill`: an edge, a whole per cent, or any. */
const share = (random: Random): number =>
  random.oneOf(
    random.oneOf(0, 0, 1, BILLION / 2, BILLION - 1, BILLION, BILLION),
    random.below(101) * (BILLION / 100),
    random.below(BILLION + 1),
    random.below(BILLION / 4),
  )

/** A curve's two ends, the lower first but for a mistake now and then. */
function ends(random: Random): number[] {
  const both = [share(random), share(random)]
  return random.chance(0.9) ? both.sort((a, b) => a - b) : both
}

function linear(random: Random): Json {
  const [floor, ceil] = ends(random)
  return { type: "LinearDecreasing", value: { length: share(random), floor, ceil } }
}

/** FRAME divides by `step` and by `period`, and panics on zero. */
function stepped(random: Random): Json {
  const [end, begin] = ends(random)
  return {
    type: "SteppedDecreasing",
    value: { begin, end, step: share(random) || 1, period: share(random) || 1 },
  }
}

function reciprocal(random: Random): Json {
  const fixed = (...[factor, x_offset, y_offset]: (number | bigint)[]) => ({
    type: "Reciprocal",
    value: { factor: `${factor}`, x_offset: `${x_offset}`, y_offset: `${y_offset}` },
  })
  if (random.chance(0.25)) {
    const odd = () =>
      random.oneOf(0, 1, -1, share(random), -share(random), 40 * BILLION, I64_MAX, -I64_MAX - 1n)
    return fixed(odd(), odd(), odd())
  }
  // One that falls from about `ceil` to about `floor`, as real tracks' do.
  const [floor = 0, ceil = 0] = ends(random)
  const bend = random.oneOf(0.002, 0.05, 0.3, 2) * (0.5 + random.fraction())
  const factor = (ceil - floor) * bend * (1 + bend)
  return fixed(Math.round(factor), Math.round(bend * BILLION), Math.round(floor - factor / (1 + bend)))
}

const curve = (random: Random) => random.oneOf(linear, stepped, reciprocal)(random)

function track(random: Random, name: string): Json {
  /** Mostly short, so that an episode sees many referenda to their end. */
  const period = (...usual: [number, ...number[]]) =>
    random.chance(0.04) ? random.oneOf(403_200, U32_MAX - 5, U32_MAX) : random.oneOf(...usual)
  return {
    name,
    max_deciding: random.oneOf(0, 1, 1, 1, 1, 2, 2, 3, 100),
    decision_deposit: `${random.oneOf(0n, 1n, UNIT, UNIT, 100n * UNIT, 400_000n * UNIT)}`,
    prepare_period: period(0, 0, 1, 2, 8),
    // Over a billion blocks, the alarm shows what a curve gave to its last digit.
    decision_period: period(0, 1, 3, 7, 13, 28, 28, 100, 280, BILLION),
    confirm_period: period(0, 1, 2, 3, 10),
    min_enactment_period: period(0, 1, 2, 10),
    min_approval: curve(random),
    min_support: curve(random),
  }
}

/** Some of the public tracks, under rising ids. With only a few, referenda crowd onto them and queue. */
export function drawPublicTracks(random: Random): Json {
  const kept = random.oneOf(0.3, 0.9, 1)
  let id = random.oneOf(-1, -1, 4)
  return PUBLIC.filter((name) => random.chance(name === "root" ? 0.95 : kept)).map((name) => {
    id += random.oneOf(1, 1, 10, 9_000)
    return [id, track(random, name)]
  })
}

/** A fellowship's track has the least rank that may vote on it as its id. */
export function drawFellowshipTracks(random: Random): Json {
  const [members, fellows] = random.oneOf([1, 3], [1, 3], [0, 1], [0, 2], [1, 2], [2, 5])
  return [
    [members, track(random, "members")],
    [fellows, track(random, "fellows")],
  ]
}
