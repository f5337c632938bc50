//! A pallet that owns hold and freeze reasons and serves as Assets' hooks. The hooks answer from
//! storage, which `System.set_storage` fills, and leave an event when they are told something.

use crate::runtime::{AccountId, Balance};
pub use pallet::*;
use pallet_assets::{AssetsCallback, BalanceOnHold, FrozenBalance};

#[frame_support::pallet]
pub mod pallet {
    use super::{AccountId, Balance};
    use frame_support::pallet_prelude::*;

    #[pallet::pallet]
    pub struct Pallet<T>(_);

    #[pallet::config]
    pub trait Config: frame_system::Config<RuntimeEvent: From<Event<Self>>> {}

    #[pallet::composite_enum]
    pub enum HoldReason {
        First,
        Second,
        Third,
    }

    #[pallet::composite_enum]
    pub enum FreezeReason {
        First,
        Second,
        Third,
    }

    #[pallet::storage]
    pub type Frozen<T> = StorageDoubleMap<_, Identity, u32, Identity, AccountId, Balance>;

    #[pallet::storage]
    pub type Held<T> = StorageDoubleMap<_, Identity, u32, Identity, AccountId, Balance>;

    /// Whether the callbacks fail.
    #[pallet::storage]
    pub type Refuses<T> = StorageValue<_, bool, ValueQuery>;

    #[pallet::event]
    #[pallet::generate_deposit(pub(super) fn deposit_event)]
    pub enum Event<T: Config> {
        FreezerTold { id: u32, who: AccountId },
        HolderTold { id: u32, who: AccountId },
        Created { id: u32, owner: AccountId },
        Destroyed { id: u32 },
    }
}

impl<T: Config> FrozenBalance<u32, AccountId, Balance> for Pallet<T> {
    fn frozen_balance(id: u32, who: &AccountId) -> Option<Balance> {
        Frozen::<T>::get(id, who)
    }

    fn died(id: u32, who: &AccountId) {
        Self::deposit_event(Event::FreezerTold { id, who: who.clone() });
    }

    fn contains_freezes(id: u32) -> bool {
        Frozen::<T>::iter_key_prefix(id).next().is_some()
    }
}

impl<T: Config> BalanceOnHold<u32, AccountId, Balance> for Pallet<T> {
    fn balance_on_hold(id: u32, who: &AccountId) -> Option<Balance> {
        Held::<T>::get(id, who)
    }

    fn died(id: u32, who: &AccountId) {
        Self::deposit_event(Event::HolderTold { id, who: who.clone() });
    }

    fn contains_holds(id: u32) -> bool {
        Held::<T>::iter_key_prefix(id).next().is_some()
    }
}

impl<T: Config> Pallet<T> {
    fn called_back(event: Event<T>) -> Result<(), ()> {
        Self::deposit_event(event);
        (!Refuses::<T>::get()).then_some(()).ok_or(())
    }
}

impl<T: Config> AssetsCallback<u32, AccountId> for Pallet<T> {
    fn created(&id: &u32, owner: &AccountId) -> Result<(), ()> {
        Self::called_back(Event::Created { id, owner: owner.clone() })
    }

    fn destroyed(&id: &u32) -> Result<(), ()> {
        Self::called_back(Event::Destroyed { id })
    }
}
