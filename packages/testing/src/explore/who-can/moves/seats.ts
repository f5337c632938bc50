/** Telling the members that a coalition can vote for from those that it only has some hold on, such as a narrow proxy. */
import type { Call } from "@palletsim/pallets"
import type { Attempt } from "../attempt.js"
import type { Actor, Check } from "../model.js"

export const reachedThePallet: Check = ({ error }) => error?.name !== "System.CallFiltered"

/** `vote` need not succeed. For a derivative account its owner is tried, since `as_derivative` fails when its call does. */
export const canVoteAs = (attempt: Attempt, member: Actor, vote: Call): boolean =>
  attempt.reach
    .waysTo(member)
    .some(
      ({ inheritsFilter, needs }) =>
        inheritsFilter && needs?.of.some((owner) => canVoteAs(attempt, owner, vote)),
    ) || attempt.could(() => attempt.act(member, vote, reachedThePallet))
