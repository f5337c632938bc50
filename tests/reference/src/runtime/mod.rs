//! The dev chain and the governance chain, and the types and values that both use. Nothing under
//! this module knows the protocol; the values that a `reset` may change come from `constants`.

pub mod dev;
pub mod governance;

use crate::constants::*;
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use frame_support::{
    parameter_types,
    traits::{EitherOfDiverse, WithdrawReasons},
    weights::{constants::WEIGHT_REF_TIME_PER_SECOND, Weight},
};
use frame_system::{limits, EnsureRoot};
use pallet_collective::{EnsureProportionAtLeast, EnsureProportionMoreThan, Instance1, Instance2};
use pallet_transaction_payment::Multiplier;
use scale_info::TypeInfo;
use sp_runtime::{
    generic,
    traits::{BlakeTwo256, Convert, Lazy, One, Verify},
    AccountId32, MultiSignature, MultiSigner, Perbill,
};
use sp_version::RuntimeVersion;

pub type AccountId = AccountId32;
pub type Balance = u128;
pub type Header = generic::Header<u32, BlakeTwo256>;

/// Encodes and describes itself as `MultiSignature`, but always verifies, so any account can sign.
#[derive(Clone, Debug, Eq, PartialEq, Encode, Decode, DecodeWithMemTracking)]
pub struct AnySignature(pub MultiSignature);

impl TypeInfo for AnySignature {
    type Identity = MultiSignature;
    fn type_info() -> scale_info::Type {
        MultiSignature::type_info()
    }
}

impl Verify for AnySignature {
    type Signer = MultiSigner;
    fn verify<L: Lazy<[u8]>>(&self, _message: L, _signer: &AccountId) -> bool {
        true
    }
}

pub const MAX_BLOCK: Weight = Weight::from_parts(2 * WEIGHT_REF_TIME_PER_SECOND, 10 * 1024 * 1024);
const NORMAL_SHARE: Perbill = Perbill::from_percent(75);

parameter_types! {
    pub Version: RuntimeVersion = RuntimeVersion {
        spec_name: "palletsim".into(),
        impl_name: "palletsim".into(),
        authoring_version: 1,
        spec_version: 1,
        impl_version: 1,
        apis: Default::default(),
        transaction_version: 1,
        system_version: 1,
    };
    pub static BlockWeights: limits::BlockWeights =
        limits::BlockWeights::with_sensible_defaults(MAX_BLOCK, NORMAL_SHARE);
    pub BlockLength: limits::BlockLength = limits::BlockLength::builder()
        .max_length(5 * 1024 * 1024)
        .modify_max_length_for_class(frame_support::dispatch::DispatchClass::Normal, |max| {
            *max = NORMAL_SHARE * *max
        })
        .build();
    pub MaxProposalWeight: Weight = MAX_BLOCK / 2;
    pub FeeMultiplier: Multiplier = Multiplier::one();
    pub const FeePerByte: Balance = 1_000_000;
    pub UnvestedFundsAllowedWithdrawReasons: WithdrawReasons =
        WithdrawReasons::except(WithdrawReasons::TRANSFER | WithdrawReasons::RESERVE);
}

type RootOr<Other> = EitherOfDiverse<EnsureRoot<AccountId>, Other>;
type CouncilAtLeast<const N: u32, const D: u32> =
    EnsureProportionAtLeast<AccountId, Instance1, N, D>;
type CouncilMajority = EnsureProportionMoreThan<AccountId, Instance1, 1, 2>;
type CommitteeAtLeast<const N: u32, const D: u32> =
    EnsureProportionAtLeast<AccountId, Instance2, N, D>;

/// A base, plus a factor for each motion already open.
pub struct ProposalDeposit;

impl Convert<u32, Balance> for ProposalDeposit {
    fn convert(open: u32) -> Balance {
        ProposalDepositFactor::get()
            .saturating_mul(open.into())
            .saturating_add(ProposalDepositBase::get())
    }
}

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    Eq,
    Ord,
    PartialEq,
    PartialOrd,
    Encode,
    Decode,
    DecodeWithMemTracking,
    MaxEncodedLen,
    TypeInfo,
)]
pub enum ProxyType {
    #[default]
    Any,
    NonTransfer,
    Governance,
    Assets,
    CancelProxy,
}
