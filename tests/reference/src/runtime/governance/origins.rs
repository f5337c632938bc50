//! The governance chain's own origins, one for each track but root's.

use super::{OriginCaller, Runtime, RuntimeOrigin};
use crate::{constants::UNIT, runtime::Balance};
use frame_support::traits::{EnsureOrigin, OriginTrait};
use pallet_custom_origins::Origin;

#[frame_support::pallet]
pub mod pallet_custom_origins {
    use frame_support::pallet_prelude::*;

    #[pallet::config]
    pub trait Config: frame_system::Config {}

    #[pallet::pallet]
    pub struct Pallet<T>(_);

    #[derive(
        Clone,
        Copy,
        Debug,
        Eq,
        PartialEq,
        Encode,
        Decode,
        DecodeWithMemTracking,
        MaxEncodedLen,
        TypeInfo,
    )]
    #[cfg_attr(feature = "std", derive(serde::Deserialize))]
    #[pallet::origin]
    pub enum Origin {
        WhitelistedCaller,
        Treasurer,
        GeneralAdmin,
        ReferendumCanceller,
        ReferendumKiller,
        SmallSpender,
        Members,
        Fellows,
    }
}

impl pallet_custom_origins::Config for Runtime {}

macro_rules! rules {
    ($($rule:ident -> $success:ty { $($origin:ident => $value:expr),* })*) => {$(
        pub struct $rule;

        impl EnsureOrigin<RuntimeOrigin> for $rule {
            type Success = $success;
            fn try_origin(origin: RuntimeOrigin) -> Result<$success, RuntimeOrigin> {
                match origin.caller() {
                    $(OriginCaller::Origins(Origin::$origin) => Ok($value),)*
                    _ => Err(origin),
                }
            }
        }
    )*};
}

rules! {
    WhitelistedCaller -> () { WhitelistedCaller => () }
    Treasurer -> () { Treasurer => () }
    GeneralAdmin -> () { GeneralAdmin => () }
    ReferendumCanceller -> () { ReferendumCanceller => () }
    ReferendumKiller -> () { ReferendumKiller => () }
    Fellows -> () { Fellows => () }
    // The most that it may spend.
    Spender -> Balance { SmallSpender => 100 * UNIT, Treasurer => 100_000 * UNIT }
    // The highest rank that it may give or take.
    Promoter -> u16 { Members => 0, Fellows => 2 }
}
