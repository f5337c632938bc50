import type { Claims } from "../frame/claims.js"
import { invariant } from "../frame/hooks.js"
import type { TreasuryContext } from "./definition.js"

export function checkCounts({ storage }: Pick<TreasuryContext, "storage">): void {
  const [proposals, spends] = [storage.ProposalCount.get(), storage.SpendCount.get()]
  for (const index of storage.Proposals.iterKeys())
    invariant(index < proposals, () => `there is a proposal ${index}, but ProposalCount is ${proposals}`)
  for (const [index, { valid_from, expire_at }] of storage.Spends.iter()) {
    invariant(index < spends, () => `there is a spend ${index}, but SpendCount is ${spends}`)
    // `spend` itself makes the two equal for one that is valid from the last block there is.
    invariant(
      valid_from <= expire_at,
      () => `spend ${index} expires at block ${expire_at}, before it is valid at ${valid_from}`,
    )
  }
}

export function tryState(pallet: TreasuryContext): void {
  const { Approvals, Proposals } = pallet.storage
  checkCounts(pallet)
  for (const index of Approvals.get())
    invariant(Proposals.containsKey(index), () => `${index} is in Approvals, but not in Proposals`)
}

export function claims({ storage }: TreasuryContext, claim: Claims): void {
  for (const { proposer, bond } of storage.Proposals.iterValues())
    if (bond > 0n) claim.reserve(proposer, bond)
}
