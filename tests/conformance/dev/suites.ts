/** Episodes on the dev chain. */
import { runtimeInstanceOf } from "@palletsim/runtime"
import { origins } from "palletsim"
import { createGenerator, Random } from "../../../packages/testing/src/generate/index.js"
import type { Emulator, Json } from "../protocol.js"
import { BOUNDARIES } from "./boundaries.js"
import { LIMITS, type Opening } from "./limits.js"
import { PLANTED } from "./planted.js"
import { toRequest } from "./requests.js"
import { drawReset } from "./setup.js"
import { tamperer } from "./tamper.js"

/**
 * Favours some pallets and leaves some calls out. An episode without `remove_proxies` or `finish_destroy`
 * gets to states that an even mix would always undo first.
 */
function drawWeights(random: Random, { chain }: Emulator, focus: string | undefined): Record<string, number> {
  const entries = runtimeInstanceOf(chain).runtime.calls.pallets
  const pallets = [...entries.keys()].filter((pallet) => Object.keys(entries.get(pallet)()).length > 0)
  const favoured = focus ? [focus] : random.sample(pallets, random.oneOf(0, 1, 1, 2, 3))
  const leftOut = random.oneOf(0, 0.1, 0.3)
  const weights: Record<string, number> = {}
  for (const pallet of pallets) {
    weights[pallet] = favoured.includes(pallet) ? 10 : 1
    for (const call of Object.keys(entries.get(pallet)()))
      if (random.chance(leftOut)) weights[`${pallet}.${call}`] = 0
  }
  return weights
}

interface Plan {
  readonly reset: Json
  readonly opening?: Opening | undefined
  /** The share of steps that are raw writes to the pallets' keys. */
  readonly tampering?: number
}

const suite = (plan: (random: Random, seed: number) => Plan) =>
  function* (seed: number, steps: number, emulator: Emulator): Generator<Json, void, undefined> {
    const random = new Random(~seed)
    const { reset, opening, tampering = 0 } = plan(random, seed)
    yield reset
    const { chain } = emulator
    const generator = createGenerator(chain, seed, {
      weights: drawWeights(random, emulator, opening?.focus),
      submits: random.oneOf(0, 0, 0.1, 0.3, 0.8),
      faultRate: random.oneOf(0.1, 0.2, 0.4),
      advances: random.oneOf(0.02, 0.06, 0.1),
    })
    const tamper = tamperer(chain, generator.context)
    if (opening) yield* opening.requests(chain, generator.context)
    for (let step = 0; step < steps; step++) {
      const isRaw = random.chance(tampering)
      yield toRequest(
        chain,
        isRaw ? { op: "dispatch", origin: origins.root, call: tamper() } : generator.next(),
      )
      generator.observe(emulator.takeOutcome())
    }
    yield { op: "root" }
  }

const openings = Object.values({ ...LIMITS, ...PLANTED, ...BOUNDARIES })

/** The `limits` suite goes through its openings in turn, one for each seed. */
export const OPENING_COUNT = openings.length

export const devSuites = {
  calls: suite((random) => ({ reset: drawReset(random) })),
  genesis: suite((random) => ({ reset: drawReset(random, random.oneOf(0.03, 0.1, 0.3)) })),
  limits: suite((_, seed) => ({ reset: { op: "reset" }, opening: openings[(seed >>> 0) % openings.length] })),
  tampered: suite((random) => ({ reset: drawReset(random), tampering: random.oneOf(0.02, 0.05, 0.1) })),
}
