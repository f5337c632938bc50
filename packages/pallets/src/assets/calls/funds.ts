import { bool, Compact, type Type } from "@palletsim/storage"
import type { CallBuilder } from "../../frame/call.js"
import { ensureSigned, matchOrigin } from "../../frame/origin.js"
import { AssetBalance, lookup, MultiAddress } from "../../frame/types.js"
import { approve, cancelApproval, transferApproved } from "../approvals.js"
import { assetOf, ensureRole, liveAsset } from "../asset.js"
import type { Sections } from "../definition.js"
import * as fungibles from "../fungibles.js"
import { reducibleBalance } from "../inspect.js"
import { burn, mint, transfer } from "../transfers.js"
import type { AssetId } from "../types.js"

const Amount = Compact(AssetBalance)

export const fundsCalls = <Id extends AssetId, IdIn>(call: CallBuilder<Sections>, id: Type<Id, IdIn>) => ({
  /** Creates funds in an account, for the issuer. */
  mint: call(
    {
      index: 6,
      args: { id, beneficiary: MultiAddress, amount: Amount },
      weight: ({ weights }) => weights.mint(),
    },
    (pallet, origin, { id, beneficiary, amount }) =>
      mint(pallet, id, ensureSigned(origin), lookup(beneficiary), amount),
  ),

  /** Destroys up to that much of an account's funds, and any dust that would be left, for the admin. */
  burn: call(
    { index: 7, args: { id, who: MultiAddress, amount: Amount }, weight: ({ weights }) => weights.burn() },
    (pallet, origin, { id, who, amount }) => burn(pallet, id, ensureSigned(origin), lookup(who), amount),
  ),

  /** Sends funds. If that would leave the sender under the minimum balance, the rest is sent too. */
  transfer: call(
    {
      index: 8,
      args: { id, target: MultiAddress, amount: Amount },
      weight: ({ weights }) => weights.transfer(),
    },
    (pallet, origin, { id, target, amount }) =>
      transfer(pallet, id, ensureSigned(origin), lookup(target), amount, false),
  ),

  /** Sends funds, unless that would leave the sender under the minimum balance. */
  transfer_keep_alive: call(
    {
      index: 9,
      args: { id, target: MultiAddress, amount: Amount },
      weight: ({ weights }) => weights.transfer_keep_alive(),
    },
    (pallet, origin, { id, target, amount }) =>
      transfer(pallet, id, ensureSigned(origin), lookup(target), amount, true),
  ),

  /** `transfer` from any account, for the admin and not the force origin. Frozen funds still cannot move. */
  force_transfer: call(
    {
      index: 10,
      args: { id, source: MultiAddress, dest: MultiAddress, amount: Amount },
      weight: ({ weights }) => weights.force_transfer(),
    },
    (pallet, origin, { id, source, dest, amount }) => {
      const admin = ensureSigned(origin)
      transfer(pallet, id, lookup(source), lookup(dest), amount, false, admin)
    },
  ),

  /** Sends all that the sender can spend. Its errors are those of the interface, not of `transfer`. */
  transfer_all: call(
    {
      index: 32,
      args: { id, dest: MultiAddress, keep_alive: bool },
      weight: ({ weights }) => weights.transfer_all(),
    },
    (pallet, origin, { id, dest, keep_alive }) => {
      const sender = ensureSigned(origin)
      const preservation = keep_alive ? "Preserve" : "Expendable"
      const amount = reducibleBalance(pallet, id, sender, preservation, "Polite")
      fungibles.transfer(pallet, id, sender, lookup(dest), amount, preservation)
    },
  ),

  /** Lets a delegate send that much more of the sender's funds, against a deposit. */
  approve_transfer: call(
    {
      index: 22,
      args: { id, delegate: MultiAddress, amount: Amount },
      weight: ({ weights }) => weights.approve_transfer(),
    },
    (pallet, origin, { id, delegate, amount }) =>
      approve(pallet, id, ensureSigned(origin), lookup(delegate), amount),
  ),

  /** Withdraws the sender's approval, and returns its deposit. */
  cancel_approval: call(
    { index: 23, args: { id, delegate: MultiAddress }, weight: ({ weights }) => weights.cancel_approval() },
    (pallet, origin, { id, delegate }) => cancelApproval(pallet, id, ensureSigned(origin), lookup(delegate)),
  ),

  /** Withdraws anyone's approval, for the admin or the force origin. */
  force_cancel_approval: call(
    {
      index: 24,
      args: { id, owner: MultiAddress, delegate: MultiAddress },
      weight: ({ weights }) => weights.force_cancel_approval(),
    },
    (pallet, origin, { id, owner, delegate }) => {
      const asset = assetOf(pallet, id)
      if (asset.status.type !== "Live" && !pallet.config.cancelChecksOriginFirst) liveAsset(pallet, id)
      if (!matchOrigin(pallet.config.ForceOrigin, origin, pallet))
        ensureRole(pallet, id, asset, "admin", ensureSigned(origin))
      cancelApproval(pallet, id, lookup(owner), lookup(delegate))
    },
  ),

  /** Sends an owner's funds, for a delegate. An approval that is used up returns its deposit. */
  transfer_approved: call(
    {
      index: 25,
      args: { id, owner: MultiAddress, destination: MultiAddress, amount: Amount },
      weight: ({ weights }) => weights.transfer_approved(),
    },
    (pallet, origin, { id, owner, destination, amount }) => {
      const delegate = ensureSigned(origin)
      transferApproved(pallet, id, lookup(owner), delegate, lookup(destination), amount)
    },
  ),
})
