import type { Random } from "../random.js"

/** One way to choose something, and how promising it seems before any has been tried. */
export interface Way {
  readonly name: string
  readonly weight: number
}

/** Which ways of making one choice have worked in this run. None is ever given up. */
export class Hunches {
  readonly #factors = new Map<string, number>()
  #last: string | undefined

  choose<W extends Way>(random: Random, ways: readonly W[]): W | undefined {
    const weighed = ways.map((way) => ({ way, weight: way.weight * (this.#factors.get(way.name) ?? 1) }))
    const way = random.weighted(weighed)?.way
    this.#last = way?.name
    return way
  }

  /** The way that was chosen last, which is then forgotten so that it is judged only once. */
  takeLast(): string | undefined {
    const last = this.#last
    this.#last = undefined
    return last
  }

  scale(name: string | undefined, factor: number, least: number, most: number): void {
    if (name === undefined) return
    this.#factors.set(name, Math.min(Math.max((this.#factors.get(name) ?? 1) * factor, least), most))
  }
}
