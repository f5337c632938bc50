//! System, Balances and Assets, with small limits and with every hook that the dev chain leaves out.

use super::hooks;
use crate::{
    chain::Hosted,
    constants::*,
    runtime::{AccountId, AnySignature, Balance, BlockLength, BlockWeights, Header, Version},
};
use frame_support::{
    derive_impl,
    traits::{AsEnsureOriginWithArg, ConstU32},
    weights::constants::RocksDbWeight,
};
use frame_system::{EnsureRoot, EnsureSigned};
use sp_runtime::{generic, MultiAddress};

type Extrinsic =
    generic::UncheckedExtrinsic<MultiAddress<AccountId, ()>, RuntimeCall, AnySignature, ()>;
type Block = generic::Block<Header, Extrinsic>;
type Executive = frame_executive::Executive<
    Runtime,
    Block,
    frame_system::ChainContext<Runtime>,
    Runtime,
    AllPalletsWithSystem,
>;

frame_support::construct_runtime!(
    pub enum Runtime {
        System: frame_system = 0,
        Balances: pallet_balances = 10,
        Assets: pallet_assets = 50,
        Hooks: hooks = 60,
    }
);

impl Hosted for Runtime {
    type Pallets = AllPalletsWithSystem;

    fn open_block(header: &Header) {
        Executive::initialize_block(header);
    }

    fn seal_block() -> Header {
        Executive::finalize_block()
    }
}

#[derive_impl(frame_system::config_preludes::SolochainDefaultConfig)]
impl frame_system::Config for Runtime {
    type Block = Block;
    type BlockWeights = BlockWeights;
    type BlockLength = BlockLength;
    type BlockHashCount = ConstU32<256>;
    type DbWeight = RocksDbWeight;
    type Version = Version;
    type AccountData = pallet_balances::AccountData<Balance>;
    type SystemWeightInfo = frame_system::weights::SubstrateWeight<Self>;
    type MaxConsumers = ConstU32<4>;
}

impl pallet_balances::Config for Runtime {
    type RuntimeEvent = RuntimeEvent;
    type RuntimeHoldReason = RuntimeHoldReason;
    type RuntimeFreezeReason = RuntimeFreezeReason;
    type WeightInfo = pallet_balances::weights::SubstrateWeight<Self>;
    type Balance = Balance;
    type DustRemoval = ();
    type ExistentialDeposit = ExistentialDeposit;
    type AccountStore = System;
    type ReserveIdentifier = [u8; 8];
    type FreezeIdentifier = RuntimeFreezeReason;
    type MaxLocks = ConstU32<2>;
    type MaxReserves = ConstU32<2>;
    type MaxFreezes = ConstU32<2>;
    type DoneSlashHandler = ();
}

impl pallet_assets::Config for Runtime {
    type RuntimeEvent = RuntimeEvent;
    type Balance = Balance;
    type RemoveItemsLimit = RemoveItemsLimit;
    type AssetId = u32;
    type AssetIdParameter = codec::Compact<u32>;
    type ReserveData = u32;
    type Currency = Balances;
    type CreateOrigin = AsEnsureOriginWithArg<EnsureSigned<AccountId>>;
    type ForceOrigin = EnsureRoot<AccountId>;
    type AssetDeposit = AssetDeposit;
    type AssetAccountDeposit = AssetAccountDeposit;
    type MetadataDepositBase = MetadataDepositBase;
    type MetadataDepositPerByte = MetadataDepositPerByte;
    type ApprovalDeposit = ApprovalDeposit;
    type StringLimit = StringLimit;
    type Freezer = Hooks;
    type Holder = Hooks;
    type Extra = u32;
    type CallbackHandle = Hooks;
    type AssetIdAllocator = pallet_assets::AutoIncAssetId<Self>;
    type WeightInfo = pallet_assets::weights::SubstrateWeight<Self>;
}

impl hooks::Config for Runtime {}
