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
    /** Which calls any origin but root may make. */
    BaseCallFilter: (_call: Call): boolean => true,
    /** Who takes new code. A parachain keeps it back until its relay chain agrees. */
    OnSetCode: "System" as "System" | "ParachainSystem",
    /** Whether a parachain's scheduled calls run before ParachainSystem drops the last block's validation data. */
    SchedulesFirst: false,
    /** How many inherents open each block, and so the index of its first signed extrinsic. */
    Inherents: 0,
    /** The milliseconds from one block to the next, by which a real chain's timestamp and relay chain move on. */
    BlockTime: 6_000,
    /** Up to release 33, an extrinsic's bytes do not count towards the block's proof. */
    countsLengthAsProof: true,
    /** Up to release 21, `remark` is for an account or root. */
    anyOriginRemarks: true,
  },
  constants: {
    BlockWeights: constant(BlockWeights, DEFAULT_BLOCK_WEIGHTS),
    BlockLength: constant(BlockLength, DEFAULT_BLOCK_LENGTH),
    /** How many past block hashes are kept. */
    BlockHashCount: constant(BlockNumber, 256),
    /** The price of a read and a write, as metadata states it. Weight functions have RocksDB's built in. */
    DbWeight: constant(DbWeight, { read: dbWeight(1, 0).ref_time, write: dbWeight(0, 1).ref_time }),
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
    SS58Prefix: constant(u16, 42),
    /** How many things may depend on one account. */
    MaxConsumers: constant(u32, 16, { inMetadata: false }),
  },
  storage: {
    /** Each account's nonce, reference counts and balances. */
    Account: StorageMap(Blake2_128Concat, AccountId, AccountInfo, {
      default: { nonce: 0, consumers: 0, providers: 0, sufficients: 0, data: NO_DATA },
    }),
    ExtrinsicCount: StorageValue(u32),
    InherentsApplied: StorageValue(bool, { default: false }),
    /** The weight that the open block has used, by class. */
    BlockWeight: StorageValue(ConsumedWeight, {
      default: { normal: ZERO_WEIGHT, operational: ZERO_WEIGHT, mandatory: ZERO_WEIGHT },
    }),
    /** The bytes that the open block has used. */
    BlockSize: StorageValue(u32),
    BlockHash: StorageMap(Twox64Concat, BlockNumber, Hash, { default: ZERO_HASH }),
    ExtrinsicData: StorageMap(Twox64Concat, u32, Bytes, { default: "0x" }),
    /** The open block's number. */
    Number: StorageValue(BlockNumber, { default: 0 }),
    ParentHash: StorageValue(Hash, { default: ZERO_HASH }),
    Digest: StorageValue(Digest, { default: { logs: [] } }),
    /** The open block's events. */
    Events: StorageValue(Vec(EventRecord), { default: [] }),
    EventCount: StorageValue(u32, { default: 0 }),
    EventTopics: StorageMap(Blake2_128Concat, Hash, Vec(Tuple(BlockNumber, u32)), { default: [] }),
    /** The version whose migrations have run. */
    LastRuntimeUpgrade: StorageValue(LastUpgrade),
    BlocksTillUpgrade: StorageValue(u8),
    UpgradedToU32RefCount: StorageValue(bool, { default: false }),
    UpgradedToTripleRefCount: StorageValue(bool, { default: false }),
    ExecutionPhase: StorageValue(Phase),
    AuthorizedUpgrade: StorageValue(UpgradeAuthorization),
    ExtrinsicWeightReclaimed: StorageValue(Weight, { default: ZERO_WEIGHT }),
    /** The place in the open block of the next extrinsic, or of the one that is running. */
    ExtrinsicIndex: WellKnownValue(":extrinsic_index", u32),
    IntrablockEntropy: WellKnownValue(":intrablock_entropy", Hash),
  },
  events: {
    ExtrinsicSuccess: { dispatch_info: DispatchEventInfo },
    ExtrinsicFailed: { dispatch_error: DispatchError, dispatch_info: DispatchEventInfo },
    CodeUpdated: { hash: Hash },
    NewAccount: { account: AccountId },
    KilledAccount: { account: AccountId },
    Remarked: { sender: AccountId, hash: Hash },
    UpgradeAuthorized: { code_hash: Hash, check_version: bool },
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
