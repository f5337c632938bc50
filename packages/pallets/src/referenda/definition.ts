import {
  AccountId,
  Blake2_128Concat,
  BoundedVec,
  Hash,
  StorageMap,
  StorageValue,
  Tuple,
  Twox64Concat,
  type Type,
  u32,
} from "@palletsim/storage"
import { blockNumberConfig } from "../frame/block-number.js"
import { BoundedCall } from "../frame/bounded.js"
import type { Context } from "../frame/context.js"
import { BurnFunds, type OnUnbalanced } from "../frame/on-unbalanced.js"
import { EnsureRoot, EnsureSigned, type OriginRule } from "../frame/origin.js"
import { percent, WHOLE } from "../frame/perbill.js"
import { PollIndex, tallyNamed } from "../frame/polls.js"
import { constant } from "../frame/setting.js"
import { Balance, BlockNumber, type Caller } from "../frame/types.js"
import { referendumType } from "./referendum.js"
import { type Track, type TrackFor, TrackId, trackOfSameName, tracksType } from "./tracks.js"
import type { Version } from "./version.js"
import { weights } from "./weights.js"

export interface Config {
  /** The name of the pallet in which people vote, and which says what a tally comes to. */
  readonly Tally: string
  /** The name of the Scheduler pallet, which runs alarms and enactments. */
  readonly Scheduler: string
  /** The name of the Preimage pallet. */
  readonly Preimages: string
  /** Who may submit. It yields the account that pays the deposit. A function picks the rule by the proposal's origin. */
  readonly SubmitOrigin: OriginRule<AccountId> | ((proposalOrigin: Caller) => OriginRule<AccountId>)
  /** Who may call `cancel`. */
  readonly CancelOrigin: OriginRule
  /** Who may call `kill`. */
  readonly KillOrigin: OriginRule
  /** Where a killed referendum's deposits go. They are burnt unless it is given. */
  readonly Slash: OnUnbalanced
  /** The id of an origin's track. Unless it is given, an origin takes the track of its own name. */
  readonly TrackFor: TrackFor
  /** Up to release 48, `cancel` and `kill` free a place on the track even if the referendum had none. */
  readonly freesOnlyOwnPlace: boolean
}

const config: Omit<Config, "Tally"> = {
  Scheduler: "Scheduler",
  Preimages: "Preimage",
  SubmitOrigin: EnsureSigned,
  CancelOrigin: EnsureRoot,
  KillOrigin: EnsureRoot,
  Slash: BurnFunds,
  TrackFor: trackOfSameName,
  freesOnlyOwnPlace: true,
}

const UNIT = 1_000_000_000_000n

const ROOT_TRACK: Track = {
  name: "root",
  max_deciding: 1,
  decision_deposit: 10n * UNIT,
  prepare_period: 4,
  decision_period: 100,
  confirm_period: 4,
  min_enactment_period: 4,
  min_approval: { type: "LinearDecreasing", value: { length: WHOLE, floor: percent(50), ceil: WHOLE } },
  min_support: { type: "LinearDecreasing", value: { length: WHOLE, floor: 0, ceil: percent(50) } },
}

/** What sets votes by token apart from votes by rank. */
export interface Voting<Tally, Votes> {
  /** The voting pallet's usual name. */
  readonly pallet: string
  readonly Tally: Type<Tally, Tally>
  readonly Votes: Type<Votes, Votes>
}

const index = PollIndex

export function sectionsFor<Tally, Votes>(
  { pallet, Tally: tally, Votes }: Voting<Tally, Votes>,
  version: Version,
) {
  const deposit = { index, who: AccountId, amount: Balance }
  return {
    config: { Tally: pallet, ...config, ...blockNumberConfig } as Config & typeof blockNumberConfig,
    constants: {
      /** What submitting reserves. Only an approved or cancelled referendum gives it back. */
      SubmissionDeposit: constant(Balance, UNIT),
      /** How many referenda may wait for room on one track. */
      MaxQueued: constant(u32, 100),
      /** Blocks after which a referendum that is neither deciding nor queued times out. */
      UndecidingTimeout: constant(BlockNumber, 140),
      /** Alarms are put off to the next block whose number is a multiple of this. */
      AlarmInterval: constant(BlockNumber, 1),
      /** Each track's id and details, in the order of the ids. */
      Tracks: constant(tracksType(version.nameWidth), [[0, ROOT_TRACK]]),
    },
    storage: {
      /** How many referenda there have ever been, which is the next one's index. */
      ReferendumCount: StorageValue(PollIndex, { default: 0 }),
      /** Each referendum, ongoing or ended. */
      ReferendumInfoFor: StorageMap(Blake2_128Concat, PollIndex, referendumType(tally)),
      /** The referenda that wait for room on a track, with their ayes. The last has the most, and goes first. */
      TrackQueue: StorageMap(Twox64Concat, TrackId, BoundedVec(Tuple(PollIndex, Votes), "MaxQueued"), {
        default: [],
      }),
      /** How many of a track's places are taken. A place is freed in the block after its referendum ends. */
      DecidingCount: StorageMap(Twox64Concat, TrackId, u32, { default: 0 }),
      /** The hash of a preimage that describes a referendum. */
      MetadataOf: StorageMap(Blake2_128Concat, PollIndex, Hash),
    },
    events: {
      /** A referendum was opened. It needs a decision deposit before it can be decided. */
      Submitted: { index, track: TrackId, proposal: BoundedCall },
      /** The decision deposit was reserved. */
      DecisionDepositPlaced: deposit,
      /** The decision deposit went back to the account that paid it. */
      DecisionDepositRefunded: deposit,
      /** A killed referendum's deposit was slashed. */
      DepositSlashed: { who: AccountId, amount: Balance },
      /** A referendum took a place on its track, and its decision period began. */
      DecisionStarted: { index, track: TrackId, proposal: BoundedCall, tally },
      /** A referendum meets both thresholds, and must go on doing so for `confirm_period`. */
      ConfirmStarted: { index },
      /** A referendum stopped passing before its confirmation was over. */
      ConfirmAborted: { index },
      /** A referendum passed. Its call runs later, through the scheduler, and may still fail. */
      Confirmed: { index, tally },
      /** Never emitted: a referendum that passes emits `Confirmed`. */
      Approved: { index },
      /** A referendum was not passing when its decision period was over. */
      Rejected: { index, tally },
      /** A referendum had not started deciding within `UndecidingTimeout` blocks. */
      TimedOut: { index, tally },
      /** `cancel` ended a referendum. Its deposits can be refunded. */
      Cancelled: { index, tally },
      /** `kill` ended a referendum, and slashed its deposits. */
      Killed: { index, tally },
      /** The submission deposit went back to the submitter. */
      SubmissionDepositRefunded: deposit,
      /** A referendum got a preimage that describes it. */
      MetadataSet: { index, hash: Hash },
      /** A referendum lost its description. */
      MetadataCleared: { index, hash: Hash },
    },
    errors: {
      NotOngoing: "the referendum has ended, or does not exist",
      HasDeposit: "the decision deposit is paid already",
      BadTrack: "there is no such track",
      Full: "the track has no room for another referendum",
      QueueEmpty: "no referendum waits on the track",
      BadReferendum: "there is no such referendum",
      NothingToDo: "the referendum has nothing to move on to",
      NoTrack: "no track decides proposals of this origin",
      Unfinished: "the decision deposit stays until the referendum ends",
      NoPermission: "only the account that submitted the referendum may do this",
      NoDeposit: "there is no deposit to refund",
      BadStatus: "only an approved or cancelled referendum gives its submission deposit back",
      PreimageNotExist: "no preimage has this hash",
      PreimageStoredWithDifferentLength: "the proposal's length is not that of its preimage",
    },
    weights,
  }
}

/** The pallet's code never looks inside a tally, and only compares votes. */
export type Sections = ReturnType<typeof sectionsFor<object, bigint | number>>
export type ReferendaContext = Context<Sections>

export const voteTallyOf = (pallet: ReferendaContext) =>
  tallyNamed<object, bigint | number>(pallet, pallet.config.Tally)
