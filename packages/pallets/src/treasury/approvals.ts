/** Proposals, and the queue in which the approved ones wait for a spend period. */
import type { AccountId } from "@palletsim/storage"
import { ensure } from "../frame/failure.js"
import type { TreasuryContext } from "./definition.js"

export interface Proposal {
  readonly proposer: AccountId
  readonly value: bigint
  readonly beneficiary: AccountId
  readonly bond: bigint
}

/** Gives the new proposal's index. */
export function addProposal({ storage }: Pick<TreasuryContext, "storage">, proposal: Proposal): number {
  const index = storage.ProposalCount.get()
  storage.Proposals.insert(index, proposal)
  storage.ProposalCount.put((index + 1) >>> 0)
  return index
}

export function approve(
  pallet: Pick<TreasuryContext, "storage" | "errors" | "constants">,
  index: number,
): void {
  ensure(
    pallet.storage.Approvals.tryAppend(index),
    pallet.errors.TooManyApprovals,
    () => `${pallet.constants.MaxApprovals} proposals are waiting already, which is MaxApprovals`,
  )
}
