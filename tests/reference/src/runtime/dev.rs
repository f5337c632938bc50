//! The dev chain: which pallets it has, at which indices.

#[path = "common.rs"]
mod common;

pub use common::{Executive, Extensions, Extrinsic};

frame_support::construct_runtime!(
    pub enum Runtime {
        System: frame_system = 0,
        Balances: pallet_balances = 10,
        TransactionPayment: pallet_transaction_payment = 11,
        Vesting: pallet_vesting = 14,
        Council: pallet_collective::<Instance1> = 20,
        TechnicalCommittee: pallet_collective::<Instance2> = 21,
        Utility: pallet_utility = 40,
        Multisig: pallet_multisig = 41,
        Proxy: pallet_proxy = 42,
        Assets: pallet_assets = 50,
        Sudo: pallet_sudo = 255,
    }
);

/// What a `Governance` proxy may call.
fn is_governance(call: &RuntimeCall) -> bool {
    use RuntimeCall as C;
    matches!(call, C::Council(..) | C::TechnicalCommittee(..) | C::Utility(..))
}
