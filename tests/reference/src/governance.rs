//! The governance chain behind the protocol.

#[allow(clippy::duplicate_mod)]
#[path = "full/mod.rs"]
mod full;

use crate::{
    genesis::{members, Seats},
    runtime::governance::{self as subject, origins::pallet_custom_origins::Origin},
};
pub use full::{answer, recode, start};
use sp_keyring::Sr25519Keyring::{Dave, Eve, Ferdie};

const HAS_HOOKS: bool = true;

fn custom_origin(origin: Origin) -> Result<subject::OriginCaller, String> {
    Ok(subject::OriginCaller::Origins(origin))
}

fn seat_committee(
    config: &mut subject::RuntimeGenesisConfig,
    committee: Option<Seats>,
    membership: Option<Seats>,
) -> Result<(), String> {
    config.technical_committee.members = members(committee, &[]);
    config.technical_membership.members = members(membership, &[Dave, Eve, Ferdie])
        .try_into()
        .map_err(|_| "TechnicalMembership has too many members")?;
    Ok(())
}
