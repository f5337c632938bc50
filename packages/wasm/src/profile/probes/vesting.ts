import type { SectionsOf } from "@palletsim/pallets"
import { max, Vesting } from "@palletsim/pallets"
import { origins } from "@palletsim/runtime"
import { defineProbe, type Lab } from "../lab.js"

/** A lock records one of three things, so each stands for all the sets of reasons that give it. */
const ALLOWED_UNDER = {
  All: [],
  Misc: ["TRANSACTION_PAYMENT", "FEE", "TIP"],
  Fee: ["TRANSFER", "RESERVE", "FEE", "TIP"],
  NoLock: ["TRANSACTION_PAYMENT", "TRANSFER", "RESERVE", "FEE", "TIP"],
}

function grant(lab: Lab<SectionsOf<typeof Vesting>>) {
  const locked = max(lab.constants.MinVestedTransfer, lab.rig.chain.constants.Balances.ExistentialDeposit)
  const schedule = { locked, per_block: 1n, starting_block: 1_000_000 }
  return lab.tx("force_vested_transfer", { source: lab.people.signer, target: lab.people.other, schedule })
}

export const vesting = defineProbe(Vesting, {
  rules(lab) {
    const { rig } = lab
    lab.clock(() => rig.must(origins.root, grant(lab)))
    lab.learn("constants", "UnvestedFundsAllowedWithdrawReasons", () => {
      rig.must(origins.root, grant(lab))
      const [lock] = rig.chain.query.Balances.Locks.get(lab.people.other)
      return ALLOWED_UNDER[lock?.reasons.type ?? "NoLock"]
    })
  },

  exercise(lab, weigh) {
    if (!lab.has("force_remove_vesting_schedule")) return
    const count = Math.min(lab.constants.MaxVestingSchedules, 3)
    for (let i = 0; i < count; i++) weigh(origins.root, grant(lab))
    for (let i = 0; i < count; i++) weigh(origins.root, lab.tx("force_remove_vesting_schedule"))
  },
})
