/** The ways that one state suggests, and which origins they put within a coalition's reach. */
import { Utility } from "@palletsim/pallets"
import type { Actor, Way } from "./model.js"
import { movesIn, proposalsIn } from "./moves/index.js"
import { waysIfMissing } from "./moves/scheduler.js"
import type { Scene } from "./scene.js"

/** The origins that some keys may be able to act as. No other can be reached; whether these can, running tells. */
export class Reach {
  /** Cheapest first. */
  readonly actors: readonly Actor[]
  readonly #costs: Map<Actor, number>
  readonly #ways = new Map<Actor, Way[]>()

  constructor(ways: readonly Way[], keys: readonly Actor[]) {
    const costs = new Map(keys.map((key) => [key, 0]))
    this.#costs = costs
    for (let isSettled = keys.length === 0; !isSettled; ) {
      isSettled = true
      for (const way of ways) {
        const cost = this.#costOf(way)
        if (cost >= (costs.get(way.to) ?? Number.POSITIVE_INFINITY)) continue
        costs.set(way.to, cost)
        isSettled = false
      }
    }
    this.actors = [...costs].sort(([, a], [, b]) => a - b).map(([actor]) => actor)
    const usable = keys.length === 0 ? [] : ways.map((way) => ({ way, cost: this.#costOf(way) }))
    for (const { way } of usable.filter(({ cost }) => Number.isFinite(cost)).sort((a, b) => a.cost - b.cost))
      this.#ways.get(way.to)?.push(way) ?? this.#ways.set(way.to, [way])
  }

  has(actor: Actor): boolean {
    return this.#costs.has(actor)
  }

  /** Cheapest first. */
  waysTo(actor: Actor): readonly Way[] {
    return this.#ways.get(actor) ?? []
  }

  #costOf({ needs, cost }: Way): number {
    if (!needs) return cost
    const costs = needs.of.flatMap((actor) => this.#costs.get(actor) ?? [])
    if (costs.length < needs.count) return Number.POSITIVE_INFINITY
    return costs
      .sort((a, b) => a - b)
      .slice(0, needs.count)
      .reduce((sum, each) => sum + each, cost)
  }
}

export class Graph {
  /** All that the signers together may be able to act as. */
  readonly actors: readonly Actor[]
  readonly ways: readonly Way[]
  /** Whether any way waits for a call by its hash, so that how a call is spelt matters. */
  readonly awaitsHashes: boolean
  /** The ways that may serve within another. If root can act as any origin, it never needs to help one along. */
  readonly #innerWays: readonly Way[]
  #latest: { readonly keys: readonly Actor[]; readonly outer: Reach; readonly inner: Reach } | undefined

  constructor(scene: Scene, standing: readonly Way[]) {
    const sources = movesIn(scene.runtime)
    const keys = scene.question.signers.map((who) => scene.account(who))
    const ways = sources
      .flatMap(({ moves, pallet }) => [...(moves.ways?.(scene, pallet) ?? [])])
      .concat(standing)
    const visited = new Set<Actor>()
    let reach = new Reach(ways, keys)
    for (;;) {
      const fresh = [...new Set([...reach.actors, ...scene.mentioned])].filter((actor) => !visited.has(actor))
      if (fresh.length === 0) break
      for (const actor of fresh) {
        visited.add(actor)
        for (const { moves, pallet } of sources)
          ways.push(...(moves.waysAround?.(scene, pallet, actor) ?? []))
      }
      reach = new Reach(ways, keys)
    }
    this.actors = reach.actors
    this.ways = reach.actors.flatMap((actor) => reach.waysTo(actor))
    this.awaitsHashes = this.ways.some(({ awaits }) => awaits)
    for (const { to, awaits: hash } of this.ways)
      if (hash) scene.awaited.set(`${to.id} ${hash}`, { origin: to.caller, hash })
    const rootActsAsAny = scene.instancesOf(Utility).some((pallet) => scene.has(pallet, "dispatch_as"))
    this.#innerWays = this.ways.filter(
      (way) => !(rootActsAsAny && (way.impersonates || way.to === scene.root)),
    )
  }

  /** What these keys reach: for a call of their own, and for one that a way needs made. */
  reachOf(keys: readonly Actor[]): { readonly outer: Reach; readonly inner: Reach } {
    if (this.#latest?.keys !== keys)
      this.#latest = { keys, outer: new Reach(this.ways, keys), inner: new Reach(this.#innerWays, keys) }
    return this.#latest
  }
}

const MOST_GRAPHS = 256

/** Graphs by the storage that they were made from, which most moves leave alone. */
export class Graphs {
  readonly #known = new Map<string, Graph>()
  /** The ways of the proposals that lack a preimage at the start, which every graph has. */
  readonly #standing: readonly Way[]

  constructor(private readonly scene: Scene) {
    this.#standing = proposalsIn(scene).flatMap((proposal) => waysIfMissing(scene, proposal))
  }

  /** The present state's graph. */
  get(watchedDigest: bigint): Graph {
    const name = `${watchedDigest.toString(32)} ${this.scene.mentioned.size}`
    if (this.#known.size >= MOST_GRAPHS && !this.#known.has(name)) this.#known.clear()
    const graph = this.#known.get(name) ?? new Graph(this.scene, this.#standing)
    this.#known.set(name, graph)
    return graph
  }
}
