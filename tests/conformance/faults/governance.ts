/** The faults that are planted in the governance pallets, and in the skipping of blocks. */
import { type FaultsByFile, faultsOf } from "./fault.js"

const BY_FILE: FaultsByFile = {
  "pallets/src/scheduler/agenda.ts": [
    ["a task may be scheduled for the open block", "    when > now,", "    when >= now,"],
    ["an agenda takes one task too many", "agenda.length < constants", "agenda.length <= constants"],
    ["scheduling does not request a call's preimage", "  preimages(pallet).hold(task.call)\n", ""],
    ["a task that is to run once repeats", "period > 0 && runs > 1", "period > 0 && runs > 0"],
  ],
  "pallets/src/scheduler/service.ts": [
    [
      "the highest priority number runs first",
      "a.task.priority - b.task.priority",
      "b.task.priority - a.task.priority",
    ],
  ],
  "pallets/src/scheduler/task.ts": [
    [
      "a retry keeps its task's name",
      "maybe_id: undefined, maybe_periodic: undefined",
      "maybe_periodic: undefined",
    ],
    [
      "a retry that finds no room is reported by name",
      "address, id: undefined",
      "address, id: task.maybe_id",
    ],
    ["a task that must wait is given up", 'if (!hadAll) return "Postponed"', ""],
    ["a task that succeeded is retried", "retry && !outcome.ok", "retry"],
    ["a task's unused weight is not given back", "outcome.reportedWeight ?? declared", "declared"],
  ],
  "pallets/src/scheduler/skipping.ts": [
    [
      "blocks are skipped while the scheduler is behind",
      "isAtRest(pallet, now) ? nextAgenda(pallet, now) : now",
      "nextAgenda(pallet, now)",
    ],
  ],
  "pallets/src/preimage/requests.ts": [
    ["unnoting keeps the deposit", "  releaseDeposit(pallet, ticket)\n", ""],
    ["every request is announced", "if (count === 1) pallet.emit", "pallet.emit"],
    ["the last request but one clears the bytes", "if (count > 1) putStatus", "if (count > 2) putStatus"],
  ],
  "pallets/src/preimage/calls.ts": [
    ["upgrading nine preimages in ten is not free", "updated * 10 < hashes", "updated * 10 <= hashes"],
  ],
  "pallets/src/whitelist/dispatch.ts": [
    ["a deferred dispatch runs in the block of its expiry", "now < expiry,", "now <= expiry,"],
    ["a deferred dispatch is not free to run", "paysFee: relayer === undefined", "paysFee: true"],
    ["a call that has run keeps its preimage requested", "  preimages(pallet).unrequest(call_hash)\n", ""],
  ],
  "pallets/src/treasury/permill.ts": [["a share always rounds down", "BigInt(MILLION / 2 - 1)", "0n"]],
  "pallets/src/treasury/spends.ts": [
    ["a spend cannot be paid in its first block", "now >= valid_from", "now > valid_from"],
    [
      "a payout does not renew the expiry",
      "pallet.blocks.saturate(now + constants.PayoutPeriod)",
      "expire_at",
    ],
    ["a spend is paid in the block of its expiry", "now < expire_at,", "now <= expire_at,"],
    [
      "a spend is removed in the block of its expiry",
      "currentBlock(pallet) > spend.expire_at",
      "currentBlock(pallet) >= spend.expire_at",
    ],
  ],
  "pallets/src/treasury/limit.ts": [
    ["a spend of exactly the limit is refused", "earlier + amount <= limit", "earlier + amount < limit"],
    ["spends in a batch count one by one", "earlier + amount <= limit", "amount <= limit"],
  ],
  "pallets/src/treasury/spend-funds.ts": [
    ["funds are burnt while a spend waits", "waiting.length > 0 || missedAny", "missedAny"],
  ],
  "pallets/src/treasury/hooks.ts": [
    [
      "blocks are skipped though the pot has changed",
      " || pot(pallet) !== pallet.storage.Deactivated.get()",
      "",
    ],
    ["a spend period in the last skipped block has no events", "block <= last; block", "block < last; block"],
  ],
  "pallets/src/membership/calls.ts": [
    ["the prime does not follow change_key", "if (Prime.get() === old) Prime.put(key)", ""],
  ],
  "pallets/src/membership/members.ts": [
    ["a swap leaves the members unsorted", "before.with(at, add).sort()", "before.with(at, add)"],
    ["a prime who has left is kept", "  else pallet.storage.Prime.kill()\n", ""],
  ],
  "pallets/src/democracy/delegation.ts": [
    [
      "undelegating leaves the votes in the tally",
      "subDelegations, removeDelegated)",
      "subDelegations, (tally) => tally)",
    ],
  ],
  "pallets/src/democracy/proposals.ts": [
    [
      "of equally backed proposals the first is launched",
      "amount >= (backing[best] ?? 0n)",
      "amount > (backing[best] ?? 0n)",
    ],
    ["the public never gets the first turn", "storage.LastTabledWasExternal.put(true)", ""],
  ],
  "pallets/src/democracy/tally.ts": [
    [
      "the two super-majorities are swapped",
      'type === "SuperMajorityApprove"',
      'type !== "SuperMajorityApprove"',
    ],
  ],
  "pallets/src/democracy/referenda.ts": [
    ["a referendum without a delay is never enacted", "Math.max(delay, 1)", "delay"],
  ],
  "pallets/src/democracy/voting.ts": [
    [
      "a conviction's lock lasts a block longer",
      "pallet.blockNumber() < until",
      "pallet.blockNumber() <= until",
    ],
  ],
  "runtime/src/core/blocks/skipping.ts": [
    [
      "skipping passes the block in which a pallet has work",
      "return Math.min(answer, limit)",
      "return Math.min(answer + 2, limit)",
    ],
  ],
  "pallets/src/referenda/thresholds.ts": [
    ["support is not asked for", "shares.support >= needed.support && ", ""],
    ["the alarm waits for the nearer threshold", "const wait = Math.max(", "const wait = Math.min("],
  ],
  "pallets/src/referenda/curve.ts": [
    ["a line's delay is rounded down", 'value.ceil - value.floor, "up")', "value.ceil - value.floor)"],
    ["a reciprocal's delay is rounded down", 'value.y_offset), "high")', 'value.y_offset), "low")'],
    ["a stepped curve's delay misses its last step", "drop + value.step - 1", "drop"],
  ],
  "pallets/src/referenda/service.ts": [
    ["a referendum times out a block late", "if (now < timeout)", "if (now <= timeout)"],
    ["a track decides one referendum too many", "taken >= track.max_deciding", "taken > track.max_deciding"],
    ["confirming takes a block longer", "now >= confirming", "now > confirming"],
  ],
  "pallets/src/referenda/queue.ts": [
    ["a full queue drops its strongest entry", "longer.slice(1)", "longer.slice(0, -1)"],
  ],
  "pallets/src/referenda/alarms.ts": [
    [
      "an enactment may fall in the block of its confirmation",
      "Math.max(track.min_enactment_period, 1)",
      "track.min_enactment_period",
    ],
    ["an alarm is rounded down to its interval", "wanted + interval - 1", "wanted"],
  ],
  "pallets/src/conviction-voting/delegation.ts": [
    [
      "delegating to one who delegates is weighed as nothing",
      '"Delegating") return 1',
      '"Delegating") return 0',
    ],
  ],
  "pallets/src/conviction-voting/tally.ts": [
    [
      "abstaining gives no support",
      'support: value.aye + (type === "SplitAbstain" ? value.abstain : 0n)',
      "support: value.aye",
    ],
  ],
  "pallets/src/conviction-voting/votes.ts": [
    ["a losing vote stays locked too", "aye === approved", "true"],
    ["an account may have one vote too many", "votes.length < constants", "votes.length <= constants"],
  ],
  "pallets/src/conviction-voting/locks.ts": [
    [
      "unlock forgets the lock of removed votes",
      "max(fundsInUse(voting, pallet.amounts), prior[1])",
      "fundsInUse(voting, pallet.amounts)",
    ],
  ],
  "pallets/src/ranked-collective/votes.ts": [
    ["votes weigh by the whole rank", "config.VoteWeight(rank - minRank)", "config.VoteWeight(rank)"],
    ["every vote is free", "return earlier === undefined", "return true"],
  ],
  "pallets/src/ranked-collective/members.ts": [
    ["an origin falls short of the rank that it reaches", "rank <= reach,", "rank < reach,"],
    [
      "the member who moves up the list keeps its old place",
      "    storage.IdToIndex.insert(rank, last, place)\n",
      "",
    ],
  ],
  "pallets/src/ranked-collective/tally.ts": [
    ["an aye that is changed still counts as a head", "bare_ayes + sign", "bare_ayes + Math.max(sign, 0)"],
  ],
}

export const GOVERNANCE_FAULTS = faultsOf(BY_FILE)
