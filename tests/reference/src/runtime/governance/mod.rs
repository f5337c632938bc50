//! The governance chain: which pallets it has, at which indices.

#[allow(clippy::duplicate_mod)]
#[path = "../common.rs"]
mod common;
pub mod origins;
mod pallets;
pub mod tracks;

pub use common::{Executive, Extensions, Extrinsic};
use origins::pallet_custom_origins;

frame_support::construct_runtime!(
    pub enum Runtime {
        System: frame_system = 0,
        Scheduler: pallet_scheduler = 1,
        Preimage: pallet_preimage = 5,
        Balances: pallet_balances = 10,
        TransactionPayment: pallet_transaction_payment = 11,
        Vesting: pallet_vesting = 14,
        Treasury: pallet_treasury = 19,
        Council: pallet_collective::<Instance1> = 20,
        TechnicalCommittee: pallet_collective::<Instance2> = 21,
        TechnicalMembership: pallet_membership = 23,
        Democracy: pallet_democracy = 24,
        ConvictionVoting: pallet_conviction_voting = 25,
        Referenda: pallet_referenda = 26,
        Origins: pallet_custom_origins = 27,
        Whitelist: pallet_whitelist = 28,
        FellowshipCollective: pallet_ranked_collective::<Instance1> = 29,
        FellowshipReferenda: pallet_referenda::<Instance2> = 30,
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
    matches!(
        call,
        C::Council(..)
            | C::TechnicalCommittee(..)
            | C::Utility(..)
            | C::Treasury(..)
            | C::Democracy(..)
            | C::ConvictionVoting(..)
            | C::Referenda(..)
            | C::Whitelist(..)
            | C::FellowshipCollective(..)
            | C::FellowshipReferenda(..)
    )
}
