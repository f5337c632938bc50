import type { AccountId } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { checkNamedPallet, checkOriginRules } from "../frame/config.js"
import { invariant } from "../frame/hooks.js"
import { BurnFunds, checkOnUnbalanced, type OnUnbalanced } from "../frame/on-unbalanced.js"
import { EnsureNever, EnsureRoot, EnsureSigned, type OriginRule } from "../frame/origin.js"
import { Preimage } from "../preimage/index.js"
import { Scheduler } from "../scheduler/index.js"
import type { DemocracyContext } from "./definition.js"

interface Rules {
  /** Who may call `external_propose`. */
  readonly ExternalOrigin: OriginRule
  /** Who may call `external_propose_majority`. */
  readonly ExternalMajorityOrigin: OriginRule
  /** Who may call `external_propose_default`. */
  readonly ExternalDefaultOrigin: OriginRule
  /** Who may call `propose`. It yields the account that pays the deposit. */
  readonly SubmitOrigin: OriginRule<AccountId>
  /** Who may call `fast_track` for a vote of at least `FastTrackVotingPeriod`. */
  readonly FastTrackOrigin: OriginRule
  /** Who may call `fast_track` for a vote of any length, if `InstantAllowed`. */
  readonly InstantOrigin: OriginRule
  /** Who may call `emergency_cancel`. */
  readonly CancellationOrigin: OriginRule
  /** Who may call `blacklist`. */
  readonly BlacklistOrigin: OriginRule
  /** Who may call `cancel_proposal`. */
  readonly CancelProposalOrigin: OriginRule
  /** Who may call `veto_external`. It yields the account, which may veto each proposal once. */
  readonly VetoOrigin: OriginRule<AccountId>
}

export interface Config extends Rules {
  /** The instance of Scheduler that enacts what passes. */
  readonly Scheduler: string
  /** The instance of Preimage that metadata is kept in. */
  readonly Preimages: string
  /** Where the deposits of cancelled and blacklisted proposals go. */
  readonly Slash: OnUnbalanced
}

const rules: Rules = {
  ExternalOrigin: EnsureRoot,
  ExternalMajorityOrigin: EnsureRoot,
  ExternalDefaultOrigin: EnsureRoot,
  SubmitOrigin: EnsureSigned,
  FastTrackOrigin: EnsureRoot,
  InstantOrigin: EnsureRoot,
  CancellationOrigin: EnsureRoot,
  BlacklistOrigin: EnsureRoot,
  CancelProposalOrigin: EnsureRoot,
  VetoOrigin: EnsureNever,
}

export const config: Config = { Scheduler: "Scheduler", Preimages: "Preimage", ...rules, Slash: BurnFunds }

export function integrityTest(pallet: DemocracyContext): void {
  pallet.use(Balances)
  checkNamedPallet(pallet, "Scheduler", Scheduler)
  checkNamedPallet(pallet, "Preimages", Preimage)
  checkOriginRules(pallet.config, Object.keys(rules) as (keyof Rules)[])
  checkOnUnbalanced(pallet, "Slash", pallet.config.Slash)
  invariant(
    pallet.constants.LaunchPeriod > 0,
    "LaunchPeriod must not be zero, since each block is divided by it",
  )
}
