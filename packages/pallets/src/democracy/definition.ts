import {
  AccountId,
  Blake2_128Concat,
  BoundedVec,
  bool,
  Hash,
  Identity,
  StorageMap,
  StorageValue,
  Tuple,
  Twox64Concat,
  u32,
} from "@palletsim/storage"
import { BoundedCall } from "../frame/bounded.js"
import type { Context } from "../frame/context.js"
import { NO_DELEGATIONS, NO_PRIOR_LOCK } from "../frame/conviction.js"
import { constant } from "../frame/setting.js"
import { Balance, BlockNumber } from "../frame/types.js"
import { config } from "./config.js"
import { AccountVote, MetadataOwner, ReferendumInfo, VoteThreshold, Voting } from "./types.js"
import { weights } from "./weights.js"

const ref_index = u32

const NO_VOTES: Voting = {
  type: "Direct",
  value: { votes: [], delegations: NO_DELEGATIONS, prior: NO_PRIOR_LOCK },
}

export const sections = {
  config,
  constants: {
    /** Blocks from the end of a launched referendum to its enactment. */
    EnactmentPeriod: constant(BlockNumber, 20),
    /** A waiting proposal becomes a referendum in each block that this divides. */
    LaunchPeriod: constant(BlockNumber, 50),
    /** For how many blocks a launched referendum takes votes. */
    VotingPeriod: constant(BlockNumber, 50),
    /** For how many blocks `Locked1x` locks a winning vote. Each further conviction doubles it. */
    VoteLockingPeriod: constant(BlockNumber, 20),
    /** The least deposit for a public proposal. */
    MinimumDeposit: constant(Balance, 10_000_000_000_000n),
    /** Whether `InstantOrigin` may fast-track at all. */
    InstantAllowed: constant(bool, true),
    /** The shortest vote that `FastTrackOrigin` may ask for. */
    FastTrackVotingPeriod: constant(BlockNumber, 10),
    /** For how many blocks a vetoed proposal cannot be made again. */
    CooloffPeriod: constant(BlockNumber, 50),
    /** How many votes an account may have on record. */
    MaxVotes: constant(u32, 100),
    /** How many public proposals may wait at once. */
    MaxProposals: constant(u32, 100),
    /** How many deposits a public proposal may have, its proposer's among them. */
    MaxDeposits: constant(u32, 100),
    /** How many accounts may veto one proposal. */
    MaxBlacklisted: constant(u32, 100),
  },
  storage: {
    /** How many public proposals there have ever been, which is the next one's index. */
    PublicPropCount: StorageValue(u32, { default: 0 }),
    /** The public proposals that wait, each with its index and its proposer. */
    PublicProps: StorageValue(BoundedVec(Tuple(u32, BoundedCall, AccountId), "MaxProposals"), {
      default: [],
    }),
    /** Who backs a public proposal, once for each deposit, and the amount of one deposit. */
    DepositOf: StorageMap(Twox64Concat, u32, Tuple(BoundedVec(AccountId, "MaxDeposits"), Balance)),
    /** How many referenda there have ever been, which is the next one's index. */
    ReferendumCount: StorageValue(u32, { default: 0 }),
    /** No referendum before this one is still open. */
    LowestUnbaked: StorageValue(u32, { default: 0 }),
    /** Each referendum, open or finished. A cancelled one is removed. */
    ReferendumInfoOf: StorageMap(Twox64Concat, u32, ReferendumInfo),
    /** An account's votes, or whom it delegates to, and what it has been delegated. */
    VotingOf: StorageMap(Twox64Concat, AccountId, Voting, { default: NO_VOTES }),
    /** Whether a public proposal has the first turn at the next launch. */
    LastTabledWasExternal: StorageValue(bool, { default: false }),
    /** The one external proposal that waits. */
    NextExternal: StorageValue(Tuple(BoundedCall, VoteThreshold)),
    /** Until which block a proposal cannot be made, and who has vetoed it. */
    Blacklist: StorageMap(Identity, Hash, Tuple(BlockNumber, BoundedVec(AccountId, "MaxBlacklisted"))),
    /** The proposals that `emergency_cancel` has been used on. */
    Cancellations: StorageMap(Identity, Hash, bool, { default: false }),
    /** The hash of the preimage that describes a proposal or a referendum. */
    MetadataOf: StorageMap(Blake2_128Concat, MetadataOwner, Hash),
  },
  events: {
    /** A public proposal joined the queue. */
    Proposed: { proposal_index: u32, deposit: Balance },
    /** A public proposal left the queue to become a referendum, and its deposits went back. */
    Tabled: { proposal_index: u32, deposit: Balance },
    /** The external proposal was launched as a referendum. */
    ExternalTabled: {},
    /** A referendum takes votes now, under this threshold. */
    Started: { ref_index, threshold: VoteThreshold },
    /** A referendum passed. Its call runs later, through the scheduler. */
    Passed: { ref_index },
    /** A referendum was rejected. */
    NotPassed: { ref_index },
    /** A referendum was removed without a decision. */
    Cancelled: { ref_index },
    /** An account lent its votes to `target`. */
    Delegated: { who: AccountId, target: AccountId },
    /** An account took its votes back. */
    Undelegated: { account: AccountId },
    /** The external proposal was removed, and cannot be made again before `until`. */
    Vetoed: { who: AccountId, proposal_hash: Hash, until: BlockNumber },
    /** A proposal was barred for good. */
    Blacklisted: { proposal_hash: Hash },
    /** An account cast or changed a vote. */
    Voted: { voter: AccountId, ref_index, vote: AccountVote },
    /** An account put a further deposit behind a public proposal. */
    Seconded: { seconder: AccountId, prop_index: u32 },
    /** `cancel_proposal` removed a public proposal. */
    ProposalCanceled: { prop_index: u32 },
    /** A proposal or a referendum got a preimage that describes it. */
    MetadataSet: { owner: MetadataOwner, hash: Hash },
    /** A proposal or a referendum lost its description. */
    MetadataCleared: { owner: MetadataOwner, hash: Hash },
    /** A proposal's description passed to its referendum. */
    MetadataTransferred: { prev_owner: MetadataOwner, owner: MetadataOwner, hash: Hash },
  },
  errors: {
    ValueLow: "the deposit is under MinimumDeposit",
    ProposalMissing: "no such proposal is waiting",
    AlreadyCanceled: "a referendum on this proposal has been cancelled once already",
    DuplicateProposal: "an external proposal is waiting already",
    ProposalBlacklisted: "the proposal has been vetoed or blacklisted",
    NotSimpleMajority: "what external_propose tabled cannot be fast-tracked",
    InvalidHash: "the external proposal has another hash",
    NoProposal: "no external proposal is waiting",
    AlreadyVetoed: "the account has vetoed this proposal once already",
    ReferendumInvalid: "no open referendum has this index",
    NoneWaiting: "no proposal is waiting",
    NotVoter: "the account has no vote on this referendum",
    NoPermission: "the account may not do this",
    AlreadyDelegating: "an account that delegates cannot vote",
    InsufficientFunds: "the account has less free than it would vote with",
    NotDelegating: "the account does not delegate",
    VotesExist: "an account with votes on record cannot delegate",
    InstantNotAllowed: "InstantAllowed is false",
    Nonsense: "an account cannot delegate to itself",
    WrongUpperBound: "the bound is too low",
    MaxVotesReached: "the account has MaxVotes votes on record already",
    TooMany: "a list is full",
    VotingPeriodLow: "a vote must last at least one block",
    PreimageNotExist: "no preimage has this hash",
  },
  weights,
}

export type Sections = typeof sections
export type DemocracyContext = Context<Sections>
