import type { MethodBuilder } from "../frame/method.js"
import { shareOf } from "../frame/perbill.js"
import { PollClass } from "../frame/polls.js"
import type { Sections } from "./definition.js"
import { maxTurnout } from "./hooks.js"
import { EMPTY_TALLY, TokenTally } from "./tally.js"

/** FRAME's `VoteTally`, through which Referenda reads the votes. */
export const api = (method: MethodBuilder<Sections>) => ({
  /** The tally of a poll in which nobody has voted. */
  emptyTally: method([], () => EMPTY_TALLY),
  /** The ayes, with their conviction. */
  tallyAyes: method([TokenTally], (_pallet, tally) => tally.ayes),
  /** The ayes' share of the ayes and nays, in billionths. */
  tallyApproval: method([TokenTally], (pallet, { ayes, nays }) =>
    ayes === 0n && nays === 0n && pallet.config.emptyPollFails
      ? 0
      : shareOf(ayes, pallet.amounts.saturatingAdd(ayes, nays)),
  ),
  /** The support's share of `MaxTurnout`, in billionths. */
  tallySupport: method([TokenTally, PollClass], (pallet, tally, _pollClass) =>
    shareOf(tally.support, maxTurnout(pallet)),
  ),
})
