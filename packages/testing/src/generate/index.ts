/** Seeded steps that fit a chain's state, for campaigns and for the conformance run. */
import { type Outcome, originOf, signerOf, U32_MAX } from "@palletsim/pallets"
import { paymentOf, runtimeInstanceOf } from "@palletsim/runtime"
import { CallGenerator, type CallGeneratorOptions } from "./call-generator.js"
import type { GeneratorContext } from "./context.js"
import { builtInStrategies } from "./pallets/index.js"
import { Random } from "./random.js"
import type { Step } from "./steps.js"
import type { PalletStrategy } from "./strategy.js"

export { Random } from "./random.js"
export { runStep, type Step, type Steppable } from "./steps.js"
export { drawValue, type Sources } from "./values.js"

export interface GeneratorOptions extends CallGeneratorOptions {
  /** The share of steps that advance the chain. It is 0.06 by default. */
  readonly advances?: number
  /** The share of signed calls that are submitted as extrinsics. It is 0 by default. */
  readonly submits?: number
  /** Replaces or adds to what is known of pallets, by crate. */
  readonly strategies?: readonly PalletStrategy[]
}

export interface StepGenerator {
  /** A step for the chain as it is now. It only reads the chain. */
  next(): Step
  /** Tells it how a step ended, so that later ones can build on it. */
  observe(outcome: Outcome | undefined): void
  /** Single values, calls and origins: `context.value(type)`, `context.call()`, `context.origin()`. */
  readonly context: GeneratorContext
}

/** Hooks run for every block of a gap, so a chain that has any gets no longer one than this. */
const MAX_HOOKED_GAP = 300
const MAX_GAP = 1_000_000

function gapOf({ random, deadlines, now }: GeneratorContext, hasHooks: boolean): number {
  const due = random.chance(0.45) ? random.pick(deadlines.filter((block) => block > now)) : undefined
  const usual = random.chance(0.97)
    ? random.oneOf(1, 1, 1, 2, 3, 10)
    : random.oneOf(100, 255, 256, 257, 10_000)
  const gap = due === undefined ? usual : Math.max(due - now - random.oneOf(0, 0, 1), 1)
  return Math.min(gap, hasHooks ? MAX_HOOKED_GAP : MAX_GAP, U32_MAX - now)
}

/** Gives gaps that end at the deadlines of the user's pallets, when it is time for one. */
function deadlineGaps({ users, focus, context }: CallGenerator, rate: number, hasHooks: boolean) {
  const { random } = context
  if (users.length === 0 || rate === 0) return () => undefined
  // Where each block costs time, only a few runs can afford distant deadlines.
  let blocksLeft = hasHooks ? (random.chance(0.05) ? 20_000 : 600) : Number.POSITIVE_INFINITY
  return () => {
    const idle = () => (random.chance(rate) && !focus?.isBusy ? (focus ?? random.pick(users)) : undefined)
    const learner = users.find(({ wantsGap }) => wantsGap) ?? idle()
    const gap = learner?.gap(Math.min(blocksLeft, 10 * MAX_GAP, U32_MAX - context.now))
    blocksLeft -= gap ?? 0
    return gap
  }
}

/**
 * The same seed, options and starting state give the same steps.
 *
 * @example
 * const steps = createGenerator(chain, 42)
 * for (let i = 0; i < 1000; i++) steps.observe(runStep(chain, steps.next()))
 */
export function createGenerator(chain: unknown, seed: number, options: GeneratorOptions = {}): StepGenerator {
  const instance = runtimeInstanceOf(chain)
  const { advances = 0.06, submits = 0, strategies = [] } = options
  const random = new Random(seed)
  const moves = new CallGenerator(instance, random, [...builtInStrategies, ...strategies], options)
  const { context } = moves
  const hasHooks = instance.runtime.blockHooks.needEveryBlock
  const takesTips = paymentOf(instance) !== undefined
  const gapToDeadline = deadlineGaps(moves, 1.5 * advances, hasHooks)
  return {
    context,
    next() {
      const blocks = gapToDeadline()
      if (blocks) return { op: "advance", blocks }
      if (random.chance(advances) && context.now < U32_MAX)
        return { op: "advance", blocks: gapOf(context, hasHooks) }
      const { origin, call } = moves.next()
      const signer = random.chance(submits) ? signerOf(originOf(origin)) : undefined
      if (!signer) return { op: "dispatch", origin, call }
      return {
        op: "submit",
        signer,
        call,
        tip: random.chance(0.75) || !takesTips ? 0n : context.balance(false),
      }
    },
    observe(outcome) {
      if (outcome) moves.observe(outcome)
      else moves.observeGap()
    },
  }
}
