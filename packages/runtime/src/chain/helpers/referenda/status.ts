/** How a referendum stands, and where it is heading. */
import {
  currentBlock,
  describeShare,
  findTrack,
  INSPECT,
  type OngoingReferendum,
  thresholds,
} from "@palletsim/pallets"
import { once } from "@palletsim/storage"
import { RuntimeInstance } from "../../../core/runtime-instance.js"
import { Ballot } from "./ballot.js"
import { waitForEnd } from "./wait.js"

/** A share beside its threshold, both in billionths, as `percent` gives them. */
interface Measure {
  readonly actual: number
  readonly needed: number
}

/**
 * How a referendum stands. Blocks are those that its pallet's `BlockNumberProvider` counts.
 *
 * @see {@link referenda}
 */
export interface ReferendumStatus {
  /** The first five are those of a referendum that is ongoing. */
  readonly phase:
    | "AwaitingDeposit"
    | "Preparing"
    | "Queued"
    | "Deciding"
    | "Confirming"
    | "Approved"
    | "Rejected"
    | "Cancelled"
    | "TimedOut"
    | "Killed"
  /** The ayes' share of the votes, while it is ongoing. Until it is deciding, the threshold is the curve's first. */
  readonly approval: Measure | undefined
  /** The backers' share of all who could vote, while it is ongoing. */
  readonly support: Measure | undefined
  /** The block in which it was confirmed, or would be if nobody did anything more. `undefined` for never. */
  readonly confirmsAt: number | undefined
}

/** Sets what `console.log` shows of plain data, in a way that equality and JSON do not see. */
const shownAs = <T extends object>(data: T, show: (data: T) => unknown): T =>
  Object.freeze(Object.defineProperty(data, INSPECT, { value: () => show(data) }))

const describeMeasure = ({ actual, needed }: Measure) =>
  `{ actual: ${actual} (${describeShare(actual)}), needed: ${needed} (${describeShare(needed)}) }`

function phaseOf({ deciding, in_queue, decision_deposit }: OngoingReferendum): ReferendumStatus["phase"] {
  if (deciding) return deciding.confirming === undefined ? "Deciding" : "Confirming"
  if (in_queue) return "Queued"
  return decision_deposit ? "Preparing" : "AwaitingDeposit"
}

/** The two shares against what the track asks for now. */
export function measuresOf(
  { context }: Ballot,
  status: Pick<OngoingReferendum, "tally" | "track" | "deciding">,
) {
  const track = findTrack(context.constants.Tracks, status.track)
  if (!track) throw new Error(`${context.name} has no track ${status.track}`)
  const actual = thresholds.sharesOf(context, status)
  const needed = thresholds.neededAfter(
    track,
    status.deciding ? currentBlock(context) - status.deciding.since : 0,
  )
  const measure = (name: keyof typeof actual): Measure =>
    shownAs({ actual: actual[name], needed: needed[name] }, describeMeasure)
  return { approval: measure("approval"), support: measure("support") }
}

export function statusOf(ballot: Ballot, index: number): ReferendumStatus {
  const { context, instance, pallet } = ballot
  const referendum = context.storage.ReferendumInfoFor.get(index)
  if (!referendum)
    throw new RangeError(
      `${pallet.name} has no referendum ${index}; its ReferendumCount is ${context.storage.ReferendumCount.get()}`,
    )
  const { type, value } = referendum
  if (type !== "Ongoing") {
    const confirmsAt = type === "Approved" ? value[0] : undefined
    return Object.freeze({ phase: type, approval: undefined, support: undefined, confirmsAt })
  }
  // Queues, alarms and a changing issuance all bear on the answer, so a fork is run to find it, if it is asked for.
  const future = instance.store.fork()
  const confirmsAt = once(() => {
    const fork = new Ballot(new RuntimeInstance(instance.runtime, future), pallet)
    waitForEnd(fork, index, value)
    const ended = fork.context.storage.ReferendumInfoFor.get(index)
    return { block: ended?.type === "Approved" ? ended.value[0] : undefined }
  })
  const status = {
    phase: phaseOf(value),
    ...measuresOf(ballot, value),
    get confirmsAt() {
      return confirmsAt().block
    },
  }
  // A copy shows the getter's value.
  return shownAs(status, () => ({ ...status }))
}
