import { AccountId, BoundedVec, StorageValue, u32, Vec } from "@palletsim/storage"
import type { Context } from "../frame/context.js"
import { EnsureRoot, type OriginRule } from "../frame/origin.js"
import { constant, genesisField } from "../frame/setting.js"
import { weights } from "./weights.js"

export interface Config {
  /** Who may call `add_member`. */
  readonly AddOrigin: OriginRule
  /** Who may call `remove_member`. */
  readonly RemoveOrigin: OriginRule
  /** Who may call `swap_member`. */
  readonly SwapOrigin: OriginRule
  /** Who may call `reset_members`. */
  readonly ResetOrigin: OriginRule
  /** Who may call `set_prime` and `clear_prime`. */
  readonly PrimeOrigin: OriginRule
  /** The pallet that genesis seats the members in: a collective, or one of your own with `initializeMembers`. */
  readonly MembershipInitialized: string | undefined
  /** The pallet that is told of each change: a collective, or one with `changeMembersSorted` and `setPrime`. */
  readonly MembershipChanged: string | undefined
}

const config: Config = {
  AddOrigin: EnsureRoot,
  RemoveOrigin: EnsureRoot,
  SwapOrigin: EnsureRoot,
  ResetOrigin: EnsureRoot,
  PrimeOrigin: EnsureRoot,
  MembershipInitialized: undefined,
  MembershipChanged: undefined,
}

export const sections = {
  config,
  constants: {
    /** How many members there may be. */
    MaxMembers: constant(u32, 100, { inMetadata: false }),
  },
  genesis: {
    /** The first members. */
    members: genesisField(Vec(AccountId), []),
  },
  storage: {
    /** In the order of their bytes. */
    Members: StorageValue(BoundedVec(AccountId, "MaxMembers"), { default: [] }),
    /** The member whose vote the silent ones follow, in a collective that has such a rule. */
    Prime: StorageValue(AccountId),
  },
  events: {
    /** A member was added. The event does not say who. */
    MemberAdded: {},
    /** A member was removed. The event does not say who. */
    MemberRemoved: {},
    /** One member replaced another. */
    MembersSwapped: {},
    /** All the members were replaced. */
    MembersReset: {},
    /** A member handed the seat to another account. */
    KeyChanged: {},
    /** An artefact of Rust's generics, which is never emitted. */
    Dummy: {},
  },
  errors: {
    AlreadyMember: "the account is a member already",
    NotMember: "the account is not a member",
    TooManyMembers: "there would be more than MaxMembers members",
  },
  weights,
}

export type Sections = typeof sections
export type MembershipContext = Context<Sections>
