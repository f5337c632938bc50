/** The rules by which other pallets accept a ranked collective's members. They read the state. */
import { type AccountId, describeInput } from "@palletsim/storage"
import { type OriginRule, signerOf } from "../frame/origin.js"
import { RankedCollective } from "./index.js"
import { Rank } from "./tally.js"

function ranked<Success>(
  rule: string,
  collective: string,
  minRank: number,
  success: (who: AccountId, rank: number) => Success,
): OriginRule<Success> {
  if (typeof collective !== "string")
    throw new TypeError(`${rule} takes a ranked collective's name first, got ${describeInput(collective)}`)
  Rank.check(minRank, `${rule}: the rank`)
  return {
    wanted: `signed by a member of ${collective} of rank ${minRank} or above`,
    refersTo: [{ pallet: collective, crate: "pallet_ranked_collective" }],
    match(origin, pallet) {
      const who = signerOf(origin)
      if (who === undefined) return undefined
      if (!pallet)
        throw new TypeError(
          `${rule} reads the state, so give it your pallet: ensureOrigin(rule, origin, pallet)`,
        )
      const rank = pallet.use(RankedCollective, collective).rankOf(who)
      return rank !== undefined && rank >= minRank ? { value: success(who, rank) } : undefined
    },
  }
}

/**
 * Accepts a member of at least `minRank`, and gives the member's rank.
 *
 * @example EnsureRanked("FellowshipCollective", 3)
 */
export const EnsureRanked = (collective: string, minRank: number): OriginRule<number> =>
  ranked("EnsureRanked", collective, minRank, (_who, rank) => rank)

/**
 * Accepts a member of at least `minRank`, and gives the account. Rust calls it `EnsureMember`, as it does Collective's rule.
 *
 * @example EnsureMemberOfRank("FellowshipCollective", 1)
 */
export const EnsureMemberOfRank = (collective: string, minRank: number): OriginRule<AccountId> =>
  ranked("EnsureMemberOfRank", collective, minRank, (who) => who)

/**
 * Accepts a member of at least `minRank`, and gives the account and its rank.
 *
 * @example EnsureRankedMember("FellowshipCollective", 3)
 */
export const EnsureRankedMember = (
  collective: string,
  minRank: number,
): OriginRule<readonly [who: AccountId, rank: number]> =>
  ranked("EnsureRankedMember", collective, minRank, (who, rank) => [who, rank])
