//! Methods' arguments and results, in the spelling that the emulator's interface has for them.

use super::{
    hooks::{FreezeReason, HoldReason},
    runtime::{RuntimeFreezeReason, RuntimeHoldReason},
};
use crate::{
    runtime::{AccountId, Balance},
    state::hex,
    wire::{Account, Amount},
};
use frame_support::{
    dispatch::DispatchClass,
    traits::{
        tokens::{
            DepositConsequence, Fortitude, Precision, Preservation, Provenance, Restriction,
            WithdrawConsequence,
        },
        BalanceStatus, ConstU32, ExistenceRequirement, WithdrawReasons,
    },
    weights::Weight,
    BoundedVec,
};
use pallet_balances::{AccountData, ExtraFlags};
use serde::Deserialize;
use serde_json::{json, Value};
use sp_core::Bytes;
use sp_runtime::DispatchError;

pub struct Arguments(std::vec::IntoIter<Value>);

impl Arguments {
    pub fn new(values: Vec<Value>) -> Self {
        Self(values.into_iter())
    }

    pub fn take<T: FromJson>(&mut self) -> Result<T, String> {
        let value = self.0.next().ok_or("an argument is missing")?;
        T::from_json(&value).ok_or(format!("{value} is no {}", std::any::type_name::<T>()))
    }

    pub fn finish(mut self) -> Result<(), String> {
        self.0.next().map_or(Ok(()), |value| Err(format!("{value} is one argument too many")))
    }
}

/// Defines `invoke` from lines of `"name"(arguments) => result`.
macro_rules! methods {
    ($($name:literal($($argument:ident $(: $type:ty)?),*) => $result:expr,)*) => {
        pub fn invoke(
            method: &str,
            mut args: super::json::Arguments,
        ) -> Result<super::json::Returned, String> {
            match method {
                $($name => {
                    $(let $argument $(: $type)? = args.take()?;)*
                    args.finish()?;
                    Ok(super::json::ToJson::to_json($result))
                })*
                _ => Err(format!("there is no method {method}")),
            }
        }
    };
}
pub(super) use methods;

pub trait FromJson: Sized {
    fn from_json(value: &Value) -> Option<Self>;
}

macro_rules! from_json {
    ($($type:ty = |$value:ident| $read:expr;)*) => {
        $(impl FromJson for $type {
            fn from_json($value: &Value) -> Option<Self> {
                $read
            }
        })*
    };
}

from_json! {
    bool = |value| value.as_bool();
    u8 = |value| Self::deserialize(value).ok();
    u32 = |value| Self::deserialize(value).ok();
    u64 = |value| value.as_str()?.parse().ok();
    Balance = |value| Some(Amount::deserialize(value).ok()?.0);
    AccountId = |value| Some(Account::deserialize(value).ok()?.into());
    Bytes = |value| Self::deserialize(value).ok();
    BoundedVec<u32, ConstU32<5>> = |value| Vec::deserialize(value).ok()?.try_into().ok();
    [u8; 8] = |value| Bytes::from_json(value)?.0.try_into().ok();
    Weight = |value| Some(Self::from_parts(field(value, "ref_time")?, field(value, "proof_size")?));
    RuntimeHoldReason = |value| Some(Self::Hooks(field(value, "value")?));
    RuntimeFreezeReason = |value| Some(Self::Hooks(field(value, "value")?));
    ExtraFlags = |value| codec::Decode::decode(&mut &u128::from_json(value)?.to_le_bytes()[..]).ok();
    AccountData<Balance> = |value| Some(Self {
        free: field(value, "free")?,
        reserved: field(value, "reserved")?,
        frozen: field(value, "frozen")?,
        flags: field(value, "flags")?,
    });
    WithdrawReasons = |value| match value.as_str()? {
        "Fee" => Some(Self::TRANSACTION_PAYMENT),
        "Misc" => Some(Self::TRANSFER),
        "All" => Some(Self::all()),
        _ => None,
    };
}

fn field<T: FromJson>(value: &Value, name: &str) -> Option<T> {
    T::from_json(value.get(name)?)
}

impl<T: FromJson> FromJson for Option<T> {
    fn from_json(value: &Value) -> Option<Self> {
        if value.is_null() {
            return Some(None);
        }
        T::from_json(value).map(Some)
    }
}

macro_rules! words {
    ($($type:ident: $($word:ident)|*;)*) => {
        from_json! {
            $($type = |value| match value.as_str()? {
                $(stringify!($word) => Some(Self::$word),)*
                _ => None,
            };)*
        }
    };
}

words! {
    ExistenceRequirement: KeepAlive | AllowDeath;
    Preservation: Expendable | Protect | Preserve;
    Precision: Exact | BestEffort;
    Fortitude: Polite | Force;
    Provenance: Minted | Extant;
    Restriction: Free | OnHold;
    BalanceStatus: Free | Reserved;
    DispatchClass: Normal | Operational | Mandatory;
    HoldReason: First | Second | Third;
    FreezeReason: First | Second | Third;
}

pub type Returned = Result<Value, DispatchError>;

pub trait ToJson {
    fn to_json(self) -> Returned;
}

macro_rules! to_json {
    ($($type:ty = |$value:pat_param| $json:expr;)*) => {
        $(impl ToJson for $type {
            fn to_json(self) -> Returned {
                let $value = self;
                Ok(json!($json))
            }
        })*
    };
}

to_json! {
    () = |()| Value::Null;
    Value = |value| value;
    bool = |value| value;
    u8 = |value| value;
    u32 = |value| value;
    Balance = |value| value.to_string();
    AccountId = |value| hex(value);
    Bytes = |value| hex(value.0);
    DepositConsequence = |value| format!("{value:?}");
    WithdrawConsequence<Balance> = |value| match value {
        WithdrawConsequence::ReducedToZero(dust) => {
            json!({ "type": "ReducedToZero", "value": dust.to_string() })
        }
        other => json!({ "type": format!("{other:?}"), "value": null }),
    };
}

impl<T: ToJson> ToJson for Result<T, DispatchError> {
    fn to_json(self) -> Returned {
        self?.to_json()
    }
}

impl<T: ToJson> ToJson for Option<T> {
    fn to_json(self) -> Returned {
        self.map_or(Ok(Value::Null), T::to_json)
    }
}

impl<T: ToJson> ToJson for Vec<T> {
    fn to_json(self) -> Returned {
        self.into_iter().map(T::to_json).collect()
    }
}

impl<A: ToJson, B: ToJson> ToJson for (A, B) {
    fn to_json(self) -> Returned {
        Ok(json!([self.0.to_json()?, self.1.to_json()?]))
    }
}
