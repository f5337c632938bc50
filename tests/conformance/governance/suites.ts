/** Episodes on the governance chain. */
import type { Layout } from "@palletsim/storage"
import { alterations } from "../dev/tamper.js"
import { type Style, suite } from "../suite.js"
import { gap } from "./gaps.js"
import { LIMITS } from "./limits.js"
import { PLANTED } from "./planted.js"
import { drawGovernanceReset } from "./setup.js"

/** Pallets that a flow needs together. The first of each can be an opening's focus. */
const FLOWS = [
  ["Referenda", "ConvictionVoting"],
  ["ConvictionVoting", "Referenda"],
  ["FellowshipReferenda", "FellowshipCollective"],
  ["FellowshipCollective", "FellowshipReferenda"],
  ["Democracy"],
  ["Scheduler"],
  ["Preimage", "Scheduler"],
  ["Treasury"],
  ["Whitelist", "Preimage"],
  ["TechnicalMembership", "TechnicalCommittee"],
]
const OWN = new Set(FLOWS.map(([pallet]) => pallet))

function isFairGame({ pallet, name }: Layout): boolean {
  // Each block reads every referendum below this count, so a made-up one could keep the reference busy for hours.
  if (pallet === "Democracy" && name === "ReferendumCount") return false
  return OWN.has(pallet) || pallet === "Balances"
}

const style: Style = {
  favour(random, _, focus) {
    const flows = focus
      ? FLOWS.filter(([one]) => one === focus)
      : random.sample(FLOWS, random.oneOf(0, 1, 1, 2, 3))
    const favoured = flows.flat()
    return (pallet) => (favoured.includes(pallet) ? 8 : OWN.has(pallet) ? 1 : 0.25)
  },
  tamperer(chain, context) {
    const { alterAccount, alterAny } = alterations(chain, context, isFairGame)
    return () => (context.random.chance(0.9) ? (alterAny() ?? alterAny()) : undefined) ?? alterAccount()
  },
  gap,
  ending: [],
}

const openings = Object.values({ ...LIMITS, ...PLANTED })

/** The `governance-limits` suite goes through its openings in turn, one for each seed. */
export const GOVERNANCE_OPENING_COUNT = openings.length

export const governanceSuites = {
  calls: suite(style, (random) => ({ reset: drawGovernanceReset(random) })),
  genesis: suite(style, (random) => ({ reset: drawGovernanceReset(random, random.oneOf(0.03, 0.1, 0.3)) })),
  limits: suite(style, (_, seed) => {
    const opening = openings[(seed >>> 0) % openings.length]
    const constants = opening?.constants
    return { reset: { op: "reset", chain: "governance", ...(constants && { constants }) }, opening }
  }),
  tampered: suite(style, (random) => ({
    reset: drawGovernanceReset(random),
    tampering: random.oneOf(0.02, 0.05, 0.1),
  })),
}
