/** Members and their ranks. A member is listed under every rank up to its own. */
import { type AccountId, Option, u32 } from "@palletsim/storage"
import { U32_MAX } from "../frame/arithmetic.js"
import { ArithmeticError, ensure, fail } from "../frame/failure.js"
import type { RankedCollectiveContext } from "./definition.js"
import { MAX_RANK } from "./tally.js"

const Limit = Option(u32)

/** The member's rank. Fails with `NotMember` for any other account. */
export const ensureMember = ({ name, storage, errors }: RankedCollectiveContext, who: AccountId): number =>
  (storage.Members.get(who) ?? fail(errors.NotMember, () => `${who} is not a member of ${name}`)).rank

export function ensureWithinReach({ errors }: RankedCollectiveContext, rank: number, reach: number): void {
  ensure(
    rank <= reach,
    errors.NoPermission,
    () => `this origin reaches up to rank ${reach}, not to rank ${rank}`,
  )
}

/** Gives the account this rank, and the last place in that rank's list. */
function enterRank(
  { name, storage, config, constants, errors }: RankedCollectiveContext,
  who: AccountId,
  rank: number,
): void {
  const place = storage.MemberCount.get(rank)
  ensure(place < U32_MAX, ArithmeticError.Overflow, () => `the count of rank ${rank} would not fit a u32`)
  const limit = Limit.check(
    config.MaxMemberCount(rank, constants.MaxMemberCount),
    `What ${name}'s MaxMemberCount returned`,
  )
  ensure(
    limit === undefined || place < limit,
    errors.TooManyMembers,
    () => `rank ${rank} has ${place} members, and MaxMemberCount is ${limit}`,
  )
  storage.MemberCount.insert(rank, place + 1)
  storage.IdToIndex.insert(rank, who, place)
  storage.IndexToId.insert(rank, place, who)
  storage.Members.insert(who, { rank })
}

/** FRAME's `remove_from_rank`. The last in the rank's list takes the place that falls free. */
function leaveRank({ storage, errors }: RankedCollectiveContext, who: AccountId, rank: number): void {
  const lastPlace = Math.max(storage.MemberCount.get(rank) - 1, 0)
  const place =
    storage.IdToIndex.get(rank, who) ??
    fail(errors.Corruption, () => `IdToIndex lacks ${who} under rank ${rank}`)
  if (place !== lastPlace) {
    const last =
      storage.IndexToId.get(rank, lastPlace) ??
      fail(errors.Corruption, () => `IndexToId lacks place ${lastPlace} under rank ${rank}`)
    storage.IdToIndex.insert(rank, last, place)
    storage.IndexToId.insert(rank, place, last)
  }
  storage.IdToIndex.remove(rank, who)
  storage.IndexToId.remove(rank, lastPlace)
  storage.MemberCount.insert(rank, lastPlace)
}

/** FRAME's `do_add_member_to_rank`, without its events. */
export function seat(pallet: RankedCollectiveContext, who: AccountId, rank: number): void {
  const { name, storage, errors } = pallet
  ensure(
    !storage.Members.containsKey(who),
    errors.AlreadyMember,
    () => `${who} is a member of ${name} already`,
  )
  for (let each = 0; each <= rank; each++) enterRank(pallet, who, each)
}

/** FRAME's `do_remove_member_from_rank`. The member's votes stay counted. */
export function unseat(pallet: RankedCollectiveContext, who: AccountId, rank: number): void {
  for (let each = 0; each <= rank; each++) leaveRank(pallet, who, each)
  pallet.storage.Members.remove(who)
}

/** FRAME's `do_add_member`. */
export function induct(pallet: RankedCollectiveContext, who: AccountId): void {
  seat(pallet, who, 0)
  pallet.emit.MemberAdded({ who })
}

/** FRAME's `do_promote_member`. `reach` is the highest rank that may be given. */
export function promote(pallet: RankedCollectiveContext, who: AccountId, reach: number): void {
  const rank = ensureMember(pallet, who) + 1
  ensure(rank <= MAX_RANK, ArithmeticError.Overflow, () => `there is no rank above ${MAX_RANK}`)
  ensureWithinReach(pallet, rank, reach)
  enterRank(pallet, who, rank)
  pallet.emit.RankChanged({ who, rank })
}

/** FRAME's `do_demote_member`. `reach` is the highest rank that may be taken. */
export function demote(pallet: RankedCollectiveContext, who: AccountId, reach: number): void {
  const { storage, emit } = pallet
  const rank = ensureMember(pallet, who)
  ensureWithinReach(pallet, rank, reach)
  leaveRank(pallet, who, rank)
  if (rank === 0) {
    storage.Members.remove(who)
    emit.MemberRemoved({ who, rank })
  } else {
    storage.Members.insert(who, { rank: rank - 1 })
    emit.RankChanged({ who, rank: rank - 1 })
  }
}
