//! The genesis state of the pallets that both chains have.

use super::{seat_committee, subject::RuntimeGenesisConfig};
use crate::{
    constants::UNIT,
    genesis::{members, Genesis},
};
use sp_core::storage::Storage;
use sp_keyring::Sr25519Keyring::{Alice, Bob, Charlie, Dave, Eve, Ferdie};
use sp_runtime::BuildStorage;

/// Panics, as the pallets do, on a genesis that they refuse.
pub fn build(given: Genesis) -> Result<Storage, String> {
    let mut config = RuntimeGenesisConfig::default();
    config.balances.balances = match given.balances {
        Some(own) => own.balances.iter().map(|&(who, free)| (who.into(), free.0)).collect(),
        None => [Alice, Bob, Charlie, Dave, Eve, Ferdie]
            .map(|who| (who.into(), 1_000_000 * UNIT))
            .into(),
    };
    for (who, begin, length, liquid) in given.vesting.vesting {
        config.vesting.vesting.push((who.into(), begin, length, liquid.0));
    }
    config.council.members = members(given.council, &[Alice, Bob, Charlie]);
    seat_committee(&mut config, given.technical_committee, given.technical_membership)?;
    for (id, owner, is_sufficient, minimum) in given.assets.assets {
        config.assets.assets.push((id, owner.into(), is_sufficient, minimum.0));
    }
    for (id, name, symbol, decimals) in given.assets.metadata {
        config.assets.metadata.push((id, name.0, symbol.0, decimals));
    }
    for (id, who, amount) in given.assets.accounts {
        config.assets.accounts.push((id, who.into(), amount.0));
    }
    config.sudo.key = given.sudo.map_or(Some(Alice.into()), |own| own.key.map(Into::into));
    config.build_storage()
}
