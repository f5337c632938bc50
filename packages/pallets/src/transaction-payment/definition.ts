import { AccountId, Newtype, PlainEnum, StorageValue, Struct, u8, u128 } from "@palletsim/storage"
import type { Context } from "../frame/context.js"
import { BurnFunds, type OnUnbalanced } from "../frame/on-unbalanced.js"
import { constant, genesisField } from "../frame/setting.js"
import { Balance } from "../frame/types.js"
import type { Weight } from "../frame/weight.js"
import { weights } from "./weights.js"

/** A multiplier of one. Multipliers have 18 decimal places. */
export const ONE = 10n ** 18n

const Multiplier = Newtype(u128).named("sp_arithmetic::fixed_point::FixedU128")

const Imbalance = Struct({ amount: Balance }).named(
  "frame_support::traits::tokens::fungible::imbalance::Imbalance",
  { B: Balance, OnDrop: undefined, OppositeOnDrop: undefined },
)

export const sections = {
  config: {
    /** The price of a weight, before the multiplier. */
    WeightToFee: (weight: Weight): bigint => weight.ref_time,
    /** The price of an extrinsic's bytes. */
    LengthToFee: (bytes: number): bigint => BigInt(bytes) * 1_000_000n,
    /** Which of Balances' traits takes the fee. The older does not count reserved funds towards a freeze. */
    OnChargeTransaction: "FungibleAdapter" as "FungibleAdapter" | "CurrencyAdapter",
    /** Where a fee goes, after any refund. */
    FeeDestination: BurnFunds as OnUnbalanced,
    /** Where a tip goes. `"WithFees"` adds it to the fee, and `"WithLastShare"` to the last share of a split fee. */
    TipDestination: "WithFees" as OnUnbalanced,
  },
  constants: {
    /** How many times its fee an operational extrinsic counts as having tipped, for its priority alone. */
    OperationalFeeMultiplier: constant(u8, 5),
    /** What `NextFeeMultiplier` becomes as each block is sealed. */
    FeeMultiplier: constant(Multiplier, ONE, { inMetadata: false }),
  },
  genesis: {
    /** The first `NextFeeMultiplier`, with 18 decimal places. */
    multiplier: genesisField(Multiplier, ONE),
  },
  storage: {
    /** What the weight's part of a fee is multiplied by. */
    NextFeeMultiplier: StorageValue(Multiplier, { default: ONE }),
    /** This pallet's own record of its layout, older than FRAME's storage versions. */
    StorageVersion: StorageValue(PlainEnum("V1Ancient", "V2").named("pallet_transaction_payment::Releases"), {
      default: "V1Ancient",
    }),
    /** The fee that the running extrinsic has paid in advance, without its tip. */
    TxPaymentCredit: StorageValue(
      Newtype(Imbalance).named("frame_support::traits::storage::NoDrop", { T: Imbalance }),
    ),
  },
  events: {
    /** What an extrinsic cost after any refund. `actual_fee` includes the tip. */
    TransactionFeePaid: { who: AccountId, actual_fee: Balance, tip: Balance },
  },
  weights,
}

export type Sections = typeof sections
export type PaymentContext = Context<Sections>
