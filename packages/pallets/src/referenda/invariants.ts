import { type AnyType, describeInput } from "@palletsim/storage"
import type { Claims } from "../frame/claims.js"
import { checkNamedPallet, checkOriginRules } from "../frame/config.js"
import { invariant } from "../frame/hooks.js"
import { checkOnUnbalanced } from "../frame/on-unbalanced.js"
import { Preimage } from "../preimage/index.js"
import { Scheduler } from "../scheduler/index.js"
import { type ReferendaContext, voteTallyOf } from "./definition.js"
import { depositsOf } from "./referendum.js"
import { checkTracks, findTrack } from "./tracks.js"

export function integrityTest(pallet: ReferendaContext, Tally: AnyType): void {
  const { config } = pallet
  const { SubmitOrigin } = config
  checkTracks(pallet.constants.Tracks)
  checkNamedPallet(pallet, "Scheduler", Scheduler)
  checkNamedPallet(pallet, "Preimages", Preimage)
  checkOnUnbalanced(pallet, "Slash", config.Slash)
  checkOriginRules(config, ["CancelOrigin", "KillOrigin"])
  if (typeof SubmitOrigin !== "function") checkOriginRules({ SubmitOrigin }, ["SubmitOrigin"])
  for (const name of ["TrackFor", "BlockNumberProvider"] as const)
    invariant(
      typeof config[name] === "function",
      () => `${name} must be a function, got ${describeInput(config[name])}`,
    )
  const empty = voteTallyOf(pallet).emptyTally()
  try {
    Tally.check(empty as never)
  } catch (cause) {
    const advice = "Referenda goes with ConvictionVoting, and RankedReferenda with RankedCollective"
    throw new Error(`Tally names ${config.Tally}, whose tallies are of another kind: ${advice}`, { cause })
  }
}

function checkReferenda({ storage, constants }: ReferendaContext): void {
  const count = storage.ReferendumCount.get()
  let stored = 0
  for (const [index, { type, value }] of storage.ReferendumInfoFor.iter()) {
    stored++
    if (type !== "Ongoing") continue
    const { track, deciding, decision_deposit, in_queue } = value
    invariant(
      findTrack(constants.Tracks, track),
      () => `referendum ${index} is on track ${track}, which does not exist`,
    )
    invariant(!(deciding && in_queue), () => `referendum ${index} is both deciding and queued`)
    invariant(
      decision_deposit || !(deciding || in_queue),
      () => `referendum ${index} is deciding or queued without a decision deposit`,
    )
    invariant(
      deciding?.confirming === undefined || deciding.since <= deciding.confirming,
      () => `referendum ${index} would be confirmed before its decision period began`,
    )
  }
  invariant(stored === count, () => `${stored} referenda are stored, but ReferendumCount is ${count}`)
  for (const index of storage.MetadataOf.iterKeys())
    invariant(
      storage.ReferendumInfoFor.containsKey(index),
      () => `there is metadata for referendum ${index}, which does not exist`,
    )
}

function checkQueues({ storage }: ReferendaContext): void {
  for (const [track, queue] of storage.TrackQueue.iter()) {
    for (const [place, [index, ayes]] of queue.entries()) {
      const referendum = storage.ReferendumInfoFor.get(index)
      invariant(
        referendum,
        () => `the queue of track ${track} lists referendum ${index}, which does not exist`,
      )
      invariant(
        referendum.type !== "Ongoing" || (referendum.value.in_queue && referendum.value.track === track),
        () => `the queue of track ${track} lists referendum ${index}, which does not wait there`,
      )
      invariant(
        (queue[place - 1]?.[1] ?? 0) <= ayes,
        () => `the queue of track ${track} is not in the order of its ayes`,
      )
    }
  }
}

export function tryState(pallet: ReferendaContext): void {
  checkReferenda(pallet)
  checkQueues(pallet)
}

export function claims({ storage }: ReferendaContext, claim: Claims): void {
  for (const referendum of storage.ReferendumInfoFor.iterValues())
    for (const { who, amount } of depositsOf(referendum)) claim.reserve(who, amount)
}
