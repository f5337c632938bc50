/** An episode on a whole chain: a reset, perhaps a scripted opening, then generated steps. */
import { runtimeInstanceOf } from "@palletsim/runtime"
import { type Chain, origins } from "palletsim"
import type { GeneratorContext } from "../../packages/testing/src/generate/context.js"
import { createGenerator, Random, type Step } from "../../packages/testing/src/generate/index.js"
import type { Opening } from "./dev/limits.js"
import { toRequest } from "./dev/requests.js"
import type { Tamperer } from "./dev/tamper.js"
import type { Emulator, Json } from "./protocol.js"

/** What sets one chain's episodes apart from the other's. */
export interface Style {
  /** A factor for each of the pallets that have calls. `focus` is the one that an opening asks for. */
  favour(random: Random, pallets: readonly string[], focus: string | undefined): (pallet: string) => number
  readonly tamperer: Tamperer
  /** How far to advance, where the generator would go `blocks`. */
  gap?(chain: Chain, context: GeneratorContext, blocks: number): number
  /** The steps that end an episode. */
  readonly ending: readonly Json[]
}

export interface Plan {
  readonly reset: Json
  readonly opening?: Opening | undefined
  /** The share of steps that are raw writes to the pallets' keys. */
  readonly tampering?: number
}

/**
 * Favours some pallets and leaves some calls out. An episode without `remove_proxies` or `finish_destroy`
 * gets to states that an even mix would always undo first.
 */
function drawWeights(random: Random, chain: Chain, style: Style, focus: string | undefined) {
  const entries = runtimeInstanceOf(chain).runtime.calls.pallets
  const pallets = [...entries.keys()].filter((pallet) => Object.keys(entries.get(pallet)()).length > 0)
  const factorOf = style.favour(random, pallets, focus)
  const leftOut = random.oneOf(0, 0.1, 0.3)
  const weights: Record<string, number> = {}
  for (const pallet of pallets) {
    weights[pallet] = factorOf(pallet)
    for (const call of Object.keys(entries.get(pallet)()))
      if (random.chance(leftOut)) weights[`${pallet}.${call}`] = 0
  }
  return weights
}

export const suite = (style: Style, plan: (random: Random, seed: number) => Plan) =>
  function* (seed: number, steps: number, emulator: Emulator): Generator<Json, void, undefined> {
    const random = new Random(~seed)
    const { reset, opening, tampering = 0 } = plan(random, seed)
    yield reset
    const { chain } = emulator
    const generator = createGenerator(chain, seed, {
      weights: drawWeights(random, chain, style, opening?.focus),
      submits: random.oneOf(0, 0, 0.1, 0.3, 0.8),
      faultRate: random.oneOf(0.1, 0.2, 0.4),
      advances: random.oneOf(0.02, 0.06, 0.1),
    })
    const { context } = generator
    const tamper = style.tamperer(chain, context)
    function next(): Step {
      if (random.chance(tampering)) return { op: "dispatch", origin: origins.root, call: tamper() }
      const step = generator.next()
      if (step.op !== "advance" || !style.gap) return step
      return { op: "advance", blocks: style.gap(chain, context, step.blocks) }
    }
    if (opening) yield* opening.requests(chain, context)
    for (let step = 0; step < steps; step++) {
      yield toRequest(chain, next())
      generator.observe(emulator.takeOutcome())
    }
    yield* style.ending
  }
