/** Opening a referendum, finding it again, and stopping it early. */
import { AccountId, deepFreeze, describeInput, type Hash, Option } from "@palletsim/storage"
import { currentBlock } from "../frame/block-number.js"
import { type Bounded, lookupHash, lookupLen } from "../frame/bounded.js"
import { ensure, fail } from "../frame/failure.js"
import { describeCaller, ensureOrigin, type Origin } from "../frame/origin.js"
import type { Caller } from "../frame/types.js"
import { Preimage } from "../preimage/index.js"
import { alarmFor, clearAlarm, freePlaceSoon } from "./alarms.js"
import { type ReferendaContext, voteTallyOf } from "./definition.js"
import { takeDeposit } from "./deposits.js"
import { type Draft, describeState, draftOf, type Ongoing } from "./referendum.js"
import { describeTracks, findTrack, type Track, TrackId } from "./tracks.js"

const MaybeTrack = Option(TrackId)

export function ensureOngoing({ storage, errors }: ReferendaContext, index: number): Draft {
  const referendum = storage.ReferendumInfoFor.get(index)
  ensure(
    referendum?.type === "Ongoing",
    errors.NotOngoing,
    () => `referendum ${index} ${describeState(referendum)}`,
  )
  return draftOf(referendum.value)
}

export const ensureTrack = (
  { constants: { Tracks }, errors }: ReferendaContext,
  id: number,
  error: "NoTrack" | "BadTrack",
): Track =>
  findTrack(Tracks, id) ??
  fail(errors[error], () => `there is no track ${id}; the tracks are ${describeTracks(Tracks)}`)

export const trackFor = ({ name, config, constants }: ReferendaContext, origin: Caller): number | undefined =>
  MaybeTrack.check(config.TrackFor(deepFreeze(origin), constants.Tracks), `What ${name}'s TrackFor returned`)

/** The account that `SubmitOrigin` finds behind the origin. */
export function ensureSubmitter(pallet: ReferendaContext, origin: Origin, proposalOrigin: Caller): AccountId {
  const { SubmitOrigin } = pallet.config
  const rule = typeof SubmitOrigin === "function" ? SubmitOrigin(deepFreeze(proposalOrigin)) : SubmitOrigin
  if (typeof rule?.match !== "function")
    throw new TypeError(`${pallet.name}'s SubmitOrigin must give an origin rule, got ${describeInput(rule)}`)
  return pallet
    .resolve(AccountId)
    .check(ensureOrigin(rule, origin, pallet), `The account from ${pallet.name}'s SubmitOrigin`)
}

const preimageLength = ({ use, config }: ReferendaContext, hash: Hash) =>
  use(Preimage, config.Preimages).len(hash)

/** A preimage that is not there yet passes, and nothing looks again before the enactment. */
export function ensureLength(pallet: ReferendaContext, proposal: Bounded): void {
  const hash = lookupHash(proposal)
  const stored = hash && preimageLength(pallet, hash)
  ensure(
    stored === undefined || stored === lookupLen(proposal),
    pallet.errors.PreimageStoredWithDifferentLength,
    () => `the proposal counts as ${lookupLen(proposal)} bytes, but its preimage has ${stored}`,
  )
}

export function open(
  pallet: ReferendaContext,
  who: AccountId,
  { origin, proposal, enactment }: Pick<Ongoing, "origin" | "proposal" | "enactment">,
): void {
  const { storage, constants, errors } = pallet
  const track =
    trackFor(pallet, origin) ??
    fail(
      errors.NoTrack,
      () =>
        `the origin ${describeCaller(origin)} has no track; the tracks are ${describeTracks(constants.Tracks)}`,
    )
  const submission_deposit = takeDeposit(pallet, who, constants.SubmissionDeposit)
  const index = storage.ReferendumCount.get()
  storage.ReferendumCount.put((index + 1) >>> 0)
  const submitted = currentBlock(pallet)
  const value: Ongoing = {
    track,
    origin,
    proposal,
    enactment,
    submitted,
    submission_deposit,
    decision_deposit: undefined,
    deciding: undefined,
    tally: voteTallyOf(pallet).emptyTally(),
    in_queue: false,
    alarm: alarmFor(pallet, index, pallet.blocks.saturate(submitted + constants.UndecidingTimeout)),
  }
  storage.ReferendumInfoFor.insert(index, { type: "Ongoing", value })
  pallet.emit.Submitted({ index, track, proposal })
}

/** What `cancel` and `kill` share. The referendum's entry in a queue stays, and is passed over later. */
export function stop(pallet: ReferendaContext, index: number): Ongoing {
  const status = ensureOngoing(pallet, index)
  clearAlarm(pallet, status)
  if (status.deciding || !pallet.config.freesOnlyOwnPlace) freePlaceSoon(pallet, status.track)
  return status
}

export function ensureSubmittedBy(
  { errors }: ReferendaContext,
  index: number,
  status: Ongoing,
  who: AccountId,
): void {
  const submitter = status.submission_deposit.who
  ensure(
    who === submitter,
    errors.NoPermission,
    () => `${submitter} submitted referendum ${index}, not ${who}`,
  )
}

export function setMetadata(pallet: ReferendaContext, index: number, hash: Hash): void {
  const isNoted = preimageLength(pallet, hash) !== undefined
  ensure(isNoted, pallet.errors.PreimageNotExist, () => `no preimage has the hash ${hash}`)
  pallet.storage.MetadataOf.insert(index, hash)
  pallet.emit.MetadataSet({ index, hash })
}

export function clearMetadata({ storage, emit }: ReferendaContext, index: number): void {
  const hash = storage.MetadataOf.take(index)
  if (hash !== undefined) emit.MetadataCleared({ index, hash })
}
