/** The states that the search has been in. What is learnt of one holds for every coalition, so it is kept. */
import { describeInput, once, synchronous } from "@palletsim/storage"
import { Reads, type State } from "../world.js"
import type { Funds } from "./funds.js"
import type { Graphs } from "./graph.js"
import { accountsInCalls, balancesRead } from "./mentions.js"
import type { Chore } from "./model.js"
import { movesIn, proposalsIn } from "./moves/index.js"
import type { Scene } from "./scene.js"
import { Trials } from "./trials.js"
import { type Wait, waitFrom } from "./waiting.js"

/** Where a move led. There is no place if the goal was reached, or no more may be kept. */
export interface Arrival {
  readonly isGoal: boolean
  readonly place?: Place | undefined
}

export class Place {
  #trials: Trials | undefined
  #waits: { early?: Wait; late?: Wait } = {}
  #chores: { unfinished?: Chore[]; takeovers?: Chore[] } = {}

  constructor(
    readonly places: Places,
    readonly state: State,
  ) {}

  /** Puts the chain in this state. */
  enter(): Scene {
    const { scene } = this.places
    scene.world.goTo(this.state)
    return scene
  }

  get trials(): Trials {
    this.#trials ??= new Trials(this)
    return this.#trials
  }

  /** What waiting leads to. With `forCalls`, it also stops wherever one of the question's calls may fare differently. */
  wait(forCalls: boolean): Wait {
    const kind = forCalls ? "early" : "late"
    this.#waits[kind] ??= waitFrom(this, forCalls)
    return this.#waits[kind]
  }

  chores(kind: "unfinished" | "takeovers"): readonly Chore[] {
    if (this.#chores[kind]) return this.#chores[kind]
    const scene = this.enter()
    const atStake = once(() => [...balancesRead(scene, this.places.goalReads()), ...accountsInCalls(scene)])
    this.#chores[kind] = this.places.sources.flatMap(({ moves, pallet }) => [
      ...(moves[kind]?.(scene, pallet, atStake, () => proposalsIn(scene)) ?? []),
    ])
    return this.#chores[kind]
  }
}

export class Places {
  readonly sources
  /** How many there have been, those since forgotten included. */
  count = 0
  readonly #known = new Map<bigint, Place>()
  /** The chain as the goal sees it. What the goal reads in a fork cannot be watched, so it counts as reading everything. */
  readonly #view: unknown
  #goalReads: Reads | undefined

  constructor(
    readonly scene: Scene,
    readonly graphs: Graphs,
    readonly funds: Funds,
  ) {
    const { chain } = scene.world
    this.sources = movesIn(scene.runtime)
    const fork = () => {
      this.#goalReads?.prefixes.push("0x")
      return chain.fork()
    }
    this.#view = Object.create(chain, { fork: { value: fork } })
  }

  /** Asks the goal of the present state. */
  isGoal(reads?: Reads): boolean {
    const { world, question } = this.scene
    const ask = () => question.goal(this.#view)
    this.#goalReads = reads
    const answer = world.aside(() => (reads ? world.reading(reads, ask) : ask()))
    if (typeof synchronous(answer, "whoCan's goal") === "boolean") return answer as boolean
    throw new TypeError(`whoCan: the goal must return true or false, got ${describeInput(answer)}`)
  }

  /** What the goal reads in the present state. */
  goalReads(): Reads {
    const reads = new Reads()
    this.isGoal(reads)
    return reads
  }

  /** The goal is asked even of a state that is known, since it may look at events. */
  arrive(): Arrival {
    return this.isGoal() ? { isGoal: true } : { isGoal: false, place: this.here() }
  }

  here(): Place | undefined {
    const state = this.scene.world.here()
    const known = this.#known.get(state.digest)
    if (known || this.#known.size >= this.scene.question.maxStates) return known
    const place = new Place(this, state)
    this.#known.set(state.digest, place)
    this.count++
    return place
  }

  /** Forgets them all if they leave the next search less than half of its room. */
  makeRoom(): void {
    if (this.#known.size * 2 > this.scene.question.maxStates) this.#known.clear()
  }
}
