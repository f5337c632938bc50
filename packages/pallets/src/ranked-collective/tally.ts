/** Votes by rank, and how they add up. */
import { Enum, Struct, u16, u32, type ValueOf } from "@palletsim/storage"
import { saturateU32 } from "../frame/arithmetic.js"

export const Rank = u16
export const MAX_RANK = 0xffff

/** A member's side, and the votes that the member had at the time. */
export const VoteRecord = Enum({ Aye: u32, Nay: u32 }).named("pallet_ranked_collective::VoteRecord")
export type VoteRecord = ValueOf<typeof VoteRecord>

/** `bare_ayes` counts members. `ayes` and `nays` count their votes. */
export const RankedTally = Struct({ bare_ayes: u32, ayes: u32, nays: u32 }).named(
  "pallet_ranked_collective::Tally",
  { T: undefined, I: undefined, M: undefined },
)
export type RankedTally = ValueOf<typeof RankedTally>

export const EMPTY_TALLY: RankedTally = Object.freeze({ bare_ayes: 0, ayes: 0, nays: 0 })

/** Counts a vote in, or with a `sign` of -1 out. */
export const count = (
  { bare_ayes, ayes, nays }: RankedTally,
  { type, value }: VoteRecord,
  sign: 1 | -1,
): RankedTally =>
  type === "Aye"
    ? { bare_ayes: saturateU32(bare_ayes + sign), ayes: saturateU32(ayes + sign * value), nays }
    : { bare_ayes, ayes, nays: saturateU32(nays + sign * value) }

/** The sum is a u16 in Rust, which a release build lets wrap. */
const linear = (excess: number): number => (excess + 1) & MAX_RANK

/**
 * How many votes a member has, by how far the member's rank is above the least that may vote.
 *
 * @example RankedCollective.with({ config: { VoteWeight: VoteWeight.Linear } })
 */
export const VoteWeight = Object.freeze({
  /** One each. */
  Unit: (_excess: number): number => 1,
  /** 1, 2, 3, 4 and so on. */
  Linear: linear,
  /** 1, 3, 6, 10 and so on. */
  Geometric: (excess: number): number => (linear(excess) * (linear(excess) + 1)) / 2,
})
