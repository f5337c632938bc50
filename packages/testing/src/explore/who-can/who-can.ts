/** `whoCan`: a search for a plan by each set of signers that matters, and a check of every plan that it gives. */
import { INSPECT, type InspectOptions } from "@palletsim/pallets"
import {
  type Chain,
  type DevPallets,
  type Pallets,
  Printer,
  type RuntimeDefinition,
  render,
  runtimeInstanceOf,
} from "@palletsim/runtime"
import { deepFreeze, withJson } from "@palletsim/storage"
import { bound, type Cut, Cuts } from "../cuts.js"
import { occasionalLog, paced, type Search } from "../pace.js"
import { World } from "../world.js"
import { type Answer, type Coalition, routesOf } from "./answer.js"
import type { Deed } from "./attempt.js"
import { Funds } from "./funds.js"
import { Graphs } from "./graph.js"
import { bitsOf, LeastSets, type Mask, MOST_SETS } from "./least-sets.js"
import type { Actor } from "./model.js"
import { MOVES, movesIn } from "./moves/index.js"
import { Places } from "./places.js"
import { findPlan } from "./plan-search.js"
import { answerLines } from "./print.js"
import { type Question, readQuestion, type WhoCanOptions, type WhoCanProgress } from "./question.js"
import { Scene } from "./scene.js"
import { dropNeedless, shortenWaits } from "./trim.js"
import { cutUnknownCalls } from "./unknown-calls.js"

interface Proof {
  readonly mask: Mask
  readonly deeds: readonly Deed[]
}

/** A real chain's pallets that would offer moves, if they were emulated. */
const missingMoves = ({ pallets }: RuntimeDefinition): Cut[] =>
  pallets
    .filter(({ shape }) => shape?.isForeign)
    .filter(({ enums }) => MOVES.some(({ crate }) => enums.call?.().traits.path?.startsWith(`${crate}::`)))
    .map(({ name }) => ({
      kind: "notEmulated",
      message: `${name} is not emulated, so no route through it was tried`,
    }))

export class Inquiry {
  readonly #question: Question
  /** The chain as it was given, whatever its owner does meanwhile. */
  readonly #original: Chain<Pallets>
  readonly #places: Places
  readonly #keys: readonly Actor[]
  readonly #sets: LeastSets<Proof>
  readonly #cuts = new Cuts()

  constructor(chain: unknown, options: unknown) {
    const instance = runtimeInstanceOf(chain)
    this.#question = readQuestion(instance, options)
    this.#original = (chain as Chain<Pallets>).fork()
    const watched = movesIn(instance.runtime).flatMap(({ moves, pallet }) =>
      (moves.items ?? []).flatMap((item) => pallet.layouts[item]?.prefix ?? []),
    )
    const scene = new Scene(new World(chain, new Set(watched)), this.#question)
    this.#places = new Places(scene, new Graphs(scene), new Funds(scene))
    this.#keys = this.#question.signers.map((who) => scene.account(who))
    this.#sets = new LeastSets((1n << BigInt(this.#keys.length)) - 1n, (mask) => this.#prove(mask))
  }

  get progress(): WhoCanProgress {
    const { asked, waiting, found } = this.#sets
    return { sets: asked, waiting: waiting.length, found: found.length, states: this.#places.count }
  }

  *search(): Search<Answer> {
    const { scene, graphs } = this.#places
    const { world, runtime } = scene
    const cuts = this.#cuts
    if (!(yield* this.#sets.search()))
      cuts.add(bound(`There were over ${MOST_SETS} sets of signers to tell apart`))
    const coalitions: Coalition[] = []
    for (const { mask, deeds } of this.#sets.found.toSorted(smallestFirst))
      coalitions.push(this.#coalitionOf(mask, yield* shortenWaits(this.#places, deeds)))

    const needsNobody = coalitions[0]?.signers.length === 0
    if (!needsNobody) cuts.add(...missingMoves(runtime))
    world.goTo(world.start)
    // Making a graph notes what it awaits, and a search with no call to run has made none.
    graphs.get(world.start.watchedDigest)
    const unknownCalls = needsNobody
      ? []
      : [...scene.awaited.values()].filter(({ hash }) => !scene.offered.has(hash))
    const failing = this.#sets.failing.map((mask) => this.#keysIn(mask))
    yield* cutUnknownCalls(this.#places, failing, unknownCalls, cuts)
    return printable(runtime, this.#question, {
      coalitions: deepFreeze(coalitions),
      complete: cuts.all.length === 0,
      cuts: cuts.all,
      assumed: Object.freeze([...world.assumed]),
      unknownCalls: deepFreeze(unknownCalls),
      states: this.#places.count,
    })
  }

  #keysIn(mask: Mask): Actor[] {
    return this.#keys.filter((_, i) => (mask >> BigInt(i)) & 1n)
  }

  *#prove(mask: Mask): Search<Proof | undefined> {
    const places = this.#places
    const cuts = new Cuts()
    const plan = yield* findPlan(places, this.#keysIn(mask), cuts)
    // What a search left untried matters only if it found nothing.
    if (!plan) return void this.#cuts.add(...cuts.all)
    const deeds = yield* dropNeedless(places, plan)
    const bits = this.#keys.map((key, i) =>
      deeds.some(({ link }) => link?.actor === key) ? 1n << BigInt(i) : 0n,
    )
    return { mask: bits.reduce((all, bit) => all | bit, 0n), deeds }
  }

  /** Replays the steps on a fresh fork, as a user would. */
  #coalitionOf(mask: Mask, deeds: readonly Deed[]): Coalition {
    const [keys, steps] = [this.#keysIn(mask), deeds.map(({ step }) => step)]
    const chain = this.#original.fork()
    const isTaken = steps.every((step) =>
      step.op === "advance"
        ? chain.advance(step.blocks)
        : keys.some(({ caller }) => caller === step.origin) && chain.dispatch(step.origin, step.call).ok,
    )
    if (!isTaken || this.#question.goal(chain) !== true)
      throw new Error(
        "whoCan: steps that reached the goal once did not when they were replayed. The goal and the pallets must rest on " +
          "the chain that they are given, and on nothing else",
      )
    return { signers: keys.flatMap(({ account }) => account ?? []), steps, routes: routesOf(deeds) }
  }
}

/** Then by the order in which the signers were given. */
function smallestFirst({ mask: a }: Proof, { mask: b }: Proof): number {
  const [firstDifference = 0n] = bitsOf(a ^ b)
  return bitsOf(a).length - bitsOf(b).length || (a & firstDifference ? -1 : 1)
}

/** The methods are not enumerable, so the answer compares as the plain data that it is. */
function printable(runtime: RuntimeDefinition, { names }: Question, data: Omit<Answer, "toString">): Answer {
  const print: Answer["toString"] = ({ colour = false, full = false, steps = false } = {}) =>
    answerLines(new Printer(runtime, { names, full }), data, { steps })
      .map((line) => render(line, colour))
      .join("\n")
  const inspect = (_depth?: number, options?: InspectOptions) => print({ colour: options?.colors === true })
  return Object.freeze(
    Object.defineProperties(withJson(data), { toString: { value: print }, [INSPECT]: { value: inspect } }),
  )
}

/**
 * Finds every least set of signers that can reach the goal while everyone else does nothing, each with steps that do it.
 * It runs the pallets on a fork, so `chain` stays as it is.
 *
 * @example
 * const { coalitions, complete } = await whoCan(chain, {
 *   signers: [alice, bob, charlie, dave],
 *   multisigs: [{ signatories: [alice, bob, charlie], threshold: 2 }],
 *   calls: [tx.Balances.transfer_keep_alive({ dest: thief, value })],
 *   goal: ({ pallets }) => pallets.Balances.totalBalance(vault) < before,
 * })
 */
export async function whoCan<Ps extends Pallets = DevPallets>(
  chain: Chain<Ps>,
  options: NoInfer<WhoCanOptions<Ps>>,
): Promise<Answer> {
  const inquiry = new Inquiry(chain, options)
  const { onProgress } = options
  const showProgress = onProgress
    ? () => onProgress(inquiry.progress)
    : occasionalLog(() => `whoCan: ${describeProgress(inquiry.progress)}`)
  return paced(inquiry.search(), showProgress)
}

export const describeProgress = ({ sets, waiting, found }: WhoCanProgress): string =>
  `${sets} sets of signers searched, ${waiting} waiting, ${found} least sets found`
