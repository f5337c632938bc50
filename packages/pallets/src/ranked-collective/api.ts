import { AccountId } from "@palletsim/storage"
import type { MethodBuilder } from "../frame/method.js"
import { shareOf } from "../frame/perbill.js"
import { PollClass } from "../frame/polls.js"
import type { Sections } from "./definition.js"
import { demote, induct, promote } from "./members.js"
import { EMPTY_TALLY, MAX_RANK, RankedTally } from "./tally.js"
import { minRankOf } from "./votes.js"

/** FRAME's `RankedMembers`, and its `VoteTally`, through which Referenda reads the votes. */
export const api = (method: MethodBuilder<Sections>) => ({
  /** The account's rank, if it is a member. */
  rankOf: method([AccountId], ({ storage }, who) => storage.Members.get(who)?.rank),
  /** Adds a member at rank 0. */
  induct: method([AccountId], induct),
  /** Raises a member's rank by one. */
  promote: method([AccountId], (pallet, who) => promote(pallet, who, MAX_RANK)),
  /** Lowers a member's rank by one, or removes a member of rank 0. */
  demote: method([AccountId], (pallet, who) => demote(pallet, who, MAX_RANK)),
  /** The least rank that may vote in a class of poll. */
  minRankOfClass: method([PollClass], minRankOf),

  /** The tally of a poll in which nobody has voted. */
  emptyTally: method([], () => EMPTY_TALLY),
  /** How many members voted aye. */
  tallyAyes: method([RankedTally], (_pallet, tally) => tally.bare_ayes),
  /** The ayes' share of the ayes and nays, in billionths. Their sum wraps, as a u32 does in a release build. */
  tallyApproval: method([RankedTally], (_pallet, { ayes, nays }) =>
    shareOf(ayes, Math.max((ayes + nays) >>> 0, 1)),
  ),
  /** The share of the members who may vote that voted aye, in billionths. It is a whole if nobody may. */
  tallySupport: method([RankedTally, PollClass], (pallet, tally, pollClass) =>
    shareOf(tally.bare_ayes, pallet.storage.MemberCount.get(minRankOf(pallet, pollClass))),
  ),
})
