import type { Hex } from "palletsim"

/** Seeded choices. */
export function createDice(seed: number) {
  let state = seed
  /** A number from 0 up to but not including `count`. */
  function below(count: number): number {
    state = (state + 0x9e3779b9) | 0
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad)
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97)
    return Math.floor((((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32) * count)
  }
  const pick = <T>(choices: readonly T[]): T => choices[below(choices.length)] as T
  const list = <T>(length: number, item: () => T): T[] => Array.from({ length }, item)
  return {
    below,
    pick,
    list,
    oneIn: (count: number) => below(count) === 0,
    /** Bytes, from `alphabet` if there is one. */
    bytes(length: number, alphabet?: readonly number[]): Hex {
      return `0x${Buffer.from(list(length, () => (alphabet ? pick(alphabet) : below(256)))).toString("hex")}`
    },
    /** Runs one of the choices, each as often as its weight says. */
    weighted<T>(...choices: readonly (readonly [weight: number, make: () => T])[]): T {
      return pick(choices.flatMap(([weight, make]) => list(weight, () => make)))()
    },
  }
}

export type Dice = ReturnType<typeof createDice>
