//! The governance chain's tracks. Their periods are short, and they use all three kinds of curve.

use super::{origins::pallet_custom_origins::Origin, OriginCaller};
use crate::{constants::UNIT, runtime::Balance};
use core::marker::PhantomData;
use frame_support::{dispatch::RawOrigin, traits::Get};
use pallet_referenda::{Curve, TrackInfo, TracksInfo};
use sp_runtime::{str_array, FixedI64, Perbill};
use std::borrow::Cow;

pub type Track = pallet_referenda::Track<u16, Balance, u32>;

const fn percent(n: u128) -> FixedI64 {
    FixedI64::from_rational(n, 100)
}

const STEADY: Curve = Curve::make_linear(28, 28, percent(50), percent(100));
const EARLY: Curve = Curve::make_linear(17, 28, percent(50), percent(100));
const FADING: Curve = Curve::make_linear(28, 28, percent(0), percent(50));
const STRICT: Curve = Curve::make_reciprocal(4, 28, percent(80), percent(50), percent(100));
const QUICK: Curve = Curve::make_reciprocal(1, 28, percent(20), percent(5), percent(50));
const SMALL: Curve = Curve::make_reciprocal(12, 28, percent(1), percent(0), percent(50));
const STAIRS: Curve = Curve::SteppedDecreasing {
    begin: Perbill::from_percent(40),
    end: Perbill::from_percent(5),
    step: Perbill::from_percent(10),
    period: Perbill::from_percent(20),
};

/// `periods` are those to prepare, decide, confirm and enact.
const fn track(
    id: u16,
    name: &str,
    max_deciding: u32,
    deposit: Balance,
    periods: [u32; 4],
    min_approval: Curve,
    min_support: Curve,
) -> Track {
    let info = TrackInfo {
        name: str_array(name),
        max_deciding,
        decision_deposit: deposit * UNIT,
        prepare_period: periods[0],
        decision_period: periods[1],
        confirm_period: periods[2],
        min_enactment_period: periods[3],
        min_approval,
        min_support,
    };
    Track { id, info }
}

pub static PUBLIC: [Track; 7] = [
    track(0, "root", 1, 10_000, [8, 280, 10, 10], STRICT, FADING),
    track(1, "whitelisted_caller", 100, 1_000, [2, 280, 2, 2], STRICT, QUICK),
    track(11, "treasurer", 2, 1_000, [8, 280, 20, 10], STRICT, FADING),
    track(14, "general_admin", 2, 500, [8, 100, 3, 1], STEADY, STAIRS),
    track(20, "referendum_canceller", 100, 1_000, [2, 70, 3, 1], EARLY, SMALL),
    track(21, "referendum_killer", 100, 5_000, [2, 280, 3, 1], EARLY, SMALL),
    track(32, "small_spender", 3, 100, [4, 70, 5, 0], EARLY, SMALL),
];

/// A track's id is the least rank that may vote on it.
pub static FELLOWSHIP: [Track; 2] = [
    track(1, "members", 2, 5, [0, 70, 3, 1], STEADY, FADING),
    track(3, "fellows", 10, 5, [0, 70, 3, 1], STEADY, FADING),
];

/// The tracks of `List`. An origin takes the track of its own name.
pub struct Tracks<List>(PhantomData<List>);

impl<List: Get<&'static [Track]>> TracksInfo<Balance, u32> for Tracks<List> {
    type Id = u16;
    type RuntimeOrigin = OriginCaller;

    fn tracks() -> impl Iterator<Item = Cow<'static, Track>> {
        List::get().iter().map(Cow::Borrowed)
    }

    fn track_for(caller: &OriginCaller) -> Result<u16, ()> {
        let name = match caller {
            OriginCaller::system(RawOrigin::Root) => "root",
            OriginCaller::Origins(Origin::WhitelistedCaller) => "whitelisted_caller",
            OriginCaller::Origins(Origin::Treasurer) => "treasurer",
            OriginCaller::Origins(Origin::GeneralAdmin) => "general_admin",
            OriginCaller::Origins(Origin::ReferendumCanceller) => "referendum_canceller",
            OriginCaller::Origins(Origin::ReferendumKiller) => "referendum_killer",
            OriginCaller::Origins(Origin::SmallSpender) => "small_spender",
            OriginCaller::Origins(Origin::Members) => "members",
            OriginCaller::Origins(Origin::Fellows) => "fellows",
            _ => return Err(()),
        };
        let padded: [u8; 25] = str_array(name);
        List::get().iter().find(|track| track.info.name == padded).map(|track| track.id).ok_or(())
    }
}
