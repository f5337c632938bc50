/** Whether a referendum passes, and when it will. */
import type { Blocks } from "../frame/arithmetic.js"
import { mulCeil, type Perbill, shareOf } from "../frame/perbill.js"
import { delay, threshold } from "./curve.js"
import { type ReferendaContext, voteTallyOf } from "./definition.js"
import type { Deciding, Ongoing } from "./referendum.js"
import type { Track } from "./tracks.js"

/** The two figures that a referendum is judged by. */
export interface Shares {
  readonly approval: Perbill
  readonly support: Perbill
}

export function sharesOf(
  pallet: ReferendaContext,
  { tally, track }: Pick<Ongoing, "tally" | "track">,
): Shares {
  const votes = voteTallyOf(pallet)
  return { approval: votes.tallyApproval(tally), support: votes.tallySupport(tally, track) }
}

/** What the track asks for, `elapsed` blocks into the decision period. */
export function neededAfter(track: Track, elapsed: number): Shares {
  const progress = shareOf(Math.max(elapsed, 0), track.decision_period)
  return {
    approval: threshold(track.min_approval, progress),
    support: threshold(track.min_support, progress),
  }
}

export function isPassing(shares: Shares, track: Track, elapsed: number): boolean {
  const needed = neededAfter(track, elapsed)
  return shares.support >= needed.support && shares.approval >= needed.approval
}

/** FRAME's `decision_time`: the block in which it is confirmed, starts to pass, or runs out of time. */
export function decisionTime(
  { since, confirming }: Deciding,
  shares: Shares,
  track: Track,
  blocks: Blocks,
): number {
  if (confirming !== undefined) return confirming
  const wait = Math.max(delay(track.min_approval, shares.approval), delay(track.min_support, shares.support))
  return blocks.saturate(since + mulCeil(wait, track.decision_period))
}
