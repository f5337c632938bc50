import {
  AccountId,
  BoundedVec,
  Enum,
  FixedBytes,
  type Hex,
  Newtype,
  StorageMap,
  StorageValue,
  Struct,
  Twox64Concat,
  type Type,
  u32,
  unit,
} from "@palletsim/storage"
import type { Context } from "../frame/context.js"
import { constant } from "../frame/setting.js"
import { AssetBalance, Balance, BlockNumber } from "../frame/types.js"
import { configWith } from "./config.js"
import type { Paymaster } from "./paymaster.js"
import { Permill } from "./permill.js"
import { palletAccount } from "./pot.js"
import { weights } from "./weights.js"

/** The types that a runtime chooses for its treasury. */
export interface TreasuryTypes<Kind = unknown, KindIn = Kind, Who = unknown, WhoIn = Who, Id = unknown> {
  /** What `spend` can pay in. */
  readonly AssetKind: Type<Kind, KindIn>
  /** Whom `spend` can pay. */
  readonly Beneficiary: Type<Who, WhoIn>
  /** What the paymaster tells its payments apart by. */
  readonly PaymentId: Type<Id, never>
}

/** The native token, or an asset by its id. */
export const NativeOrWithId = Enum({ Native: unit, WithId: u32 }).named(
  "frame_support::traits::tokens::fungible::union_of::NativeOrWithId",
  { AssetId: u32 },
)

const Proposal = Struct({ proposer: AccountId, value: Balance, beneficiary: AccountId, bond: Balance }).named(
  "pallet_treasury::Proposal",
  { AccountId, Balance },
)

const PalletId = Newtype(FixedBytes(8).shownAs("text")).named("frame_support::PalletId")

export const constants = {
  /** Blocks between the times at which approved proposals are paid and a share of the rest is burnt. */
  SpendPeriod: constant(BlockNumber, 100),
  /** The share of the spare funds that is burnt each spend period, in parts of a million. */
  Burn: constant(Permill, 10_000),
  /** The eight bytes that the treasury's account is made from. */
  PalletId: constant(PalletId, "py/trsry"),
  /** How many proposals may wait for a spend period. */
  MaxApprovals: constant(u32, 100),
  /** For how many blocks a spend can be paid out. */
  PayoutPeriod: constant(BlockNumber, 200),
  /** The treasury's account. It follows from `PalletId`, and is here for clients to read. */
  pot_account: constant(AccountId, (_, other) => palletAccount(other("PalletId") as Hex)),
}

export function sectionsFor<Kind, KindIn, Who, WhoIn, Id>(
  { AssetKind, Beneficiary, PaymentId }: TreasuryTypes<Kind, KindIn, Who, WhoIn, Id>,
  paymaster: Paymaster<Kind, Who, Id>,
) {
  const payment_id = PaymentId as Type<Id>
  const PaymentState = Enum({ Pending: unit, Attempted: Struct({ id: payment_id }), Failed: unit }).named(
    "pallet_treasury::PaymentState",
    { Id: payment_id },
  )
  const terms = {
    asset_kind: AssetKind,
    amount: AssetBalance,
    beneficiary: Beneficiary,
    valid_from: BlockNumber,
    expire_at: BlockNumber,
  }
  const SpendStatus = Struct({ ...terms, status: PaymentState }).named("pallet_treasury::SpendStatus", {
    AssetKind,
    AssetBalance,
    Beneficiary,
    BlockNumber,
    PaymentId: payment_id,
  })
  return {
    config: configWith(paymaster),
    constants,
    storage: {
      /** How many proposals there have ever been, which is the next one's index. */
      ProposalCount: StorageValue(u32, { default: 0 }),
      /** The native spends of `spend_local`. One whose approval is removed stays here. */
      Proposals: StorageMap(Twox64Concat, u32, Proposal),
      /** How much of the issuance the treasury has marked as inactive. */
      Deactivated: StorageValue(Balance, { default: 0n }),
      /** The proposals that wait for a spend period, in the order of their payment. */
      Approvals: StorageValue(BoundedVec(u32, "MaxApprovals"), { default: [] }),
      /** How many spends there have ever been, which is the next one's index. */
      SpendCount: StorageValue(u32, { default: 0 }),
      /** The spends of `spend`, until `check_status` or `void_spend` removes them. */
      Spends: StorageMap(Twox64Concat, u32, SpendStatus),
      /** The block at which the latest spend period was due. */
      LastSpendPeriod: StorageValue(BlockNumber),
    },
    events: {
      /** A spend period began, with this much in the pot. */
      Spending: { budget_remaining: Balance },
      /** A spend period paid a proposal of `spend_local`. */
      Awarded: { proposal_index: u32, award: Balance, account: AccountId },
      /** A spend period sent its share of the spare funds to `BurnDestination`. */
      Burnt: { burnt_funds: Balance },
      /** A spend period ended, with this much left for the next. */
      Rollover: { rollover_balance: Balance },
      /** The treasury took in a credit, such as a slashed deposit. A plain transfer to it does not emit this. */
      Deposit: { value: Balance },
      /** `spend_local` queued a payment. No funds have moved yet. */
      SpendApproved: { proposal_index: u32, amount: Balance, beneficiary: AccountId },
      /** The pot has changed, and so has the issuance that is marked as inactive. */
      UpdatedInactive: { reactivated: Balance, deactivated: Balance },
      /** `spend` approved a payment. No funds move until `payout`. */
      AssetSpendApproved: { index: u32, ...terms },
      /** A spend was withdrawn before it was paid. */
      AssetSpendVoided: { index: u32 },
      /** The paymaster took a payment on. `check_status` finds out how it ended. */
      Paid: { index: u32, payment_id },
      /** `check_status` found that a payment failed, so the spend can be paid out again. */
      PaymentFailed: { index: u32, payment_id },
      /** `check_status` removed a spend that was paid or had expired. */
      SpendProcessed: { index: u32 },
    },
    errors: {
      InvalidIndex: "no proposal or spend has this index",
      TooManyApprovals: "MaxApprovals proposals are waiting already",
      InsufficientPermission: "the amount is over the origin's limit",
      ProposalNotApproved: "the proposal is not waiting for a spend period",
      FailedToConvertBalance: "the asset has no value in the native token",
      SpendExpired: "the time to pay the spend out is over",
      EarlyPayout: "the spend is not valid yet",
      AlreadyAttempted: "the spend has been paid out already",
      PayoutError: "the paymaster could not pay",
      NotAttempted: "the spend has no payment under way",
      Inconclusive: "the payment is still under way",
    },
    weights,
  }
}

export type Sections<Kind = unknown, KindIn = Kind, Who = unknown, WhoIn = Who, Id = unknown> = ReturnType<
  typeof sectionsFor<Kind, KindIn, Who, WhoIn, Id>
>
export type TreasuryContext = Context<Sections>
