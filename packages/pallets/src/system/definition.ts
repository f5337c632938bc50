import {
  AccountId,
  Blake2_128Concat,
  Bytes,
  bool,
  Hash,
  StorageMap,
  StorageValue,
  Tuple,
  Twox64Concat,
  u8,
  u16,
  u32,
  Vec,
  WellKnownValue,
} from "@palletsim/storage"
import type { Context } from "../frame/context.js"
import { constant } from "../frame/setting.js"
import { BlockNumber, type Call, DispatchError } from "../frame/types.js"
import { dbWeight, Weight, ZERO_WEIGHT } from "../frame/weight.js"
import { weights as extensionWeights } from "./extension-weights.js"
import { DEFAULT_BLOCK_LENGTH, DEFAULT_BLOCK_WEIGHTS } from "./limits.js"
import {
  AccountInfo,
  BlockLength,
  BlockWeights,
  ConsumedWeight,
  DbWeight,
  Digest,
  DispatchEventInfo,
  EventRecord,
  LastUpgrade,
  NO_DATA,
  Phase,
  RuntimeVersion,
  UpgradeAuthorization,
  ZERO_HASH,
} from "./types.js"
import { weights } from "./weights.js"

export const sections = {
  config: {
    /** Which calls any origin but root may make. The others fail with `CallFiltered`. */
    BaseCallFilter: (_call: Call): boolean => true,
    /** Who takes new code. A parachain keeps it back until its relay chain agrees. */
    OnSetCode: "System" as "System" | "ParachainSystem",
    /** Whether a parachain's scheduled calls run before ParachainSystem drops the last block's validation data. */
    SchedulesFirst: false,
    /** How many inherents open each block, and so the index of its first signed extrinsic. */
    Inherents: 0,
    /** The milliseconds from one block to the next, by which a real chain's timestamp and relay chain move on. */
    BlockTime: 6_000,
    /** Up to release 44, an extrinsic's bytes do not count towards the most that one extrinsic may weigh. */
    limitCountsLength: true,
    /** Up to release 38, a block checks an extrinsic's nonce and its room for it before it asks who can pay. */
    checksFeeFirst: true,
    /** Up to release 33, an extrinsic's bytes do not count towards the block's proof. */
    countsLengthAsProof: true,
    /** Up to release 24, `kill_prefix` removes every key under the prefix, whatever `subkeys` says. */
    limitsKillPrefix: true,
    /** Up to release 21, `remark` is for an account or root. */
    anyOriginRemarks: true,
  },
  constants: {
    /** The most that a block, each class of call and one extrinsic may weigh. */
    BlockWeights: constant(BlockWeights, DEFAULT_BLOCK_WEIGHTS),
    /** The most bytes in a block, by class. */
    BlockLength: constant(BlockLength, DEFAULT_BLOCK_LENGTH),
    /** How many past block hashes are kept. */
    BlockHashCount: constant(BlockNumber, 256),
    /** The price of a read and a write, which a few wrappers add. Weight functions have RocksDB's built in. */
    DbWeight: constant(DbWeight, { read: dbWeight(1, 0).ref_time, write: dbWeight(0, 1).ref_time }),
    /** The runtime's name and versions, as clients are told them. `set_code` compares new code with it. */
    Version: constant(RuntimeVersion, {
      spec_name: "palletsim",
      impl_name: "palletsim",
      authoring_version: 1,
      spec_version: 1,
      impl_version: 1,
      apis: [],
      transaction_version: 1,
      system_version: 1,
    }),
    /** The address format that clients are told to use. */
    SS58Prefix: constant(u16, 42),
    /** How many things may depend on one account. */
    MaxConsumers: constant(u32, 16, { inMetadata: false }),
  },
  storage: {
    /** Each account's nonce, reference counts and balances. */
    Account: StorageMap(Blake2_128Concat, AccountId, AccountInfo, {
      default: { nonce: 0, consumers: 0, providers: 0, sufficients: 0, data: NO_DATA },
    }),
    /** How many extrinsics the block has. It is stored only while the block is sealed. */
    ExtrinsicCount: StorageValue(u32),
    /** Whether the open block is past its inherents. */
    InherentsApplied: StorageValue(bool, { default: false }),
    /** The weight that the open block has used, by class. */
    BlockWeight: StorageValue(ConsumedWeight, {
      default: { normal: ZERO_WEIGHT, operational: ZERO_WEIGHT, mandatory: ZERO_WEIGHT },
    }),
    /** The bytes that the open block has used. */
    BlockSize: StorageValue(u32),
    /** The hashes of the last `BlockHashCount` blocks, and of block 0. */
    BlockHash: StorageMap(Twox64Concat, BlockNumber, Hash, { default: ZERO_HASH }),
    /** The bytes of the open block's extrinsics, by index. */
    ExtrinsicData: StorageMap(Twox64Concat, u32, Bytes, { default: "0x" }),
    /** The open block's number. */
    Number: StorageValue(BlockNumber, { default: 0 }),
    /** The hash of the block before the open one. */
    ParentHash: StorageValue(Hash, { default: ZERO_HASH }),
    /** The logs for the open block's header. */
    Digest: StorageValue(Digest, { default: { logs: [] } }),
    /** The open block's events. */
    Events: StorageValue(Vec(EventRecord), { default: [] }),
    /** How many events the open block has. */
    EventCount: StorageValue(u32, { default: 0 }),
    /** Where the events of each topic are. No emulated pallet gives its events a topic. */
    EventTopics: StorageMap(Blake2_128Concat, Hash, Vec(Tuple(BlockNumber, u32)), { default: [] }),
    /** The version whose migrations have run. */
    LastRuntimeUpgrade: StorageValue(LastUpgrade),
    /** The blocks left until code that was kept back becomes `:code`. */
    BlocksTillUpgrade: StorageValue(u8),
    /** Marks an old migration of the accounts as done. */
    UpgradedToU32RefCount: StorageValue(bool, { default: false }),
    /** Marks a later migration of the accounts as done. */
    UpgradedToTripleRefCount: StorageValue(bool, { default: false }),
    /** Which part of the block is running. Each event records it. */
    ExecutionPhase: StorageValue(Phase),
    /** The hash of the code that anyone may supply, and whether its version will be checked. */
    AuthorizedUpgrade: StorageValue(UpgradeAuthorization),
    /** The weight that the running extrinsic has given back to the block already. */
    ExtrinsicWeightReclaimed: StorageValue(Weight, { default: ZERO_WEIGHT }),
    /** The place in the open block of the next extrinsic, or of the one that is running. */
    ExtrinsicIndex: WellKnownValue(":extrinsic_index", u32),
    /** A hash made from the parent's hash as the block opens. */
    IntrablockEntropy: WellKnownValue(":intrablock_entropy", Hash),
  },
  events: {
    /** Ends an extrinsic whose call succeeded. `submit` emits it, and `dispatch` does not. */
    ExtrinsicSuccess: { dispatch_info: DispatchEventInfo },
    /** Ends an extrinsic whose call failed. Its nonce and its fee are spent all the same. */
    ExtrinsicFailed: { dispatch_error: DispatchError, dispatch_info: DispatchEventInfo },
    /** New code was stored. It never runs here. */
    CodeUpdated: { hash: Hash },
    /** An account got its first provider or sufficient reference. */
    NewAccount: { account: AccountId },
    /** An account lost its last provider or sufficient reference, and its nonce with it. */
    KilledAccount: { account: AccountId },
    /** The hash of a `remark_with_event`. */
    Remarked: { sender: AccountId, hash: Hash },
    /** Anyone may now supply the code with this hash. */
    UpgradeAuthorized: { code_hash: Hash, check_version: bool },
    /** The supplied code failed the version check. The authorization is used up. */
    RejectedInvalidAuthorizedUpgrade: { code_hash: Hash, error: DispatchError },
  },
  errors: {
    InvalidSpecName: "the new runtime has another spec name",
    SpecVersionNeedsToIncrease: "the new runtime's spec version is not higher",
    FailedToExtractRuntimeVersion: "the code is not Wasm with a runtime_version section",
    NonDefaultComposite: "the account still has data",
    NonZeroRefCount: "the account still has references",
    CallFiltered: "a filter on the origin refuses this call",
    MultiBlockMigrationsOngoing: "a migration is under way",
    NothingAuthorized: "no upgrade has been authorized",
    Unauthorized: "this code is not the one authorized",
  },
  weights: { ...weights, ...extensionWeights },
}

export type Sections = typeof sections
export type SystemContext = Context<Sections>
