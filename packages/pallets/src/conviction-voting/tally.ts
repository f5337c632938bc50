/** Votes by token, and how they add up. */
import { Enum, Struct, type ValueOf } from "@palletsim/storage"
import { type Amounts, checkedSub, saturatingSub } from "../frame/arithmetic.js"
import { type Conviction, convictionTypes, type Delegations, votesOf } from "../frame/conviction.js"
import { Balance } from "../frame/types.js"

export const types = convictionTypes("pallet_conviction_voting")

/** A split vote has no conviction, and carries no delegations. */
export const AccountVote = Enum({
  Standard: Struct({ vote: types.Vote, balance: Balance }),
  Split: Struct({ aye: Balance, nay: Balance }),
  SplitAbstain: Struct({ aye: Balance, nay: Balance, abstain: Balance }),
}).named("pallet_conviction_voting::vote::AccountVote", { Balance })

export type AccountVote = ValueOf<typeof AccountVote>

/** `ayes` and `nays` count conviction. `support` is the bare funds of those who voted aye or abstained. */
export const TokenTally = Struct({ ayes: Balance, nays: Balance, support: Balance }).named(
  "pallet_conviction_voting::types::Tally",
  { Votes: Balance, Total: undefined },
)

export type TokenTally = ValueOf<typeof TokenTally>

export const EMPTY_TALLY: TokenTally = Object.freeze({ ayes: 0n, nays: 0n, support: 0n })

const NO_CONVICTION: Conviction = { type: "None", value: undefined }

/** The funds that a vote puts up. */
export function balanceOf({ type, value }: AccountVote, amounts: Amounts): bigint {
  if (type === "Standard") return value.balance
  return amounts.saturatingAdd(value.aye + value.nay, type === "SplitAbstain" ? value.abstain : 0n)
}

const onSide = (aye: boolean, { votes, capital }: Delegations): TokenTally =>
  aye ? { ayes: votes, nays: 0n, support: capital } : { ayes: 0n, nays: votes, support: 0n }

/** What a vote adds to a tally by itself. */
function partOf({ type, value }: AccountVote, amounts: Amounts): TokenTally {
  if (type === "Standard")
    return onSide(value.vote.aye, votesOf(value.vote.conviction, value.balance, amounts))
  return {
    ayes: votesOf(NO_CONVICTION, value.aye, amounts).votes,
    nays: votesOf(NO_CONVICTION, value.nay, amounts).votes,
    support: value.aye + (type === "SplitAbstain" ? value.abstain : 0n),
  }
}

const combine = (tally: TokenTally, part: TokenTally, by: (a: bigint, b: bigint) => bigint): TokenTally => ({
  ayes: by(tally.ayes, part.ayes),
  nays: by(tally.nays, part.nays),
  support: by(tally.support, part.support),
})

/** FRAME's `increase`: delegated votes follow a standard vote to its side. */
export const addDelegated = (
  tally: TokenTally,
  aye: boolean,
  delegated: Delegations,
  amounts: Amounts,
): TokenTally => combine(tally, onSide(aye, delegated), amounts.saturatingAdd)

/** FRAME's `reduce`. */
export const removeDelegated = (tally: TokenTally, aye: boolean, delegated: Delegations): TokenTally =>
  combine(tally, onSide(aye, delegated), saturatingSub)

/** Counts a vote, with what is delegated to its voter. */
export function addVote(
  tally: TokenTally,
  vote: AccountVote,
  delegated: Delegations,
  amounts: Amounts,
): TokenTally {
  const counted = combine(tally, partOf(vote, amounts), amounts.checkedAdd)
  return vote.type === "Standard" ? addDelegated(counted, vote.value.vote.aye, delegated, amounts) : counted
}

/** Undoes `addVote`. */
export function removeVote(
  tally: TokenTally,
  vote: AccountVote,
  delegated: Delegations,
  amounts: Amounts,
): TokenTally {
  const rest = combine(tally, partOf(vote, amounts), checkedSub)
  return vote.type === "Standard" ? removeDelegated(rest, vote.value.vote.aye, delegated) : rest
}
