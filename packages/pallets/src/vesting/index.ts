import { Balances } from "../balances/index.js"
import { max, saturatingSub } from "../frame/arithmetic.js"
import { invariant } from "../frame/hooks.js"
import { definePallet } from "../frame/pallet.js"
import { api } from "./api.js"
import { calls } from "./calls.js"
import { sections } from "./definition.js"
import { tryState } from "./invariants.js"
import { setLock } from "./lock.js"
import { isValid } from "./schedule.js"

/**
 * Funds that unlock block by block. List it after Balances, whose genesis its own depends on.
 *
 * @example Vesting.with({ constants: { MaxVestingSchedules: 3 } })
 */
export const Vesting = definePallet({
  name: "Vesting",
  index: 14,
  crate: "pallet_vesting",
  trusted: true,
  ...sections,
  calls,
  api,
  hooks: {
    onGenesis(pallet, { vesting }) {
      const { storage, constants, use } = pallet
      storage.StorageVersion.put({ type: "V1", value: undefined })
      for (const [who, starting_block, length, liquid] of vesting) {
        const free = use(Balances).balance(who)
        invariant(free > 0n, () => `${who} has no balance to vest`)
        const locked = saturatingSub(free, liquid)
        const schedule = { locked, per_block: locked / max(BigInt(length), 1n), starting_block }
        invariant(
          isValid(schedule),
          () => `${who} would vest ${locked} over ${length} blocks, which is less than 1 a block`,
        )
        invariant(
          storage.Vesting.tryAppend(who, schedule),
          () =>
            `${who} is listed more often than MaxVestingSchedules, which is ${constants.MaxVestingSchedules}`,
        )
        // This replaces the lock of an earlier schedule, where every later update adds them up.
        setLock(pallet, who, locked)
      }
    },
    integrityTest: ({ constants }) =>
      invariant(constants.MaxVestingSchedules > 0, "MaxVestingSchedules must not be zero"),
    tryState,
  },
})
