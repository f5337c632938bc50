//! The governance chain's tracks, but not every origin takes the one of its own name.

#[path = "../../src/runtime/governance/tracks.rs"]
mod by_name;

use crate::{origins, origins::pallet_custom_origins::Origin, runtime::Balance, OriginCaller};
use alloc::borrow::Cow;
pub use by_name::{Track, FELLOWSHIP, PUBLIC};
use core::marker::PhantomData;
use frame_support::traits::Get;
use pallet_referenda::TracksInfo;

pub struct Tracks<List>(PhantomData<List>);

impl<List: Get<&'static [Track]>> TracksInfo<Balance, u32> for Tracks<List> {
    type Id = u16;
    type RuntimeOrigin = OriginCaller;

    fn tracks() -> impl Iterator<Item = Cow<'static, Track>> {
        by_name::Tracks::<List>::tracks()
    }

    fn track_for(caller: &OriginCaller) -> Result<u16, ()> {
        let track_for = by_name::Tracks::<List>::track_for;
        match caller {
            OriginCaller::Origins(Origin::SmallSpender) => track_for(&Origin::Treasurer.into()),
            OriginCaller::Origins(Origin::ReferendumKiller) => Err(()),
            _ => track_for(caller),
        }
    }
}
