//! System's reference counts.

use super::{json::methods, runtime::System};
use frame_support::traits::StoredMap;

methods! {
    "extrinsicIndex"() => System::extrinsic_index().unwrap_or(0),
    "accountExists"(who) => System::account_exists(&who),
    "incProviders"(who) => { System::inc_providers(&who); },
    "decProviders"(who) => System::dec_providers(&who).map(drop),
    "incSufficients"(who) => { System::inc_sufficients(&who); },
    "decSufficients"(who) => { System::dec_sufficients(&who); },
    "incConsumers"(who) => System::inc_consumers(&who),
    "incConsumersWithoutLimit"(who) => System::inc_consumers_without_limit(&who),
    "decConsumers"(who) => System::dec_consumers(&who),
    "canDecProvider"(who) => System::can_dec_provider(&who),
    "canAccrueConsumers"(who, count) => System::can_accrue_consumers(&who, count),
    "setAccountData"(who, data) => System::insert(&who, data),
    "registerExtraWeight"(weight, class) => System::register_extra_weight_unchecked(weight, class),
}
