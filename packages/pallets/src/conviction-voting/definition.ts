import {
  AccountId,
  BoundedVec,
  Enum,
  StorageDoubleMap,
  StorageMap,
  Struct,
  Tuple,
  Twox64Concat,
  u32,
  type ValueOf,
} from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { U32_MAX } from "../frame/arithmetic.js"
import { blockNumberConfig } from "../frame/block-number.js"
import type { Context } from "../frame/context.js"
import { NO_DELEGATIONS, NO_PRIOR_LOCK } from "../frame/conviction.js"
import { PollClass, PollIndex, pollsNamed } from "../frame/polls.js"
import { constant } from "../frame/setting.js"
import { Balance, BlockNumber } from "../frame/types.js"
import { AccountVote, type TokenTally, types } from "./tally.js"
import { weights } from "./weights.js"

const Casting = Struct({
  /** In the order of the polls' indices. */
  votes: BoundedVec(Tuple(PollIndex, AccountVote), "MaxVotes"),
  /** What others delegate to this account. */
  delegations: types.Delegations,
  prior: types.PriorLock,
}).named("pallet_conviction_voting::vote::Casting", { Balance, BlockNumber, PollIndex, MaxVotes: undefined })

const Delegating = Struct({
  balance: Balance,
  target: AccountId,
  conviction: types.Conviction,
  /** What others delegate to this account. It is not passed on. */
  delegations: types.Delegations,
  prior: types.PriorLock,
}).named("pallet_conviction_voting::vote::Delegating", { Balance, AccountId, BlockNumber })

const Voting = Enum({ Casting, Delegating }).named("pallet_conviction_voting::vote::Voting", {
  Balance,
  AccountId,
  BlockNumber,
  PollIndex,
  MaxVotes: undefined,
})

export type Voting = ValueOf<typeof Voting>

/** What a runtime may do as votes come and go. Each is optional. */
export interface VotingHooks {
  /** Runs before a vote is recorded, and may `fail` it. */
  onBeforeVote?(pallet: Context<unknown>, who: AccountId, poll: number, vote: AccountVote): void
  /** Runs as a vote is removed, with how its poll stands. */
  onRemoveVote?(
    pallet: Context<unknown>,
    who: AccountId,
    poll: number,
    status: "None" | "Ongoing" | "Completed",
  ): void
  /** How much to keep locked of a vote that lost, which otherwise locks nothing. */
  lockBalanceOnUnsuccessfulVote?(pallet: Context<unknown>, who: AccountId, poll: number): bigint | undefined
}

export const activeIssuance = (pallet: Context<unknown>): bigint => pallet.use(Balances).activeIssuance()

const NO_VOTES: Voting = {
  type: "Casting",
  value: { votes: [], delegations: NO_DELEGATIONS, prior: NO_PRIOR_LOCK },
}
const NO_HOOKS: VotingHooks = {}

export const sections = {
  config: {
    /** The name of the Referenda instance whose polls it votes in. */
    Polls: "Referenda",
    /** The funds that support is a share of: the active issuance unless given. */
    MaxTurnout: activeIssuance,
    /** What runs as votes come and go. */
    VotingHooks: NO_HOOKS,
    ...blockNumberConfig,
    /** Up to release 46, a poll without ayes or nays has all of the approval, not none. */
    emptyPollFails: true,
  },
  constants: {
    /** How many votes an account may have in one class. Those in ended polls count until they are removed. */
    MaxVotes: constant(u32, 512),
    /** The blocks for which `Locked1x` locks a winning vote. Each further level doubles them. */
    VoteLockingPeriod: constant(BlockNumber, 70),
  },
  storage: {
    /** An account's votes in one class, or its delegation. */
    VotingFor: StorageDoubleMap([Twox64Concat, AccountId], [Twox64Concat, PollClass], Voting, {
      default: NO_VOTES,
    }),
    /** What each class locks of an account. The account's one lock is the greatest of them. */
    ClassLocksFor: StorageMap(Twox64Concat, AccountId, BoundedVec(Tuple(PollClass, Balance), U32_MAX), {
      default: [],
    }),
  },
  events: {
    /** The first account lent its votes in a class to the second. */
    Delegated: Tuple(AccountId, AccountId, PollClass),
    /** An account took its votes in a class back. */
    Undelegated: Tuple(AccountId, PollClass),
    /** An account cast or changed a vote. */
    Voted: { who: AccountId, vote: AccountVote, poll_index: PollIndex },
    /** A vote was taken out of an open poll. Removing one from an ended poll emits nothing. */
    VoteRemoved: { who: AccountId, vote: AccountVote, poll_index: PollIndex },
    /** `unlock` ran, whether or not it freed anything. */
    VoteUnlocked: { who: AccountId, class: PollClass },
  },
  errors: {
    NotOngoing: "the poll is not open for votes",
    NotVoter: "the account has no vote in this poll",
    NoPermission: "only the voter may remove a vote from a poll that is open",
    NoPermissionYet: "only the voter may remove a vote whose lock has not run out",
    AlreadyDelegating: "the account delegates its votes in this class",
    AlreadyVoting: "the account has votes in this class, which it must remove before it delegates",
    InsufficientFunds: "the account has less than it would vote with",
    NotDelegating: "the account does not delegate in this class",
    Nonsense: "an account cannot delegate to itself",
    MaxVotesReached: "the account has MaxVotes votes in this class already",
    ClassNeeded: "the poll is not open, so its class must be given",
    BadClass: "there is no such class",
  },
  weights,
}

export type Sections = typeof sections
export type ConvictionVotingContext = Context<Sections>

/** The events of a release that does not announce the class. */
export const OLDER_EVENTS = {
  ...sections.events,
  Delegated: Tuple(AccountId, AccountId),
  Undelegated: AccountId,
}

export const withoutClass = (pallet: Context<unknown>) => pallet as Context<{ events: typeof OLDER_EVENTS }>

export const pollsOf = (pallet: ConvictionVotingContext) =>
  pollsNamed<TokenTally>(pallet, pallet.config.Polls)
