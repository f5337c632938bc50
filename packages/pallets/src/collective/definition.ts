import {
  AccountId,
  BoundedVec,
  bool,
  Hash,
  Identity,
  StorageMap,
  StorageValue,
  Struct,
  Tuple,
  type Type,
  u32,
  unit,
  type ValueOf,
  Vec,
} from "@palletsim/storage"
import type { Context } from "../frame/context.js"
import { EnsureRoot, type OriginRule } from "../frame/origin.js"
import { constant, genesisField } from "../frame/setting.js"
import { BlockNumber, DispatchResult, RuntimeCall } from "../frame/types.js"
import { Weight, weight } from "../frame/weight.js"
import { type DefaultVote, PrimeDefaultVote } from "./default-vote.js"
import { CollectiveOrigin } from "./origins.js"
import { weights } from "./weights.js"

const Votes = Struct({
  index: u32,
  threshold: u32,
  ayes: Vec(AccountId),
  nays: Vec(AccountId),
  end: BlockNumber,
}).named("pallet_collective::Votes", { AccountId, BlockNumber })

export type Votes = ValueOf<typeof Votes>

/** `Ticket` is what `CostOf` records of a deposit. */
export const storageWith = <Out, In>(Ticket: Type<Out, In>) => ({
  /** The hashes of the open motions, oldest first. */
  Proposals: StorageValue(BoundedVec(Hash, "MaxProposals"), { default: [] }),
  /** Each open motion's call, by its hash. */
  ProposalOf: StorageMap(Identity, Hash, RuntimeCall),
  /** Who paid a motion's deposit, and how much. It outlives the motion, until `release_proposal_cost`. */
  CostOf: StorageMap(Identity, Hash, Tuple(AccountId, Ticket)),
  /** Each open motion's index, threshold, votes and deadline. */
  Voting: StorageMap(Identity, Hash, Votes),
  /** How many motions there have ever been, which is the next one's index. */
  ProposalCount: StorageValue(u32, { default: 0 }),
  /** In the order of their bytes. */
  Members: StorageValue(Vec(AccountId), { default: [] }),
  /** The member whose vote the silent ones may follow, as `DefaultVote` decides. */
  Prime: StorageValue(AccountId),
})

export interface Config {
  /** How the silent members count once a motion's time is up. */
  readonly DefaultVote: DefaultVote
  /** Who may call `set_members`. */
  readonly SetMembersOrigin: OriginRule
  /** Who may call `disapprove_proposal`. */
  readonly DisapproveOrigin: OriginRule
  /** Who may call `kill`. */
  readonly KillOrigin: OriginRule
}

const config: Config = {
  DefaultVote: PrimeDefaultVote,
  SetMembersOrigin: EnsureRoot,
  DisapproveOrigin: EnsureRoot,
  KillOrigin: EnsureRoot,
}

export const HIDDEN = { inMetadata: false }
const proposal_hash = Hash

export const sections = {
  config,
  constants: {
    /** The most that a proposed call may declare. */
    MaxProposalWeight: constant(Weight, weight(1_000_000_000_000n, 5n * 1024n * 1024n)),
    /** Blocks until a motion can be closed without a decisive count. */
    MotionDuration: constant(BlockNumber, 100, HIDDEN),
    /** How many motions may be open at once. */
    MaxProposals: constant(u32, 100, HIDDEN),
    /** Weights assume it and genesis enforces it, but `set_members` does not. */
    MaxMembers: constant(u32, 100, HIDDEN),
  },
  genesis: {
    /** The first members. */
    members: genesisField(Vec(AccountId), []),
  },
  storage: storageWith(unit),
  events: {
    /** A motion was opened. It has no votes yet, not even its proposer's. */
    Proposed: { account: AccountId, proposal_index: u32, proposal_hash, threshold: u32 },
    /** A member voted. `yes` and `no` are the counts so far. */
    Voted: { account: AccountId, proposal_hash, voted: bool, yes: u32, no: u32 },
    /** A motion passed. `Executed` says how its call ended. */
    Approved: { proposal_hash },
    /** A motion failed, or `disapprove_proposal` ended it. */
    Disapproved: { proposal_hash },
    /** A call ran with the collective's origin. Only `result` says whether it succeeded. */
    Executed: { proposal_hash, result: DispatchResult },
    /** A call ran with a single member's origin. Only `result` says whether it succeeded. */
    MemberExecuted: { proposal_hash, result: DispatchResult },
    /** A motion was closed. After its deadline, the counts include the silent members. */
    Closed: { proposal_hash, yes: u32, no: u32 },
    /** `kill` ended a motion. */
    Killed: { proposal_hash },
    /** A killed motion's deposit was burnt. */
    ProposalCostBurned: { proposal_hash, who: AccountId },
    /** A motion's deposit went back to its proposer. */
    ProposalCostReleased: { proposal_hash, who: AccountId },
  },
  errors: {
    NotMember: "the account is not a member",
    DuplicateProposal: "a motion for this very call is open already",
    ProposalMissing: "no open motion has this hash",
    WrongIndex: "the motion with this hash has another index",
    DuplicateVote: "the member has voted that way already",
    AlreadyInitialized: "the collective has its first members already",
    TooEarly: "the motion is undecided, and its time is not up",
    TooManyProposals: "MaxProposals motions are open already",
    WrongProposalWeight: "the proposal weighs more than its bound",
    WrongProposalLength: "the proposal is longer than its bound",
    PrimeAccountNotMember: "the prime must be one of the members",
    ProposalActive: "the motion is still open",
  },
  weights,
  origin: CollectiveOrigin,
  holdReasons: ["ProposalSubmission"] as const,
}

export type Sections = typeof sections
export type CollectiveContext = Context<Sections>
