/** Getting a coalition's votes into a referendum, whichever pallet holds it. */
import type { Call } from "@palletsim/pallets"
import type { AccountId } from "@palletsim/storage"
import { bound } from "../../cuts.js"
import type { Attempt } from "../attempt.js"
import { type Actor, type Check, type Chore, succeeded } from "../model.js"
import { reachedThePallet } from "./seats.js"

type Conviction = "None" | "Locked6x"

/** One referendum, as its voters see it. */
export interface Poll {
  /** The pallet that holds it. */
  readonly pallet: string
  isOngoing(): boolean
  isApproved(): boolean
  /** An aye with all that the account has. It is `undefined` if that would add nothing. */
  ayeOf(who: AccountId, conviction: Conviction): Call | undefined
  /** The call that takes a voter's delegation back, where there are delegations. */
  undelegation(): Call | undefined
}

/** Has one account vote. It is "late" if all that stood in the way was that a wait outlasted the referendum. */
function cast(
  attempt: Attempt,
  poll: Poll,
  voter: Actor,
  conviction: Conviction,
): "cast" | "late" | "failed" {
  const aye = poll.ayeOf(voter.account as AccountId, conviction)
  if (!aye) return "failed"
  let isLate = false
  const isCounted: Check = (outcome) => {
    isLate ||= !poll.isOngoing() && reachedThePallet(outcome)
    return outcome.ok
  }
  const send = () => attempt.act(voter, aye, isCounted)
  const undelegation = poll.undelegation()
  if (send() || (undelegation && attempt.allOrNothing(() => attempt.act(voter, undelegation) && send())))
    return "cast"
  return isLate ? "late" : "failed"
}

/** Whether the referendum would pass if these accounts could simply send their votes too. */
function wouldPass(attempt: Attempt, poll: Poll, voters: readonly Actor[], conviction: Conviction): boolean {
  return attempt.could(() => {
    for (const voter of voters)
      for (const call of [poll.undelegation(), poll.ayeOf(voter.account as AccountId, conviction)])
        if (call) attempt.scene.dispatch(voter, call, succeeded)
    return attempt.waitUntil(() => !poll.isOngoing()) && poll.isApproved()
  })
}

/**
 * Has all of these accounts vote that can, and gives those that did. One vote can shut another out, by locking the funds
 * that the other's route needs for a deposit, or by using up the time. If that loses the referendum, it is a cut.
 */
function vote(attempt: Attempt, poll: Poll, accounts: readonly Actor[], conviction: Conviction): Actor[] {
  const able = accounts.filter((voter) =>
    attempt.could(() => cast(attempt, poll, voter, conviction) !== "failed"),
  )
  let missed: Actor[] = []
  function isEnoughIn(order: readonly Actor[]): boolean {
    missed = order.filter((voter) => cast(attempt, poll, voter, conviction) !== "cast")
    return missed.length === 0 || wouldPass(attempt, poll, [], conviction)
  }
  const isEnough =
    attempt.allOrNothing(() => isEnoughIn(able)) || isEnoughIn([...new Set([...missed, ...able])])
  if (!isEnough && wouldPass(attempt, poll, missed, conviction))
    attempt.cutShort(
      bound(
        `A referendum of ${poll.pallet} would pass with votes that the search could not cast in time, or together: ` +
          "it casts them one by one, and a proxy with a delay announces none ahead",
      ),
    )
  return able.filter((voter) => !missed.includes(voter))
}

/**
 * Votes for the coalition's own referendum and waits for its end. Gives the voters, or `undefined` if it was lost.
 * Nobody votes against, so conviction would only keep the funds locked.
 */
export function win(attempt: Attempt, poll: Poll, lose: () => void): Actor[] | undefined {
  const voters = vote(attempt, poll, attempt.accounts, "None")
  if (!attempt.waitUntil(() => !poll.isOngoing())) return undefined
  return poll.isApproved() ? voters : void lose()
}

/**
 * The ways to back a referendum that is under way, once `prepare` has given it whatever else it lacks. Conviction locks
 * a voter's funds past the enactment, so the accounts whose funds may be `atStake` also abstain, singly and together.
 */
export function backings(
  id: string,
  poll: Poll,
  atStake: readonly AccountId[],
  prepare: (attempt: Attempt, voters: readonly Actor[]) => void,
): Chore[] {
  const distinct = [...new Set(atStake)]
  const backingWithout = (abstainers: readonly AccountId[], least: number): Chore => ({
    id,
    run(attempt) {
      const { accounts } = attempt
      const voters = accounts.filter(({ account }) => !abstainers.includes(account as AccountId))
      // With fewer left out than that, it is the same as one of the others.
      if (accounts.length - voters.length < least) return false
      attempt.fundFreely()
      prepare(attempt, voters)
      // Otherwise each vote that fails would be tried again through a whole referendum for root.
      attempt.goWithoutRoot()
      vote(attempt, poll, voters, "Locked6x")
      return attempt.deeds.length > 0
    },
  })
  return [
    backingWithout([], 0),
    ...distinct.map((who) => backingWithout([who], 1)),
    backingWithout(distinct, 2),
  ]
}
