//! A pallet that palletsim does not emulate. Each call does one thing that a fallback must get right.

#[frame_support::pallet]
pub mod pallet_guestbook {
    use alloc::{boxed::Box, vec::Vec};
    use frame_support::{
        dispatch::{GetDispatchInfo, PostDispatchInfo},
        pallet_prelude::*,
        storage::child::{self, ChildInfo},
        traits::{fungible::Mutate, tokens::Preservation},
    };
    use frame_system::pallet_prelude::*;
    use sp_runtime::traits::Dispatchable;

    const ARCHIVE: &[u8] = b"guestbook";

    #[pallet::config]
    pub trait Config:
        frame_system::Config<
        RuntimeCall: GetDispatchInfo + Dispatchable<PostInfo = PostDispatchInfo>,
    >
    {
        type Currency: Mutate<Self::AccountId, Balance = u128>;
    }

    #[pallet::pallet]
    pub struct Pallet<T>(_);

    #[pallet::storage]
    pub type Visits<T: Config> = StorageMap<_, Blake2_128Concat, T::AccountId, u32, ValueQuery>;

    /// Counted by a hook.
    #[pallet::storage]
    pub type Blocks<T> = StorageValue<_, u32, ValueQuery>;

    #[pallet::event]
    #[pallet::generate_deposit(fn deposit_event)]
    pub enum Event<T: Config> {
        Signed { who: T::AccountId, visits: u32 },
        Archived { root: Vec<u8> },
    }

    #[pallet::error]
    pub enum Error<T> {
        /// Nobody may sign more than three times.
        TooManyVisits,
    }

    #[pallet::hooks]
    impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
        fn on_initialize(_: BlockNumberFor<T>) -> Weight {
            Blocks::<T>::mutate(|count| *count += 1);
            Weight::zero()
        }
    }

    #[pallet::call]
    impl<T: Config> Pallet<T> {
        /// Writes and emits before it checks, and uses less than it declares. The first time is free.
        #[pallet::call_index(0)]
        #[pallet::weight(Weight::from_parts(50_000_000, 5_000))]
        pub fn sign(origin: OriginFor<T>) -> DispatchResultWithPostInfo {
            let who = ensure_signed(origin)?;
            let visits = Visits::<T>::get(&who) + 1;
            Visits::<T>::insert(&who, visits);
            Self::deposit_event(Event::Signed { who, visits });
            ensure!(visits <= 3, Error::<T>::TooManyVisits);
            let pays = if visits == 1 { Pays::No } else { Pays::Yes };
            Ok((Some(Weight::from_parts(20_000_000, 2_000)), pays).into())
        }

        /// Reaches into an emulated pallet.
        #[pallet::call_index(1)]
        #[pallet::weight(Weight::from_parts(60_000_000, 6_000))]
        pub fn tip(origin: OriginFor<T>, to: T::AccountId, amount: u128) -> DispatchResult {
            let who = ensure_signed(origin)?;
            T::Currency::transfer(&who, &to, amount, Preservation::Preserve).map(drop)
        }

        /// Dispatches a call under the same origin, and so under its filters.
        #[pallet::call_index(2)]
        #[pallet::weight(call.get_dispatch_info().call_weight + Weight::from_parts(1_000_000, 100))]
        pub fn relay(origin: OriginFor<T>, call: Box<T::RuntimeCall>) -> DispatchResult {
            call.dispatch(origin).map(drop).map_err(|failure| failure.error)
        }

        /// Only for root.
        #[pallet::call_index(3)]
        #[pallet::weight((Weight::from_parts(70_000_000, 7_000), DispatchClass::Operational, Pays::No))]
        pub fn forget(origin: OriginFor<T>, who: T::AccountId) -> DispatchResult {
            ensure_root(origin)?;
            Visits::<T>::remove(who);
            Ok(())
        }

        /// Writes to a child trie.
        #[pallet::call_index(4)]
        #[pallet::weight(Weight::from_parts(1_000_000, 0) * value.len() as u64)]
        pub fn archive(origin: OriginFor<T>, key: Vec<u8>, value: Vec<u8>) -> DispatchResult {
            ensure_signed(origin)?;
            let trie = ChildInfo::new_default(ARCHIVE);
            child::put_raw(&trie, &key, &value);
            let root = child::root(&trie, sp_runtime::StateVersion::V1);
            Self::deposit_event(Event::Archived { root });
            Ok(())
        }

        /// Writes, and then panics.
        #[pallet::call_index(5)]
        #[pallet::weight(Weight::from_parts(80_000_000, 0))]
        pub fn spill(origin: OriginFor<T>) -> DispatchResult {
            Visits::<T>::insert(ensure_signed(origin)?, 99);
            panic!("the ink is spilt")
        }

        /// The base filter refuses it.
        #[pallet::call_index(6)]
        #[pallet::weight(Weight::from_parts(90_000_000, 0))]
        pub fn retired(_origin: OriginFor<T>) -> DispatchResult {
            Ok(())
        }
    }
}
