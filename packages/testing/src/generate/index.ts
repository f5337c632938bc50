/** Seeded steps that fit a chain's state, for campaigns and for the conformance run. */
import { type Outcome, originOf, signerOf, U32_MAX } from "@palletsim/pallets"
import { machineOf } from "@palletsim/runtime"
import type { Knowledge } from "./knowledge.js"
import { type MoveOptions, Moves } from "./moves.js"
import { builtInKnowledge } from "./pallets/index.js"
import { Random } from "./random.js"
import type { Scene } from "./scene.js"
import type { Step } from "./steps.js"

export { Random } from "./random.js"
export { runStep, type Step, type Steppable } from "./steps.js"
export { drawValue, type Sources } from "./values.js"

export interface GeneratorOptions extends MoveOptions {
  /** The share of steps that advance the chain. It is 0.06 by default. */
  readonly advances?: number
  /** The share of signed calls that are submitted as extrinsics. It is 0 by default. */
  readonly submits?: number
  /** Replaces or adds to what is known of pallets, by crate. */
  readonly knowledge?: readonly Knowledge[]
}

export interface StepGenerator {
  /** A step for the chain as it is now. It only reads the chain. */
  next(): Step
  /** Tells it how a step ended, so that later ones can build on it. */
  observe(outcome: Outcome | undefined): void
  /** Single values, calls and origins: `scene.value(type)`, `scene.call()`, `scene.origin()`. */
  readonly scene: Scene
}

/** Hooks run for every block of a gap, so a chain that has any gets no longer one than this. */
const MAX_HOOKED_GAP = 300

function gapOf({ random, deadlines, now }: Scene, hasHooks: boolean): number {
  const due = random.chance(0.45) ? random.pick(deadlines.filter((block) => block > now)) : undefined
  const usual = random.chance(0.97)
    ? random.oneOf(1, 1, 1, 2, 3, 10)
    : random.oneOf(100, 255, 256, 257, 10_000)
  const gap = due === undefined ? usual : Math.max(due - now - random.oneOf(0, 0, 1), 1)
  return Math.min(gap, hasHooks ? MAX_HOOKED_GAP : 1_000_000, U32_MAX - now)
}

/**
 * @example
 * const steps = createGenerator(chain, 42)
 * for (let i = 0; i < 1000; i++) steps.observe(runStep(chain, steps.next()))
 *
 * The same seed, options and starting state give the same steps.
 */
export function createGenerator(chain: unknown, seed: number, options: GeneratorOptions = {}): StepGenerator {
  const machine = machineOf(chain)
  const { advances = 0.06, submits = 0, knowledge = [] } = options
  const random = new Random(seed)
  const moves = new Moves(machine, random, [...builtInKnowledge, ...knowledge], options)
  const { scene } = moves
  const hasHooks = machine.blueprint.blockHooks.needEveryBlock
  return {
    scene,
    next() {
      if (random.chance(advances) && scene.now < U32_MAX)
        return { op: "advance", blocks: gapOf(scene, hasHooks) }
      const { origin, call } = moves.next()
      const signer = random.chance(submits) ? signerOf(originOf(origin)) : undefined
      if (!signer) return { op: "dispatch", origin, call }
      return { op: "submit", signer, call, tip: random.chance(0.75) ? 0n : scene.balance(false) }
    },
    observe(outcome) {
      if (outcome) moves.observe(outcome)
    },
  }
}
