/** Counting votes, and deciding whether they carry a referendum. */
import { type Amounts, checkedSub, saturatingSub } from "../frame/arithmetic.js"
import { type Delegations, votesOf } from "../frame/conviction.js"
import { invariant } from "../frame/hooks.js"
import type { AccountVote, Tally, VoteThreshold } from "./types.js"

type Operation = (a: bigint, b: bigint) => bigint

const NO_CONVICTION = { type: "None", value: undefined } as const

/** What a vote locks. */
export const balanceOf = ({ type, value }: AccountVote, amounts: Amounts): bigint =>
  type === "Standard" ? value.balance : amounts.saturatingAdd(value.aye, value.nay)

const shifted = (tally: Tally, aye: boolean, { votes, capital }: Delegations, by: Operation): Tally => ({
  ayes: aye ? by(tally.ayes, votes) : tally.ayes,
  nays: aye ? tally.nays : by(tally.nays, votes),
  turnout: by(tally.turnout, capital),
})

/** Delegated votes stop at the ends of the range, where an account's own fail. */
export const addDelegated = (tally: Tally, aye: boolean, delegated: Delegations, amounts: Amounts): Tally =>
  shifted(tally, aye, delegated, amounts.saturatingAdd)

export const removeDelegated = (tally: Tally, aye: boolean, delegated: Delegations): Tally =>
  shifted(tally, aye, delegated, saturatingSub)

/** A split vote has no conviction, and what is delegated to its voter does not count. */
const counting =
  (operationIn: (amounts: Amounts) => Operation, withDelegated: typeof addDelegated) =>
  (tally: Tally, { type, value }: AccountVote, delegated: Delegations, amounts: Amounts): Tally => {
    const own = operationIn(amounts)
    if (type === "Split") {
      const withAyes = shifted(tally, true, votesOf(NO_CONVICTION, value.aye, amounts), own)
      return shifted(withAyes, false, votesOf(NO_CONVICTION, value.nay, amounts), own)
    }
    const { aye, conviction } = value.vote
    return withDelegated(
      shifted(tally, aye, votesOf(conviction, value.balance, amounts), own),
      aye,
      delegated,
      amounts,
    )
  }

export const addVote = counting(({ checkedAdd }) => checkedAdd, addDelegated)
export const removeVote = counting(() => checkedSub, removeDelegated)

/** Rounded down. */
function squareRoot(square: bigint): bigint {
  let root = square
  for (let next = (root + 1n) / 2n; next < root; next = (root + square / root) / 2n) root = next
  return root
}

/** `electorate` is the total issuance, inactive funds included. A tie never passes. */
export function isApproved(
  { type }: VoteThreshold,
  { ayes, nays, turnout }: Tally,
  electorate: bigint,
): boolean {
  if (turnout === 0n) return false
  if (type === "SimpleMajority") return ayes > nays
  invariant(
    electorate > 0n,
    "TotalIssuance is zero, and FRAME divides by it, so a real chain would halt here",
  )
  const [voted, all] = [squareRoot(turnout), squareRoot(electorate)]
  return type === "SuperMajorityApprove" ? ayes * voted > nays * all : ayes * all > nays * voted
}
