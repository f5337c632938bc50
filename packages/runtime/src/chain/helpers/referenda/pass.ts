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
  lookupHash,
  type OngoingReferendum,
  type Outcome,
  Preimage,
  Referenda,
  Scheduler,
  signedOrigin,
  type Track,
  withNames,
} from "@palletsim/pallets"
import { type AccountId, printable } from "@palletsim/storage"
import type { Ballot, Proposal } from "./ballot.js"
import { measuresOf } from "./status.js"
import { type Arrival, fieldOf, waitFor, waitForEnd } from "./wait.js"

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

/** The scheduler may put a task off for lack of weight. It is given so many blocks to catch up. */
const SCHEDULER_GRACE = 1000

const TASK_ENDINGS = ["Dispatched", "CallUnavailable", "PermanentlyOverweight"]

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

function whyRejected(ballot: Ballot, { status, track }: Opened, { event }: Arrival): string {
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

const whyStopped = ({ context }: Ballot) =>
  `its BlockNumberProvider stays at block ${currentBlock(context)} while the chain advances`

function confirm(ballot: Ballot, opened: Opened): void {
  const end = waitForEnd(ballot, opened.index, opened.status)
  if (end === "stopped") giveUp(ballot, whyStopped(ballot))
  if (end === "late") giveUp(ballot, whyStuck(ballot, opened))
  if (end.event.type === "Rejected") giveUp(ballot, whyRejected(ballot, opened, end))
  if (end.event.type !== "Confirmed") giveUp(ballot, `it ended as ${end.event.type}`)
}

function enact(ballot: Ballot, { index, status, track }: Opened): Outcome & { readonly block: number } {
  const { context } = ballot
  const { Scheduler: scheduler } = context.config
  const id = enactmentName(index)
  const when = enactmentBlock(status, track, currentBlock(context))
  if (context.use(Scheduler, scheduler).storage.Lookup.get(id)?.[0] !== when) {
    const causes = `the agenda of block ${when} was full, or another instance's referendum ${index} had the task's name`
    giveUp(ballot, `it was approved, but could not be scheduled: ${causes}`)
  }
  const isOurs = (event: Arrival["event"]) => TASK_ENDINGS.includes(event.type) && fieldOf(event, "id") === id
  const end = waitFor(ballot, { pallet: scheduler, matches: isOurs }, when + SCHEDULER_GRACE)
  if (end === "stopped") giveUp(ballot, whyStopped(ballot))
  if (end === "late")
    giveUp(ballot, `it was approved, but the scheduler did not run its task of block ${when}`)
  const { event, run } = end
  if (event.type === "PermanentlyOverweight")
    giveUp(ballot, "it was approved, but the call is too heavy for any block")
  if (event.type === "CallUnavailable") {
    const hash = lookupHash(status.proposal)
    const problem = hash
      ? `the preimage ${hash} is not noted with that length, or is no call`
      : "its bytes are no call"
    giveUp(ballot, `it was approved, but ${problem}`)
  }
  // The scheduler announces each call that it runs, in order.
  const announced = run.events.filter(({ type, value }) => type === scheduler && value.type === "Dispatched")
  const outcome = run.inner[announced.findIndex(({ value }) => value === event)] as Outcome
  return Object.assign(outcome, { block: run.block })
}

export function pass(ballot: Ballot, plan: Plan) {
  const { store } = ballot.instance
  store.overlay.requireIdle("pass")
  const before = store.snapshot()
  try {
    const opened = open(ballot, plan)
    confirm(ballot, opened)
    return Object.assign(enact(ballot, opened), { index: opened.index })
  } catch (error) {
    store.restore(before)
    throw error
  }
}
