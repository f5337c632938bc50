/** The two queues that feed referenda: the public's proposals, and the one external proposal. */
import type { Hash } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { ensure } from "../frame/failure.js"
import { onUnbalanced } from "../frame/on-unbalanced.js"
import type { DemocracyContext } from "./definition.js"
import { clearMetadata, EXTERNAL, passMetadataOn } from "./metadata.js"
import { startReferendum } from "./referenda.js"

export function ensureNotBlacklisted(
  { storage, errors, blockNumber, blocks }: DemocracyContext,
  hash: Hash,
): void {
  const [until = 0] = storage.Blacklist.get(hash) ?? []
  const now = blockNumber()
  ensure(now >= until, errors.ProposalBlacklisted, () =>
    until === blocks.max
      ? `${hash} is blacklisted for good`
      : `${hash} was vetoed, and cannot be proposed before block ${until}; it is ${now}`,
  )
}

/** All the deposits behind a public proposal. */
export function backingFor({ storage, amounts }: DemocracyContext, index: number): bigint | undefined {
  const deposits = storage.DepositOf.get(index)
  return deposits && amounts.saturatingMul(deposits[1], BigInt(deposits[0].length))
}

export function slashBackers(pallet: DemocracyContext, index: number): void {
  const [backers, deposit] = pallet.storage.DepositOf.take(index) ?? [[], 0n]
  for (const who of backers)
    onUnbalanced(pallet, pallet.config.Slash, pallet.use(Balances).slashReserved(who, deposit))
}

export function dropExternal(pallet: DemocracyContext): void {
  pallet.storage.NextExternal.kill()
  clearMetadata(pallet, EXTERNAL)
}

function launchExternal(pallet: DemocracyContext): boolean {
  const { storage, constants } = pallet
  const waiting = storage.NextExternal.take()
  if (!waiting) return false
  const [proposal, threshold] = waiting
  storage.LastTabledWasExternal.put(true)
  pallet.emit.ExternalTabled()
  const terms = { proposal, threshold, delay: constants.EnactmentPeriod }
  passMetadataOn(pallet, EXTERNAL, startReferendum(pallet, terms, constants.VotingPeriod))
  return true
}

/** The best-backed proposal goes first, and of equals the last in the list. */
function launchPublic(pallet: DemocracyContext): boolean {
  const { storage, constants } = pallet
  const waiting = storage.PublicProps.get()
  const backing = waiting.map(([index]) => backingFor(pallet, index) ?? 0n)
  const at = backing.reduce((best, amount, i) => (amount >= (backing[best] ?? 0n) ? i : best), 0)
  const [winner, last] = [waiting[at], waiting.at(-1)]
  if (!winner || !last) return false
  // The last proposal takes the winner's place, as Rust's `swap_remove` has it.
  storage.PublicProps.put(waiting.with(at, last).slice(0, -1))

  const [proposal_index, proposal] = winner
  const deposits = storage.DepositOf.take(proposal_index)
  if (!deposits) return true
  const [backers, deposit] = deposits
  for (const who of backers) pallet.use(Balances).unreserve(who, deposit)
  pallet.emit.Tabled({ proposal_index, deposit })
  const threshold = { type: "SuperMajorityApprove", value: undefined } as const
  const terms = { proposal, threshold, delay: constants.EnactmentPeriod }
  const referendum = startReferendum(pallet, terms, constants.VotingPeriod)
  passMetadataOn(pallet, { type: "Proposal", value: proposal_index }, referendum)
  return true
}

/** The queues take turns, and an empty one passes. Says whether either had a proposal. */
export const launchNext = (pallet: DemocracyContext): boolean =>
  pallet.storage.LastTabledWasExternal.take()
    ? launchPublic(pallet) || launchExternal(pallet)
    : launchExternal(pallet) || launchPublic(pallet)
