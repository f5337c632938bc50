import { Balances } from "@palletsim/pallets"
import { origins } from "@palletsim/runtime"
import { destinationOf } from "../destinations.js"
import { defineProbe } from "../lab.js"

export const balances = defineProbe(Balances, {
  rules(lab) {
    const { rig, constants, people } = lab
    lab.learn("config", "DustRemoval", () => {
      const least = constants.ExistentialDeposit
      // With so low an existential deposit, nothing is ever dust.
      if (least <= 1n) return "BurnFunds"
      return destinationOf(rig, (turn) => {
        const amount = least - 1n - (BigInt(turn) % (least - 1n))
        rig.fund(people.other, least + amount)
        const transfer = lab.tx("force_transfer", { source: people.other, dest: people.signer, value: least })
        return { amount, events: rig.must(origins.root, transfer) }
      })
    })
  },
})
