/** Breadth-first search over every sequence of a list of steps. */
import { type Outcome, signerOf } from "@palletsim/pallets"
import {
  type CallInput,
  type Chain,
  type DevPallets,
  type Difference,
  type OriginInput,
  type OutcomeOf,
  type Pallets,
  type RuntimeInstance,
  runtimeInstanceOf,
  toOrigin,
} from "@palletsim/runtime"
import {
  type BytesInput,
  checkNames,
  describeInput,
  isRecord,
  messageOf,
  synchronous,
  u128,
  withJson,
} from "@palletsim/storage"
import { literal, testSource } from "../campaign/source.js"
import type { Step } from "../generate/steps.js"
import { checksFor, MAX_STATES } from "./arguments.js"
import { bound, type Cut, Cuts, cutBy, tooManyStates } from "./cuts.js"
import { occasionalLog, paced, type Search } from "./pace.js"
import { type State, World } from "./world.js"

/**
 * One thing to do to a chain.
 *
 * @example const steps: StepInput[] = [{ op: "dispatch", origin: alice, call }, { op: "advance", blocks: 10 }]
 */
export type StepInput =
  | { readonly op: "dispatch"; readonly origin: OriginInput; readonly call: CallInput }
  | { readonly op: "submit"; readonly signer: BytesInput; readonly call: CallInput; readonly tip?: bigint }
  | { readonly op: "advance"; readonly blocks: number }

/**
 * What `explore` takes.
 *
 * @example const options: ExploreOptions = { steps, invariants, depth: 6 }
 */
export interface ExploreOptions<Ps extends Pallets = DevPallets> {
  /** The steps to choose from. Each may come any number of times. */
  readonly steps: readonly StepInput[]
  /**
   * Rules by name, as for a campaign. Each is asked at the start and after every step, with the outcome if the step was
   * a call, and breaks by throwing or returning `false`.
   */
  readonly invariants: Readonly<
    Record<string, (chain: Chain<Ps>, outcome: OutcomeOf<Ps> | undefined) => unknown>
  >
  /** The most steps in a sequence. */
  readonly depth: number
  /** The most states to keep, which caps the memory: 50,000 unless given. */
  readonly maxStates?: number
  /** Called about ten times a second. Without it, a line is logged every five seconds. */
  readonly onProgress?: (progress: { readonly states: number; readonly depth: number }) => void
}

/**
 * A shortest sequence that breaks an invariant.
 *
 * @example if (counterexample) console.log(counterexample.test)
 */
export interface Counterexample {
  /** The invariant's name. */
  readonly invariant: string
  /** What it threw, or that it returned `false`. */
  readonly message: string
  readonly steps: readonly Step[]
  /** The source of a test that shows it, to paste where `chain` and `invariants` are in scope. */
  readonly test: string
}

/**
 * What `explore` found.
 *
 * @example const { counterexample, complete, states } = await explore(chain, options)
 */
export interface Exploration {
  readonly counterexample: Counterexample | undefined
  /** Whether every state that the steps can reach was seen, and kept the invariants. */
  readonly complete: boolean
  /** What cut the search short. It is empty if that was only a counterexample. */
  readonly cuts: readonly Cut[]
  /** How many different states it saw, the first among them. */
  readonly states: number
  /** The entries of `chain.compatibility` that the steps rested on. */
  readonly assumed: readonly Difference[]
}

const { refuse, count, list, callback } = checksFor("explore")
const STEP_FIELDS = { dispatch: ["origin", "call"], submit: ["signer", "call", "tip"], advance: ["blocks"] }

function readStep(instance: RuntimeInstance, given: unknown): Step {
  const op = isRecord(given) ? given.op : undefined
  if (op !== "dispatch" && op !== "submit" && op !== "advance")
    throw new TypeError(
      'its op must be "dispatch", "submit" or "advance", as in { op: "dispatch", origin, call }',
    )
  checkNames(given, ["op", ...STEP_FIELDS[op]], `A step that does ${op}`)
  if (op === "advance") {
    const { blocks } = given
    if (typeof blocks === "number" && Number.isInteger(blocks) && blocks >= 1)
      return Object.freeze({ op, blocks })
    throw new TypeError(`its blocks must be a whole number, at least 1, got ${describeInput(blocks)}`)
  }
  const call = instance.runtime.calls.check(given.call)
  if (op === "dispatch") return Object.freeze({ op, origin: toOrigin(instance, given.origin).caller, call })
  const signer = signerOf(toOrigin(instance, given.signer))
  if (!signer) throw new TypeError("its signer must be an account")
  return Object.freeze({ op, signer, call, tip: u128.check((given.tip ?? 0n) as bigint, "its tip") })
}

type Invariant = (chain: unknown, outcome: Outcome | undefined) => unknown

function readOptions(instance: RuntimeInstance, given: unknown) {
  checkNames(given, ["steps", "invariants", "depth", "maxStates", "onProgress"], "What explore takes")
  const { invariants, maxStates = MAX_STATES, onProgress } = given
  if (!isRecord(invariants) || Object.keys(invariants).length === 0)
    return refuse("invariants", "an object of at least one named function", invariants)
  for (const [name, holds] of Object.entries(invariants)) callback(`the invariant ${literal(name)}`, holds)
  if (onProgress !== undefined) callback("onProgress", onProgress)
  return {
    steps: list("steps", given.steps, (step) => readStep(instance, step)),
    invariants: Object.entries(invariants) as [string, Invariant][],
    depth: count("depth", given.depth, 1),
    maxStates: count("maxStates", maxStates, 1),
  }
}

/** A sequence, as its last step and the sequence before. */
type Trail = { readonly step: Step; readonly before: Trail } | undefined

function stepsOf(trail: Trail): Step[] {
  const steps: Step[] = []
  for (let at = trail; at; at = at.before) steps.push(at.step)
  return steps.reverse()
}

class Explorer {
  readonly seen = new Set([0n])
  readonly cuts = new Cuts()
  depth = 0

  constructor(
    readonly world: World,
    private readonly settings: ReturnType<typeof readOptions>,
  ) {}

  *search(): Search<Counterexample | undefined> {
    const { world, seen, cuts } = this
    const { steps, depth, maxStates } = this.settings
    const atStart = this.#check(undefined, undefined)
    if (atStart) return atStart
    let frontier: { state: State; trail: Trail }[] = [{ state: world.start, trail: undefined }]
    while (frontier.length > 0) {
      if (this.depth++ === depth) {
        cuts.add(bound(`Sequences of ${depth} steps still reached new states; raise depth`))
        break
      }
      const next: typeof frontier = []
      for (const { state, trail: before } of frontier) {
        for (const step of steps) {
          world.goTo(state)
          const ran = this.#run(step)
          if (!ran) continue
          const trail = { step, before }
          // Invariants see events and outcomes, which two ways to one state need not share.
          const broken = this.#check(trail, ran.outcome)
          if (broken) return broken
          const reached = world.here()
          if (seen.has(reached.digest)) continue
          if (seen.size >= maxStates) cuts.add(tooManyStates(maxStates))
          else if (seen.add(reached.digest)) next.push({ state: reached, trail })
        }
        yield
      }
      frontier = next
    }
    return undefined
  }

  #run(step: Step): { readonly outcome: Outcome | undefined } | undefined {
    const { world } = this
    const { chain } = world
    try {
      if (step.op === "dispatch")
        return { outcome: world.noteAssumed(chain.dispatch(step.origin, step.call)) }
      if (step.op === "submit")
        return { outcome: world.noteAssumed(chain.submit(step.signer, step.call, { tip: step.tip })) }
      world.noteAssumed(chain.advance(step.blocks))
      return { outcome: undefined }
    } catch (thrown) {
      this.cuts.add(cutBy(thrown))
      return undefined
    }
  }

  #check(trail: Trail, outcome: Outcome | undefined): Counterexample | undefined {
    const { world } = this
    for (const [invariant, holds] of this.settings.invariants) {
      let answer: unknown
      let message = `The invariant ${literal(invariant)} returned false`
      try {
        answer = world.aside(() => holds(world.chain, outcome))
      } catch (thrown) {
        answer = false
        message = `The invariant ${literal(invariant)} threw: ${messageOf(thrown)}`
      }
      if (synchronous(answer, `The invariant ${literal(invariant)}`) !== false) continue
      const steps = Object.freeze(stepsOf(trail))
      const violation = { kind: "user", invariant, message, wantsOutcome: holds.length > 1 } as const
      const test = testSource(world.instance.runtime, { steps, violation }, undefined, [])
      return Object.freeze(withJson({ invariant, message, steps, test }))
    }
    return undefined
  }
}

/**
 * Tries every sequence of the steps on a fork of `chain`, shortest first, until one breaks an invariant. Sequences that
 * lead to the same storage are merged.
 *
 * @example
 * const { counterexample, complete } = await explore(chain, {
 *   steps: [{ op: "dispatch", origin: bob, call }, { op: "advance", blocks: 10 }],
 *   invariants: { "the vault keeps its funds": ({ pallets }) => pallets.Balances.balance(vault) >= before },
 *   depth: 6,
 * })
 */
export async function explore<Ps extends Pallets = DevPallets>(
  chain: Chain<Ps>,
  options: NoInfer<ExploreOptions<Ps>>,
): Promise<Exploration> {
  const settings = readOptions(runtimeInstanceOf(chain), options)
  const explorer = new Explorer(new World(chain), settings)
  const { seen, world } = explorer
  const { onProgress } = options
  const showProgress = onProgress
    ? () => onProgress({ states: seen.size, depth: explorer.depth })
    : occasionalLog(() => `explore: ${seen.size} states, at step ${explorer.depth} of ${settings.depth}`)
  const counterexample = await paced(explorer.search(), showProgress)
  const cuts = explorer.cuts.all
  const complete = !counterexample && cuts.length === 0
  return Object.freeze(
    withJson({
      counterexample,
      complete,
      cuts,
      states: seen.size,
      assumed: Object.freeze([...world.assumed]),
    }),
  )
}
