//! Storage items of every kind, with every hasher and both kinds of query, under the pallet name `Bare`.

// `remove_all` and `remove_prefix` are deprecated, and emulated all the same.
#![allow(deprecated)]

use super::{cleared, methods::*};
use crate::state::hex;
use frame_support::{
    parameter_types,
    storage::{
        types::{
            Key, OptionQuery, StorageDoubleMap, StorageMap, StorageNMap, StorageValue, ValueQuery,
        },
        StorageDoubleMap as _, StorageMap as _, StorageNMap as _, StoragePrefixedMap,
    },
    traits::{ConstU32, ConstU64, PartialStorageInfoTrait, StorageInfoTrait, StorageInstance},
    Blake2_128, Blake2_128Concat, Blake2_256, BoundedVec, Identity, StorageHasher, Twox128,
    Twox256, Twox64Concat,
};
use serde_json::{json, Value};

type List = Vec<u16>;
type Few = BoundedVec<u32, ConstU32<3>>;
type Word = BoundedVec<u8, ConstU32<4>>;
type Record = (bool, Option<u8>);
type Seven = ConstU32<7>;

parameter_types! {
    pub TwoItems: List = vec![1, 2];
}

/// The hasher that `migrateKey` moves a key from. Other keys of the item had `Identity`.
type Former = Twox128;

macro_rules! value {
    ($a:ident, $name:ident: $value:ty, $($query:ty),+; $($holds:tt)+) => {
        type Item = StorageValue<$name, $value, $($query),+>;
        single!($a, Item, $value);
        holding!($a, Item, $($holds)+;);
    };
}

macro_rules! map {
    ($a:ident, $name:ident: $hasher:ty, $key:ty => $value:ty, $($query:ty),+; $($holds:tt)+) => {
        type Item = StorageMap<$name, $hasher, $key, $value, $($query),+>;
        let key = |at| $a.key::<$key>(at);
        keyed!($a, Item, $value; key(0)?);
        holding!($a, Item, $($holds)+; key(0)?);
        answer! { $a;
            "swap" => Item::swap(key(0)?, key(1)?),
            "migrateKey" => scale(Item::migrate_key::<Former, _>(key(0)?)),
            "migrateKeyFromBlake" => scale(Item::migrate_key_from_blake(key(0)?)),
        }
    };
}

macro_rules! double_map {
    (
        $a:ident, $name:ident: $hasher1:ty, $key1:ty, $hasher2:ty, $key2:ty => $value:ty,
        $($query:ty),+; $($holds:tt)+
    ) => {
        type Item = StorageDoubleMap<$name, $hasher1, $key1, $hasher2, $key2, $value, $($query),+>;
        let (first, second) = (|at| $a.key::<$key1>(at), |at| $a.key::<$key2>(at));
        keyed!($a, Item, $value; first(0)?, second(1)?);
        holding!($a, Item, $($holds)+; first(0)?, second(1)?);
        answer! { $a;
            "swap" => Item::swap(first(0)?, second(1)?, first(2)?, second(3)?),
            "migrateKeys" =>
                scale(Item::migrate_keys::<Former, Identity, _, _>(first(0)?, second(1)?)),
        }
    };
}

/// An N map whose keys are a `u8`, a `u16` and a `bool`.
macro_rules! triple_map {
    (
        $a:ident, $name:ident: $hasher1:ty, $hasher2:ty, $hasher3:ty => $value:ty,
        $($query:ty),+; $($holds:tt)+
    ) => {
        type Keys = (Key<$hasher1, u8>, Key<$hasher2, u16>, Key<$hasher3, bool>);
        type Item = StorageNMap<$name, Keys, $value, $($query),+>;
        let keys = |at| -> Result<(u8, u16, bool), String> {
            Ok(($a.key(at)?, $a.key(at + 1)?, $a.key(at + 2)?))
        };
        keyed!($a, Item, $value; keys(0)?);
        holding!($a, Item, $($holds)+; keys(0)?);
        answer! { $a;
            "swap" => Item::swap::<Keys, _, _>(keys(0)?, keys(3)?),
            "migrateKeys" => scale(Item::migrate_keys(
                keys(0)?,
                (hashing::<Former>(), hashing::<Identity>(), hashing::<Identity>()),
            )),
        }
    };
}

type Hashing = Box<dyn FnOnce(&[u8]) -> Vec<u8>>;

fn hashing<H: StorageHasher>() -> Hashing {
    Box::new(|key| H::hash(key).as_ref().to_vec())
}

macro_rules! items {
    ($a:ident; $($name:ident => { $($methods:tt)* })*) => {
        $(struct $name;

        impl StorageInstance for $name {
            const STORAGE_PREFIX: &'static str = stringify!($name);

            fn pallet_prefix() -> &'static str {
                "Bare"
            }
        })*

        pub fn access($a: &Access) -> Result<Value, String> {
            match $a.item.as_str() {
                $(stringify!($name) => { $($methods)* })*
                _ => (),
            }
            Err(format!("there is no {}.{}", $a.item, $a.method))
        }
    };
}

items! { a;
    Single => { value!(a, Single: Record, OptionQuery; plain); }
    Counter => { value!(a, Counter: u64, ValueQuery, ConstU64<7>; plain); }
    Queue => { value!(a, Queue: List, ValueQuery, TwoItems; list u16); }
    Blob => { value!(a, Blob: Vec<u8>, OptionQuery; list u8); }
    Shortlist => { value!(a, Shortlist: Few, OptionQuery; bounded u32); }

    Lists => {
        map!(a, Lists: Blake2_128Concat, u32 => List, OptionQuery; list u16);
        iterable!(a, Item, List; key);
    }
    Scores => {
        map!(a, Scores: Twox64Concat, Word => u32, ValueQuery, Seven; plain);
        iterable!(a, Item, u32; key);
    }
    Words => {
        map!(a, Words: Identity, Record => Word, ValueQuery; bounded u8);
        iterable!(a, Item, Word; key);
    }
    Short => { map!(a, Short: Blake2_128, u8 => Record, OptionQuery; plain); }
    Long => { map!(a, Long: Blake2_256, u16 => List, ValueQuery, TwoItems; list u16); }
    Quick => { map!(a, Quick: Twox128, u8 => Few, OptionQuery; bounded u32); }
    Wide => { map!(a, Wide: Twox256, u8 => u32, ValueQuery, Seven; plain); }

    Pairs => {
        double_map!(
            a, Pairs: Twox64Concat, u8, Blake2_128Concat, u16 => List, ValueQuery, TwoItems; list u16
        );
        iterable!(a, Item, List; first, second);
        iterable_prefixed!(a, Item; a.key::<u8>(0)?);
    }
    Grid => {
        double_map!(a, Grid: Identity, Word, Identity, bool => Few, OptionQuery; bounded u32);
        iterable!(a, Item, Few; first, second);
        iterable_prefixed!(a, Item; a.key::<Word>(0)?);
    }
    OpaquePairs => {
        double_map!(a, OpaquePairs: Blake2_256, u8, Twox128, u8 => u32, OptionQuery; plain);
        prefixed!(a, Item; a.key::<u8>(0)?);
    }

    Triples => {
        triple_map!(
            a, Triples: Blake2_128Concat, Twox64Concat, Identity => List, OptionQuery; list u16
        );
        iterable!(a, Item, List; keys);
        if a.depth() == 1 {
            iterable_prefixed!(a, Item; (a.key::<u8>(0)?,));
        } else {
            iterable_prefixed!(a, Item; (a.key::<u8>(0)?, a.key::<u16>(1)?));
        }
    }
    OpaqueTriples => {
        triple_map!(a, OpaqueTriples: Twox256, Identity, Blake2_128 => Few, ValueQuery; bounded u32);
        if a.depth() == 1 {
            prefixed!(a, Item; (a.key::<u8>(0)?,));
        } else {
            prefixed!(a, Item; (a.key::<u8>(0)?, a.key::<u16>(1)?));
        }
    }
}
