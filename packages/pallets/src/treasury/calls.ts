import { Compact, Option, u32 } from "@palletsim/storage"
import type { CallBuilder } from "../frame/call.js"
import { ensure } from "../frame/failure.js"
import { ensureOrigin, ensureSigned } from "../frame/origin.js"
import { AssetBalance, Balance, BlockNumber, lookup, MultiAddress } from "../frame/types.js"
import { addProposal, approve } from "./approvals.js"
import type { Sections, TreasuryTypes } from "./definition.js"
import { countAgainst, ensureSpender } from "./limit.js"
import { approveSpend, checkStatus, payOut, voidSpend } from "./spends.js"

/** Here `Beneficiary` is the type by which `spend` names one. With `takesAddress`, it is an address to look up. */
export const callsFor = <Kind, KindIn, Who, WhoIn>(
  call: CallBuilder<Sections>,
  { AssetKind, Beneficiary, PaymentId }: TreasuryTypes<Kind, KindIn, Who, WhoIn>,
  takesAddress = false,
) => ({
  /** Approves a payment of the native token, which the next spend period makes if the pot can afford it. */
  spend_local: call(
    {
      index: 3,
      args: { amount: Compact(Balance), beneficiary: MultiAddress },
      weight: ({ weights }) => weights.spend_local(),
    },
    (pallet, origin, { amount, beneficiary: address }) => {
      countAgainst(pallet, ensureSpender(pallet, origin), amount)
      const beneficiary = lookup(address)
      const proposal_index = addProposal(pallet, {
        proposer: beneficiary,
        value: amount,
        beneficiary,
        bond: 0n,
      })
      approve(pallet, proposal_index)
      pallet.emit.SpendApproved({ proposal_index, amount, beneficiary })
    },
  ),

  /** Takes a proposal out of the queue. It emits nothing, and the proposal stays in storage. */
  remove_approval: call(
    {
      index: 4,
      args: { proposal_id: Compact(u32) },
      class: "Operational",
      weight: ({ weights }) => weights.remove_approval(),
    },
    (pallet, origin, { proposal_id }) => {
      ensureOrigin(pallet.config.RejectOrigin, origin, pallet)
      const approvals = pallet.storage.Approvals.get()
      const at = approvals.indexOf(proposal_id)
      ensure(at >= 0, pallet.errors.ProposalNotApproved, () => `proposal ${proposal_id} is not in Approvals`)
      pallet.storage.Approvals.put(approvals.toSpliced(at, 1))
    },
  ),

  /** Approves a payment of any asset, which `payout` then makes. Nothing checks that the pot has the funds. */
  spend: call(
    {
      index: 5,
      args: {
        asset_kind: AssetKind,
        amount: Compact(AssetBalance),
        beneficiary: Beneficiary,
        valid_from: Option(BlockNumber),
      },
      weight: ({ weights }) => weights.spend(),
    },
    (pallet, origin, args) => {
      const limit = ensureSpender(pallet, origin)
      const beneficiary = takesAddress ? lookup(args.beneficiary as MultiAddress) : args.beneficiary
      approveSpend(pallet, limit, { ...args, beneficiary })
    },
  ),

  /** Has the paymaster pay a spend that is valid now. Any account may ask. */
  payout: call(
    { index: 6, args: { index: u32 }, weight: ({ weights }) => weights.payout() },
    (pallet, origin, { index }) => {
      ensureSigned(origin)
      payOut(pallet, index, PaymentId)
    },
  ),

  /** Removes a spend that is paid or has expired, for free, or marks a failed one so that it can be paid again. */
  check_status: call(
    { index: 7, args: { index: u32 }, weight: ({ weights }) => weights.check_status() },
    (pallet, origin, { index }) => {
      ensureSigned(origin)
      return checkStatus(pallet, index)
    },
  ),

  /** Withdraws a spend that has not been paid. */
  void_spend: call(
    { index: 8, args: { index: u32 }, weight: ({ weights }) => weights.void_spend() },
    (pallet, origin, { index }) => {
      ensureOrigin(pallet.config.RejectOrigin, origin, pallet)
      voidSpend(pallet, index)
    },
  ),
})
