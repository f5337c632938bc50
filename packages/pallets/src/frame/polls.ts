/** What a pallet that runs polls and a pallet that votes in them ask of each other. */
import { u16, u32 } from "@palletsim/storage"
import type { Context } from "./context.js"
import { invariant } from "./hooks.js"
import { palletNamed } from "./pallet-named.js"
import type { Perbill } from "./perbill.js"

/** A poll's number, which for Referenda is the referendum's index. */
export const PollIndex = u32

/** A kind of poll, which for Referenda is a track's id. */
export const PollClass = u16

/** A poll that was cancelled, killed or timed out is `None`, like one that never was. */
export type PollStatus<Tally> =
  | { readonly type: "Ongoing"; readonly value: { readonly tally: Tally; readonly class: number } }
  | { readonly type: "Completed"; readonly value: { readonly end: number; readonly approved: boolean } }
  | { readonly type: "None"; readonly value: undefined }

/** FRAME's `Polling`. Its `access_poll` is `pollStatus` and then, for an ongoing poll, `setTally`. */
export interface Polling<Tally> {
  /** In rising order. */
  classes(): readonly number[]
  pollStatus(index: number): PollStatus<Tally>
  setTally(index: number, tally: Tally): void
  /** The name of the pallet whose tallies the polls hold. */
  talliedBy(): string
}

/** FRAME's `VoteTally`. */
export interface VoteTally<Tally, Votes> {
  emptyTally(): Tally
  /** What orders a track's queue. */
  tallyAyes(tally: Tally): Votes
  /** The ayes' share of the votes cast. */
  tallyApproval(tally: Tally): Perbill
  /** The backers' share of all who could vote. */
  tallySupport(tally: Tally, pollClass: number): Perbill
}

export const NO_POLL = Object.freeze({ type: "None", value: undefined } as const)

const POLLING = ["classes", "pollStatus", "setTally", "talliedBy"] as const
const VOTE_TALLY = ["emptyTally", "tallyAyes", "tallyApproval", "tallySupport"] as const

export const pollsNamed = <Tally>(pallet: Context<unknown>, name: string) =>
  palletNamed<Polling<Tally>>(pallet, "Polls", name, POLLING)

export const tallyNamed = <Tally, Votes>(pallet: Context<unknown>, name: string) =>
  palletNamed<VoteTally<Tally, Votes>>(pallet, "Tally", name, VOTE_TALLY)

/** For a voting pallet's `integrityTest`. */
export function checkPolls(pallet: Context<unknown>, name: string): void {
  const counter = pollsNamed(pallet, name).talliedBy()
  invariant(
    counter === pallet.name,
    () => `Polls names ${name}, but its Tally names ${counter}, not ${pallet.name}`,
  )
}
