/** One coalition's try at one move: it works back from the origin that it wants to its own keys, and undoes what fails. */
import { type Call, derivativeAccount, type Outcome } from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import type { AccountId, Hash } from "@palletsim/storage"
import { bound, type Cut, type Cuts, cutBy } from "../cuts.js"
import type { CoalitionStep } from "./answer.js"
import type { Funds } from "./funds.js"
import type { Graph, Graphs, Reach } from "./graph.js"
import { type Actor, type Check, succeeded, type Way } from "./model.js"
import type { Scene } from "./scene.js"

/** An origin that is making a call, for the sake of the one above. */
export interface Link {
  readonly actor: Actor
  readonly call: Call
  readonly check: Check
  /** A key has none. */
  readonly way: Way | undefined
  readonly above: Link | undefined
  /** Whether the call pays for another's deposit, and so is no part of the way above. */
  readonly isFunding: boolean
}

/** A step, and the link by which a key took it. */
export interface Deed {
  readonly step: CoalitionStep
  readonly link?: Link
}

/** What the attempts of one coalition share. */
export interface Crew {
  readonly scene: Scene
  readonly graphs: Graphs
  readonly funds: Funds
  readonly keys: readonly Actor[]
  readonly cuts: Cuts
  /** Hashes of unknown calls, each of which is taken to be that of whichever call it wants. */
  readonly supposed: readonly Hash[]
  /** The votes that it has lost, by the state in which they began. It would lose them for any call. */
  readonly lost: Map<string, Set<Way>>
}

/** Only a web of proxies that nearly all lead nowhere comes close. */
const MOST_ACTS = 20_000

const isListFull = ({ error }: Outcome) => /TooMany|MaxVotesReached|^Exhausted$/.test(error?.name ?? "")

export class Attempt {
  readonly scene: Scene
  readonly deeds: Deed[] = []
  /** The calls that hooks ran while it waited. */
  readonly enacted: Outcome[] = []
  #link: Link | undefined
  #graph: Graph | undefined
  /** The state in which the outermost call was begun, and how many deeds there were. */
  #began = { name: "", deeds: 0 }
  #acts = 0
  /** Which narrow ways take which calls. Every hop beneath a call asks again. */
  #rehearsed = new Map<Call, Map<Way, boolean>>()
  #mayFund = false
  #lackedFunds = false
  #isWithoutRoot = false
  /** The accounts that are being funded, and the link that was open when the last of them began. */
  readonly #funded: { readonly actor: Actor; readonly link: Link | undefined }[] = []
  /** In a rehearsal every origin is at hand, and has the funds. */
  isRehearsal = false

  /** A takeover makes up its calls, so nobody will have approved them beforehand, and it may go on until a list is full. */
  constructor(
    private readonly crew: Crew,
    private readonly isTakeover = false,
  ) {
    this.scene = crew.scene
  }

  /** Runs a move. Funds are moved about only if it fails for want of them. */
  make(move: (attempt: Attempt) => boolean): boolean {
    if (this.allOrNothing(() => move(this))) return true
    this.#mayFund = true
    return this.#lackedFunds && this.allOrNothing(() => move(this))
  }

  /** Lets every later call be funded. A move that keeps what it can of many calls would never fail for want of funds. */
  fundFreely(): void {
    this.#mayFund = true
  }

  /** Keeps every later call from using root's power to act as anyone. */
  goWithoutRoot(): void {
    this.#isWithoutRoot = true
  }

  /** Notes that a move left something untried. */
  cutShort(cut: Cut): void {
    this.crew.cuts.add(cut)
  }

  /** One of the coalition's own accounts. */
  get self(): AccountId {
    return this.crew.keys[0]?.account as AccountId
  }

  /** The coalition's own accounts, and then derivative accounts of one, to make `count`. */
  accountsOfItsOwn(count: number): AccountId[] {
    const own = this.crew.keys.flatMap(({ account }) => account ?? [])
    const { madeDerivatives } = this.scene
    madeDerivatives.set(this.self, Math.max(madeDerivatives.get(this.self) ?? 0, count - own.length))
    return Array.from({ length: count }, (_, i) => own[i] ?? derivativeAccount(this.self, i - own.length))
  }

  get awaitsHashes(): boolean {
    return !this.isTakeover && this.#graph?.awaitsHashes === true
  }

  /** Whether a way that awaits this hash may rewrite the state, so that it awaits the call at hand. */
  supposes(hash: Hash): boolean {
    return this.crew.supposed.includes(hash)
  }

  /** The origins that may be within reach for the next call. */
  get reach(): Reach {
    // A rehearsal's states are not the plan's, and what it announces in them is no call that waits.
    if (!this.#link && this.#funded.length === 0 && !this.isRehearsal) this.#begin()
    const { outer, inner } = (this.#graph as Graph).reachOf(this.crew.keys)
    const isOutermost = this.#link ? this.#link.way?.impersonates : this.#funded.length === 0
    return isOutermost && !this.#isWithoutRoot ? outer : inner
  }

  /** The accounts that may be within reach without root's help, cheapest first. */
  get accounts(): Actor[] {
    const { reach } = this
    const { actors } = this.#link ? reach : (this.#graph as Graph).reachOf(this.crew.keys).inner
    return actors.filter(({ account }) => account)
  }

  /** Those of these accounts that may be within reach, cheapest first. */
  among(accounts: readonly AccountId[]): Actor[] {
    return this.reach.actors.filter(({ account }) => account && accounts.includes(account))
  }

  /** Gets the call run with this origin, so that it passes the check. If that fails, nothing is kept. */
  act(actor: Actor, call: Call, check: Check = succeeded): boolean {
    if (this.isRehearsal) return this.#actInRehearsal(actor, call, check)
    const { reach } = this
    if (!reach.has(actor) || !this.#mayGoOn()) return false
    return this.allOrNothing(() => {
      if (this.#sign(actor, call, check)) return true
      const outcome = this.scene.rehearse(actor, call)
      if (!check(outcome)) {
        if (!this.#fund(actor, call, check, outcome)) return false
        if (this.#sign(actor, call, check)) return true
      }
      return reach.waysTo(actor).some((way) => this.#take(way, call, check))
    })
  }

  /** Whether the call would pass its check, once its origin is paid what a deposit on the way has left it short of. */
  affords(actor: Actor, call: Call, check: Check): boolean {
    const outcome = this.scene.rehearse(actor, call)
    if (check(outcome)) return true
    return this.isRehearsal ? this.crew.funds.enrich(actor) : this.#fund(actor, call, check, outcome)
  }

  /** `act`, with whichever origin is allowed to. */
  anyone(call: Call, check: Check = succeeded): boolean {
    const { reach } = this
    const actors = this.isRehearsal ? this.crew.keys : reach.actors
    return actors.some((actor) => this.act(actor, call, check))
  }

  /** Undoes `action` unless it gives `true`. An error cuts the search short, since what it hid may have worked. */
  allOrNothing(action: () => boolean): boolean {
    const { overlay } = this.scene.world
    const [before, deeds, enacted] = [overlay.freeze(), this.deeds.length, this.enacted.length]
    try {
      if (action()) return true
    } catch (thrown) {
      this.crew.cuts.add(cutBy(thrown))
    }
    overlay.restore(before)
    this.deeds.length = deeds
    this.enacted.length = enacted
    return false
  }

  /** Whether `action` would give `true`. Nothing is kept. */
  could(action: () => boolean): boolean {
    let isPossible = false
    this.allOrNothing(() => {
      isPossible = action()
      return false
    })
    return isPossible
  }

  /** Waits until a pallet's own count of blocks has come to `block`. */
  waitFor(pallet: PalletInstance, block: number): boolean {
    const { scene } = this
    const left = () => block - scene.clockOf(pallet)
    // A count that is slower than the chain's needs another wait, and one that stands still a longer one.
    for (let least = 1; left() > 0; least *= 2) {
      const last = scene.blockNumber + Math.max(left(), least)
      if (last > scene.horizon || !this.waitUntil(() => scene.blockNumber >= last, last)) return false
    }
    return true
  }

  /** Waits until `isOver`, which is asked in each block where a hook has work. */
  waitUntil(isOver: () => boolean, last = this.scene.horizon): boolean {
    const { scene } = this
    const from = scene.blockNumber
    for (let opened = 0; !isOver(); opened++) {
      if (opened === scene.question.maxBlocks) this.crew.cuts.add(scene.waitedTooLong)
      if (opened === scene.question.maxBlocks || scene.blockNumber >= last) return false
      this.enacted.push(...scene.nextBlock(last))
    }
    if (scene.blockNumber > from)
      this.deeds.push({ step: { op: "advance", blocks: scene.blockNumber - from } })
    return true
  }

  /** Gives a function that waits until a hook has run this call with this origin, counting from now. */
  expectEnactment(actor: Actor, call: Call, check: Check): () => boolean {
    const { scene, enacted } = this
    const [since, hash] = [enacted.length, scene.hashOf(call)]
    const find = () =>
      enacted
        .slice(since)
        .find((outcome) => scene.hashOf(outcome.call) === hash && scene.actor(outcome.origin) === actor)
    return () => this.waitUntil(() => find() !== undefined) && check(find() as Outcome)
  }

  /** Gives a function by which the way being taken says that its vote was lost, so that no other call tries it. */
  onLosing(): () => void {
    const { name, deeds } = this.#began
    const way = this.deeds.length === deeds ? this.#link?.way : undefined
    const { lost } = this.crew
    return () => {
      // Another call must find out for itself that funds would help.
      const mayWinWithFunds = this.#lackedFunds && !this.#mayFund
      if (way && !mayWinWithFunds) lost.set(name, (lost.get(name) ?? new Set()).add(way))
    }
  }

  #begin(): void {
    const { digest, watchedDigest } = this.scene.world.here()
    this.#graph = this.crew.graphs.get(watchedDigest)
    this.#began = { name: `${digest.toString(32)} ${this.#mayFund}`, deeds: this.deeds.length }
    this.#acts = 0
    this.#rehearsed = new Map()
  }

  #mayGoOn(): boolean {
    if (++this.#acts <= MOST_ACTS) return true
    this.crew.cuts.add(bound(`There were over ${MOST_ACTS} routes to try for one call`))
    return false
  }

  #linkTo(actor: Actor, call: Call, check: Check, way?: Way): Link {
    const isFunding = this.#funded.length > 0 && this.#funded.at(-1)?.link === this.#link
    return { actor, call, check, way, above: this.#link, isFunding }
  }

  #sign(actor: Actor, call: Call, check: Check): boolean {
    if (!this.crew.keys.includes(actor) || !this.scene.dispatch(actor, call, check)) return false
    this.deeds.push({
      step: { op: "dispatch", origin: actor.caller, call },
      link: this.#linkTo(actor, call, check),
    })
    return true
  }

  #take(way: Way, call: Call, check: Check): boolean {
    if (this.crew.lost.get(this.#began.name)?.has(way) || this.#goesInCircles(way)) return false
    if (way.isNarrow && !this.#wouldTake(way, call, check)) return false
    const above = this.#link
    this.#link = this.#linkTo(way.to, call, check, way)
    const isDone = this.allOrNothing(() => way.run(this, call, check))
    this.#link = above
    return isDone
  }

  /** A route may come back to an origin only to shed a filter: by a way that would not take the call wanted there. */
  #goesInCircles(way: Way): boolean {
    for (let link = this.#link; link; link = link.above) {
      if (link.actor !== way.to) continue
      if (link.way === way) return true
      if (!way.inheritsFilter && (!way.isNarrow || this.#wouldTake(way, link.call, link.check))) return true
    }
    return false
  }

  #wouldTake(way: Way, call: Call, check: Check): boolean {
    const known = this.#rehearsed.get(call) ?? new Map<Way, boolean>()
    const answer = known.get(way) ?? this.#rehearse(way, call, check)
    this.#rehearsed.set(call, known.set(way, answer))
    return answer
  }

  #rehearse(way: Way, call: Call, check: Check): boolean {
    const [deeds, enacted] = [this.deeds.length, this.enacted.length]
    this.isRehearsal = true
    try {
      return this.scene.world.aside(() => way.run(this, call, check))
    } catch {
      // The error counts only if the coalition really gets that far.
      return true
    } finally {
      this.isRehearsal = false
      this.deeds.length = deeds
      this.enacted.length = enacted
    }
  }

  #actInRehearsal(actor: Actor, call: Call, check: Check): boolean {
    const checkUnlessFull: Check = (outcome) => {
      if (isListFull(outcome)) throw new Error("Only the real attempt can tell whether a full list matters")
      return check(outcome)
    }
    const run = () => this.scene.dispatch(actor, call, checkUnlessFull, true)
    return run() || (this.crew.funds.enrich(actor) && run())
  }

  /** Pays the origin what the call failed for want of, if that is why it failed. */
  #fund(actor: Actor, call: Call, check: Check, outcome: Outcome): boolean {
    const { error } = outcome
    const { funds, cuts } = this.crew
    // Making room is no move of the search.
    if ((this.#link || !this.isTakeover) && error && isListFull(outcome))
      cuts.add(
        bound(`${call.type}.${call.value.type} failed with ${error.name}, and the search makes no room`),
      )
    if (error?.name === "BadOrigin" || this.#funded.some((each) => each.actor === actor)) return false
    if (!funds.wouldHelp(actor, call, check)) return false
    this.#lackedFunds = true
    if (!this.#mayFund) return false
    const amount = funds.shortfall(actor, call, check)
    this.#funded.push({ actor, link: this.#link })
    try {
      if (
        funds.collect(
          this,
          actor,
          amount,
          this.#funded.map((each) => each.actor),
        )
      )
        return true
    } finally {
      this.#funded.pop()
    }
    return funds.mint(this, actor, amount)
  }
}
