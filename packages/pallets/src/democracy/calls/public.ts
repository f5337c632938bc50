/** Public proposals. */
import { AccountId, Compact, u32 } from "@palletsim/storage"
import { Balances } from "../../balances/index.js"
import { BoundedCall, boundedHash } from "../../frame/bounded.js"
import type { CallBuilder } from "../../frame/call.js"
import { ensure, fail } from "../../frame/failure.js"
import { ensureOrigin, ensureRoot, ensureSigned } from "../../frame/origin.js"
import { Balance } from "../../frame/types.js"
import type { Sections } from "../definition.js"
import { clearMetadata } from "../metadata.js"
import { ensureNotBlacklisted, slashBackers } from "../proposals.js"

export const publicCalls = (call: CallBuilder<Sections>) => ({
  /** Queues a call for a referendum, against a deposit. Nothing checks that its preimage exists. */
  propose: call(
    {
      index: 0,
      args: { proposal: BoundedCall, value: Compact(Balance) },
      weight: ({ weights }) => weights.propose(),
    },
    (pallet, origin, { proposal, value }) => {
      const { storage, config, constants, errors } = pallet
      const who = pallet
        .resolve(AccountId)
        .check(ensureOrigin(config.SubmitOrigin, origin, pallet), "What SubmitOrigin yielded")
      ensure(
        value >= constants.MinimumDeposit,
        errors.ValueLow,
        () => `the deposit is ${value}, but MinimumDeposit is ${constants.MinimumDeposit}`,
      )
      const waiting = storage.PublicProps.decodeLen() ?? 0
      ensure(
        waiting < constants.MaxProposals,
        errors.TooMany,
        () => `${waiting} proposals are waiting, and MaxProposals is ${constants.MaxProposals}`,
      )
      ensureNotBlacklisted(pallet, boundedHash(proposal))
      pallet.use(Balances).reserve(who, value)
      const proposal_index = storage.PublicPropCount.get()
      storage.DepositOf.insert(proposal_index, [[who].slice(0, constants.MaxDeposits), value])
      storage.PublicPropCount.put((proposal_index + 1) >>> 0)
      storage.PublicProps.tryAppend([proposal_index, proposal, who])
      pallet.emit.Proposed({ proposal_index, deposit: value })
    },
  ),

  /** Backs a public proposal with the same deposit as its proposer's. An account may do so many times. */
  second: call(
    { index: 1, args: { proposal: Compact(u32) }, weight: ({ weights }) => weights.second() },
    ({ storage, constants, errors, emit, use }, origin, { proposal }) => {
      const seconder = ensureSigned(origin)
      const [backers, deposit] =
        storage.DepositOf.get(proposal) ??
        fail(errors.ProposalMissing, () => `no public proposal ${proposal} is waiting`)
      ensure(
        backers.length < constants.MaxDeposits,
        errors.TooMany,
        () => `proposal ${proposal} has ${backers.length} deposits, which is MaxDeposits`,
      )
      use(Balances).reserve(seconder, deposit)
      storage.DepositOf.insert(proposal, [[...backers, seconder], deposit])
      emit.Seconded({ seconder, prop_index: proposal })
    },
  ),

  /** Empties the public queue, for root. The deposits stay reserved. */
  clear_public_proposals: call(
    { index: 12, weight: ({ weights }) => weights.clear_public_proposals() },
    ({ storage }, origin) => {
      ensureRoot(origin)
      storage.PublicProps.kill()
    },
  ),

  /** Removes a public proposal, and slashes its deposits. It succeeds for an unknown index too. */
  cancel_proposal: call(
    { index: 17, args: { prop_index: Compact(u32) }, weight: ({ weights }) => weights.cancel_proposal() },
    (pallet, origin, { prop_index }) => {
      const { PublicProps } = pallet.storage
      ensureOrigin(pallet.config.CancelProposalOrigin, origin, pallet)
      PublicProps.put(PublicProps.get().filter(([index]) => index !== prop_index))
      slashBackers(pallet, prop_index)
      pallet.emit.ProposalCanceled({ prop_index })
      clearMetadata(pallet, { type: "Proposal", value: prop_index })
    },
  ),
})
