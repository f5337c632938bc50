import { Balances } from "../balances/index.js"
import { currentBlock } from "../frame/block-number.js"
import { invariant } from "../frame/hooks.js"
import type { VestingContext } from "./definition.js"
import { LOCK_ID, setsLocks } from "./lock.js"
import { totalLockedAt } from "./schedule.js"

/** A lock lags behind its schedules until someone vests, so it lies between what they lock now and at first. */
export function tryState(pallet: VestingContext): void {
  const { storage, use } = pallet
  const locks = new Map<string, bigint>()
  for (const [who, list] of use(Balances).storage.Locks.iter()) {
    const lock = list.find(({ id }) => id === LOCK_ID)
    if (lock) locks.set(who, lock.amount)
  }
  const now = currentBlock(pallet)
  for (const [who, schedules] of storage.Vesting.iter()) {
    const lock = locks.get(who) ?? 0n
    locks.delete(who)
    const [least, most] = [
      totalLockedAt(schedules, now, pallet.amounts),
      totalLockedAt(schedules, 0, pallet.amounts),
    ]
    // Genesis locks only the last of an account's schedules.
    const isFromGenesis = lock === schedules.at(-1)?.locked
    invariant(
      lock >= least || isFromGenesis || !setsLocks(pallet),
      () => `the schedules of ${who} still lock ${least}, but its vesting lock is ${lock}`,
    )
    invariant(lock <= most, () => `${who} has a vesting lock of ${lock}, but schedules for only ${most}`)
  }
  const [stray] = locks.keys()
  invariant(stray === undefined, () => `${stray} has a vesting lock, but no schedule`)
}
