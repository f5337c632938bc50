/** The faults that are planted in the dev chain's pallets, and in dispatch. */
import { type FaultsByFile, faultsOf } from "./fault.js"

const BY_FILE: FaultsByFile = {
  "pallets/src/system/accounts.ts": [
    ["an account may have one consumer too many", "account.consumers < limit", "account.consumers <= limit"],
    [
      "an account that only a sufficient asset keeps alive is reaped",
      "account.providers > 0 || account.sufficients > 0",
      "account.providers > 0",
    ],
  ],
  "pallets/src/system/calls.ts": [
    ["kill_prefix is weighed for one key too few", "saturateU32(subkeys + 1)", "saturateU32(subkeys)"],
    ["a rejected upgrade is not free", "return { paysFee: false }", "return {}"],
  ],
  "pallets/src/balances/account.ts": [
    [
      "exactly the existential deposit does not keep an account alive",
      "after.free >= minimum",
      "after.free > minimum",
    ],
  ],
  "pallets/src/balances/inspect.ts": [
    [
      "reserved funds do not count towards a freeze",
      "saturatingSub(data.frozen, data.reserved)",
      "data.frozen",
    ],
    [
      "the whole issuance is too much to withdraw",
      "amount > pallet.storage.TotalIssuance.get()",
      "amount >= pallet.storage.TotalIssuance.get()",
    ],
  ],
  "pallets/src/balances/reserves.ts": [
    ["all of the free balance is too much to reserve", "amount <= data.free", "amount < data.free"],
  ],
  "pallets/src/balances/calls.ts": [
    ["the issuance may not fall to its inactive part", "inactive <= adjusted", "inactive < adjusted"],
    [
      "upgrading exactly nine accounts in ten is not free",
      "10 * upgraded < 9 * who.length",
      "10 * upgraded <= 9 * who.length",
    ],
  ],
  "pallets/src/transaction-payment/charge.ts": [
    ["the tip is taken out of the refund", "saturatingSub(actual_fee, tip)", "actual_fee"],
    ["the tip is not burnt", "paid - refund : paid, tip)", "paid - refund : paid, 0n)"],
  ],
  "pallets/src/transaction-payment/fees.ts": [["a waived fee waives the tip too", "tip) : tip", "tip) : 0n"]],
  "runtime/src/core/extrinsics/limits.ts": [
    ["a block cannot be filled to its last byte", "size <= room", "size < room"],
    ["operational calls have no reserved weight", "reserved && !fitsWithin(after, reserved)", "reserved"],
  ],
  "runtime/src/core/dispatch/dispatcher.ts": [
    ["there is one storage layer too many", "MAX_LAYERS = 255", "MAX_LAYERS = 256"],
  ],
  "pallets/src/vesting/schedules.ts": [
    ["exactly MinVestedTransfer is too little", "schedule.locked >= least", "schedule.locked > least"],
    [
      "an account may have one schedule too many",
      "count < constants.MaxVestingSchedules",
      "count <= constants.MaxVestingSchedules",
    ],
    [
      "the funds are checked before the schedule",
      "const schedules = ensureCanAdd(pallet, target, schedule)\n  pay(pallet, source, target, schedule.locked)",
      "pay(pallet, source, target, schedule.locked)\n  const schedules = ensureCanAdd(pallet, target, schedule)",
    ],
  ],
  "pallets/src/vesting/schedule.ts": [
    [
      "a schedule that ends in this block is merged as if it ran on",
      "endOf(schedule, amounts) > now",
      "endOf(schedule, amounts) >= now",
    ],
    ["a schedule's end is rounded down", "(amount + by - 1n) / by", "amount / by"],
  ],
  "pallets/src/collective/close.ts": [
    ["a motion cannot be closed in its last block", "now >= end", "now > end"],
    [
      "a motion that can just pass is closed as lost",
      "seats - nays < threshold",
      "seats - nays <= threshold",
    ],
  ],
  "pallets/src/collective/default-vote.ts": [
    [
      "half of the seats count as a majority",
      "wrappingMul(ayes, 2) > seats",
      "wrappingMul(ayes, 2) >= seats",
    ],
  ],
  "pallets/src/collective/motions.ts": [
    [
      "a changed vote keeps the other voters in order",
      "voters.with(at, voters.at(-1) ?? who).slice(0, -1)",
      "voters.toSpliced(at, 1)",
    ],
    [
      "a motion's deposit counts the motion itself",
      "proposal_hash, open.length)",
      "proposal_hash, open.length + 1)",
    ],
  ],
  "pallets/src/collective/members.ts": [
    ["the nays of members who leave still count", "nays: staying(votes.nays)", "nays: votes.nays"],
  ],
  "pallets/src/collective/origins.ts": [
    [
      "exactly a proportion counts as more than it",
      "wrappingMul(backing[0], d) > wrappingMul",
      "wrappingMul(backing[0], d) >= wrappingMul",
    ],
  ],
  "pallets/src/utility/batches.ts": [
    [
      "an interrupted batch is not weighed for the call that failed",
      "weights.batch(index + 1)",
      "weights.batch(index)",
    ],
    [
      "the longest batch allowed is refused",
      "calls.length <= constants.batched_calls_limit",
      "calls.length < constants.batched_calls_limit",
    ],
  ],
  "pallets/src/utility/wrappers.ts": [
    ["a derivative account escapes its origin's filters", "filters: origin.filters", "filters: []"],
  ],
  "pallets/src/multisig/account.ts": [
    ["a signatory may be listed twice", "previous < other", "previous <= other"],
  ],
  "pallets/src/multisig/operations.ts": [
    [
      "a timepoint's extrinsic index is ignored",
      "when.height === given.height && when.index === given.index",
      "when.height === given.height",
    ],
    ["the deposit is returned to the last signer", "unreserve(operation.depositor,", "unreserve(who,"],
  ],
  "pallets/src/multisig/calls.ts": [
    [
      "the depositor is checked before the timepoint",
      "ensureTimepoint(pallet, operation, timepoint)\n      ensureDepositor(pallet, operation, who)",
      "ensureDepositor(pallet, operation, who)\n      ensureTimepoint(pallet, operation, timepoint)",
    ],
  ],
  "pallets/src/proxy/announcements.ts": [
    [
      "an announcement matures a block late",
      "announcement.height, 0) < delay",
      "announcement.height, 0) <= delay",
    ],
  ],
  "pallets/src/proxy/delegates.ts": [
    [
      "a full list is noticed before a duplicate",
      "  ensure(!isFound, errors.Duplicate",
      "  ensureRoom(pallet, who, proxies.length)\n  ensure(!isFound, errors.Duplicate",
    ],
  ],
  "pallets/src/proxy/pure.ts": [
    ["killing a pure account returns no deposit", "pallet.use(Balances).unreserve(spawner, deposit)", ""],
  ],
  "pallets/src/proxy/filter.ts": [
    [
      "a limited proxy may kill its pure account",
      'type === "remove_proxies" || type === "kill_pure"',
      'type === "remove_proxies"',
    ],
  ],
  "pallets/src/assets/transfers.ts": [
    [
      "a sender left with exactly the minimum is swept",
      "account.balance - taken < asset.min_balance",
      "account.balance - taken <= asset.min_balance",
    ],
  ],
  "pallets/src/assets/lifecycle.ts": [
    ["destroy_approvals removes one too many", "++removed >= limit", "++removed > limit"],
    [
      "destroying an asset keeps its metadata's deposit",
      "pallet.amounts.saturatingAdd(deposit, storage.Metadata.take(id).deposit)",
      "(storage.Metadata.take(id), deposit)",
    ],
  ],
  "pallets/src/assets/metadata.ts": [
    ["a symbol of exactly StringLimit is too long", "sizeOf(symbol) <= limit", "sizeOf(symbol) < limit"],
  ],
  "pallets/src/assets/accounts.ts": [
    [
      "a frozen account's deposit can be refunded by another",
      "  ensureLiquid(pallet, id, who, account)\n  ensure(\n    caller",
      "  ensure(\n    caller",
    ],
  ],
  "pallets/src/assets/calls/settings.ts": [
    [
      "an asset with accounts may keep its minimum balance",
      "min_balance < asset.min_balance ||",
      "min_balance <= asset.min_balance ||",
    ],
  ],
  "pallets/src/sudo/calls.ts": [
    [
      "the new key is looked up before the origin is checked",
      "ensureSudo(pallet, origin)\n      const key = lookup(args.new)",
      "const key = lookup(args.new)\n      ensureSudo(pallet, origin)",
    ],
    [
      "removing the key is not free",
      "pallet.storage.Key.kill()\n    return FREE",
      "pallet.storage.Key.kill()",
    ],
  ],
}

export const DEV_FAULTS = faultsOf(BY_FILE)
