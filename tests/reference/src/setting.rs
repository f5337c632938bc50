//! The values of constants, read from JSON in the form that `createRuntime` takes.

use crate::runtime::governance::tracks::Track;
use frame_support::weights::Weight;
use pallet_referenda::{Curve, TrackInfo};
use serde_json::Value;
use sp_runtime::{str_array, FixedI64, Perbill, Permill};

pub trait Setting: Sized {
    /// `None` if `value` is not one of these.
    fn read(value: &Value) -> Option<Self>;
}

fn field<T: Setting>(object: &Value, name: &str) -> Option<T> {
    T::read(object.get(name)?)
}

/// Each of these may also come as a string.
macro_rules! literals {
    ($($type:ty),*) => {$(
        impl Setting for $type {
            fn read(value: &Value) -> Option<Self> {
                value.as_str().map_or_else(|| value.to_string(), String::from).parse().ok()
            }
        }
    )*};
}

literals!(bool, u16, u32, u64, u128, i64);

impl Setting for Option<u32> {
    fn read(value: &Value) -> Option<Self> {
        u32::read(value).map(Some)
    }
}

impl Setting for Permill {
    fn read(value: &Value) -> Option<Self> {
        u32::read(value).filter(|&parts| parts <= 1_000_000).map(Self::from_parts)
    }
}

impl Setting for Perbill {
    fn read(value: &Value) -> Option<Self> {
        u32::read(value).filter(|&parts| parts <= 1_000_000_000).map(Self::from_parts)
    }
}

impl Setting for Weight {
    fn read(value: &Value) -> Option<Self> {
        Some(Self::from_parts(field(value, "ref_time")?, field(value, "proof_size")?))
    }
}

impl Setting for Curve {
    fn read(curve: &Value) -> Option<Self> {
        let value = curve.get("value")?;
        let share = |name| field::<Perbill>(value, name);
        let fixed = |name| field::<i64>(value, name).map(FixedI64::from_inner);
        Some(match curve.get("type")?.as_str()? {
            "LinearDecreasing" => Self::LinearDecreasing {
                length: share("length")?,
                floor: share("floor")?,
                ceil: share("ceil")?,
            },
            "SteppedDecreasing" => Self::SteppedDecreasing {
                begin: share("begin")?,
                end: share("end")?,
                step: share("step")?,
                period: share("period")?,
            },
            "Reciprocal" => Self::Reciprocal {
                factor: fixed("factor")?,
                x_offset: fixed("x_offset")?,
                y_offset: fixed("y_offset")?,
            },
            _ => return None,
        })
    }
}

/// `[id, info]`, as in the metadata's `Tracks`.
impl Setting for Track {
    fn read(pair: &Value) -> Option<Self> {
        let [id, info] = pair.as_array()?.as_slice() else { return None };
        let name = info.get("name")?.as_str().filter(|name| name.len() <= 25)?;
        let info = TrackInfo {
            name: str_array(name),
            max_deciding: field(info, "max_deciding")?,
            decision_deposit: field(info, "decision_deposit")?,
            prepare_period: field(info, "prepare_period")?,
            decision_period: field(info, "decision_period")?,
            confirm_period: field(info, "confirm_period")?,
            min_enactment_period: field(info, "min_enactment_period")?,
            min_approval: field(info, "min_approval")?,
            min_support: field(info, "min_support")?,
        };
        Some(Self { id: u16::read(id)?, info })
    }
}

/// FRAME borrows tracks for good, so each list that a `reset` gives stays in memory.
impl Setting for &'static [Track] {
    fn read(list: &Value) -> Option<Self> {
        let tracks: Vec<Track> = list.as_array()?.iter().map(Track::read).collect::<Option<_>>()?;
        Some(&*tracks.leak())
    }
}
