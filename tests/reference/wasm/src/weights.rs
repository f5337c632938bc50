//! Round weights for one pallet, so that a test can name them.

use frame_support::weights::Weight;

pub struct UtilityWeights;

fn linear(base: u64, per_call: u64, calls: u32) -> Weight {
    Weight::from_parts(base + per_call * u64::from(calls), 1_000 + 10 * u64::from(calls))
}

impl pallet_utility::WeightInfo for UtilityWeights {
    fn batch(calls: u32) -> Weight {
        linear(11_000_000, 1_000_000, calls)
    }
    fn batch_all(calls: u32) -> Weight {
        linear(12_000_000, 2_000_000, calls)
    }
    fn force_batch(calls: u32) -> Weight {
        linear(13_000_000, 3_000_000, calls)
    }
    fn as_derivative() -> Weight {
        Weight::from_parts(14_000_000, 1_400)
    }
    fn dispatch_as() -> Weight {
        Weight::from_parts(15_000_000, 1_500)
    }
    fn dispatch_as_fallible() -> Weight {
        Weight::from_parts(16_000_000, 1_600)
    }
    fn if_else() -> Weight {
        Weight::from_parts(17_000_000, 1_700)
    }
}
