/** Episodes on the dev chain. */
import { type Style, suite } from "../suite.js"
import { BOUNDARIES } from "./boundaries.js"
import { LIMITS } from "./limits.js"
import { PLANTED } from "./planted.js"
import { drawReset } from "./setup.js"
import { tamperer } from "./tamper.js"

const style: Style = {
  favour(random, pallets, focus) {
    const favoured = focus ? [focus] : random.sample(pallets, random.oneOf(0, 1, 1, 2, 3))
    return (pallet) => (favoured.includes(pallet) ? 10 : 1)
  },
  tamperer,
  ending: [{ op: "root" }],
}

const openings = Object.values({ ...LIMITS, ...PLANTED, ...BOUNDARIES })

/** The `limits` suite goes through its openings in turn, one for each seed. */
export const OPENING_COUNT = openings.length

export const devSuites = {
  calls: suite(style, (random) => ({ reset: drawReset(random) })),
  genesis: suite(style, (random) => ({ reset: drawReset(random, random.oneOf(0.03, 0.1, 0.3)) })),
  limits: suite(style, (_, seed) => ({
    reset: { op: "reset" },
    opening: openings[(seed >>> 0) % openings.length],
  })),
  tampered: suite(style, (random) => ({
    reset: drawReset(random),
    tampering: random.oneOf(0.02, 0.05, 0.1),
  })),
}
