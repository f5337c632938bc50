import {
  AccountId,
  type AnyType,
  Blake2_128Concat,
  BoundedVec,
  FixedBytes,
  Newtype,
  PlainEnum,
  StorageMap,
  StorageValue,
  Struct,
  Tuple,
  u32,
  Vec,
} from "@palletsim/storage"
import type { Context } from "../frame/context.js"
import { BurnFunds, type OnUnbalanced } from "../frame/on-unbalanced.js"
import { constant, genesisField } from "../frame/setting.js"
import { Balance, RuntimeFreezeReason, RuntimeHoldReason } from "../frame/types.js"
import { AccountData, NO_DATA } from "../system/types.js"
import { switches } from "./switches.js"
import { weights } from "./weights.js"

/** Eight bytes that name a lock or a reserve, such as the text `"vesting "`. */
export const Identifier = FixedBytes(8).shownAs("text")

export const LockReasons = PlainEnum("Fee", "Misc", "All").named("pallet_balances::types::Reasons")

const Lock = Struct({ id: Identifier, amount: Balance, reasons: LockReasons }).named(
  "pallet_balances::types::BalanceLock",
  { Balance },
)

/** `MaxLocks` only advises: a longer list is stored and read all the same. */
const Locks = Newtype(Vec(Lock)).named("bounded_collections::weak_bounded_vec::WeakBoundedVec", {
  T: Lock,
  S: undefined,
})

const NamedReserve = Struct({ id: Identifier, amount: Balance }).named(
  "pallet_balances::types::ReserveData",
  {
    ReserveIdentifier: Identifier,
    Balance,
  },
)

const IdAmount = <Id extends AnyType>(Id: Id) =>
  Struct({ id: Id, amount: Balance }).named("frame_support::traits::tokens::misc::IdAmount", { Id, Balance })

const BalanceStatus = PlainEnum("Free", "Reserved").named(
  "frame_support::traits::tokens::misc::BalanceStatus",
)

const whoAndAmount = { who: AccountId, amount: Balance }
const reason = RuntimeHoldReason

export const sections = {
  config: {
    /** Where the funds of an account that is reaped go. */
    DustRemoval: BurnFunds as OnUnbalanced,
    ...switches,
  },
  constants: {
    /** The least free balance that keeps an account alive. */
    ExistentialDeposit: constant(Balance, 1_000_000_000n),
    MaxLocks: constant(u32, 50),
    MaxReserves: constant(u32, 50),
    MaxFreezes: constant(u32, (runtime) => runtime.freezeReasons),
    MaxHolds: constant(u32, (runtime) => runtime.holdReasons, { inMetadata: false }),
  },
  genesis: {
    /** Each account with its free balance. */
    balances: genesisField(Vec(Tuple(AccountId, Balance)), []),
  },
  storage: {
    TotalIssuance: StorageValue(Balance, { default: 0n }),
    /** The part of the issuance that is out of circulation. */
    InactiveIssuance: StorageValue(Balance, { default: 0n }),
    /** Always empty: balances are in `System.Account`. */
    Account: StorageMap(Blake2_128Concat, AccountId, AccountData, { default: NO_DATA }),
    Locks: StorageMap(Blake2_128Concat, AccountId, Locks, { default: [] }),
    /** Named reserves, in the order of their names. */
    Reserves: StorageMap(Blake2_128Concat, AccountId, BoundedVec(NamedReserve, "MaxReserves"), {
      default: [],
    }),
    Holds: StorageMap(Blake2_128Concat, AccountId, BoundedVec(IdAmount(RuntimeHoldReason), "MaxHolds"), {
      default: [],
    }),
    Freezes: StorageMap(
      Blake2_128Concat,
      AccountId,
      BoundedVec(IdAmount(RuntimeFreezeReason), "MaxFreezes"),
      {
        default: [],
      },
    ),
  },
  events: {
    Endowed: { account: AccountId, free_balance: Balance },
    DustLost: { account: AccountId, amount: Balance },
    Transfer: { from: AccountId, to: AccountId, amount: Balance },
    BalanceSet: { who: AccountId, free: Balance },
    Reserved: whoAndAmount,
    Unreserved: whoAndAmount,
    ReserveRepatriated: {
      from: AccountId,
      to: AccountId,
      amount: Balance,
      destination_status: BalanceStatus,
    },
    Deposit: whoAndAmount,
    Withdraw: whoAndAmount,
    Slashed: whoAndAmount,
    Minted: whoAndAmount,
    MintedCredit: { amount: Balance },
    Burned: whoAndAmount,
    BurnedDebt: { amount: Balance },
    Suspended: whoAndAmount,
    Restored: whoAndAmount,
    Upgraded: { who: AccountId },
    Issued: { amount: Balance },
    Rescinded: { amount: Balance },
    Locked: whoAndAmount,
    Unlocked: whoAndAmount,
    Frozen: whoAndAmount,
    Thawed: whoAndAmount,
    TotalIssuanceForced: { old: Balance, new: Balance },
    Held: { reason, ...whoAndAmount },
    BurnedHeld: { reason, ...whoAndAmount },
    TransferOnHold: { reason, source: AccountId, dest: AccountId, amount: Balance },
    TransferAndHold: { reason, source: AccountId, dest: AccountId, transferred: Balance },
    Released: { reason, ...whoAndAmount },
    Unexpected: PlainEnum("BalanceUpdated", "FailedToMutateAccount").named(
      "pallet_balances::pallet::UnexpectedKind",
    ),
  },
  errors: {
    VestingBalance: "too much of the balance is still vesting",
    LiquidityRestrictions: "too much of the balance is frozen",
    InsufficientBalance: "the free balance is too low",
    ExistentialDeposit: "the amount is too small to create an account",
    Expendability: "the account would be removed",
    ExistingVestingSchedule: "the account has a vesting schedule already",
    DeadAccount: "the receiving account does not exist",
    TooManyReserves: "the account has MaxReserves named reserves already",
    TooManyHolds: "the account has as many holds as it can",
    TooManyFreezes: "the account has MaxFreezes freezes already",
    IssuanceDeactivated: "the issuance would fall below its inactive part",
    DeltaZero: "the issuance cannot be adjusted by zero",
  },
  weights,
}

export type Sections = typeof sections
export type BalancesContext = Context<Sections>
