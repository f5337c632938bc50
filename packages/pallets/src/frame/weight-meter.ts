import { addWeights, fitsWithin, type Weight, ZERO_WEIGHT } from "./weight.js"

/** FRAME's `WeightMeter`: the weight that a hook has used, of the most that it may. */
export class WeightMeter {
  consumed = ZERO_WEIGHT

  constructor(readonly limit: Weight) {}

  canConsume(weight: Weight): boolean {
    return fitsWithin(addWeights(this.consumed, weight), this.limit)
  }

  /** Counts the weight if all of it fits, and says whether it did. */
  tryConsume(weight: Weight): boolean {
    const total = addWeights(this.consumed, weight)
    const fits = fitsWithin(total, this.limit)
    if (fits) this.consumed = total
    return fits
  }
}
