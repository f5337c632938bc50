/** What a motion costs its proposer: nothing, or a hold. */
import type { AccountId, Hash } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { min, saturatingAdd, saturatingMul } from "../frame/arithmetic.js"
import type { Context } from "../frame/context.js"
import { attempt } from "../frame/failure.js"
import { constant } from "../frame/setting.js"
import { HoldTicket } from "../frame/ticket.js"
import { Balance } from "../frame/types.js"
import { type CollectiveContext, HIDDEN, sections, storageWith } from "./definition.js"

type DepositCurve = (
  open: number,
  constants: { readonly ProposalDepositBase: bigint; readonly ProposalDepositFactor: bigint },
) => bigint

const linear: DepositCurve = (open, { ProposalDepositBase, ProposalDepositFactor }) =>
  saturatingAdd(ProposalDepositBase, saturatingMul(ProposalDepositFactor, BigInt(open)))

export const depositSections = {
  ...sections,
  config: {
    ...sections.config,
    /** The deposit for a motion when `open` others are open: by default the base, plus the factor for each. */
    ProposalDeposit: linear,
  },
  constants: {
    ...sections.constants,
    /** What proposing a motion holds when no other is open. */
    ProposalDepositBase: constant(Balance, 10_000_000_000_000n, HIDDEN),
    /** What it holds besides for each open motion. */
    ProposalDepositFactor: constant(Balance, 1_000_000_000_000n, HIDDEN),
  },
  storage: storageWith(HoldTicket),
}

/** The calls are the same for both kinds of collective; only this file tells them apart. */
const withDeposits = (pallet: CollectiveContext) =>
  "ProposalDeposit" in pallet.config ? (pallet as unknown as Context<typeof depositSections>) : undefined

/** The deposit for a new motion when `open` others are open. */
export function depositFor(collective: CollectiveContext, open: number): bigint {
  const pallet = withDeposits(collective)
  if (!pallet) return 0n
  const deposit = pallet.config.ProposalDeposit(open, pallet.constants)
  return min(Balance.check(deposit, "What ProposalDeposit returned"), pallet.amounts.max)
}

export function holdDeposit(collective: CollectiveContext, who: AccountId, hash: Hash, open: number): void {
  const pallet = withDeposits(collective)
  if (!pallet) return
  const amount = depositFor(collective, open)
  pallet.use(Balances).hold(pallet.holdReasons.ProposalSubmission, who, amount)
  // This replaces the record of an earlier motion for the same call, whose hold then stays for ever.
  if (amount > 0n) pallet.storage.CostOf.insert(hash, [who, amount])
}

/** Says whether there was a deposit. */
export function burnDeposit(pallet: CollectiveContext, proposal_hash: Hash): boolean {
  const cost = (withDeposits(pallet) ?? pallet).storage.CostOf.take(proposal_hash)
  if (!cost) return false
  const [who, amount] = cost
  const reason = pallet.holdReasons.ProposalSubmission
  if (amount !== undefined)
    attempt(() => pallet.use(Balances).burnHeld(reason, who, amount, "BestEffort", "Force"))
  pallet.emit.ProposalCostBurned({ proposal_hash, who })
  return true
}

export function releaseDeposit(pallet: CollectiveContext, proposal_hash: Hash): void {
  const cost = (withDeposits(pallet) ?? pallet).storage.CostOf.take(proposal_hash)
  if (!cost) return
  const [who, amount] = cost
  if (amount !== undefined)
    pallet.use(Balances).release(pallet.holdReasons.ProposalSubmission, who, amount, "BestEffort")
  pallet.emit.ProposalCostReleased({ proposal_hash, who })
}
