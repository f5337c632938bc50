import {
  AccountId,
  Blake2_128Concat,
  BoundedVec,
  PlainEnum,
  StorageMap,
  StorageValue,
  Tuple,
  u32,
  Vec,
} from "@palletsim/storage"
import { blockNumberConfig } from "../frame/block-number.js"
import type { Context } from "../frame/context.js"
import { constant, genesisField } from "../frame/setting.js"
import { Balance, BlockNumber } from "../frame/types.js"
import { Schedule } from "./schedule.js"
import { weights } from "./weights.js"

export const WITHDRAW_REASONS = ["TRANSACTION_PAYMENT", "TRANSFER", "RESERVE", "FEE", "TIP"] as const

export const sections = {
  config: blockNumberConfig,
  constants: {
    /** The least that a vested transfer may lock. */
    MinVestedTransfer: constant(Balance, 1_000_000_000_000n),
    /** How many schedules an account may have. */
    MaxVestingSchedules: constant(u32, 28),
    /** It sets the `reasons` that the lock records, which Balances ignores. With all five, nothing is locked. */
    UnvestedFundsAllowedWithdrawReasons: constant(
      Vec(PlainEnum(...WITHDRAW_REASONS)),
      ["TRANSACTION_PAYMENT", "FEE", "TIP"],
      { inMetadata: false },
    ),
  },
  genesis: {
    /** Each is an account, the starting block, the length in blocks, and how much of its balance stays liquid. */
    vesting: genesisField(Vec(Tuple(AccountId, BlockNumber, BlockNumber, Balance)), []),
  },
  storage: {
    /** An account's schedules. One that has ended stays until a call updates the lock. */
    Vesting: StorageMap(Blake2_128Concat, AccountId, BoundedVec(Schedule, "MaxVestingSchedules")),
    /** This pallet's own record of its layout, older than FRAME's storage versions. */
    StorageVersion: StorageValue(PlainEnum("V0", "V1").named("pallet_vesting::Releases"), { default: "V0" }),
  },
  events: {
    /** An account got a schedule, at this place in its list. */
    VestingCreated: { account: AccountId, schedule_index: u32 },
    /** The account's lock is now `unvested`. */
    VestingUpdated: { account: AccountId, unvested: Balance },
    /** The account's schedules lock nothing any more. */
    VestingCompleted: { account: AccountId },
  },
  errors: {
    NotVesting: "no schedule is stored for the account",
    AtMaxVestingSchedules: "the account has MaxVestingSchedules schedules already",
    AmountLow: "the amount is under MinVestedTransfer",
    ScheduleIndexOutOfBounds: "the account has no schedule at that index",
    InvalidScheduleParams: "the schedule locks nothing, or never unlocks",
  },
  weights,
}

export type Sections = typeof sections
export type VestingContext = Context<Sections>
