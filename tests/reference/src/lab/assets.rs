//! Assets' `fungibles` traits and public functions. Credits and debts are treated as those of
//! Balances are.

use super::{json::methods, runtime::Assets};
use crate::runtime::AccountId;
use frame_support::traits::{
    fungibles::{
        approvals::{self, Inspect as _},
        metadata::{self, Inspect as _, MetadataDeposit},
        roles::{Inspect as _, ResetTeam},
        Balanced, Create, Destroy, Dust, Inspect, InspectEnumerable, Mutate, Refund, Unbalanced,
    },
    tokens::ProvideAssetReserves,
    AccountTouch, StoredMap,
};
use sp_core::Bytes;
use sp_runtime::DispatchError;

/// The mutator writes by itself only in a debug build, so it is told to.
fn add_to_extra(id: u32, who: AccountId, more: u32) -> bool {
    Assets::adjust_extra(id, who).is_some_and(|mut extra| {
        *extra += more;
        extra.commit().is_ok()
    })
}

methods! {
    "balance"(id, who: AccountId) => Assets::balance(id, who),
    "maybeBalance"(id, who: AccountId) => Assets::maybe_balance(id, who),
    "totalBalance"(id, who) => Assets::total_balance(id, &who),
    "accountBalances"(who) => Assets::account_balances(who),
    "totalSupply"(id) => Assets::total_supply(id),
    "maybeTotalSupply"(id) => Assets::maybe_total_supply(id),
    "totalIssuance"(id) => Assets::total_issuance(id),
    "activeIssuance"(id) => Assets::active_issuance(id),
    "minimumBalance"(id) => Assets::minimum_balance(id),
    "reducibleBalance"(id, who, keep, force) => Assets::reducible_balance(id, &who, keep, force),
    "canDeposit"(id, who, amount, source) => Assets::can_deposit(id, &who, amount, source),
    "canWithdraw"(id, who, amount) => Assets::can_withdraw(id, &who, amount),
    "assetExists"(id) => Assets::asset_exists(id),
    "assetIds"() => Assets::asset_ids().collect::<Vec<_>>(),

    "owner"(id) => Assets::owner(id),
    "issuer"(id) => Assets::issuer(id),
    "admin"(id) => Assets::admin(id),
    "freezer"(id) => Assets::freezer(id),
    "resetTeam"(id, owner, admin, issuer, freezer) =>
        Assets::reset_team(id, owner, admin, issuer, freezer),

    "transfer"(id, from, to, amount, keep) =>
        <Assets as Mutate<_>>::transfer(id, &from, &to, amount, keep),
    "mintInto"(id, who, amount) => Assets::mint_into(id, &who, amount),
    "burnFrom"(id, who, amount, keep, precision, force) =>
        Assets::burn_from(id, &who, amount, keep, precision, force),
    "shelve"(id, who, amount) => Assets::shelve(id, &who, amount),
    "restore"(id, who, amount) => Assets::restore(id, &who, amount),
    "setBalance"(id, who, amount) => Assets::set_balance(id, &who, amount),

    "increaseBalance"(id, who, amount, precision) =>
        Assets::increase_balance(id, &who, amount, precision),
    "decreaseBalance"(id, who, amount, precision, keep, force) =>
        Assets::decrease_balance(id, &who, amount, precision, keep, force),
    "setTotalIssuance"(id, amount) => Assets::set_total_issuance(id, amount),
    "writeBalance"(id, who, amount) => Assets::write_balance(id, &who, amount),
    "handleDust"(id, amount) => Assets::handle_dust(Dust(id, amount)),
    "deactivate"(id, amount) => Assets::deactivate(id, amount),
    "reactivate"(id, amount) => Assets::reactivate(id, amount),

    "issue"(id, amount) => Assets::issue(id, amount).peek(),
    "rescind"(id, amount) => Assets::rescind(id, amount).peek(),
    "pair"(id, amount) => Assets::pair(id, amount).map(|(debt, credit)| {
        let amounts = (debt.peek(), credit.peek());
        drop((debt, credit));
        amounts
    }),
    "deposit"(id, who, amount, precision) =>
        Assets::deposit(id, &who, amount, precision).map(|debt| debt.peek()),
    "withdraw"(id, who, amount, precision, keep, force) =>
        Assets::withdraw(id, &who, amount, precision, keep, force).map(|credit| credit.peek()),
    "resolve"(id, who, amount) => Assets::resolve(&who, Assets::issue(id, amount)).is_ok(),
    "settle"(id, who, amount, keep) =>
        Assets::settle(&who, Assets::rescind(id, amount), keep).ok().map(|dust| dust.peek()),

    "allowance"(id, owner, delegate) => Assets::allowance(id, &owner, &delegate),
    "approve"(id, owner, delegate, amount) =>
        <Assets as approvals::Mutate<_>>::approve(id, &owner, &delegate, amount),
    "cancelApproval"(id, owner, delegate) => Assets::do_cancel_approval(&id, &owner, &delegate),
    "transferFrom"(id, owner, delegate, to, amount) =>
        <Assets as approvals::Mutate<_>>::transfer_from(id, &owner, &delegate, &to, amount),

    "touch"(id, who, payer) => <Assets as AccountTouch<_, _>>::touch(id, &who, &payer),
    "shouldTouch"(id, who) => Assets::should_touch(id, &who),
    "depositRequired"(id) => Assets::deposit_required(id),
    "depositHeld"(id, who) => Assets::deposit_held(id, who),
    "refund"(id, who) => <Assets as Refund<_>>::refund(id, who),
    "extra"(id, who) => <Assets as StoredMap<_, _>>::get(&(id, who)),
    "adjustExtra"(id, who, more) => add_to_extra(id, who, more),

    "create"(id, owner, is_sufficient, minimum) =>
        <Assets as Create<_>>::create(id, owner, is_sufficient, minimum),
    "startDestroy"(id, owner) => <Assets as Destroy<_>>::start_destroy(id, owner),
    "destroyAccounts"(id, most) => <Assets as Destroy<_>>::destroy_accounts(id, most),
    "destroyApprovals"(id, most) => <Assets as Destroy<_>>::destroy_approvals(id, most),
    "finishDestroy"(id) => <Assets as Destroy<_>>::finish_destroy(id),

    "name"(id) => Bytes(Assets::name(id)),
    "symbol"(id) => Bytes(Assets::symbol(id)),
    "decimals"(id) => Assets::decimals(id),
    "setMetadata"(id, owner, name: Bytes, symbol: Bytes, decimals) =>
        <Assets as metadata::Mutate<_>>::set(id, &owner, name.0, symbol.0, decimals),
    "calcMetadataDeposit"(name: Bytes, symbol: Bytes) =>
        Assets::calc_metadata_deposit(&name, &symbol),
    "reserves"(id) => Assets::reserves(&id),
    "uncheckedUpdateReserves"(id, reserves) =>
        Assets::unchecked_update_reserves(id, reserves).map_err(DispatchError::from),
}
