import {
  AccountId,
  Blake2_128Concat,
  BoundedVec,
  FixedBytes,
  StorageDoubleMap,
  Struct,
  Twox64Concat,
  u32,
  type ValueOf,
} from "@palletsim/storage"
import { blockNumberConfig } from "../frame/block-number.js"
import type { Context } from "../frame/context.js"
import { constant } from "../frame/setting.js"
import { Balance, BlockNumber, DispatchResult } from "../frame/types.js"
import { weights } from "./weights.js"

/** Unlike other pallets' hashes, this is a bare array of bytes in metadata. */
export const CallHash = FixedBytes(32).shownAs("hash")

/** The block and the extrinsic that opened an operation. */
export const Timepoint = Struct({ height: BlockNumber, index: u32 }).named("pallet_multisig::Timepoint", {
  BlockNumber,
})
export type Timepoint = ValueOf<typeof Timepoint>

const Operation = Struct({
  when: Timepoint,
  deposit: Balance,
  depositor: AccountId,
  approvals: BoundedVec(AccountId, "MaxSignatories"),
}).named("pallet_multisig::Multisig", { BlockNumber, Balance, AccountId, MaxApprovals: undefined })
export type Operation = ValueOf<typeof Operation>

const approval = { approving: AccountId, timepoint: Timepoint, multisig: AccountId, call_hash: CallHash }

export const sections = {
  config: {
    ...blockNumberConfig,
    /** Up to release 38, `as_multi_threshold_1` emits no `MultisigExecuted`. */
    reportsThresholdOne: true,
  },
  constants: {
    /** What opening an operation reserves, before `DepositFactor`. */
    DepositBase: constant(Balance, 1_000_000_000_000n),
    /** What it reserves for each unit of the threshold. */
    DepositFactor: constant(Balance, 100_000_000_000n),
    /** The most signatories, the sender among them. */
    MaxSignatories: constant(u32, 100),
  },
  storage: {
    /** The open operations, by multisig account and call hash. The call itself is not kept. */
    Multisigs: StorageDoubleMap([Twox64Concat, AccountId], [Blake2_128Concat, CallHash], Operation),
  },
  events: {
    /** The first approval opened an operation, and reserved its deposit. */
    NewMultisig: { approving: AccountId, multisig: AccountId, call_hash: CallHash },
    /** A further signatory approved, and the call did not run. */
    MultisigApproval: approval,
    /** The call ran as the multisig. Only `result` says whether it succeeded. */
    MultisigExecuted: { ...approval, result: DispatchResult },
    /** The first approver dropped the operation. */
    MultisigCancelled: {
      cancelling: AccountId,
      timepoint: Timepoint,
      multisig: AccountId,
      call_hash: CallHash,
    },
    /** An operation's deposit was brought to today's price. */
    DepositPoked: { who: AccountId, call_hash: CallHash, old_deposit: Balance, new_deposit: Balance },
  },
  errors: {
    MinimumThreshold: "the threshold is under 2",
    AlreadyApproved: "this approval would add nothing",
    NoApprovalsNeeded: "the operation has all the approvals that it needs",
    TooFewSignatories: "other_signatories is empty",
    TooManySignatories: "there are more signatories than MaxSignatories",
    SignatoriesOutOfOrder: "other_signatories is not in ascending order",
    SenderInSignatories: "other_signatories includes the sender",
    NotFound: "there is no such operation",
    NotOwner: "another account opened the operation",
    NoTimepoint: "the operation is open, so its timepoint is needed",
    WrongTimepoint: "the operation was opened at another timepoint",
    UnexpectedTimepoint: "a timepoint was given, but no operation is open",
    MaxWeightTooLow: "the call weighs more than max_weight",
    AlreadyStored: "the call is in storage already",
  },
  weights,
}

export type Sections = typeof sections
export type MultisigContext = Context<Sections>
