import { memoize, u32 } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import type { CallBuilder } from "../frame/call.js"
import type { StaticContext } from "../frame/context.js"
import { ensure } from "../frame/failure.js"
import { ensureRoot, ensureSigned } from "../frame/origin.js"
import { lookup, MultiAddress } from "../frame/types.js"
import { maxWeight, type Weight } from "../frame/weight.js"
import type { Sections } from "./definition.js"
import { Schedule } from "./schedule.js"
import { mergeSchedules, noSuchSchedule, removeSchedule, vest, vestedTransfer } from "./schedules.js"

/** The heaviest of some benchmarks, for an account with all the locks and schedules that it may have. */
const worstOf = (...names: (keyof Sections["weights"])[]) =>
  memoize(
    2,
    ({ weights, constants, constantsOf }: StaticContext<Sections>): Weight =>
      names
        .map((name) => weights[name](constantsOf(Balances).MaxLocks, constants.MaxVestingSchedules))
        .reduce(maxWeight),
  )

export const calls = (call: CallBuilder<Sections>) => ({
  /** Unlocks what has vested of the sender's funds, and drops the schedules that have ended. Time alone unlocks nothing. */
  vest: call({ index: 0, weight: worstOf("vest_locked", "vest_unlocked") }, (pallet, origin) =>
    vest(pallet, ensureSigned(origin)),
  ),

  /** `vest`, for another account. */
  vest_other: call(
    { index: 1, args: { target: MultiAddress }, weight: worstOf("vest_other_locked", "vest_other_unlocked") },
    (pallet, origin, { target }) => {
      ensureSigned(origin)
      vest(pallet, lookup(target))
    },
  ),

  /** Sends funds that unlock by a schedule. The target is not asked, and the sender may be reaped. */
  vested_transfer: call(
    { index: 2, args: { target: MultiAddress, schedule: Schedule }, weight: worstOf("vested_transfer") },
    (pallet, origin, { target, schedule }) =>
      vestedTransfer(pallet, ensureSigned(origin), lookup(target), schedule),
  ),

  /** `vested_transfer` from any account, for root. */
  force_vested_transfer: call(
    {
      index: 3,
      args: { source: MultiAddress, target: MultiAddress, schedule: Schedule },
      weight: worstOf("force_vested_transfer"),
    },
    (pallet, origin, { source, target, schedule }) => {
      ensureRoot(origin)
      vestedTransfer(pallet, lookup(source), lookup(target), schedule)
    },
  ),

  /** Makes two of the sender's schedules one, which goes last. With equal indices it does nothing at all. */
  merge_schedules: call(
    {
      index: 4,
      args: { schedule1_index: u32, schedule2_index: u32 },
      weight: worstOf("not_unlocking_merge_schedules", "unlocking_merge_schedules"),
    },
    (pallet, origin, { schedule1_index, schedule2_index }) => {
      const who = ensureSigned(origin)
      if (schedule1_index !== schedule2_index) mergeSchedules(pallet, who, schedule1_index, schedule2_index)
    },
  ),

  /** Removes a schedule, for root. Its funds stay with the target, unlocked. */
  force_remove_vesting_schedule: call(
    {
      index: 5,
      args: { target: MultiAddress, schedule_index: u32 },
      weight: worstOf("force_remove_vesting_schedule"),
    },
    (pallet, origin, { target, schedule_index }) => {
      const { storage, errors, weights, constantsOf } = pallet
      ensureRoot(origin)
      const who = lookup(target)
      const count = storage.Vesting.decodeLen(who) ?? 0
      ensure(schedule_index < count, errors.InvalidScheduleParams, () =>
        noSuchSchedule(who, schedule_index, count),
      )
      removeSchedule(pallet, who, schedule_index)
      return { weight: weights.force_remove_vesting_schedule(constantsOf(Balances).MaxLocks, count) }
    },
  ),
})
