/** The types that the runtime APIs take and give, under the paths by which clients know them. */
import { Balance, DispatchClass, Weight } from "@palletsim/pallets"
import {
  Bytes,
  bool,
  Enum,
  Newtype,
  Option,
  PlainEnum,
  Result,
  Struct,
  u8,
  u64,
  unit,
  Vec,
} from "@palletsim/storage"

const VALIDITY = "sp_runtime::transaction_validity"

export const OpaqueMetadata = Newtype(Bytes).named("sp_core::OpaqueMetadata")

export const TransactionSource = PlainEnum("InBlock", "Local", "External").named(
  `${VALIDITY}::TransactionSource`,
)

const ValidTransaction = Struct({
  priority: u64,
  requires: Vec(Bytes),
  provides: Vec(Bytes),
  longevity: u64,
  propagate: bool,
}).named(`${VALIDITY}::ValidTransaction`)

const ValidityError = Enum({
  Invalid: Enum({
    Call: unit,
    Payment: unit,
    Future: unit,
    Stale: unit,
    BadProof: unit,
    AncientBirthBlock: unit,
    ExhaustsResources: unit,
    Custom: u8,
    BadMandatory: unit,
    MandatoryValidation: unit,
    BadSigner: unit,
    IndeterminateImplicit: unit,
    UnknownOrigin: unit,
  }).named(`${VALIDITY}::InvalidTransaction`),
  Unknown: Enum({ CannotLookup: unit, NoUnsignedValidator: unit, Custom: u8 }).named(
    `${VALIDITY}::UnknownTransaction`,
  ),
}).named(`${VALIDITY}::TransactionValidityError`)

export const TransactionValidity = Result(ValidTransaction, ValidityError)

const PAYMENT = "pallet_transaction_payment::types"

export const RuntimeDispatchInfo = Struct({
  weight: Weight,
  class: DispatchClass,
  partial_fee: Balance,
}).named(`${PAYMENT}::RuntimeDispatchInfo`, { Balance, Weight })

const InclusionFee = Struct({ base_fee: Balance, len_fee: Balance, adjusted_weight_fee: Balance }).named(
  `${PAYMENT}::InclusionFee`,
  { Balance },
)

export const FeeDetails = Struct({ inclusion_fee: Option(InclusionFee), tip: Balance }).named(
  `${PAYMENT}::FeeDetails`,
  {
    Balance,
  },
)
