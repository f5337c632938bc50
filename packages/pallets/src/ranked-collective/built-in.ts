import { type ChainPallet, type PalletFacts, registerBuiltIn } from "../frame/built-in.js"
import { BY_RANK_CRATE, pollsFor, trackNamesOf, withDigits } from "../referenda/partners.real-chain.js"
import { defineRankedCollective } from "./index.js"

export { RankedCollective } from "./index.js"
export { EnsureMemberOfRank, EnsureRanked, EnsureRankedMember } from "./origins.js"
export { VoteWeight } from "./tally.js"

/** In the Polkadot Fellowship, those who vote on a member's rank stand this far above it. */
const JUDGES_ABOVE = 2

/** A track's id is its least rank, but for those such as "promote to III Dan". */
function rankRule(chain: ChainPallet, polls: PalletFacts): (track: number) => number {
  const judged = new Map(
    trackNamesOf(polls).flatMap(({ id, name }) => {
      const rank = /\b(\d) Dan\b/.exec(withDigits(name))?.[1]
      return rank === undefined ? [] : [[id, Number(rank) + JUDGES_ABOVE] as const]
    }),
  )
  const listed = Array.from(judged, ([id, rank]) => `; track ${id} needs rank ${rank}`).join("")
  chain.remark("assumed", `a track's id is the least rank that may vote on it${listed}`, "MinRankOfClass")
  return (track) => judged.get(track) ?? track
}

registerBuiltIn({
  crate: BY_RANK_CRATE,
  runsWithoutBalances: true,
  forChain(chain) {
    const polls = pollsFor(chain, BY_RANK_CRATE)
    return defineRankedCollective({ isOfRealChain: true }).with({
      config: polls ? { Polls: polls.name, MinRankOfClass: rankRule(chain, polls) } : { Polls: false },
    })
  },
})
