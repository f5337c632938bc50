/** The proposals of older releases, which any account made against a bond. Some real chains still have them. */
import { Compact, Option, u32 } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { max, min } from "../frame/arithmetic.js"
import type { CallBuilder } from "../frame/call.js"
import type { Context } from "../frame/context.js"
import { attempt, fail } from "../frame/failure.js"
import { BurnFunds, type OnUnbalanced, onUnbalanced } from "../frame/on-unbalanced.js"
import { EnsureRoot, ensureOrigin, ensureSigned, type OriginRule } from "../frame/origin.js"
import { constant } from "../frame/setting.js"
import { Balance, lookup, MultiAddress } from "../frame/types.js"
import { addProposal, approve } from "./approvals.js"
import type { Sections } from "./definition.js"
import { Permill, shareOf } from "./permill.js"

export const withBonds = (sections: Sections) => ({
  ...sections,
  config: {
    ...sections.config,
    /** Who may call `approve_proposal`. */
    ApproveOrigin: EnsureRoot as OriginRule,
    /** Where the bond of a rejected proposal goes. */
    OnSlash: BurnFunds as OnUnbalanced,
  },
  constants: {
    ...sections.constants,
    /** The bond's share of the amount asked for, in parts of a million. */
    ProposalBond: constant(Permill, 50_000),
    /** The least bond. */
    ProposalBondMinimum: constant(Balance, 0n),
    /** The greatest bond, if there is one. */
    ProposalBondMaximum: constant(Option(Balance), undefined),
  },
  events: {
    ...sections.events,
    Proposed: { proposal_index: u32 },
    Rejected: { proposal_index: u32, slashed: Balance },
  },
  errors: { ...sections.errors, InsufficientProposersBalance: "the proposer cannot pay the bond" },
  // The pinned release has no benchmarks of these calls, so those of the most similar ones stand in.
  weights: {
    ...sections.weights,
    propose_spend: sections.weights.spend_local,
    reject_proposal: sections.weights.void_spend,
    approve_proposal: (_approvals: number) => sections.weights.remove_approval(),
  },
})

export type BondSections = ReturnType<typeof withBonds>

function bondFor({ constants }: Context<BondSections>, value: bigint): bigint {
  const bond = max(constants.ProposalBondMinimum, shareOf(constants.ProposalBond, value))
  return min(bond, constants.ProposalBondMaximum ?? bond)
}

const proposalAt = ({ storage, errors }: Context<BondSections>, index: number) =>
  storage.Proposals.get(index) ?? fail(errors.InvalidIndex, () => `there is no proposal ${index}`)

const args = { proposal_id: Compact(u32) }

export const bondCalls = (call: CallBuilder<BondSections>) => ({
  /** Asks for a payment of the native token. The bond comes back with the award. */
  propose_spend: call(
    {
      index: 0,
      args: { value: Compact(Balance), beneficiary: MultiAddress },
      weight: ({ weights }) => weights.propose_spend(),
    },
    (pallet, origin, { value, beneficiary: address }) => {
      const [proposer, beneficiary, bond] = [ensureSigned(origin), lookup(address), bondFor(pallet, value)]
      const reserved = attempt(() => pallet.use(Balances).reserve(proposer, bond))
      if (!reserved.success) fail(pallet.errors.InsufficientProposersBalance, () => reserved.value.message)
      pallet.emit.Proposed({ proposal_index: addProposal(pallet, { proposer, value, beneficiary, bond }) })
    },
  ),

  /** Removes a proposal, and slashes its bond. */
  reject_proposal: call(
    { index: 1, args, class: "Operational", weight: ({ weights }) => weights.reject_proposal() },
    (pallet, origin, { proposal_id }) => {
      ensureOrigin(pallet.config.RejectOrigin, origin, pallet)
      const { proposer, bond } = proposalAt(pallet, proposal_id)
      pallet.storage.Proposals.remove(proposal_id)
      onUnbalanced(pallet, pallet.config.OnSlash, pallet.use(Balances).slashReserved(proposer, bond))
      pallet.emit.Rejected({ proposal_index: proposal_id, slashed: bond })
    },
  ),

  /** Queues a proposal for the next spend period. It emits nothing. */
  approve_proposal: call(
    {
      index: 2,
      args,
      class: "Operational",
      weight: ({ weights, constants }) => weights.approve_proposal(constants.MaxApprovals),
    },
    (pallet, origin, { proposal_id }) => {
      ensureOrigin(pallet.config.ApproveOrigin, origin, pallet)
      proposalAt(pallet, proposal_id)
      approve(pallet, proposal_id)
    },
  ),
})
