//! The dev chain behind the protocol.

#[path = "full/mod.rs"]
mod full;

use crate::{
    genesis::{members, Seats},
    runtime::{dev as subject, governance::origins::pallet_custom_origins::Origin},
};
pub use full::{answer, recode, start};
use sp_keyring::Sr25519Keyring::{Dave, Eve, Ferdie};

const HAS_HOOKS: bool = false;

fn custom_origin(origin: Origin) -> Result<subject::OriginCaller, String> {
    Err(format!("the dev chain has no origin {origin:?}"))
}

fn seat_committee(
    config: &mut subject::RuntimeGenesisConfig,
    committee: Option<Seats>,
    membership: Option<Seats>,
) -> Result<(), String> {
    if membership.is_some() {
        return Err("the dev chain has no TechnicalMembership".into());
    }
    config.technical_committee.members = members(committee, &[Dave, Eve, Ferdie]);
    Ok(())
}
