import {
  AccountId,
  BoundedVec,
  Hash,
  PlainEnum,
  StorageMap,
  Struct,
  Tuple,
  Twox64Concat,
  u16,
  u32,
  type ValueOf,
} from "@palletsim/storage"
import { blockNumberConfig } from "../frame/block-number.js"
import type { Context } from "../frame/context.js"
import { constant } from "../frame/setting.js"
import { Balance, BlockNumber, DispatchResult } from "../frame/types.js"
import type { ProxyEnum, ProxyType } from "./proxy-types.js"
import { weights } from "./weights.js"

export interface ProxyDefinition<Name extends string = string> {
  readonly delegate: AccountId
  readonly proxy_type: ProxyType<Name>
  readonly delay: number
}

const Announcement = Struct({ real: AccountId, call_hash: Hash, height: BlockNumber }).named(
  "pallet_proxy::Announcement",
  { AccountId, Hash, BlockNumber },
)

export type Announcement = ValueOf<typeof Announcement>

const DepositKind = PlainEnum("Proxies", "Announcements").named("pallet_proxy::DepositKind")

const NONE = { default: [[], 0n] } as const

export function sectionsFor<Name extends string>(ProxyType: ProxyEnum<Name>) {
  const Definition = Struct({ delegate: AccountId, proxy_type: ProxyType, delay: BlockNumber }).named(
    "pallet_proxy::ProxyDefinition",
    { AccountId, ProxyType, BlockNumber },
  )
  const delegation = { delegator: AccountId, delegatee: AccountId, proxy_type: ProxyType, delay: BlockNumber }
  return {
    config: {
      ...blockNumberConfig,
      /** Up to release 44, `remove_proxies` emits no `ProxyRemoved`. */
      reportsEachRemoval: true,
    },
    constants: {
      /** Reserved from an account that has any proxies. */
      ProxyDepositBase: constant(Balance, 1_000_000_000_000n),
      /** Reserved for each proxy. */
      ProxyDepositFactor: constant(Balance, 100_000_000_000n),
      /** How many proxies an account may have. */
      MaxProxies: constant(u32, 32),
      /** How many announcements one delegate may have, for all the accounts that it acts for. */
      MaxPending: constant(u32, 32),
      /** Reserved from a delegate that has any announcements. */
      AnnouncementDepositBase: constant(Balance, 1_000_000_000_000n),
      /** Reserved for each announcement. */
      AnnouncementDepositFactor: constant(Balance, 200_000_000_000n),
    },
    storage: {
      /** An account's proxies, sorted by delegate, type and delay, with the deposit for them. */
      Proxies: StorageMap(
        Twox64Concat,
        AccountId,
        Tuple(BoundedVec(Definition, "MaxProxies"), Balance),
        NONE,
      ),
      /** A delegate's announcements, oldest first, with the deposit for them. */
      Announcements: StorageMap(
        Twox64Concat,
        AccountId,
        Tuple(BoundedVec(Announcement, "MaxPending"), Balance),
        NONE,
      ),
    },
    events: {
      /** A call was made through a proxy. Only `result` says whether it succeeded, or was filtered. */
      ProxyExecuted: { result: DispatchResult },
      /** A pure account was made. `kill_pure` needs every other field of this event. */
      PureCreated: {
        pure: AccountId,
        who: AccountId,
        proxy_type: ProxyType,
        disambiguation_index: u16,
        at: BlockNumber,
        extrinsic_index: u32,
      },
      /** A pure account was given up, and its spawner got the deposit back. */
      PureKilled: { pure: AccountId, spawner: AccountId, proxy_type: ProxyType, disambiguation_index: u16 },
      /** A proxy gave notice of a call. */
      Announced: { real: AccountId, proxy: AccountId, call_hash: Hash },
      /** `delegatee` may now act for `delegator`. */
      ProxyAdded: delegation,
      /** One of `delegator`'s proxies was removed. */
      ProxyRemoved: delegation,
      /** A deposit was brought to today's price. */
      DepositPoked: { who: AccountId, kind: DepositKind, old_deposit: Balance, new_deposit: Balance },
    },
    errors: {
      TooMany: "there are as many proxies or announcements as there may be",
      NotFound: "there is no such proxy or announcement",
      NotProxy: "the delegate is not a proxy of that account",
      Unproxyable: "the proxy type does not allow the call",
      Duplicate: "that proxy exists already",
      NoPermission: "the origin is not the pure account that these arguments derive",
      Unannounced: "the call was not announced, or not long enough ago",
      NoSelfProxy: "an account cannot be its own proxy",
    },
    weights,
  }
}

export type Sections<Name extends string = string> = ReturnType<typeof sectionsFor<Name>>
export type ProxyContext = Context<Sections>
