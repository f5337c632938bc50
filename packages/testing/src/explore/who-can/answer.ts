/** What `whoCan` gives. */
import type { Call, Caller } from "@palletsim/pallets"
import type { Difference } from "@palletsim/runtime"
import type { AccountId, Hash } from "@palletsim/storage"
import type { Cut } from "../cuts.js"
import type { Deed, Link } from "./attempt.js"

/**
 * One step of a coalition's plan. The origin is one of its signers, as `origins.signed` gives it.
 *
 * @example for (const step of steps) step.op === "advance" ? chain.advance(step.blocks) : chain.dispatch(step.origin, step.call)
 */
export type CoalitionStep =
  | { readonly op: "dispatch"; readonly origin: Caller; readonly call: Call }
  | { readonly op: "advance"; readonly blocks: number }

/**
 * An origin that a plan acts as, and those that it acts through, down to the keys.
 *
 * @example const isKey = (route: Route) => route.through.length === 0
 */
export interface Route {
  readonly origin: Caller
  /** Such as "through a proxy of type Any". A key has "with its key". */
  readonly how: string
  /** The call, unless it only wraps or serves the one above. */
  readonly call: Call | undefined
  readonly through: readonly Route[]
}

/**
 * A set of signers that can reach the goal, and that cannot without any one of them.
 *
 * @example const { signers, steps } = answer.coalitions[0]
 */
export interface Coalition {
  /** In the order in which they were given. It is empty if the goal holds already, or comes by waiting. */
  readonly signers: readonly AccountId[]
  readonly steps: readonly CoalitionStep[]
  /** Who acts through whom in those steps: a tree for each call that the plan is about. */
  readonly routes: readonly Route[]
}

/**
 * What `whoCan` found. It prints as a tree of who acts through whom.
 *
 * @example console.log(await whoCan(chain, question))
 */
export interface Answer {
  /** The smallest first. */
  readonly coalitions: readonly Coalition[]
  /** Whether nothing cut the search short, so that no other set can reach the goal by the moves that the manual lists. */
  readonly complete: boolean
  /** What cut it short. */
  readonly cuts: readonly Cut[]
  /** The entries of `chain.compatibility` that the search rested on, for a "no" as much as for a "yes". */
  readonly assumed: readonly Difference[]
  /**
   * Approvals, announcements, whitelistings and proposals that wait for a call that the search never made. One that might change the
   * answer is a cut as well. Add the call to `calls` to count it.
   */
  readonly unknownCalls: readonly { readonly origin: Caller; readonly hash: Hash }[]
  /** How many different states it saw. */
  readonly states: number
  /** `steps` adds each plan's steps, and `full` leaves hashes, bytes and lists uncut. */
  toString(options?: { readonly colour?: boolean; readonly full?: boolean; readonly steps?: boolean }): string
}

interface Branch extends Route {
  readonly link: Link
  readonly through: Branch[]
}

/** Joins the links above each step into trees. An origin that serves one way several times shows once. */
export function routesOf(deeds: readonly Deed[]): Route[] {
  const trees: Branch[] = []
  function branchOf(link: Link): Branch {
    const siblings = link.above ? branchOf(link.above).through : trees
    const call = link.above && !link.isFunding ? undefined : link.call
    const isSame = (other: Branch) =>
      call
        ? other.link === link
        : !other.call && other.link.actor === link.actor && other.link.way === link.way
    const known = siblings.find(isSame)
    const branch = known ?? {
      origin: link.actor.caller,
      how: link.way?.how ?? "with its key",
      call,
      through: [],
      link,
    }
    if (!known) siblings.push(branch)
    return branch
  }
  for (const { link } of deeds) if (link) branchOf(link)
  const plain = ({ origin, how, call, through }: Branch): Route =>
    Object.freeze({ origin, how, call, through: Object.freeze(through.map(plain)) })
  return trees.map(plain)
}
