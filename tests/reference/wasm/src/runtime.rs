//! The runtime's basic types. The shared files expect some of them under this module's name.

use crate::{apis::RUNTIME_API_VERSIONS, AllPalletsWithSystem, Runtime, RuntimeCall};
use alloc::borrow::Cow;
use frame_support::traits::EitherOfDiverse;
use frame_system::EnsureRoot;
use pallet_collective::{EnsureProportionAtLeast, EnsureProportionMoreThan, Instance1, Instance2};
use sp_runtime::{generic, traits::BlakeTwo256, AccountId32, MultiAddress, MultiSignature};
use sp_version::RuntimeVersion;

pub type AccountId = AccountId32;
pub type Balance = u128;

pub type RootOr<Other> = EitherOfDiverse<EnsureRoot<AccountId>, Other>;
pub type CouncilAtLeast<const N: u32, const D: u32> =
    EnsureProportionAtLeast<AccountId, Instance1, N, D>;
pub type CouncilMajority = EnsureProportionMoreThan<AccountId, Instance1, 1, 2>;
pub type CommitteeAtLeast<const N: u32, const D: u32> =
    EnsureProportionAtLeast<AccountId, Instance2, N, D>;

#[sp_version::runtime_version]
pub const VERSION: RuntimeVersion = RuntimeVersion {
    spec_name: Cow::Borrowed("palletsim-wasm"),
    impl_name: Cow::Borrowed("palletsim"),
    authoring_version: 1,
    spec_version: 7,
    impl_version: 1,
    apis: RUNTIME_API_VERSIONS,
    transaction_version: 1,
    system_version: 1,
};

pub type Extensions = (
    frame_system::CheckNonZeroSender<Runtime>,
    frame_system::CheckSpecVersion<Runtime>,
    frame_system::CheckTxVersion<Runtime>,
    frame_system::CheckGenesis<Runtime>,
    frame_system::CheckMortality<Runtime>,
    frame_system::CheckNonce<Runtime>,
    frame_system::CheckWeight<Runtime>,
    pallet_transaction_payment::ChargeTransactionPayment<Runtime>,
    frame_system::WeightReclaim<Runtime>,
);
pub type Extrinsic = generic::UncheckedExtrinsic<
    MultiAddress<AccountId, ()>,
    RuntimeCall,
    MultiSignature,
    Extensions,
>;
pub type Block = generic::Block<generic::Header<u32, BlakeTwo256>, Extrinsic>;
pub type Executive = frame_executive::Executive<
    Runtime,
    Block,
    frame_system::ChainContext<Runtime>,
    Runtime,
    AllPalletsWithSystem,
>;
