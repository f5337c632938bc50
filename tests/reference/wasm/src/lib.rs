//! The governance chain's pallets as a Wasm runtime. Its rules differ from what palletsim assumes of a chain that it
//! knows only by its metadata; the README lists them.

#![no_std]

extern crate alloc;
// For the files that the native reference shares, which take `Cow` from `std`.
extern crate alloc as std;

mod apis;
mod config;
mod constants;
mod guestbook;
#[path = "../../src/runtime/governance/origins.rs"]
mod origins;
#[path = "../../src/runtime/governance/pallets.rs"]
mod pallets;
mod rules;
mod runtime;
mod tracks;
mod weights;

use alloc::vec::Vec;
use guestbook::pallet_guestbook;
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
        Guestbook: pallet_guestbook = 60,
        Sudo: pallet_sudo = 255,
    }
);
