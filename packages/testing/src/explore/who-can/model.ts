/**
 * The search's terms. A `Way` gets a call run with some origin by having other origins make calls, down to the keys.
 * The state only suggests ways: whether one works is found by running it.
 */
import type { Bounded, Call, Caller, Outcome } from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import type { AccountId, Hash } from "@palletsim/storage"
import type { Attempt } from "./attempt.js"
import type { Scene } from "./scene.js"

/** An origin. A scene has one object for each. */
export interface Actor {
  readonly id: number
  readonly caller: Caller
  /** The account, if the origin is a signed one. */
  readonly account: AccountId | undefined
}

/** Whether a call did what it was sent for. */
export type Check = (outcome: Outcome) => boolean

export const succeeded: Check = ({ ok }) => ok

/** The check of a call that runs one other, which must pass `check`. That sees the inner call even if the outer one fails. */
export const around =
  (check: Check): Check =>
  ({ ok, inner: [inner] }) =>
    inner !== undefined && check(inner) && ok

export interface Way {
  readonly to: Actor
  /** Completes "the vault, …" in the printed tree. */
  readonly how: string
  /** It cannot work without so many of these origins. With none named, it needs some key. */
  readonly needs?: { readonly count: number; readonly of: readonly Actor[] }
  /** Cheaper ways are tried first. */
  readonly cost: number
  /** Whether it takes only some calls, as a filter does. Any other that works for one call works for all. */
  readonly isNarrow?: boolean
  /** Whether the filter of the route to the origin that it needs applies to its call as well. */
  readonly inheritsFilter?: boolean
  /** Whether it rests on root's power to act as anyone. */
  readonly impersonates?: boolean
  /** The hash of the one call that it takes, which someone has approved, announced, whitelisted or proposed. It must heed `attempt.supposes`. */
  readonly awaits?: Hash
  /** Tries to run the call with the origin `to`. What it leaves behind if it fails is undone for it. */
  run(attempt: Attempt, call: Call, check: Check): boolean
}

/** What a way costs: those that take no time come before all that do. */
export const COST = { call: 1, several: 3, sudo: 5, wait: 100, referendum: 1000 }

/** Something to do that is not one of the question's calls. A plan has each at most once. */
export interface Chore {
  readonly id: string
  /** Whether it may help even a coalition that can act as any origin. */
  readonly helpsRoot?: boolean
  run(attempt: Attempt): boolean
}

export interface Proposal {
  readonly origin: Caller
  readonly call: Bounded
  /** The name of the pallet that keeps its preimage. */
  readonly preimages: string
}

/** The moves that one kind of pallet offers. */
export interface Moves {
  readonly crate: string
  /** The storage items that its ways are made from, and those whose change by a hook is a moment to act. */
  readonly items?: readonly string[]
  ways?(scene: Scene, pallet: PalletInstance): Iterable<Way>
  /** The ways that are worth making only for an origin that is within reach, or that the question mentions. */
  waysAround?(scene: Scene, pallet: PalletInstance, actor: Actor): Iterable<Way>
  /** The calls that it will or may run later, which it may know only by their hashes. `others` are those of the pallets listed before it. */
  proposals?(scene: Scene, pallet: PalletInstance, others: readonly Proposal[]): Iterable<Proposal>
  /** Carrying on what is under way, such as a motion. `atStake` gives the accounts whose funds the question is about. */
  unfinished?(
    scene: Scene,
    pallet: PalletInstance,
    atStake: () => readonly AccountId[],
    proposals: () => readonly Proposal[],
  ): Iterable<Chore>
  /** Changing who the members are. */
  takeovers?(scene: Scene, pallet: PalletInstance): Iterable<Chore>
}
