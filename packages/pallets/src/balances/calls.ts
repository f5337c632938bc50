import { AccountId, bool, Compact, PlainEnum, Vec } from "@palletsim/storage"
import { saturatingSub } from "../frame/arithmetic.js"
import type { CallBuilder } from "../frame/call.js"
import { ensure } from "../frame/failure.js"
import { ensureRoot, ensureSigned } from "../frame/origin.js"
import { Balance, lookup, MultiAddress } from "../frame/types.js"
import { maxWeight } from "../frame/weight.js"
import { ensureUpgraded, updateAccount } from "./account.js"
import type { Sections } from "./definition.js"
import { reducibleBalance } from "./inspect.js"
import { bookDifference } from "./issuance.js"
import { unreserve } from "./reserves.js"
import { burnFrom, transfer } from "./transfers.js"

const Amount = Compact(Balance)
const Direction = PlainEnum("Increase", "Decrease").named("pallet_balances::types::AdjustmentDirection")

export const calls = (call: CallBuilder<Sections>) => ({
  /** Sends funds. If that leaves the sender under the existential deposit, the rest is lost as dust. */
  transfer_allow_death: call(
    {
      index: 0,
      args: { dest: MultiAddress, value: Amount },
      weight: ({ weights }) => weights.transfer_allow_death(),
    },
    (pallet, origin, { dest, value }) =>
      transfer(pallet, ensureSigned(origin), lookup(dest), value, "Expendable"),
  ),

  /** `transfer_allow_death` from any account, for root. Frozen funds still cannot move. */
  force_transfer: call(
    {
      index: 2,
      args: { source: MultiAddress, dest: MultiAddress, value: Amount },
      weight: ({ weights }) => weights.force_transfer(),
    },
    (pallet, origin, { source, dest, value }) => {
      ensureRoot(origin)
      transfer(pallet, lookup(source), lookup(dest), value, "Expendable")
    },
  ),

  /** Sends funds, unless that would leave the sender under the existential deposit. */
  transfer_keep_alive: call(
    {
      index: 3,
      args: { dest: MultiAddress, value: Amount },
      weight: ({ weights }) => weights.transfer_keep_alive(),
    },
    (pallet, origin, { dest, value }) =>
      transfer(pallet, ensureSigned(origin), lookup(dest), value, "Preserve"),
  ),

  /** Sends all that the sender can spend. */
  transfer_all: call(
    {
      index: 4,
      args: { dest: MultiAddress, keep_alive: bool },
      weight: ({ weights }) => weights.transfer_all(),
    },
    (pallet, origin, { dest, keep_alive }) => {
      const sender = ensureSigned(origin)
      const preservation = keep_alive ? "Preserve" : "Expendable"
      transfer(
        pallet,
        sender,
        lookup(dest),
        reducibleBalance(pallet, sender, preservation, "Polite"),
        preservation,
      )
    },
  ),

  /** Frees reserved funds, for root. The pallet that took the deposit is not told. */
  force_unreserve: call(
    {
      index: 5,
      args: { who: MultiAddress, amount: Balance },
      weight: ({ weights }) => weights.force_unreserve(),
    },
    (pallet, origin, { who, amount }) => {
      ensureRoot(origin)
      unreserve(pallet, lookup(who), amount)
    },
  ),

  /** Brings old accounts under today's rules. It is free if at least nine in ten needed it. */
  upgrade_accounts: call(
    {
      index: 6,
      args: { who: Vec(AccountId) },
      weight: ({ weights }, { who }) => weights.upgrade_accounts(who.length),
    },
    (pallet, origin, { who }) => {
      ensureSigned(origin)
      const upgraded = who.filter((account) => ensureUpgraded(pallet, account)).length
      return { paysFee: who.length === 0 || 10 * upgraded < 9 * who.length }
    },
  ),

  /** Sets a free balance, for root, and the issuance with it. Under the existential deposit means zero. */
  force_set_balance: call(
    {
      index: 8,
      args: { who: MultiAddress, new_free: Amount },
      weight: ({ weights }) =>
        maxWeight(weights.force_set_balance_creating(), weights.force_set_balance_killing()),
    },
    (pallet, origin, args) => {
      ensureRoot(origin)
      const who = lookup(args.who)
      const free = args.new_free < pallet.constants.ExistentialDeposit ? 0n : args.new_free
      let before = 0n
      updateAccount(pallet, who, (data) => {
        before = data.free
        return { ...data, free }
      })
      bookDifference(pallet, free - before)
      pallet.emit.BalanceSet({ who, free })
    },
  ),

  /** Changes the issuance and no account, for root. */
  force_adjust_total_issuance: call(
    {
      index: 9,
      args: { direction: Direction, delta: Amount },
      weight: ({ weights }) => weights.force_adjust_total_issuance(),
    },
    ({ storage, emit, errors, amounts }, origin, { direction, delta }) => {
      ensureRoot(origin)
      ensure(delta > 0n, errors.DeltaZero)
      const old = storage.TotalIssuance.get()
      const adjusted = (direction.type === "Increase" ? amounts.saturatingAdd : saturatingSub)(old, delta)
      const inactive = storage.InactiveIssuance.get()
      ensure(
        inactive <= adjusted,
        errors.IssuanceDeactivated,
        () => `the issuance would be ${adjusted}, but ${inactive} is inactive`,
      )
      storage.TotalIssuance.put(adjusted)
      emit.TotalIssuanceForced({ old, new: adjusted })
    },
  ),

  /** Destroys some of the sender's funds. */
  burn: call(
    {
      index: 10,
      args: { value: Amount, keep_alive: bool },
      weight: ({ weights }, { keep_alive }) =>
        keep_alive ? weights.burn_keep_alive() : weights.burn_allow_death(),
    },
    (pallet, origin, { value, keep_alive }) => {
      burnFrom(pallet, ensureSigned(origin), value, keep_alive ? "Preserve" : "Expendable", "Exact", "Polite")
    },
  ),
})
