/** The arithmetic of vesting schedules. Nothing here touches storage. */
import { Struct, type ValueOf } from "@palletsim/storage"
import { type Amounts, max, saturatingSub } from "../frame/arithmetic.js"
import { Balance, BlockNumber } from "../frame/types.js"

/** `locked` unlocks by `per_block` in each block after `starting_block`. */
export const Schedule = Struct({ locked: Balance, per_block: Balance, starting_block: BlockNumber }).named(
  "pallet_vesting::vesting_info::VestingInfo",
  { Balance, BlockNumber },
)

export type Schedule = ValueOf<typeof Schedule>

export const isValid = ({ locked, per_block }: Schedule): boolean => locked > 0n && per_block > 0n

/** A stored `per_block` of zero, which no call accepts, counts as one. */
const rateOf = ({ per_block }: Schedule): bigint => max(per_block, 1n)

const divideUp = (amount: bigint, by: bigint): bigint => (amount + by - 1n) / by

export function lockedAt(schedule: Schedule, block: number): bigint {
  const elapsed = block - schedule.starting_block
  return elapsed <= 0 ? schedule.locked : saturatingSub(schedule.locked, BigInt(elapsed) * rateOf(schedule))
}

export const totalLockedAt = (schedules: readonly Schedule[], block: number, amounts: Amounts): bigint =>
  schedules.reduce((total, schedule) => amounts.saturatingAdd(total, lockedAt(schedule, block)), 0n)

/** The first block in which nothing is locked. It may lie past the greatest block number. */
export const endOf = (schedule: Schedule, amounts: Amounts): bigint =>
  amounts.saturatingAdd(BigInt(schedule.starting_block), max(divideUp(schedule.locked, rateOf(schedule)), 1n))

/** One schedule for what both still lock, from the later start to the later end. Any that has ended drops out. */
export function merge(
  first: Schedule,
  second: Schedule,
  now: number,
  amounts: Amounts,
): Schedule | undefined {
  const running = [first, second].filter((schedule) => endOf(schedule, amounts) > now)
  if (running.length < 2) return running[0]
  const locked = totalLockedAt(running, now, amounts)
  const starting_block = Math.max(now, first.starting_block, second.starting_block)
  const duration = max(max(endOf(first, amounts), endOf(second, amounts)) - BigInt(starting_block), 1n)
  // The rate is rounded down, so the last of it may unlock after that end.
  return { locked, per_block: max(locked / duration, 1n), starting_block }
}
