//! The call filters.

use crate::{pallet_guestbook, RuntimeCall};
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use frame_support::traits::{Contains, InstanceFilter};
use scale_info::TypeInfo;

pub struct BaseFilter;

impl Contains<RuntimeCall> for BaseFilter {
    fn contains(call: &RuntimeCall) -> bool {
        !matches!(
            call,
            RuntimeCall::Vesting(pallet_vesting::Call::merge_schedules { .. })
                | RuntimeCall::Assets(pallet_assets::Call::block { .. })
                | RuntimeCall::Guestbook(pallet_guestbook::Call::retired {})
        )
    }
}

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    Eq,
    Ord,
    PartialEq,
    PartialOrd,
    Encode,
    Decode,
    DecodeWithMemTracking,
    MaxEncodedLen,
    TypeInfo,
)]
pub enum ProxyType {
    #[default]
    Any,
    NonTransfer,
    Governance,
    Guest,
    CancelProxy,
}

impl InstanceFilter<RuntimeCall> for ProxyType {
    fn filter(&self, call: &RuntimeCall) -> bool {
        use RuntimeCall as C;
        match self {
            Self::Any => true,
            // It forgets `Vesting.vested_transfer`, as real chains have.
            Self::NonTransfer => !matches!(
                call,
                C::Balances(..)
                    | C::Assets(..)
                    | C::Sudo(..)
                    | C::Guestbook(pallet_guestbook::Call::tip { .. })
            ),
            Self::Governance => matches!(
                call,
                C::Council(..) | C::ConvictionVoting(..) | C::Referenda(..) | C::Utility(..)
            ),
            Self::Guest => matches!(
                call,
                C::Guestbook(..) | C::System(frame_system::Call::remark_with_event { .. })
            ),
            Self::CancelProxy => {
                matches!(call, C::Proxy(pallet_proxy::Call::reject_announcement { .. }))
            }
        }
    }

    fn is_superset(&self, other: &Self) -> bool {
        self == other
            || matches!((self, other), (Self::Any, _) | (Self::NonTransfer, Self::Governance))
    }
}
