/** Taking a proposal through a whole referendum. */
import {
  type Call,
  type Caller,
  currentBlock,
  describeCaller,
  describeShare,
  enactmentBlock,
  enactmentName,
  findTrack,
  type OngoingReferendum,
  type Outcome,
  Preimage,
  Referenda,
  Scheduler,
  signedOrigin,
  type Tagged,
  type Track,
  withNames,
} from "@palletsim/pallets"
import { type AccountId, printable } from "@palletsim/storage"
import { awaitTask } from "../enactment.js"
import type { Ballot, Proposal } from "./ballot.js"
import { measuresOf } from "./status.js"
import { fieldOf, waitForEnd } from "./wait.js"

/** `pass`'s arguments, checked. */
export interface Plan {
  readonly proposal: Proposal
  readonly origin: Caller
  readonly voters: readonly AccountId[] | undefined
  readonly proposer: AccountId | undefined
  readonly conviction: unknown
  readonly enactment: unknown
}

/** The referendum that was opened. */
interface Opened {
  readonly index: number
  readonly status: OngoingReferendum
  readonly track: Track
}

function giveUp({ pallet }: Ballot, why: string, cause?: unknown): never {
  throw new Error(
    printable(withNames(`${pallet.name} did not enact the proposal, and nothing is kept: ${why}`)),
    { cause },
  )
}

function send(ballot: Ballot, who: AccountId, call: Call, problem: string): void {
  const { error } = ballot.instance.dispatcher.dispatch(signedOrigin(who), call, false)
  if (error) giveUp(ballot, `${problem} (${error})`, error)
}

function open(ballot: Ballot, plan: Plan): Opened {
  const { name, storage, config, constants, use } = ballot.context
  const { proposal, origin } = plan
  const id = use(Referenda, name).trackFor(origin)
  const track = id === undefined ? undefined : findTrack(constants.Tracks, id)
  if (id === undefined || !track) {
    const names = constants.Tracks.map(([, each]) => each.name).join(", ")
    giveUp(ballot, `the origin ${describeCaller(origin)} has no track; give { origin } for one of ${names}`)
  }
  const voters = plan.voters ?? ballot.usualVoters(id)
  const proposer = plan.proposer ?? voters[0] ?? ballot.usualVoters(id)[0]
  if (proposer === undefined) giveUp(ballot, `there is nobody to give it support: ${ballot.whyNoVoters(id)}`)

  if (proposal.preimage && !use(Preimage, config.Preimages).have(proposal.bounded)) {
    const note = ballot.call(config.Preimages, "note_preimage", { bytes: proposal.preimage })
    send(ballot, proposer, note, `${proposer} could not note the preimage`)
  }
  const index = storage.ReferendumCount.get()
  const submit = ballot.submit(proposal, origin, plan.enactment)
  send(
    ballot,
    proposer,
    submit,
    `${proposer} could not submit it, with a submission deposit of ${constants.SubmissionDeposit}`,
  )
  const pay = ballot.call(name, "place_decision_deposit", { index })
  send(ballot, proposer, pay, `${proposer} could not pay the decision deposit of track ${track.name}`)
  for (const who of voters)
    send(ballot, who, ballot.vote(index, who, true, plan.conviction), `${who} could not vote`)

  const referendum = storage.ReferendumInfoFor.get(index)
  if (referendum?.type !== "Ongoing") giveUp(ballot, `it ended at once, as ${referendum?.type}`)
  return { index, status: referendum.value, track }
}

function whyRejected(ballot: Ballot, { status, track }: Opened, event: Tagged): string {
  const deciding = { since: currentBlock(ballot.context) - track.decision_period, confirming: undefined }
  const measures = measuresOf(ballot, {
    track: status.track,
    tally: fieldOf(event, "tally") as object,
    deciding,
  })
  const lacking = Object.entries(measures)
    .filter(([, { actual, needed }]) => actual < needed)
    .map(
      ([what, { actual, needed }]) =>
        `${what} (it had ${describeShare(actual)}, and needed ${describeShare(needed)})`,
    )
  return `it was rejected on track ${track.name} for lack of ${lacking.join(" and ")}`
}

function whyStuck({ context: { storage } }: Ballot, { index, status, track }: Opened): string {
  const referendum = storage.ReferendumInfoFor.get(index)
  if (referendum?.type !== "Ongoing" || !referendum.value.in_queue)
    return "its alarm never rang; the scheduler's agenda may have been full, or the scheduler may count other blocks"
  const isListed = storage.TrackQueue.get(status.track).some(([other]) => other === index)
  const places = `${storage.DecidingCount.get(status.track)} of its ${track.max_deciding} places are taken`
  return `there was no room on track ${track.name}: ${isListed ? `${places}, and none came free` : "its queue was full"}`
}

function confirm(ballot: Ballot, opened: Opened): void {
  const end = waitForEnd(ballot, opened.index, opened.status)
  if (end === "stopped")
    giveUp(
      ballot,
      `its BlockNumberProvider stays at block ${currentBlock(ballot.context)} while the chain advances`,
    )
  if (end === "late") giveUp(ballot, whyStuck(ballot, opened))
  if (end.type === "Rejected") giveUp(ballot, whyRejected(ballot, opened, end))
  if (end.type !== "Confirmed") giveUp(ballot, `it ended as ${end.type}`)
}

function enact(ballot: Ballot, { index, status, track }: Opened): Outcome {
  const { context } = ballot
  const { Scheduler: scheduler } = context.config
  const id = enactmentName(index)
  const when = enactmentBlock(status, track, currentBlock(context), context.blocks)
  if (context.use(Scheduler, scheduler).storage.Lookup.get(id)?.[0] !== when) {
    const causes = `the agenda of block ${when} was full, or another instance's referendum ${index} had the task's name`
    giveUp(ballot, `it was approved, but could not be scheduled: ${causes}`)
  }
  const outcome = awaitTask(ballot.instance, scheduler, id)
  return typeof outcome === "string" ? giveUp(ballot, `it was approved, but ${outcome}`) : outcome
}

/** It leaves undoing what it did, if it throws, to its caller. */
export function pass(ballot: Ballot, plan: Plan): Outcome & { readonly index: number } {
  const opened = open(ballot, plan)
  confirm(ballot, opened)
  return Object.assign(enact(ballot, opened), { index: opened.index })
}
