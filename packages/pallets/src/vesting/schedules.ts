/** Changing an account's schedules. Every change also unlocks what has vested. */
import type { AccountId } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { currentBlock } from "../frame/block-number.js"
import { ensure, fail } from "../frame/failure.js"
import type { VestingContext } from "./definition.js"
import { setLock } from "./lock.js"
import { isValid, lockedAt, merge, type Schedule } from "./schedule.js"

const schedulesOf = ({ storage, errors }: VestingContext, who: AccountId): readonly Schedule[] =>
  storage.Vesting.get(who) ?? fail(errors.NotVesting, () => `${who} has no vesting schedule`)

/** Stores the schedules that have not ended, and locks what they still hold back. */
function settle(pallet: VestingContext, account: AccountId, schedules: readonly Schedule[]): void {
  const { storage, emit } = pallet
  const now = currentBlock(pallet)
  const running: Schedule[] = []
  let unvested = 0n
  for (const schedule of schedules) {
    const locked = lockedAt(schedule, now)
    if (locked > 0n) running.push(schedule)
    unvested = pallet.amounts.saturatingAdd(unvested, locked)
  }
  if (running.length === 0) storage.Vesting.remove(account)
  else storage.Vesting.insert(account, running)
  setLock(pallet, account, unvested)
  if (unvested === 0n) emit.VestingCompleted({ account })
  else emit.VestingUpdated({ account, unvested })
}

export const vest = (pallet: VestingContext, who: AccountId): void =>
  settle(pallet, who, schedulesOf(pallet, who))

/** Gives the account's schedules. Those that have ended take up room until something settles them. */
export function ensureCanAdd(
  pallet: VestingContext,
  who: AccountId,
  schedule: Schedule,
): readonly Schedule[] {
  const { storage, constants, errors } = pallet
  ensure(
    isValid(schedule),
    errors.InvalidScheduleParams,
    () => `locked is ${schedule.locked} and per_block is ${schedule.per_block}, but neither may be zero`,
  )
  const schedules = storage.Vesting.get(who)
  const count = schedules?.length ?? storage.Vesting.decodeLen(who) ?? 0
  ensure(
    count < constants.MaxVestingSchedules,
    errors.AtMaxVestingSchedules,
    () => `${who} has ${count} schedules, and MaxVestingSchedules is ${constants.MaxVestingSchedules}`,
  )
  return schedules ?? []
}

function append(
  pallet: VestingContext,
  account: AccountId,
  schedules: readonly Schedule[],
  added: Schedule,
): void {
  // The index is from before ended schedules drop out, so it may be stale at once.
  pallet.emit.VestingCreated({ account, schedule_index: schedules.length })
  settle(pallet, account, [...schedules, added])
}

export function addSchedule(pallet: VestingContext, who: AccountId, schedule: Schedule): void {
  if (schedule.locked > 0n) append(pallet, who, ensureCanAdd(pallet, who, schedule), schedule)
}

/** A transfer to oneself is skipped before the balance is looked at. */
export function pay({ use }: VestingContext, source: AccountId, target: AccountId, amount: bigint): void {
  if (source !== target) use(Balances).transfer(source, target, amount, "Expendable")
}

export function vestedTransfer(
  pallet: VestingContext,
  source: AccountId,
  target: AccountId,
  schedule: Schedule,
): void {
  const least = pallet.constants.MinVestedTransfer
  ensure(
    schedule.locked >= least,
    pallet.errors.AmountLow,
    () => `the schedule locks ${schedule.locked}, but MinVestedTransfer is ${least}`,
  )
  const schedules = ensureCanAdd(pallet, target, schedule)
  pay(pallet, source, target, schedule.locked)
  append(pallet, target, schedules, schedule)
}

export function removeSchedule(pallet: VestingContext, who: AccountId, index: number): void {
  settle(pallet, who, schedulesOf(pallet, who).toSpliced(index, 1))
}

export function mergeSchedules(pallet: VestingContext, who: AccountId, first: number, second: number): void {
  const schedules = schedulesOf(pallet, who)
  const at = (index: number) =>
    schedules[index] ??
    fail(pallet.errors.ScheduleIndexOutOfBounds, () => noSuchSchedule(who, index, schedules.length))
  const merged = merge(at(first), at(second), currentBlock(pallet), pallet.amounts)
  const others = schedules.filter((_, index) => index !== first && index !== second)
  settle(pallet, who, merged ? [...others, merged] : others)
}

export const noSuchSchedule = (who: AccountId, index: number, count: number): string =>
  `there is no schedule ${index}: ${who} has ${count}, numbered from 0`
