import { AccountId, Hash, Option, Result, StorageMap, Struct, Twox64Concat, unit } from "@palletsim/storage"
import { blockNumberConfig } from "../frame/block-number.js"
import type { Context } from "../frame/context.js"
import { EnsureRoot, type OriginRule } from "../frame/origin.js"
import { constant } from "../frame/setting.js"
import { BlockNumber, DispatchError } from "../frame/types.js"
import { Weight } from "../frame/weight.js"
import { Pays } from "../system/types.js"
import { weights } from "./weights.js"

const PostDispatchInfo = Struct({ actual_weight: Option(Weight), pays_fee: Pays }).named(
  "frame_support::dispatch::PostDispatchInfo",
)

const DispatchErrorWithPostInfo = Struct({ post_info: PostDispatchInfo, error: DispatchError }).named(
  "sp_runtime::DispatchErrorWithPostInfo",
  { Info: PostDispatchInfo },
)

export interface Config extends Readonly<typeof blockNumberConfig> {
  /** Who may put a call on the whitelist, and take it off. */
  readonly WhitelistOrigin: OriginRule
  /** Who may have a whitelisted call run as root. */
  readonly DispatchWhitelistedOrigin: OriginRule
  /** The name of the Preimage pallet that keeps the calls. */
  readonly Preimages: string
}

const config: Config = {
  WhitelistOrigin: EnsureRoot,
  DispatchWhitelistedOrigin: EnsureRoot,
  Preimages: "Preimage",
  ...blockNumberConfig,
}

const call_hash = Hash

export const sections = {
  config,
  constants: {
    /** For how many blocks a dispatch that came before its call was whitelisted can still be run. */
    DeferredDispatchExpiration: constant(BlockNumber, 100, { inMetadata: false }),
  },
  storage: {
    /** The hashes of the calls that may run, once each. Ask with `containsKey`, since there is no value. */
    WhitelistedCall: StorageMap(Twox64Concat, Hash, unit),
    /** The block at which each deferred dispatch expires. */
    DeferredDispatch: StorageMap(Twox64Concat, Hash, BlockNumber),
  },
  events: {
    /** The call with this hash may now run once as root. */
    CallWhitelisted: { call_hash },
    /** A call was taken off the whitelist without running. */
    WhitelistedCallRemoved: { call_hash },
    /** A whitelisted call ran as root. Only `result` says whether it succeeded. */
    WhitelistedCallDispatched: { call_hash, result: Result(PostDispatchInfo, DispatchErrorWithPostInfo) },
    /** Nothing ran, since the call is not whitelisted yet. Once it is, any account may dispatch it. */
    DispatchDeferred: { call_hash },
    /** An expired deferral was cleared. */
    DeferredDispatchRemoved: { call_hash },
    /** The account `who` ran a call whose dispatch had been deferred. */
    DeferredDispatchExecuted: { call_hash, who: AccountId },
  },
  errors: {
    UnavailablePreImage: "no preimage has this hash and this length",
    UndecodableCall: "the preimage is not a call",
    InvalidCallWeightWitness: "the call weighs more than its witness",
    CallIsNotWhitelisted: "the call is not whitelisted",
    CallAlreadyWhitelisted: "the call is whitelisted already",
    DeferredDispatchNotFound: "no dispatch of this call is deferred",
    DeferredDispatchNotExpired: "the deferred dispatch has not expired",
    AlreadyDeferred: "a dispatch of this call is deferred already",
    DeferredDispatchExpired: "the deferred dispatch has expired",
  },
  weights,
}

export type Sections = typeof sections
export type WhitelistContext = Context<Sections>

/** The rules that have changed between releases of pallet-whitelist. */
export interface Version {
  /** A dispatch that comes before its call is whitelisted waits for that, and does not fail. */
  readonly defers: boolean
}
