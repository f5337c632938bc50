import {
  AccountId,
  BoundedBytes,
  Enum,
  Hash,
  Identity,
  Option,
  StorageMap,
  Struct,
  Tuple,
  u32,
  type ValueOf,
} from "@palletsim/storage"
import type { Context } from "../frame/context.js"
import { EnsureRoot, type OriginRule } from "../frame/origin.js"
import { constant } from "../frame/setting.js"
import { HoldTicket } from "../frame/ticket.js"
import { Balance } from "../frame/types.js"
import { weights } from "./weights.js"

/** The longest preimage, in bytes. */
export const MAX_SIZE = 4 * 1024 * 1024

const Deposit = Tuple(AccountId, Balance)

const OldRequestStatus = Enum({
  Unrequested: Struct({ deposit: Deposit, len: u32 }),
  Requested: Struct({ deposit: Option(Deposit), count: u32, len: Option(u32) }),
}).named("pallet_preimage::OldRequestStatus", { AccountId, Balance })

const Ticket = Tuple(AccountId, HoldTicket)

/** Who paid a preimage's deposit, and how much. */
export type Ticket = ValueOf<typeof Ticket>

const RequestStatus = Enum({
  Unrequested: Struct({ ticket: Ticket, len: u32 }),
  Requested: Struct({ maybe_ticket: Option(Ticket), count: u32, maybe_len: Option(u32) }),
}).named("pallet_preimage::RequestStatus", { AccountId, Ticket: HoldTicket })

export type RequestStatus = ValueOf<typeof RequestStatus>

export interface Config {
  /** Who may request preimages, note them for free and clear anyone's. */
  readonly ManagerOrigin: OriginRule
  /** Up to release 21, a deposit is a reserve, and statuses stay in `StatusFor`. */
  readonly holdsDeposits: boolean
}

const config: Config = { ManagerOrigin: EnsureRoot, holdsDeposits: true }

export const sections = {
  config,
  constants: {
    /** What is held for any preimage that nobody requested. */
    BaseDeposit: constant(Balance, 1_000_000_000_000n, { inMetadata: false }),
    /** What is held for each of its bytes besides. */
    ByteDeposit: constant(Balance, 1_000_000_000n, { inMetadata: false }),
  },
  storage: {
    /** Statuses from when deposits were reserves. Each moves to `RequestStatusFor` when its hash is next used. */
    StatusFor: StorageMap(Identity, Hash, OldRequestStatus),
    /** Who paid for a preimage, how many want it kept, and its length once it is noted. */
    RequestStatusFor: StorageMap(Identity, Hash, RequestStatus),
    /** The bytes, by their hash and their length. */
    PreimageFor: StorageMap(Identity, Tuple(Hash, u32), BoundedBytes(MAX_SIZE)),
  },
  events: {
    /** Bytes were stored under this hash. */
    Noted: { hash: Hash },
    /** A preimage got its first request. */
    Requested: { hash: Hash },
    /** A preimage's bytes and status were removed. */
    Cleared: { hash: Hash },
  },
  errors: {
    TooBig: "the preimage is over 4 MiB",
    AlreadyNoted: "the preimage is noted already",
    NotAuthorized: "only the account that paid for a preimage, or the manager, may clear it",
    NotNoted: "no preimage with this hash is noted or requested",
    Requested: "the preimage is requested, so it must stay",
    NotRequested: "the preimage is not requested",
    TooMany: "at most 1024 hashes can be updated at once",
    TooFew: "at least one hash must be given",
  },
  weights,
  holdReasons: ["Preimage"] as const,
}

export type Sections = typeof sections
export type PreimageContext = Context<Sections>
