import {
  AccountId,
  BoundedVec,
  bool,
  Enum,
  PlainEnum,
  Struct,
  Tuple,
  u32,
  unit,
  type ValueOf,
} from "@palletsim/storage"
import { BoundedCall } from "../frame/bounded.js"
import { convictionTypes } from "../frame/conviction.js"
import { Balance, BlockNumber } from "../frame/types.js"

const shared = convictionTypes("pallet_democracy")
const { Vote, Delegations, PriorLock } = shared

export const Conviction = shared.Conviction

/** How many ayes a referendum needs. The first two lean against and for the proposal, the more so the fewer vote. */
export const VoteThreshold = PlainEnum(
  "SuperMajorityApprove",
  "SuperMajorityAgainst",
  "SimpleMajority",
).named("pallet_democracy::vote_threshold::VoteThreshold")
export type VoteThreshold = ValueOf<typeof VoteThreshold>

/** `ayes` and `nays` are weighted by conviction, and `turnout` is not. */
const Tally = Struct({ ayes: Balance, nays: Balance, turnout: Balance }).named(
  "pallet_democracy::types::Tally",
  {
    Balance,
  },
)
export type Tally = ValueOf<typeof Tally>

const generics = { BlockNumber, Proposal: BoundedCall, Balance }

const ReferendumStatus = Struct({
  end: BlockNumber,
  proposal: BoundedCall,
  threshold: VoteThreshold,
  delay: BlockNumber,
  tally: Tally,
}).named("pallet_democracy::types::ReferendumStatus", generics)
export type ReferendumStatus = ValueOf<typeof ReferendumStatus>

export const ReferendumInfo = Enum({
  Ongoing: ReferendumStatus,
  Finished: Struct({ approved: bool, end: BlockNumber }),
}).named("pallet_democracy::types::ReferendumInfo", generics)

export const AccountVote = Enum({
  Standard: Struct({ vote: Vote, balance: Balance }),
  Split: Struct({ aye: Balance, nay: Balance }),
}).named("pallet_democracy::vote::AccountVote", { Balance })
export type AccountVote = ValueOf<typeof AccountVote>

export const Voting = Enum({
  Direct: Struct({
    votes: BoundedVec(Tuple(u32, AccountVote), "MaxVotes"),
    delegations: Delegations,
    prior: PriorLock,
  }),
  Delegating: Struct({
    balance: Balance,
    target: AccountId,
    conviction: Conviction,
    delegations: Delegations,
    prior: PriorLock,
  }),
}).named("pallet_democracy::vote::Voting", { Balance, AccountId, BlockNumber, MaxVotes: undefined })
export type Voting = ValueOf<typeof Voting>

export const MetadataOwner = Enum({ External: unit, Proposal: u32, Referendum: u32 }).named(
  "pallet_democracy::types::MetadataOwner",
)
export type MetadataOwner = ValueOf<typeof MetadataOwner>
