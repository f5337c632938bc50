//! What a node may call.

use crate::{constants::UNIT, runtime::*, *};
use alloc::{string::ToString, vec, vec::Vec};
use frame_support::{
    genesis_builder_helper::{build_state, get_preset},
    storage::{with_transaction, TransactionOutcome},
    weights::Weight,
};
use pallet_transaction_payment::{FeeDetails, RuntimeDispatchInfo};
use sp_core::OpaqueMetadata;
use sp_genesis_builder::{PresetId, DEV_RUNTIME_PRESET};
use sp_inherents::{CheckInherentsResult, InherentData};
use sp_runtime::{
    traits::{Block as BlockT, Dispatchable},
    ApplyExtrinsicResult, DispatchError, ExtrinsicInclusionMode,
};

/// The half of XCM's `DryRunApi` that runs calls, with the same name, version and encoding. This chain has no XCM.
mod dry_run {
    use alloc::vec::Vec;
    use codec::{Codec, Decode, Encode};
    use frame_support::dispatch::DispatchResultWithPostInfo;
    use scale_info::TypeInfo;

    #[derive(Encode, Decode, TypeInfo)]
    pub struct CallDryRunEffects<Event> {
        pub execution_result: DispatchResultWithPostInfo,
        pub emitted_events: Vec<Event>,
        pub local_xcm: Option<()>,
        pub forwarded_xcms: Vec<()>,
    }

    #[derive(Encode, Decode, TypeInfo)]
    pub enum Error {
        Unimplemented,
    }

    sp_api::decl_runtime_apis! {
        #[api_version(2)]
        pub trait DryRunApi<Call: Codec, Event: Codec, OriginCaller: Codec> {
            fn dry_run_call(
                origin: OriginCaller,
                call: Call,
                result_xcms_version: u32,
            ) -> Result<CallDryRunEffects<Event>, Error>;
        }
    }
}

const ALICE: &str = "5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY";
const BOB: &str = "5FHneW46xGXgs5mUiveU4sbTyGBzmstUspZC92UhjJM694ty";
const CHARLIE: &str = "5FLSigC9HGRKVhB9FiEo4Y3koPsNmBmLJbpXg2mp1hXcS59Y";
const DAVE: &str = "5DAAnrj7VHTznn2AWBemMuyBwZWs6FNFjdyVXUeYum3PTXFy";

fn development() -> Vec<u8> {
    // No double holds this number, so a host that rounds the JSON's numbers is found out.
    let endowment = 1_000_000 * UNIT + 1;
    let balances = [ALICE, BOB, CHARLIE, DAVE].map(|who| (who, endowment));
    let patch = serde_json::json!({
        "balances": { "balances": balances },
        "council": { "members": [ALICE, BOB, CHARLIE] },
        "technicalMembership": { "members": [CHARLIE, DAVE] },
        "sudo": { "key": ALICE },
    });
    patch.to_string().into_bytes()
}

sp_api::impl_runtime_apis! {
    impl sp_api::Core<Block> for Runtime {
        fn version() -> sp_version::RuntimeVersion {
            VERSION
        }
        fn execute_block(block: <Block as BlockT>::LazyBlock) {
            Executive::execute_block(block)
        }
        fn initialize_block(header: &<Block as BlockT>::Header) -> ExtrinsicInclusionMode {
            Executive::initialize_block(header)
        }
    }

    impl sp_api::Metadata<Block> for Runtime {
        fn metadata() -> OpaqueMetadata {
            OpaqueMetadata::new(Runtime::metadata().into())
        }
        fn metadata_at_version(version: u32) -> Option<OpaqueMetadata> {
            Runtime::metadata_at_version(version)
        }
        fn metadata_versions() -> Vec<u32> {
            Runtime::metadata_versions()
        }
    }

    impl sp_block_builder::BlockBuilder<Block> for Runtime {
        fn apply_extrinsic(extrinsic: Extrinsic) -> ApplyExtrinsicResult {
            Executive::apply_extrinsic(extrinsic)
        }
        fn finalize_block() -> <Block as BlockT>::Header {
            Executive::finalize_block()
        }
        fn inherent_extrinsics(_data: InherentData) -> Vec<Extrinsic> {
            Vec::new()
        }
        fn check_inherents(_block: <Block as BlockT>::LazyBlock, _data: InherentData) -> CheckInherentsResult {
            CheckInherentsResult::new()
        }
    }

    impl pallet_transaction_payment_rpc_runtime_api::TransactionPaymentApi<Block, Balance> for Runtime {
        fn query_info(extrinsic: Extrinsic, length: u32) -> RuntimeDispatchInfo<Balance> {
            TransactionPayment::query_info(extrinsic, length)
        }
        fn query_fee_details(extrinsic: Extrinsic, length: u32) -> FeeDetails<Balance> {
            TransactionPayment::query_fee_details(extrinsic, length)
        }
        fn query_weight_to_fee(weight: Weight) -> Balance {
            TransactionPayment::weight_to_fee(weight)
        }
        fn query_length_to_fee(length: u32) -> Balance {
            TransactionPayment::length_to_fee(length)
        }
    }

    impl sp_genesis_builder::GenesisBuilder<Block> for Runtime {
        fn build_state(config: Vec<u8>) -> sp_genesis_builder::Result {
            build_state::<RuntimeGenesisConfig>(config)
        }
        fn get_preset(id: &Option<PresetId>) -> Option<Vec<u8>> {
            get_preset::<RuntimeGenesisConfig>(id, |id| (id == DEV_RUNTIME_PRESET).then(development))
        }
        fn preset_names() -> Vec<PresetId> {
            vec![DEV_RUNTIME_PRESET.into()]
        }
    }

    impl dry_run::DryRunApi<Block, RuntimeCall, RuntimeEvent, OriginCaller> for Runtime {
        // It empties the events first and undoes everything after, which a host that wants the writes must see through.
        fn dry_run_call(
            origin: OriginCaller,
            call: RuntimeCall,
            _result_xcms_version: u32,
        ) -> Result<dry_run::CallDryRunEffects<RuntimeEvent>, dry_run::Error> {
            with_transaction(|| {
                System::reset_events();
                TransactionOutcome::Rollback(Ok::<_, DispatchError>(dry_run::CallDryRunEffects {
                    execution_result: call.dispatch(origin.into()),
                    emitted_events: System::read_events_no_consensus().map(|record| record.event).collect(),
                    local_xcm: None,
                    forwarded_xcms: Vec::new(),
                }))
            })
            .map_err(|_| dry_run::Error::Unimplemented)
        }
    }
}
