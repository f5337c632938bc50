/** What has happened to each referendum of a session so far. The chain keeps only the present, so the steps are read. */
import type { Bounded, Event, Track } from "@palletsim/pallets"
import type { Chain, governancePallets } from "@palletsim/runtime"
import { activityOf, type Effect, type ScenarioState } from "@palletsim/scenario"
import type { Session } from "../session.js"
import type { Status } from "../ui/text.js"

const INSTANCES = ["Referenda", "FellowshipReferenda"] as const

type Instance = (typeof INSTANCES)[number]

/** The shares in billionths, from `block` until the next sample. */
export interface Sample {
  readonly block: number
  readonly approval: number
  readonly support: number
}

export type Phase = "preparing" | "deciding" | "confirming" | "enacting" | "ended"

export interface Milestone {
  readonly block: number
  readonly text: string
  /** The phase that starts here. */
  readonly phase: Phase
  readonly status?: Status
}

export interface Referendum {
  readonly pallet: Instance
  readonly index: number
  readonly track: Track
  readonly proposal: Bounded
  readonly milestones: [Milestone, ...Milestone[]]
  readonly samples: Sample[]
  hasDeposit: boolean
}

/** The events that are milestones, by name. */
const MILESTONES: Readonly<Record<string, Omit<Milestone, "block">>> = {
  DecisionStarted: { text: "Deciding", phase: "deciding" },
  ConfirmStarted: { text: "Confirming", phase: "confirming" },
  ConfirmAborted: { text: "Confirmation aborted", phase: "deciding" },
  Confirmed: { text: "Confirmed", phase: "enacting" },
  Rejected: { text: "Rejected", phase: "ended", status: "bad" },
  TimedOut: { text: "Timed out", phase: "ended", status: "bad" },
  Cancelled: { text: "Cancelled", phase: "ended", status: "bad" },
  Killed: { text: "Killed", phase: "ended", status: "bad" },
}

/** The fields that the events of Referenda and Scheduler have between them. */
interface Fields {
  readonly index: number
  readonly track: number
  readonly proposal: Bounded
  readonly when: number
  readonly task?: readonly [when: number, index: number]
  readonly result?: { readonly success: boolean }
}

export const governanceChainOf = ({ chain }: ScenarioState) =>
  chain as unknown as Chain<typeof governancePallets>

export const lastMilestone = ({ milestones }: Referendum): Milestone => milestones.at(-1) ?? milestones[0]

export const isOngoing = (referendum: Referendum): boolean =>
  !["enacting", "ended"].includes(lastMilestone(referendum).phase)

/** An ongoing referendum's approval and support. Each instance has a voting pallet of its own. */
function sampleOf(state: ScenarioState, { pallet, index }: Referendum): Sample | undefined {
  const { pallets, blockNumber: block } = governanceChainOf(state)
  const voting = pallet === "Referenda" ? pallets.ConvictionVoting : pallets.FellowshipCollective
  const poll = pallets[pallet].pollStatus(index)
  if (poll.type !== "Ongoing") return undefined
  const tally = poll.value.tally as never
  return {
    block,
    approval: voting.tallyApproval(tally),
    support: voting.tallySupport(tally, poll.value.class),
  }
}

function enactmentOf({ result }: Fields): Omit<Milestone, "block"> {
  if (!result) return { text: "Its call could not run", phase: "ended", status: "bad" }
  if (!result.success) return { text: "Its call failed", phase: "ended", status: "bad" }
  return { text: "Enacted", phase: "ended", status: "good" }
}

class History {
  readonly referenda: Referendum[] = []
  /** Confirmed referenda, by the address of the task that enacts them. */
  readonly #awaiting = new Map<string, Referendum>()
  #lastScheduled = ""

  add(state: ScenarioState, block: number, { type: pallet, value: { type: name, value } }: Event): void {
    const fields = value as Fields
    if (pallet === "Scheduler") this.#addTaskEvent(block, name, fields)
    const instance = INSTANCES.find((each) => each === pallet)
    if (!instance) return
    if (name === "Submitted") return this.#open(state, instance, block, fields)
    const referendum = this.referenda.find((each) => each.pallet === pallet && each.index === fields.index)
    if (!referendum) return
    const milestone = MILESTONES[name]
    if (milestone) referendum.milestones.push({ block, ...milestone })
    if (name === "DecisionDepositPlaced") referendum.hasDeposit = true
    // The enactment is scheduled just before this event.
    if (name === "Confirmed") this.#awaiting.set(this.#lastScheduled, referendum)
  }

  #open(state: ScenarioState, pallet: Instance, block: number, { index, track: id, proposal }: Fields): void {
    const [, track] = governanceChainOf(state).constants[pallet].Tracks.find(([each]) => each === id) ?? []
    if (!track) return
    const milestones: Referendum["milestones"] = [{ block, text: "Submitted", phase: "preparing" }]
    this.referenda.push({ pallet, index, track, proposal, milestones, samples: [], hasDeposit: false })
  }

  #addTaskEvent(block: number, name: string, fields: Fields): void {
    if (name === "Scheduled") this.#lastScheduled = String([fields.when, fields.index])
    if (!["Dispatched", "CallUnavailable", "PermanentlyOverweight"].includes(name)) return
    const address = String(fields.task)
    this.#awaiting.get(address)?.milestones.push({ block, ...enactmentOf(fields) })
    this.#awaiting.delete(address)
  }
}

const eventsByBlock = (effect: Effect, { chain }: ScenarioState) =>
  effect.kind === "advance"
    ? effect.passed.blocks
    : [{ block: chain.blockNumber, events: activityOf(effect)?.events ?? [] }]

/** The referenda that the first `position` steps of a session on the governance chain submitted. */
export function referendaOf({ played }: Session, position: number): Referendum[] {
  const history = new History()
  for (const { report, after } of played.slice(0, position)) {
    for (const { block, events } of report ? eventsByBlock(report.effect, after) : [])
      for (const event of events) history.add(after, block, event)
    for (const referendum of history.referenda.filter(isOngoing)) {
      const sample = sampleOf(after, referendum)
      if (sample) referendum.samples.push(sample)
    }
  }
  return history.referenda
}
