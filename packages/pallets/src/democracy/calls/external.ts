/** The external proposal, which a council tables and a technical committee may hurry or veto. */
import { AccountId, Hash } from "@palletsim/storage"
import { binarySearch } from "../../frame/binary-search.js"
import { BoundedCall, boundedHash } from "../../frame/bounded.js"
import type { CallBuilder } from "../../frame/call.js"
import { ensure, FrameError, fail } from "../../frame/failure.js"
import { describeCaller, ensureOrigin, matchOrigin, type Origin } from "../../frame/origin.js"
import { BlockNumber } from "../../frame/types.js"
import type { DemocracyContext, Sections } from "../definition.js"
import { EXTERNAL, passMetadataOn } from "../metadata.js"
import { dropExternal, ensureNotBlacklisted } from "../proposals.js"
import { startReferendum } from "../referenda.js"

const args = { proposal: BoundedCall }

const otherHash = (waiting: Hash, given: Hash) => () =>
  `the external proposal has the hash ${waiting}, not ${given}`

function ensureMayHurry(pallet: DemocracyContext, origin: Origin, period: number): void {
  const { config, constants, errors } = pallet
  const least = constants.FastTrackVotingPeriod
  const isInstant = period < least
  if (!isInstant && matchOrigin(config.FastTrackOrigin, origin, pallet)) return
  ensure(matchOrigin(config.InstantOrigin, origin, pallet), FrameError.BadOrigin, () => {
    const wanted = isInstant
      ? `${config.InstantOrigin.wanted} for a vote of under ${least} blocks`
      : config.FastTrackOrigin.wanted
    return `the origin must be ${wanted}, but is ${describeCaller(origin.caller)}`
  })
  ensure(
    constants.InstantAllowed,
    errors.InstantNotAllowed,
    () =>
      `InstantAllowed is false, so it takes ${config.FastTrackOrigin.wanted} and at least ${least} blocks`,
  )
}

export const externalCalls = (call: CallBuilder<Sections>) => ({
  /** Tables the external proposal, to need more ayes the fewer vote. It cannot be fast-tracked. */
  external_propose: call(
    { index: 4, args, weight: ({ weights }) => weights.external_propose() },
    (pallet, origin, { proposal }) => {
      ensureOrigin(pallet.config.ExternalOrigin, origin, pallet)
      ensure(!pallet.storage.NextExternal.exists(), pallet.errors.DuplicateProposal)
      ensureNotBlacklisted(pallet, boundedHash(proposal))
      pallet.storage.NextExternal.put([proposal, { type: "SuperMajorityApprove", value: undefined }])
    },
  ),

  /** Tables the external proposal, for a simple majority. It replaces one that waits, and ignores the blacklist. */
  external_propose_majority: call(
    { index: 5, args, weight: ({ weights }) => weights.external_propose_majority() },
    (pallet, origin, { proposal }) => {
      ensureOrigin(pallet.config.ExternalMajorityOrigin, origin, pallet)
      pallet.storage.NextExternal.put([proposal, { type: "SimpleMajority", value: undefined }])
    },
  ),

  /** As `external_propose_majority`, but the proposal needs fewer ayes the fewer vote. */
  external_propose_default: call(
    { index: 6, args, weight: ({ weights }) => weights.external_propose_default() },
    (pallet, origin, { proposal }) => {
      ensureOrigin(pallet.config.ExternalDefaultOrigin, origin, pallet)
      pallet.storage.NextExternal.put([proposal, { type: "SuperMajorityAgainst", value: undefined }])
    },
  ),

  /** Starts the external proposal's referendum now, with a voting period and a delay of its own. */
  fast_track: call(
    {
      index: 7,
      args: { proposal_hash: Hash, voting_period: BlockNumber, delay: BlockNumber },
      weight: ({ weights }) => weights.fast_track(),
    },
    (pallet, origin, { proposal_hash, voting_period, delay }) => {
      const { storage, errors } = pallet
      ensureMayHurry(pallet, origin, voting_period)
      ensure(voting_period > 0, errors.VotingPeriodLow)
      const [proposal, threshold] =
        storage.NextExternal.take() ?? fail(errors.ProposalMissing, () => "no external proposal is waiting")
      ensure(
        threshold.type !== "SuperMajorityApprove",
        errors.NotSimpleMajority,
        () => "what external_propose tabled cannot be fast-tracked; table it with external_propose_majority",
      )
      const hash = boundedHash(proposal)
      ensure(hash === proposal_hash, errors.InvalidHash, otherHash(hash, proposal_hash))
      passMetadataOn(pallet, EXTERNAL, startReferendum(pallet, { proposal, threshold, delay }, voting_period))
    },
  ),

  /** Removes the external proposal, and bars it for `CooloffPeriod`, even if it was blacklisted for good. */
  veto_external: call(
    { index: 8, args: { proposal_hash: Hash }, weight: ({ weights }) => weights.veto_external() },
    (pallet, origin, { proposal_hash }) => {
      const { storage, config, constants, errors } = pallet
      const who = pallet
        .resolve(AccountId)
        .check(ensureOrigin(config.VetoOrigin, origin, pallet), "What VetoOrigin yielded")
      const [proposal] = storage.NextExternal.get() ?? fail(errors.NoProposal)
      const hash = boundedHash(proposal)
      ensure(hash === proposal_hash, errors.ProposalMissing, otherHash(hash, proposal_hash))
      const vetoers = storage.Blacklist.get(hash)?.[1] ?? []
      const { isFound, at } = binarySearch(vetoers, (other) => (other < who ? -1 : other > who ? 1 : 0))
      ensure(!isFound, errors.AlreadyVetoed, () => `${who} has vetoed ${hash} once already`)
      ensure(
        vetoers.length < constants.MaxBlacklisted,
        errors.TooMany,
        () => `${vetoers.length} accounts have vetoed ${hash}, which is MaxBlacklisted`,
      )
      const until = pallet.blocks.saturate(pallet.blockNumber() + constants.CooloffPeriod)
      storage.Blacklist.insert(hash, [until, vetoers.toSpliced(at, 0, who)])
      pallet.emit.Vetoed({ who, proposal_hash, until })
      dropExternal(pallet)
    },
  ),
})
