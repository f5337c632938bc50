/** Calls the config's functions. They are users' code, so they get a checked context, and their answers are checked. */
import { type AccountId, checkNames, deepFreeze, describeInput, synchronous } from "@palletsim/storage"
import { invariant } from "../frame/hooks.js"
import { Balance } from "../frame/types.js"
import { activeIssuance, type ConvictionVotingContext } from "./definition.js"
import type { AccountVote } from "./tally.js"

export function checkConfig(pallet: ConvictionVotingContext): void {
  const { MaxTurnout, VotingHooks, BlockNumberProvider } = pallet.config
  checkNames(
    VotingHooks as unknown,
    ["onBeforeVote", "onRemoveVote", "lockBalanceOnUnsuccessfulVote"],
    "VotingHooks",
  )
  for (const [name, given] of Object.entries({ MaxTurnout, BlockNumberProvider, ...VotingHooks }))
    invariant(typeof given === "function", () => `${name} must be a function, got ${describeInput(given)}`)
}

export function maxTurnout(pallet: ConvictionVotingContext): bigint {
  const { MaxTurnout } = pallet.config
  if (MaxTurnout === activeIssuance) return activeIssuance(pallet)
  return Balance.check(MaxTurnout(pallet.checked()), `What ${pallet.name}'s MaxTurnout returned`)
}

export function beforeVote(
  pallet: ConvictionVotingContext,
  who: AccountId,
  poll: number,
  vote: AccountVote,
): void {
  synchronous(
    pallet.config.VotingHooks.onBeforeVote?.(pallet.checked(), who, poll, deepFreeze(vote)),
    "onBeforeVote",
  )
}

export function reportRemoval(
  pallet: ConvictionVotingContext,
  who: AccountId,
  poll: number,
  status: "None" | "Ongoing" | "Completed",
): void {
  synchronous(pallet.config.VotingHooks.onRemoveVote?.(pallet.checked(), who, poll, status), "onRemoveVote")
}

export function lockOfLoser(
  pallet: ConvictionVotingContext,
  who: AccountId,
  poll: number,
): bigint | undefined {
  const amount = pallet.config.VotingHooks.lockBalanceOnUnsuccessfulVote?.(pallet.checked(), who, poll)
  return amount == null ? undefined : Balance.check(amount, "What lockBalanceOnUnsuccessfulVote returned")
}
