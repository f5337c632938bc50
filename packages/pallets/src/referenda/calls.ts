import { Hash, Option } from "@palletsim/storage"
import { currentBlock } from "../frame/block-number.js"
import { BoundedCall } from "../frame/bounded.js"
import type { CallBuilder } from "../frame/call.js"
import { fail } from "../frame/failure.js"
import { ensureOrigin, ensureRoot, ensureSigned, ensureSignedOrRoot } from "../frame/origin.js"
import { PollIndex } from "../frame/polls.js"
import { OriginCaller } from "../frame/types.js"
import { DispatchTime } from "../scheduler/definition.js"
import { moveAlarm } from "./alarms.js"
import { depositWeight, heaviestRelease, nudgeWeight } from "./branches.js"
import type { Sections } from "./definition.js"
import { refundDecisionDeposit, refundSubmissionDeposit, slashDeposit, takeDeposit } from "./deposits.js"
import {
  clearMetadata,
  ensureLength,
  ensureOngoing,
  ensureSubmittedBy,
  ensureSubmitter,
  ensureTrack,
  open,
  setMetadata,
  stop,
} from "./lifecycle.js"
import { dequeue } from "./queue.js"
import { ended } from "./referendum.js"
import { beginDeciding, service } from "./service.js"
import { TrackId } from "./tracks.js"
import type { Version } from "./version.js"

export const calls = (call: CallBuilder<Sections>, version: Version) => ({
  /** Opens a referendum on the track of `proposal_origin`. Nothing checks that this origin may make the call. */
  submit: call(
    {
      index: 0,
      args: { proposal_origin: OriginCaller, proposal: BoundedCall, enactment_moment: DispatchTime },
      weight: ({ weights }) => weights.submit(),
    },
    (pallet, origin, { proposal_origin, proposal, enactment_moment }) => {
      const who = ensureSubmitter(pallet, origin, proposal_origin)
      if (version.checksPreimageLength) ensureLength(pallet, proposal)
      open(pallet, who, { origin: proposal_origin, proposal, enactment: enactment_moment })
    },
  ),

  /** Pays the deposit without which a referendum is never decided. Any account may. */
  place_decision_deposit: call(
    { index: 1, args: { index: PollIndex }, weight: ({ weights }) => depositWeight.declared(weights) },
    (pallet, origin, { index }) => {
      const who = ensureSigned(origin)
      const status = ensureOngoing(pallet, index)
      const paid = status.decision_deposit
      if (paid)
        fail(
          pallet.errors.HasDeposit,
          () => `${paid.who} has paid the decision deposit of referendum ${index} already`,
        )
      const amount = ensureTrack(pallet, status.track, "NoTrack").decision_deposit
      status.decision_deposit = takeDeposit(pallet, who, amount)
      const { referendum, branch } = service(pallet, index, status)
      pallet.storage.ReferendumInfoFor.insert(index, referendum)
      pallet.emit.DecisionDepositPlaced({ index, who, amount })
      return { weight: depositWeight.of(pallet.weights, branch) }
    },
  ),

  /** Gives an ended referendum's decision deposit back to the account that paid it. */
  refund_decision_deposit: call(
    { index: 2, args: { index: PollIndex }, weight: ({ weights }) => weights.refund_decision_deposit() },
    (pallet, origin, { index }) => {
      ensureSignedOrRoot(origin)
      refundDecisionDeposit(pallet, index)
    },
  ),

  /** Ends a referendum, and leaves both deposits to be refunded. */
  cancel: call(
    { index: 3, args: { index: PollIndex }, weight: ({ weights }) => weights.cancel() },
    (pallet, origin, { index }) => {
      ensureOrigin(pallet.config.CancelOrigin, origin, pallet)
      const status = stop(pallet, index)
      pallet.emit.Cancelled({ index, tally: status.tally })
      pallet.storage.ReferendumInfoFor.insert(index, ended("Cancelled", currentBlock(pallet), status))
    },
  ),

  /** Ends a referendum, and slashes both deposits. */
  kill: call(
    { index: 4, args: { index: PollIndex }, weight: ({ weights }) => weights.kill() },
    (pallet, origin, { index }) => {
      ensureOrigin(pallet.config.KillOrigin, origin, pallet)
      const { tally, submission_deposit, decision_deposit } = stop(pallet, index)
      pallet.emit.Killed({ index, tally })
      slashDeposit(pallet, submission_deposit)
      if (decision_deposit) slashDeposit(pallet, decision_deposit)
      clearMetadata(pallet, index)
      pallet.storage.ReferendumInfoFor.insert(index, { type: "Killed", value: currentBlock(pallet) })
    },
  ),

  /** Moves a referendum on, if it is due to. This is what an alarm calls, as root. */
  nudge_referendum: call(
    { index: 5, args: { index: PollIndex }, weight: ({ weights }) => nudgeWeight.declared(weights) },
    (pallet, origin, { index }) => {
      ensureRoot(origin)
      const status = ensureOngoing(pallet, index)
      // The alarm is taken to be what made this call, so it is forgotten rather than cancelled.
      status.alarm = undefined
      const { referendum, hasChanged, branch } = service(pallet, index, status)
      if (hasChanged) pallet.storage.ReferendumInfoFor.insert(index, referendum)
      return { weight: nudgeWeight.of(pallet.weights, branch) }
    },
  ),

  /** Frees a place on a track, for the queued referendum with the most ayes. An alarm calls it, as root. */
  one_fewer_deciding: call(
    { index: 6, args: { track: TrackId }, weight: ({ weights }) => heaviestRelease(weights) },
    (pallet, origin, { track: id }) => {
      const { storage, weights } = pallet
      ensureRoot(origin)
      const track = ensureTrack(pallet, id, "BadTrack")
      const next = dequeue(pallet, id)
      if (!next) {
        storage.DecidingCount.insert(id, Math.max(storage.DecidingCount.get(id) - 1, 0))
        return { weight: weights.one_fewer_deciding_queue_empty() }
      }
      const { index } = next
      const status = { ...next.status }
      const { passes, alarm } = beginDeciding(pallet, { index, status, track, now: currentBlock(pallet) })
      moveAlarm(pallet, index, status, alarm)
      storage.ReferendumInfoFor.insert(index, { type: "Ongoing", value: status })
      return { weight: passes ? weights.one_fewer_deciding_passing() : weights.one_fewer_deciding_failing() }
    },
  ),

  /** Gives the submission deposit back, if the referendum was approved or cancelled. Otherwise it stays reserved for ever. */
  refund_submission_deposit: call(
    { index: 7, args: { index: PollIndex }, weight: ({ weights }) => weights.refund_submission_deposit() },
    (pallet, origin, { index }) => {
      ensureSignedOrRoot(origin)
      refundSubmissionDeposit(pallet, index)
    },
  ),

  /** Lets the submitter name a preimage that describes the referendum. Once it has ended, anyone may clear that. */
  set_metadata: call(
    {
      index: 8,
      args: { index: PollIndex, maybe_hash: Option(Hash) },
      weight: ({ weights }, { maybe_hash }) =>
        maybe_hash ? weights.set_some_metadata() : weights.clear_metadata(),
    },
    (pallet, origin, { index, maybe_hash }) => {
      const who = ensureSigned(origin)
      const needsSubmitter =
        maybe_hash !== undefined || pallet.storage.ReferendumInfoFor.get(index)?.type === "Ongoing"
      if (needsSubmitter) ensureSubmittedBy(pallet, index, ensureOngoing(pallet, index), who)
      if (maybe_hash) setMetadata(pallet, index, maybe_hash)
      else clearMetadata(pallet, index)
    },
  ),
})
