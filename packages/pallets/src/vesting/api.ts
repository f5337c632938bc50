import { AccountId, Option, u32 } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { max, min } from "../frame/arithmetic.js"
import { currentBlock } from "../frame/block-number.js"
import { attempt } from "../frame/failure.js"
import type { MethodBuilder } from "../frame/method.js"
import { Balance, BlockNumber } from "../frame/types.js"
import type { Sections, VestingContext } from "./definition.js"
import { spendableUnder } from "./lock.js"
import { lockedAt, Schedule, totalLockedAt } from "./schedule.js"
import { addSchedule, ensureCanAdd, pay, removeSchedule, vestedTransfer } from "./schedules.js"

const When = Option(BlockNumber)

const lockedFor = (pallet: VestingContext, who: AccountId, block = currentBlock(pallet)): bigint =>
  totalLockedAt(pallet.storage.Vesting.get(who) ?? [], block, pallet.amounts)

/** What an account's schedules come to at a block, and FRAME's `VestingSchedule`, `VestedTransfer` and `VestedPayout`. */
export const api = (method: MethodBuilder<Sections>) => ({
  /** What the stored schedules hold back at a block, by default this one. The lock follows only at a `vest`. */
  lockedAt: method([AccountId, When], (pallet, who, block?) => lockedFor(pallet, who, block)),
  /** What the stored schedules have released by a block, by default this one. `vest` forgets those that have ended. */
  vestedAt: method([AccountId, When], (pallet, who, block?) => {
    const at = block ?? currentBlock(pallet)
    const schedules = pallet.storage.Vesting.get(who) ?? []
    return schedules.reduce(
      (sum, schedule) => pallet.amounts.saturatingAdd(sum, schedule.locked - lockedAt(schedule, at)),
      0n,
    )
  }),
  /** The most that `transfer_keep_alive` could send after a `vest` at a block, by default this one. */
  transferableAt: method([AccountId, When], (pallet, who, block?) =>
    spendableUnder(pallet, who, lockedFor(pallet, who, block)),
  ),

  /** What is still vesting, up to the free balance; `undefined` for an account without schedules. */
  vestingBalance: method(
    [AccountId],
    (pallet, who) =>
      pallet.storage.Vesting.get(who) && min(pallet.use(Balances).balance(who), lockedFor(pallet, who)),
  ),
  /** Whether the schedule is valid, and the account has room for it. */
  canAddVestingSchedule: method(
    [AccountId, Schedule],
    (pallet, who, schedule) => attempt(() => ensureCanAdd(pallet, who, schedule)).success,
  ),
  /** Locks funds where they are, with no minimum. A schedule that locks nothing is ignored. */
  addVestingSchedule: method([AccountId, Schedule], addSchedule),
  /** Removes a schedule. With an index past the last, it only unlocks what has vested. */
  removeVestingSchedule: method([AccountId, u32], removeSchedule),
  /** `vested_transfer`, from any account. */
  vestedTransfer: method([AccountId, AccountId, Schedule], (pallet, source, target, schedule) =>
    pallet.transaction(() => vestedTransfer(pallet, source, target, schedule)),
  ),
  /** Sends an amount that vests within `duration` blocks of `start`, by default now. With no duration it is not locked. */
  vestedPayout: method(
    [AccountId, AccountId, Balance, BlockNumber, When],
    (pallet, source, target, locked, duration, start?) => {
      if (locked === 0n) return
      if (duration === 0) return pay(pallet, source, target, locked)
      const per_block = max(
        (pallet.amounts.saturatingAdd(locked, BigInt(duration)) - 1n) / BigInt(duration),
        1n,
      )
      vestedTransfer(pallet, source, target, {
        locked,
        per_block,
        starting_block: start ?? currentBlock(pallet),
      })
    },
  ),
})
