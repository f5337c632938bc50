/** What is stored of a referendum. */
import { AccountId, bool, Enum, Option, Struct, Tuple, type Type, type ValueOf } from "@palletsim/storage"
import { BoundedCall } from "../frame/bounded.js"
import { Balance, BlockNumber, OriginCaller } from "../frame/types.js"
import { DispatchTime, TaskAddress } from "../scheduler/definition.js"
import { TrackId } from "./tracks.js"

const Deposit = Struct({ who: AccountId, amount: Balance }).named("pallet_referenda::types::Deposit", {
  AccountId,
  Balance,
})

export type Deposit = ValueOf<typeof Deposit>

const Deciding = Struct({
  /** The block in which the decision period began. */
  since: BlockNumber,
  /** While it is passing, the block in which it will be confirmed. */
  confirming: Option(BlockNumber),
}).named("pallet_referenda::types::DecidingStatus", { BlockNumber })

export type Deciding = ValueOf<typeof Deciding>

/** The block in which it ended, then the submission deposit and the decision deposit until each is refunded. */
const Ended = Tuple(BlockNumber, Option(Deposit), Option(Deposit))

/** `Tally` is the voting pallet's. */
export function referendumType<Tally>(Tally: Type<Tally, Tally>) {
  const generics = {
    TrackId,
    RuntimeOrigin: OriginCaller,
    Moment: BlockNumber,
    Call: BoundedCall,
    Balance,
    Tally,
    AccountId,
    ScheduleAddress: TaskAddress,
  }
  const Ongoing = Struct({
    track: TrackId,
    /** The origin that the proposal will run with. */
    origin: OriginCaller,
    proposal: BoundedCall,
    enactment: DispatchTime,
    submitted: BlockNumber,
    submission_deposit: Deposit,
    decision_deposit: Option(Deposit),
    deciding: Option(Deciding),
    tally: Tally,
    /** Whether it waits for room on its track. It stays set if a full queue drops the referendum. */
    in_queue: bool,
    /** When the scheduler will next look at it, and the task that will. */
    alarm: Option(Tuple(BlockNumber, TaskAddress)),
  }).named("pallet_referenda::types::ReferendumStatus", generics)
  return Enum({
    Ongoing,
    Approved: Ended,
    Rejected: Ended,
    Cancelled: Ended,
    TimedOut: Ended,
    Killed: BlockNumber,
  }).named("pallet_referenda::types::ReferendumInfo", generics)
}

export type Referendum = ValueOf<ReturnType<typeof referendumType<object>>>

/** A referendum that has not ended. */
export type Ongoing = Extract<Referendum, { type: "Ongoing" }>["value"]

/** A copy of one, whose fields a call may replace before it stores it. */
export type Draft = { -readonly [Field in keyof Ongoing]: Ongoing[Field] }

/** Not a spread, which V8 runs slowly on copies of copies: every vote makes one. */
export const draftOf = (status: Ongoing): Draft => ({
  track: status.track,
  origin: status.origin,
  proposal: status.proposal,
  enactment: status.enactment,
  submitted: status.submitted,
  submission_deposit: status.submission_deposit,
  decision_deposit: status.decision_deposit,
  deciding: status.deciding,
  tally: status.tally,
  in_queue: status.in_queue,
  alarm: status.alarm,
})

/** The deposits that are still reserved for it. */
export function depositsOf({ type, value }: Referendum): Deposit[] {
  if (type === "Killed") return []
  const both = type === "Ongoing" ? [value.submission_deposit, value.decision_deposit] : [value[1], value[2]]
  return both.filter((deposit) => deposit !== undefined)
}

/** What is stored of it once it has ended in this way. */
export const ended = (
  type: Exclude<Referendum["type"], "Ongoing" | "Killed">,
  now: number,
  { submission_deposit, decision_deposit }: Ongoing,
): Referendum => ({ type, value: [now, submission_deposit, decision_deposit] })

/** Completes "referendum 3 …". */
export function describeState(referendum: Referendum | undefined): string {
  if (!referendum) return "does not exist"
  const { type, value } = referendum
  return type === "Ongoing"
    ? "is ongoing"
    : `ended as ${type} in block ${type === "Killed" ? value : value[0]}`
}
