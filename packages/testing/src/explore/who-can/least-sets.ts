/**
 * Finding all the least sets that can do something, given that a set can do whatever its subsets can. It asks only of
 * the greatest sets that hold no known answer: each either has a new one within it, or rules all its subsets out.
 */
import type { Search } from "../pace.js"

/** A set of signers, with a bit for each. */
export type Mask = bigint

export const bitsOf = (mask: Mask): Mask[] =>
  [...mask.toString(2)].reverse().flatMap((digit, i) => (digit === "1" ? [1n << BigInt(i)] : []))

const isWithin = (part: Mask, whole: Mask) => (part & whole) === part

/** Sets beyond this would take more memory and time than any answer is worth. */
export const MOST_SETS = 20_000

export class LeastSets<Proof extends { readonly mask: Mask }> {
  found: Proof[] = []
  /** The greatest sets that hold none of those found, and that are not known to fail. */
  waiting: Mask[]
  asked = 0
  /** The greatest sets that are known to fail. */
  failing: Mask[] = []

  /** `ask` gives a proof if the set can do it. The proof's `mask` says which of the set it needs. */
  constructor(
    private readonly everyone: Mask,
    private readonly ask: (mask: Mask) => Search<Proof | undefined>,
  ) {
    this.waiting = [everyone]
  }

  /** Gives whether it found them all. */
  *search(): Search<boolean> {
    // The smallest sets are the quickest to search, and each that succeeds is left out of all the others.
    for (const mask of [0n, ...bitsOf(this.everyone)])
      if (!this.found.some((proof) => isWithin(proof.mask, mask))) yield* this.#settle(mask)
    for (let mask = this.waiting.at(-1); mask !== undefined; mask = this.waiting.at(-1)) {
      if (this.waiting.length + this.found.length + this.failing.length > MOST_SETS) return false
      if (!(yield* this.#settle(mask))) this.waiting.pop()
    }
    return true
  }

  /** Gives whether there was a new least set within this one. */
  *#settle(mask: Mask): Search<boolean> {
    let proof = yield* this.#try(mask)
    if (!proof) return false
    for (const bit of bitsOf(proof.mask))
      if (proof.mask & bit) proof = (yield* this.#try(proof.mask ^ bit)) ?? proof
    this.#add(proof)
    return true
  }

  *#try(mask: Mask): Search<Proof | undefined> {
    if (this.failing.some((failing) => isWithin(mask, failing))) return undefined
    const proof = yield* this.ask(mask)
    this.asked++
    if (!proof) this.failing = [...this.failing.filter((failing) => !isWithin(failing, mask)), mask]
    yield
    return proof
  }

  #add(proof: Proof): void {
    const least = proof.mask
    this.found = [...this.found.filter(({ mask }) => !isWithin(least, mask)), proof]
    const kept = this.waiting.filter((mask) => !isWithin(least, mask))
    const split = this.waiting.flatMap((mask) =>
      isWithin(least, mask) ? bitsOf(least).map((bit) => mask ^ bit) : [],
    )
    this.waiting = [...kept, ...split.filter((mask) => !kept.some((other) => isWithin(mask, other)))]
  }
}
