import type { Random } from "../random.js"
import { blocksIn, type Part } from "./survey.js"

const TRIES = 6

/**
 * A gap of at most `most` blocks that ends on, or one block beside, a moment that may matter: a stored block number,
 * or some periods before or after one.
 */
export function gapToDeadline(
  random: Random,
  { stored, constants }: Record<"stored" | "constants", readonly Part[]>,
  now: number,
  most: number,
): number | undefined {
  const moments = blocksIn(stored).map(Number)
  const periods = blocksIn(constants).map(Number)
  for (let tries = 0; tries < TRIES && moments.length > 0; tries++) {
    const moment = random.pick(moments) as number
    // A stored number may itself be a period.
    const period = random.pick(periods.length > 0 && random.chance(0.85) ? periods : moments) || 1
    const due =
      moment > now
        ? moment + period * random.oneOf(0, 0, 0, 0, -1, 1)
        : moment + period * (Math.floor((now - moment) / period) + 1)
    const gap = due - now + random.oneOf(-1, 0, 0, 0, 1, 1)
    if (gap > 0 && gap <= most) return gap
  }
  return undefined
}
