import {
  AccountId,
  Blake2_128Concat,
  BoundedBytes,
  Option,
  StorageDoubleMap,
  StorageMap,
  Struct,
  Twox64Concat,
  u32,
  View,
} from "@palletsim/storage"
import type { Context } from "../frame/context.js"
import { EnsureRoot, type OriginRule } from "../frame/origin.js"
import { EnsureRootWithSuccess } from "../frame/origin-values.js"
import { PollIndex } from "../frame/polls.js"
import { constant } from "../frame/setting.js"
import { MAX_RANK, Rank, RankedTally, VoteRecord, VoteWeight } from "./tally.js"
import { weights } from "./weights.js"

const RankField = Struct({ rank: Rank })

/** Going in, the bare rank will do, as polkadot-api shows it. */
const MemberRecord = View(RankField, RankField.named("pallet_ranked_collective::MemberRecord"), {
  toWire: (record) => record,
  fromWire: (record) => record,
  coerce: (input: { readonly rank: number } | number) =>
    typeof input === "number" ? { rank: input } : input,
})

/** The length of a key of `Voting`. */
const CURSOR_BYTES = 92

export interface Config {
  /** Who may add a member, at rank 0. */
  readonly AddOrigin: OriginRule
  /** Who may remove a member. It yields the highest rank that it may remove. */
  readonly RemoveOrigin: OriginRule<number>
  /** Who may promote. It yields the highest rank that it may promote to. */
  readonly PromoteOrigin: OriginRule<number>
  /** Who may demote. It yields the highest rank that it may demote from. */
  readonly DemoteOrigin: OriginRule<number>
  /** Who may move a membership to another account. */
  readonly ExchangeOrigin: OriginRule
  /** The name of the Referenda instance whose polls it votes in, or `false` for a collective that never votes. */
  readonly Polls: string | false
  /** The least rank that may vote in a class of poll: the class's own number unless given. */
  readonly MinRankOfClass: (pollClass: number) => number
  /** Runs after `exchange_member`. */
  readonly MemberSwappedHandler: (
    pallet: Context<unknown>,
    who: AccountId,
    newWho: AccountId,
    rank: number,
  ) => void
  /** A member's votes, by the ranks above the least that may vote: `VoteWeight.Geometric` unless given. */
  readonly VoteWeight: (excess: number) => number
  /** The most members of a rank or above. Unless given, it is `limit`, the constant of this name, for every rank. */
  readonly MaxMemberCount: (rank: number, limit: number | undefined) => number | undefined
}

const RootOverAll = EnsureRootWithSuccess(MAX_RANK)

const config: Config = {
  AddOrigin: EnsureRoot,
  RemoveOrigin: RootOverAll,
  PromoteOrigin: RootOverAll,
  DemoteOrigin: RootOverAll,
  ExchangeOrigin: EnsureRoot,
  Polls: "RankedReferenda",
  MinRankOfClass: (pollClass) => pollClass,
  MemberSwappedHandler: () => {},
  VoteWeight: VoteWeight.Geometric,
  MaxMemberCount: (_rank, limit) => limit,
}

export const sections = {
  config,
  constants: {
    /** The most members that there may be. There is no limit unless it is given. */
    MaxMemberCount: constant(Option(u32), undefined, { inMetadata: false }),
  },
  storage: {
    /** How many members have a rank or a higher one. */
    MemberCount: StorageMap(Twox64Concat, Rank, u32, { default: 0 }),
    /** Each member's rank. */
    Members: StorageMap(Twox64Concat, AccountId, MemberRecord),
    /** A member's place among those of a rank or above. */
    IdToIndex: StorageDoubleMap([Twox64Concat, Rank], [Twox64Concat, AccountId], u32),
    /** The member at each place among those of a rank or above. */
    IndexToId: StorageDoubleMap([Twox64Concat, Rank], [Twox64Concat, u32], AccountId),
    /** The votes in each poll. They outlive it, until `cleanup_poll`. */
    Voting: StorageDoubleMap([Blake2_128Concat, PollIndex], [Twox64Concat, AccountId], VoteRecord),
    /** Where an unfinished `cleanup_poll` stopped. */
    VotingCleanup: StorageMap(Blake2_128Concat, PollIndex, BoundedBytes(CURSOR_BYTES)),
  },
  events: {
    /** An account became a member, at rank 0. */
    MemberAdded: { who: AccountId },
    /** A member was promoted or demoted to `rank`. */
    RankChanged: { who: AccountId, rank: Rank },
    /** A member of this rank was removed. */
    MemberRemoved: { who: AccountId, rank: Rank },
    /** A member cast or changed a vote. `tally` counts it already. */
    Voted: { who: AccountId, poll: PollIndex, vote: VoteRecord, tally: RankedTally },
    /** A membership moved to another account, with its rank. */
    MemberExchanged: { who: AccountId, new_who: AccountId },
  },
  errors: {
    AlreadyMember: "the account is a member already",
    NotMember: "the account is not a member",
    NotPolling: "the poll is not open for votes",
    Ongoing: "the poll is still open",
    NoneRemaining: "the poll has no votes left to clean up",
    Corruption: "the lists of members disagree",
    RankTooLow: "the member's rank is too low to vote in this poll",
    InvalidWitness: "min_rank is below the member's rank",
    NoPermission: "the rank is above those that this origin may change",
    SameMember: "the two accounts are the same",
    TooManyMembers: "the rank has as many members as it may",
  },
  weights,
}

export type Sections = typeof sections
export type RankedCollectiveContext = Context<Sections>
