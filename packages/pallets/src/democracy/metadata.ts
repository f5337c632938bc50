/** The hash of a preimage that describes a proposal, and follows it into its referendum. */
import { ensure, fail } from "../frame/failure.js"
import { ensureOrigin, ensureSigned, ensureSignedOrRoot, type Origin } from "../frame/origin.js"
import type { DemocracyContext } from "./definition.js"
import type { MetadataOwner } from "./types.js"

export const EXTERNAL: MetadataOwner = Object.freeze({ type: "External", value: undefined })

/** The rule that tables each kind of external proposal also describes it. */
const TABLED_BY = {
  SuperMajorityApprove: "ExternalOrigin",
  SimpleMajority: "ExternalMajorityOrigin",
  SuperMajorityAgainst: "ExternalDefaultOrigin",
} as const

export function clearMetadata({ storage, emit }: DemocracyContext, owner: MetadataOwner): void {
  const hash = storage.MetadataOf.take(owner)
  if (hash) emit.MetadataCleared({ owner, hash })
}

export function passMetadataOn(
  { storage, emit }: DemocracyContext,
  prev_owner: MetadataOwner,
  referendum: number,
): void {
  const hash = storage.MetadataOf.take(prev_owner)
  if (!hash) return
  const owner = { type: "Referendum", value: referendum } as const
  storage.MetadataOf.insert(owner, hash)
  emit.MetadataTransferred({ prev_owner, owner, hash })
}

/** Fails unless `origin` may set the metadata of `owner` or, if `clears`, remove it. */
export function ensureDescriber(
  pallet: DemocracyContext,
  origin: Origin,
  owner: MetadataOwner,
  clears: boolean,
): void {
  const { storage, config, errors } = pallet
  if (owner.type === "External") {
    const [, threshold] = storage.NextExternal.get() ?? fail(errors.NoProposal)
    ensureOrigin(config[TABLED_BY[threshold.type]], origin, pallet)
  } else if (owner.type === "Proposal") {
    const who = ensureSigned(origin)
    const [, , proposer] =
      storage.PublicProps.get().find(([index]) => index === owner.value) ??
      fail(errors.ProposalMissing, () => `no public proposal ${owner.value} is waiting`)
    ensure(
      who === proposer,
      errors.NoPermission,
      () => `proposal ${owner.value} is ${proposer}'s to describe`,
    )
  } else if (ensureSignedOrRoot(origin) !== undefined) {
    ensure(
      clears && storage.ReferendumInfoOf.get(owner.value)?.type !== "Ongoing",
      errors.NoPermission,
      () => `an account may only clear the metadata of referendum ${owner.value}, and only once it is over`,
    )
  }
}
