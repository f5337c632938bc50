//! Balances' `fungible` traits, and the reserves, locks and imbalances of its `Currency` ones.
//!
//! A credit or debt that a method returns is reported by its amount, and dropped. One that a method
//! takes is issued or rescinded just before, and dropped if it comes back.

use super::{json::methods, runtime::Balances};
use crate::runtime::{AccountId, Balance};
use codec::{Decode, Encode};
use frame_support::traits::{
    fungible::{
        Balanced, Credit, Inspect, InspectFreeze, InspectHold, Mutate, MutateFreeze, MutateHold,
        Unbalanced,
    },
    Imbalance, LockableCurrency, NamedReservableCurrency, ReservableCurrency,
};

/// `Currency` is not imported, since its methods share their names with `fungible`'s.
mod currency {
    use super::{AccountId, Balance, Balances, Imbalance};
    use frame_support::traits::{Currency, ExistenceRequirement, WithdrawReasons};
    use sp_runtime::DispatchError;

    const REASONS: WithdrawReasons = WithdrawReasons::TRANSFER;

    pub fn deposit_creating(who: &AccountId, amount: Balance) -> Balance {
        Balances::deposit_creating(who, amount).peek()
    }

    pub fn resolve_creating(who: &AccountId, amount: Balance) {
        let (debt, credit) = Balances::pair(amount);
        drop(debt);
        Balances::resolve_creating(who, credit);
    }

    pub fn withdraw(
        who: &AccountId,
        amount: Balance,
        existence: ExistenceRequirement,
    ) -> Result<Balance, DispatchError> {
        Balances::withdraw(who, amount, REASONS, existence).map(|credit| credit.peek())
    }

    pub fn settle(who: &AccountId, amount: Balance, existence: ExistenceRequirement) -> bool {
        let (debt, credit) = Balances::pair(amount);
        drop(credit);
        Balances::settle(who, debt, REASONS, existence).is_ok()
    }

    pub fn pair(amount: Balance) -> (Balance, Balance) {
        let (debt, credit) = Balances::pair(amount);
        let amounts = (debt.peek(), credit.peek());
        drop(debt);
        drop(credit);
        amounts
    }

    pub fn make_free_balance_be(who: &AccountId, amount: Balance) {
        Balances::make_free_balance_be(who, amount);
    }
}

methods! {
    "balance"(who) => Balances::balance(&who),
    "reservedBalance"(who) => <Balances as ReservableCurrency<_>>::reserved_balance(&who),
    "totalBalance"(who) => Balances::total_balance(&who),
    "reducibleBalance"(who, keep, force) => Balances::reducible_balance(&who, keep, force),
    "canDeposit"(who, amount, source) => Balances::can_deposit(&who, amount, source),
    "canWithdraw"(who, amount) => Balances::can_withdraw(&who, amount),

    "transfer"(from, to, amount, keep) => Balances::transfer(&from, &to, amount, keep).map(drop),
    "mintInto"(who, amount) => Balances::mint_into(&who, amount).map(drop),
    "burnFrom"(who, amount, keep, precision, force) =>
        Balances::burn_from(&who, amount, keep, precision, force),
    "shelve"(who, amount) => Balances::shelve(&who, amount).map(drop),
    "restore"(who, amount) => Balances::restore(&who, amount).map(drop),

    "withdraw"(who, amount, precision, keep, force) =>
        Balances::withdraw(&who, amount, precision, keep, force).map(|credit| credit.peek()),
    "deposit"(who, amount, precision) =>
        Balances::deposit(&who, amount, precision).map(|debt| debt.peek()),
    "resolve"(who, amount) => Balances::resolve(&who, Balances::issue(amount)).is_ok(),
    "settle"(who, amount, keep) => Balances::settle(&who, Balances::rescind(amount), keep).is_ok(),
    "storedCredit"(amount: Balance) =>
        Credit::<AccountId, Balances>::decode(&mut &amount.encode()[..]).ok().map(|credit| credit.peek()),
    "issue"(amount) => Balances::issue(amount).peek(),
    "rescind"(amount) => Balances::rescind(amount).peek(),
    "activeIssuance"() => Balances::active_issuance(),
    "deactivate"(amount) => Balances::deactivate(amount),
    "reactivate"(amount) => Balances::reactivate(amount),

    "depositCreating"(who, amount) => currency::deposit_creating(&who, amount),
    "resolveCreating"(who, amount) => currency::resolve_creating(&who, amount),
    "currencyWithdraw"(who, amount, existence) => currency::withdraw(&who, amount, existence),
    "currencySettle"(who, amount, existence) => currency::settle(&who, amount, existence),
    "pair"(amount) => currency::pair(amount),
    "makeFreeBalanceBe"(who, amount) => currency::make_free_balance_be(&who, amount),

    "canReserve"(who, amount) => Balances::can_reserve(&who, amount),
    "reserve"(who, amount) => Balances::reserve(&who, amount),
    "unreserve"(who, amount) => Balances::unreserve(&who, amount),
    "slashReserved"(who, amount) => Balances::slash_reserved(&who, amount).0.peek(),
    "repatriateReserved"(from, to, amount, status) =>
        Balances::repatriate_reserved(&from, &to, amount, status),
    "reservedBalanceNamed"(id, who) => Balances::reserved_balance_named(&id, &who),
    "reserveNamed"(id, who, amount) => Balances::reserve_named(&id, &who, amount),
    "unreserveNamed"(id, who, amount) => Balances::unreserve_named(&id, &who, amount),

    "balanceOnHold"(reason, who) => Balances::balance_on_hold(&reason, &who),
    "hold"(reason, who, amount) => Balances::hold(&reason, &who, amount),
    "release"(reason, who, amount, precision) => Balances::release(&reason, &who, amount, precision),
    "burnHeld"(reason, who, amount, precision, force) =>
        Balances::burn_held(&reason, &who, amount, precision, force),
    "transferOnHold"(reason, from, to, amount, precision, arrives, force) =>
        Balances::transfer_on_hold(&reason, &from, &to, amount, precision, arrives, force),
    "transferAndHold"(reason, from, to, amount, precision, keep, force) =>
        Balances::transfer_and_hold(&reason, &from, &to, amount, precision, keep, force),

    "setLock"(id, who, amount, reasons) => Balances::set_lock(id, &who, amount, reasons),
    "extendLock"(id, who, amount, reasons) => Balances::extend_lock(id, &who, amount, reasons),
    "removeLock"(id, who) => Balances::remove_lock(id, &who),
    "balanceFrozen"(reason, who) => Balances::balance_frozen(&reason, &who),
    "setFreeze"(reason, who, amount) => Balances::set_freeze(&reason, &who, amount),
    "extendFreeze"(reason, who, amount) => Balances::extend_freeze(&reason, &who, amount),
    "thaw"(reason, who) => Balances::thaw(&reason, &who),
}
