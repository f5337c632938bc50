/** What each of the question's calls would do in one state, if any origin could simply send it. */
import { type Call, type Outcome, Utility } from "@palletsim/pallets"
import { sourceOf } from "@palletsim/runtime"
import { changesBetween, type Hex, once } from "@palletsim/storage"
import { type Cut, cutBy } from "../cuts.js"
import { itemOf, Reads } from "../world.js"
import type { Graph } from "./graph.js"
import { accountsInCalls, accountsRead, blocksRead } from "./mentions.js"
import { type Actor, type Check, succeeded } from "./model.js"
import type { Arrival, Place } from "./places.js"
import type { Scene } from "./scene.js"

/** A call that would succeed. */
export interface Trial {
  /** The call, and any others that are as good. */
  readonly forms: readonly Call[]
  readonly check: Check
  /** The keys that it changes. */
  readonly changed: readonly Hex[]
  /** Where it leads, and whether the origin's own dispatch is all that it takes. */
  after(): Arrival & { readonly isPlain: boolean }
}

/** Why running a call again might get further. */
export interface Bearing {
  /** It changes what the goal reads, or what a call that fails does. */
  readonly isProgress: boolean
  /** It changes what a call reads when another origin sends it. */
  readonly isShared: boolean
  /** It changes more than native balances. */
  readonly isWide: boolean
}

const BATCHES = ["batch_all", "batch", "force_batch"]

/** A function of its own, so that the closure does not keep the trial's outcome alive. */
function afterCall(place: Place, actor: Actor, call: Call, check: Check, lacks: bigint): Trial["after"] {
  const { scene, funds } = place.places
  return once(() => {
    place.enter()
    const isPlain = lacks === 0n && scene.dispatch(actor, call, check)
    if (lacks > 0n) funds.enrich(actor, lacks)
    if (!isPlain) scene.dispatch(actor, call, check, true)
    return { ...place.places.arrive(), isPlain }
  })
}

export class Trials {
  readonly graph: Graph
  /** What the calls that fail read, unless funds would mend them. */
  readonly obstacles = new Reads()
  /** The blocks to come that those entries and the goal's name. */
  readonly moments: readonly number[]
  readonly #goalReads: Reads
  readonly #accounts: string | undefined
  /** Who read each key, or `null` if several origins did. */
  readonly #readers = new Map<Hex, Actor | null>()
  readonly #scans = new Reads()
  readonly #known = new Map<string, Trial | Cut | undefined>()

  constructor(private readonly place: Place) {
    const { places, state } = place
    const scene = place.enter()
    const { calls } = scene.question
    this.#accounts = scene.runtime.system.layouts.Account?.prefix
    this.#goalReads = places.goalReads()
    this.#meetAccounts(scene)
    this.graph = places.graphs.get(state.watchedDigest)
    for (const actor of this.graph.actors)
      for (const [i, call] of calls.entries())
        this.#known.set(`${actor.id} ${i}`, this.#try(actor, [call], succeeded))
    this.moments = [...blocksRead(scene, this.obstacles), ...blocksRead(scene, this.#goalReads)].sort(
      (a, b) => a - b,
    )
  }

  /** The question's calls of these indices, alone or as a batch. It is a cut if they throw, and `undefined` if they fail. */
  of(actor: Actor, indices: readonly number[]): Trial | Cut | undefined {
    const name = `${actor.id} ${indices}`
    if (indices.length > 1 && !this.#known.has(name)) {
      const scene = this.place.enter()
      const calls = indices.map((i) => scene.question.calls[i])
      const forms = scene
        .instancesOf(Utility)
        .flatMap((pallet) =>
          BATCHES.filter((type) => scene.has(pallet, type)).map((type) =>
            scene.call(pallet, type, { calls }),
          ),
        )
      const ranAll: Check = ({ ok, inner }) => ok && inner.length === calls.length && inner.every(succeeded)
      this.#known.set(name, this.#try(actor, forms, ranAll))
    }
    return this.#known.get(name)
  }

  bearingOf(actor: Actor, { changed }: Trial): Bearing {
    const wide = changed.filter((key) => itemOf(key) !== this.#accounts)
    const isReadByAnother = (key: Hex) => this.#readers.has(key) && this.#readers.get(key) !== actor
    return {
      isProgress:
        changed.some((key) => this.#goalReads.covers(key)) || wide.some((key) => this.obstacles.covers(key)),
      isShared: changed.some((key) => isReadByAnother(key) || this.#scans.covers(key)),
      isWide: wide.length > 0,
    }
  }

  /** Notes the accounts that the goal and the calls look at, as whom root or an owner of derivatives may want to act. */
  #meetAccounts(scene: Scene): void {
    const { question, world } = scene
    const reads = new Reads()
    const senders = [scene.root, ...question.signers.slice(0, 1).map((who) => scene.account(who))]
    for (const call of question.calls)
      for (const sender of senders) {
        try {
          world.reading(reads, () => scene.rehearse(sender, call))
        } catch {
          // Its trial reports the error, to those who can get that far.
        }
      }
    const inCalls = accountsInCalls(scene)
    for (const who of [...accountsRead(scene, this.#goalReads), ...accountsRead(scene, reads), ...inCalls])
      scene.mentioned.add(scene.account(who))
  }

  #try(actor: Actor, forms: readonly Call[], check: Check): Trial | Cut | undefined {
    const { place } = this
    const { scene, funds } = place.places
    const [call] = forms
    if (!call) return undefined
    const reads = new Reads()
    let lacks = 0n
    let outcome: Outcome
    try {
      outcome = scene.world.reading(reads, () => scene.rehearse(actor, call))
      if (!check(outcome) && outcome.error?.name !== "BadOrigin" && funds.wouldHelp(actor, call, check)) {
        lacks = funds.shortfall(actor, call, check)
        outcome = scene.world.overlay.dryRun(() =>
          funds.enrich(actor, lacks) ? scene.rehearse(actor, call) : outcome,
        )
      }
    } catch (thrown) {
      return cutBy(thrown)
    }
    this.#noteReads(actor, reads, check(outcome))
    if (!check(outcome)) return undefined

    const { from, to } = sourceOf(outcome) ?? {}
    const changed = changesBetween(from, to, scene.runtime.eventsKey).map(({ key }) => key)
    const after = afterCall(place, actor, call, check, lacks)
    return { forms, check, changed: changed.filter((key) => !scene.world.isHistory(key)), after }
  }

  #noteReads(actor: Actor, { entries, prefixes }: Reads, hasSucceeded: boolean): void {
    this.#scans.prefixes.push(...prefixes)
    if (!hasSucceeded) this.obstacles.prefixes.push(...prefixes)
    for (const [key, entry] of entries) {
      if (!hasSucceeded) this.obstacles.entries.set(key, entry)
      // Every transfer to one account reads its balance, and none needs another's to have come first.
      if (hasSucceeded && itemOf(key) === this.#accounts) continue
      this.#readers.set(
        key,
        (this.#readers.get(key) ?? actor) === actor && this.#readers.get(key) !== null ? actor : null,
      )
    }
  }
}
