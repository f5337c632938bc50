//! The methods of storage items. Keys, values and results travel as SCALE bytes.
//!
//! FRAME's four kinds of item share no trait, so each group of methods is a macro. Given an item and
//! the types of its keys, a group returns from the function around it if the method is one of its own.

use crate::state::hex;
use codec::{DecodeAll, Encode};
use frame_support::traits::StorageInfo;
use serde::Deserialize;
use serde_json::{json, Value};
use sp_core::Bytes;
use sp_io::KillStorageResult;

#[derive(Deserialize)]
pub struct Access {
    pub item: String,
    pub method: String,
    /// Each key by itself. `swap` has two sets of them.
    #[serde(default)]
    keys: Vec<Bytes>,
    /// A value, a list's new item, or what a `mutate` leaves.
    value: Option<Bytes>,
    /// Whether the function given to a `tryMutate` fails.
    #[serde(default)]
    refuse: bool,
    /// How many keys to clear, or how many steps an iterator takes.
    pub limit: Option<u32>,
    /// The raw key to start after, or a cursor.
    pub from: Option<Bytes>,
}

fn decode<T: DecodeAll>(bytes: Option<&Bytes>) -> Result<T, String> {
    let bytes = bytes.ok_or("a key or the value is missing")?;
    T::decode_all(&mut &bytes[..]).map_err(|why| why.to_string())
}

pub fn scale(value: impl Encode) -> Value {
    hex(value.encode()).into()
}

impl Access {
    pub fn key<T: DecodeAll>(&self, index: usize) -> Result<T, String> {
        decode(self.keys.get(index))
    }

    /// How many keys there are, for an N map's prefix.
    pub fn depth(&self) -> usize {
        self.keys.len()
    }

    pub fn value<T: DecodeAll>(&self) -> Result<T, String> {
        decode(self.value.as_ref())
    }

    pub fn most(&self) -> Result<u32, String> {
        self.limit.ok_or("the limit is missing".into())
    }

    pub fn start(&self) -> Result<Vec<u8>, String> {
        Ok(self.from.clone().ok_or("the key to start after is missing")?.0)
    }

    pub fn cursor(&self) -> Option<&[u8]> {
        self.from.as_deref()
    }

    pub fn walk<T: Encode>(&self, entries: impl Iterator<Item = T>) -> Value {
        entries.take(self.limit.unwrap_or(u32::MAX) as usize).map(scale).collect()
    }

    /// A function for `mutate` that reports what it found, and replaces that if there is a value.
    pub fn change<T: Encode + DecodeAll>(&self) -> Result<impl FnOnce(&mut T) -> Value, String> {
        let next: Option<T> = self.value.as_ref().map(|_| self.value()).transpose()?;
        Ok(|current: &mut T| {
            let found = scale(&*current);
            if let Some(next) = next {
                *current = next;
            }
            found
        })
    }

    pub fn try_change<T: Encode + DecodeAll>(
        &self,
    ) -> Result<impl FnOnce(&mut T) -> Result<Value, Value>, String> {
        let (change, refuse) = (self.change()?, self.refuse);
        Ok(move |current: &mut T| if refuse { Err(change(current)) } else { Ok(change(current)) })
    }
}

/// The old type of every `translate`. It removes the multiples of three and gives the rest one value.
pub type Old = u16;

pub fn translated<V: Clone>(old: Old, value: &V) -> Option<V> {
    (!old.is_multiple_of(3)).then(|| value.clone())
}

pub fn tried(result: Result<Value, Value>) -> Value {
    json!({ "success": result.is_ok(), "found": result.unwrap_or_else(|found| found) })
}

pub fn killed(result: KillStorageResult) -> Value {
    match result {
        KillStorageResult::AllRemoved(count) => json!({ "type": "AllRemoved", "value": count }),
        KillStorageResult::SomeRemaining(count) => {
            json!({ "type": "SomeRemaining", "value": count })
        }
    }
}

pub fn described(info: &StorageInfo) -> Value {
    json!({
        "pallet_name": String::from_utf8_lossy(&info.pallet_name),
        "storage_name": String::from_utf8_lossy(&info.storage_name),
        "prefix": hex(&info.prefix),
        "max_values": info.max_values,
        "max_size": info.max_size,
    })
}

macro_rules! answer {
    ($a:ident; $($method:literal => $value:expr,)*) => {
        match $a.method.as_str() {
            $($method => return Ok(json!($value)),)*
            _ => (),
        }
    };
}

/// `$key` are the expressions that an item's methods take as their keys.
macro_rules! common {
    ($a:ident, $item:ty; $($key:expr),*) => {
        answer! { $a;
            "get" => scale(<$item>::get($($key),*)),
            "tryGet" => scale(<$item>::try_get($($key),*).ok()),
            "take" => scale(<$item>::take($($key),*)),
            "set" => <$item>::set($($key,)* $a.value()?),
            "mutate" => <$item>::mutate($($key,)* $a.change()?),
            "mutateExists" => <$item>::mutate_exists($($key,)* $a.change()?),
            "tryMutate" => tried(<$item>::try_mutate($($key,)* $a.try_change()?)),
            "tryMutateExists" => tried(<$item>::try_mutate_exists($($key,)* $a.try_change()?)),
        }
    };
}

macro_rules! single {
    ($a:ident, $item:ty, $value:ty) => {
        common!($a, $item;);
        answer! { $a;
            "hashedKeyFor" => hex(<$item>::hashed_key()),
            "containsKey" => <$item>::exists(),
            "insert" => <$item>::put($a.value::<$value>()?),
            "remove" => <$item>::kill(),
            "translate" => {
                let (value, mut found) = ($a.value::<$value>()?, vec![]);
                let result = <$item>::translate(|old: Option<Old>| {
                    found.push(scale(old));
                    translated(old.unwrap_or(1), &value)
                });
                json!({ "found": found, "result": scale(result) })
            },
        }
    };
}

macro_rules! keyed {
    ($a:ident, $item:ty, $value:ty; $($key:expr),*) => {
        common!($a, $item; $($key),*);
        answer! { $a;
            "hashedKeyFor" => hex(<$item>::hashed_key_for($($key),*)),
            "containsKey" => <$item>::contains_key($($key),*),
            "insert" => <$item>::insert($($key,)* $a.value::<$value>()?),
            "remove" => <$item>::remove($($key),*),
            "iterValues" => $a.walk(<$item>::iter_values()),
            "clear" => cleared(<$item>::clear($a.most()?, $a.cursor())),
            "removeAll" => killed(<$item>::remove_all($a.limit)),
            "palletPrefix" => hex(<$item as StoragePrefixedMap<$value>>::pallet_prefix()),
            "storagePrefix" => hex(<$item as StoragePrefixedMap<$value>>::storage_prefix()),
            "finalPrefix" => hex(<$item as StoragePrefixedMap<$value>>::final_prefix()),
            "translateValues" => {
                let (value, mut found) = ($a.value::<$value>()?, vec![]);
                <$item>::translate_values(|old: Old| {
                    found.push(scale(old));
                    translated(old, &value)
                });
                found
            },
        }
    };
}

/// `$name` are the key parameters of the function that `translate` takes.
macro_rules! iterable {
    ($a:ident, $item:ty, $value:ty; $($name:ident),*) => {
        answer! { $a;
            "iter" => $a.walk(<$item>::iter()),
            "iterFrom" => $a.walk(<$item>::iter_from($a.start()?)),
            "iterKeys" => $a.walk(<$item>::iter_keys()),
            "iterKeysFrom" => $a.walk(<$item>::iter_keys_from($a.start()?)),
            "drain" => $a.walk(<$item>::drain()),
            "translate" => {
                let (value, mut found) = ($a.value::<$value>()?, vec![]);
                <$item>::translate(|$($name,)* old: Old| {
                    found.push(scale(($($name,)* old)));
                    translated(old, &value)
                });
                found
            },
        }
    };
}

macro_rules! prefixed {
    ($a:ident, $item:ty; $prefix:expr) => {
        answer! { $a;
            "iterPrefixValues" => $a.walk(<$item>::iter_prefix_values($prefix)),
            "containsPrefix" => <$item>::contains_prefix($prefix),
            "clearPrefix" => cleared(<$item>::clear_prefix($prefix, $a.most()?, $a.cursor())),
            "removePrefix" => killed(<$item>::remove_prefix($prefix, $a.limit)),
        }
    };
}

macro_rules! iterable_prefixed {
    ($a:ident, $item:ty; $prefix:expr) => {
        prefixed!($a, $item; $prefix);
        answer! { $a;
            "iterPrefix" => $a.walk(<$item>::iter_prefix($prefix)),
            "iterPrefixFrom" => $a.walk(<$item>::iter_prefix_from($prefix, $a.start()?)),
            "iterKeyPrefix" => $a.walk(<$item>::iter_key_prefix($prefix)),
            "iterKeyPrefixFrom" => $a.walk(<$item>::iter_key_prefix_from($prefix, $a.start()?)),
            "drainPrefix" => $a.walk(<$item>::drain_prefix($prefix)),
        }
    };
}

/// What depends on the value: whether it is a list, and whether it has a bound.
macro_rules! holding {
    ($a:ident, $item:ty, plain; $($key:expr),*) => {
        answer! { $a; "storageInfo" => described(&<$item>::storage_info()[0]), }
    };
    ($a:ident, $item:ty, list $element:ty; $($key:expr),*) => {
        answer! { $a;
            "storageInfo" => described(&<$item>::partial_storage_info()[0]),
            "decodeLen" => <$item>::decode_len($($key),*),
            "append" => <$item>::append($($key,)* $a.value::<$element>()?),
        }
    };
    ($a:ident, $item:ty, bounded $element:ty; $($key:expr),*) => {
        holding!($a, $item, plain;);
        answer! { $a;
            "decodeLen" => <$item>::decode_len($($key),*),
            "tryAppend" => <$item>::try_append($($key,)* $a.value::<$element>()?).is_ok(),
        }
    };
}

pub(super) use {answer, common, holding, iterable, iterable_prefixed, keyed, prefixed, single};
