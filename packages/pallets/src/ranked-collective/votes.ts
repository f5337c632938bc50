/** Voting in polls, and clearing the votes away afterwards. */
import { type AccountId, u32 } from "@palletsim/storage"
import { ensure } from "../frame/failure.js"
import { pollsNamed } from "../frame/polls.js"
import type { RankedCollectiveContext } from "./definition.js"
import { ensureMember } from "./members.js"
import { count, Rank, type RankedTally } from "./tally.js"

/** The least rank that may vote in a class of poll. */
export const minRankOf = ({ name, config }: RankedCollectiveContext, pollClass: number): number =>
  Rank.check(config.MinRankOfClass(pollClass), `What ${name}'s MinRankOfClass returned`)

/** The poll, if it is open, and how to give it another tally. */
function openPoll(pallet: RankedCollectiveContext, index: number) {
  if (pallet.config.Polls === false) return undefined
  const polls = pollsNamed<RankedTally>(pallet, pallet.config.Polls)
  const { type, value } = polls.pollStatus(index)
  return type === "Ongoing" ? { tally: value.tally, pollClass: value.class, polls } : undefined
}

/** Says whether it was the member's first vote in the poll. */
export function castVote(
  pallet: RankedCollectiveContext,
  who: AccountId,
  poll: number,
  aye: boolean,
): boolean {
  const { name, storage, config, errors } = pallet
  const rank = ensureMember(pallet, who)
  const open = openPoll(pallet, poll)
  ensure(open, errors.NotPolling, () => `poll ${poll} is not open for votes`)
  const minRank = minRankOf(pallet, open.pollClass)
  ensure(
    rank >= minRank,
    errors.RankTooLow,
    () => `poll ${poll} needs rank ${minRank}, but ${who} has rank ${rank}`,
  )
  const votes = u32.check(config.VoteWeight(rank - minRank), `What ${name}'s VoteWeight returned`)
  const vote = { type: aye ? "Aye" : "Nay", value: votes } as const
  const earlier = storage.Voting.get(poll, who)
  const tally = count(earlier ? count(open.tally, earlier, -1) : open.tally, vote, 1)
  storage.Voting.insert(poll, who, vote)
  open.polls.setTally(poll, tally)
  pallet.emit.Voted({ who, poll, vote, tally })
  return earlier === undefined
}

/** Gives how many votes it counted. Those cast in this very block go too, but are not counted. */
export function cleanUp(pallet: RankedCollectiveContext, poll: number, most: number): number {
  const { storage, errors } = pallet
  ensure(!openPoll(pallet, poll), errors.Ongoing, () => `poll ${poll} is still open`)
  const { unique, maybe_cursor } = storage.Voting.clearPrefix(poll, most, storage.VotingCleanup.take(poll))
  if (unique > 0 && maybe_cursor !== undefined) storage.VotingCleanup.insert(poll, maybe_cursor)
  return unique
}
