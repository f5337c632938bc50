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
    /** How many locks an account should have. It only advises: more are stored all the same. */
    MaxLocks: constant(u32, 50),
    /** How many named reserves an account may have. */
    MaxReserves: constant(u32, 50),
    /** How many freezes an account may have. Unless given, it is the number of freeze reasons. */
    MaxFreezes: constant(u32, (runtime) => runtime.freezeReasons),
    /** How many holds an account may have. Unless given, it is the number of hold reasons. */
    MaxHolds: constant(u32, (runtime) => runtime.holdReasons, { inMetadata: false }),
  },
  genesis: {
    /** Each account with its free balance. */
    balances: genesisField(Vec(Tuple(AccountId, Balance)), []),
  },
  storage: {
    /** All the funds that exist. */
    TotalIssuance: StorageValue(Balance, { default: 0n }),
    /** The part of the issuance that is out of circulation. */
    InactiveIssuance: StorageValue(Balance, { default: 0n }),
    /** Always empty: balances are in `System.Account`. */
    Account: StorageMap(Blake2_128Concat, AccountId, AccountData, { default: NO_DATA }),
    /** An account's locks. They overlap, so only the greatest counts. */
    Locks: StorageMap(Blake2_128Concat, AccountId, Locks, { default: [] }),
    /** Named reserves, in the order of their names. */
    Reserves: StorageMap(Blake2_128Concat, AccountId, BoundedVec(NamedReserve, "MaxReserves"), {
      default: [],
    }),
    /** What is on hold for each reason. It is part of the account's `reserved`. */
    Holds: StorageMap(Blake2_128Concat, AccountId, BoundedVec(IdAmount(RuntimeHoldReason), "MaxHolds"), {
      default: [],
    }),
    /** What is frozen for each reason. Freezes overlap with each other and with locks. */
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
    /** An account got its first free balance. */
    Endowed: { account: AccountId, free_balance: Balance },
    /** An account fell under the existential deposit, and lost what was left. */
    DustLost: { account: AccountId, amount: Balance },
    /** Free funds moved from one account to another. */
    Transfer: { from: AccountId, to: AccountId, amount: Balance },
    /** Root set a free balance. */
    BalanceSet: { who: AccountId, free: Balance },
    /** Free funds moved into reserve. */
    Reserved: whoAndAmount,
    /** Reserved funds became free. */
    Unreserved: whoAndAmount,
    /** Reserved funds moved to another account, where they are free or reserved. */
    ReserveRepatriated: {
      from: AccountId,
      to: AccountId,
      amount: Balance,
      destination_status: BalanceStatus,
    },
    /** An account was paid from no other account, as when part of a fee is refunded. */
    Deposit: whoAndAmount,
    /** Funds were taken for no other account, as when a fee is paid. */
    Withdraw: whoAndAmount,
    /** Funds were taken as a penalty. */
    Slashed: whoAndAmount,
    /** Funds were created in an account. */
    Minted: whoAndAmount,
    /** A debt was dropped, which raises the issuance. */
    MintedCredit: { amount: Balance },
    /** An account's funds were destroyed. */
    Burned: whoAndAmount,
    /** A credit was dropped, which lowers the issuance. Burnt fees and dust show as this. */
    BurnedDebt: { amount: Balance },
    /** `shelve` destroyed funds that are meant to come back. */
    Suspended: whoAndAmount,
    /** `restore` brought shelved funds back. */
    Restored: whoAndAmount,
    /** An account from before holds was brought under today's rules. */
    Upgraded: { who: AccountId },
    /** The issuance rose. */
    Issued: { amount: Balance },
    /** The issuance fell. */
    Rescinded: { amount: Balance },
    /** A lock raised the account's frozen balance by this much. */
    Locked: whoAndAmount,
    /** A change of lock lowered the account's frozen balance by this much. */
    Unlocked: whoAndAmount,
    /** A freeze raised the account's frozen balance by this much. */
    Frozen: whoAndAmount,
    /** A change of freeze lowered the account's frozen balance by this much. */
    Thawed: whoAndAmount,
    /** Root changed the issuance. */
    TotalIssuanceForced: { old: Balance, new: Balance },
    /** Free funds were put on hold. */
    Held: { reason, ...whoAndAmount },
    /** Held funds were destroyed. */
    BurnedHeld: { reason, ...whoAndAmount },
    /** Held funds moved to another account. */
    TransferOnHold: { reason, source: AccountId, dest: AccountId, amount: Balance },
    /** Free funds moved onto hold in another account. */
    TransferAndHold: { reason, source: AccountId, dest: AccountId, transferred: Balance },
    /** Held funds became free. */
    Released: { reason, ...whoAndAmount },
    /** Something happened that should not, such as a lock on an account that cannot take it. */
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
