import { byteToBareHex, type Hex } from "@palletsim/storage"
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus"

/** Seeded choices. The same seed gives the same ones on every machine. */
export class Random {
  readonly #source: { next(): number }

  /** `seed` counts by its low 32 bits. */
  constructor(seed: number) {
    this.#source = xoroshiro128plus(seed | 0)
    // Neighbouring seeds start with similar outputs.
    for (let i = 0; i < 16; i++) this.#source.next()
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return (this.#source.next() >>> 0) / 2 ** 32
  }

  /** From 0 up to, but not including, `limit`. */
  below(limit: number): number {
    return Math.floor(this.fraction() * limit)
  }

  /** From `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1)
  }

  chance(probability: number): boolean {
    return this.fraction() < probability
  }

  /** One of `items`, or `undefined` if there are none. */
  pick<T>(items: readonly T[]): T | undefined {
    return items[this.below(items.length)]
  }

  oneOf<const T extends readonly [unknown, ...unknown[]]>(...items: T): T[number] {
    return this.pick(items)
  }

  /** One of `items`, each as often as its weight says. */
  weighted<T extends { readonly weight: number }>(items: readonly T[]) {
    let left = this.fraction() * totalWeight(items)
    for (const item of items) {
      left -= item.weight
      if (left < 0) return item
    }
    return undefined
  }

  /** Up to `count` of `items`, none twice, in any order. */
  sample<T>(items: readonly T[], count: number): T[] {
    const rest = [...items]
    const taken: T[] = []
    while (taken.length < count && rest.length > 0) taken.push(...rest.splice(this.below(rest.length), 1))
    return taken
  }

  /** What `make` gives, `count` times. */
  times<T>(count: number, make: (index: number) => T): T[] {
    const items: T[] = []
    for (let i = 0; i < count; i++) items.push(make(i))
    return items
  }

  /** From 0 to `most`, spread evenly. */
  upTo(most: bigint): bigint {
    return ((most + 1n) * BigInt(this.#source.next() >>> 0)) >> 32n
  }

  bytes(length: number): Hex {
    let bareHex = ""
    for (let i = 0; i < length; i++) bareHex += byteToBareHex(this.below(256))
    return `0x${bareHex}`
  }
}

export const totalWeight = (items: readonly { readonly weight: number }[]): number =>
  items.reduce((sum, { weight }) => sum + weight, 0)

/** Weighted items that are chosen from many times. There must be at least one. */
export class Menu<T extends { readonly weight: number }> {
  /** The running total of the weights. */
  readonly #ends: number[] = []

  constructor(readonly items: readonly T[]) {
    for (const { weight } of items) this.#ends.push((this.#ends.at(-1) ?? 0) + weight)
  }

  pick(random: Random): T {
    const ends = this.#ends
    let [low, high] = [0, ends.length - 1]
    const point = random.fraction() * (ends[high] as number)
    while (low < high) {
      const middle = (low + high) >> 1
      if ((ends[middle] as number) > point) high = middle
      else low = middle + 1
    }
    return this.items[low] as T
  }

  /** The items that pass, or all if none does. */
  where(passes: (item: T) => boolean): Menu<T> {
    const passing = this.items.filter(passes)
    return passing.length > 0 ? new Menu(passing) : this
  }
}
