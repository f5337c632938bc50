import { type Caller, type SectionsOf, Treasury } from "@palletsim/pallets"
import { leastPassing } from "../bisect.js"
import { learnConverter } from "../converter.js"
import { destinationOf } from "../destinations.js"
import { unsettled } from "../findings.js"
import { defineProbe, type Lab } from "../lab.js"
import { learnPeriodRules, learnPeriodWeight } from "./treasury-periods.js"

type TreasuryLab = Lab<SectionsOf<typeof Treasury>>

/** Before `spend_local`, `spend` had its arguments. */
const localSpend = (lab: TreasuryLab, amount: bigint) =>
  lab.tx(lab.has("spend_local") ? "spend_local" : "spend", { amount })

function limitOf(lab: TreasuryLab, origin: Caller): bigint {
  const isOver = (amount: bigint) =>
    lab.errorOf(origin, localSpend(lab, amount)) === `${lab.name}.InsufficientPermission`
  return isOver(lab.rig.mostFunds) ? leastPassing(1n, lab.rig.mostFunds, isOver) - 1n : lab.rig.mostFunds
}

export const treasury = defineProbe(Treasury, {
  rules(lab) {
    const { rig, people } = lab
    lab.originRule("RejectOrigin", "remove_approval")
    lab.originRule("SpendOrigin", () => localSpend(lab, 0n), { measure: (origin) => limitOf(lab, origin) })
    lab.originRule("ApproveOrigin", "approve_proposal")
    lab.clock(() => {
      const { error } = rig.runUnfiltered(lab.originFor("SpendOrigin"), lab.tx("spend"))
      if (error && !error.endsWith(".FailedToConvertBalance"))
        unsettled(`the probe's spend ended in ${error}`)
    })
    lab.learn("config", "BalanceConverter", () => learnConverter(lab as Lab))
    learnPeriodRules(lab)
    lab.learn("config", "OnSlash", () =>
      destinationOf(rig, (turn) => {
        const proposal_id = lab.storage.ProposalCount.get()
        rig.must(
          people.signer,
          lab.tx("propose_spend", { value: (rig.mostFunds >> 40n) + BigInt(1000 * turn) }),
        )
        const amount = lab.storage.Proposals.get(proposal_id)?.bond ?? 0n
        return {
          amount,
          events: rig.must(lab.originFor("RejectOrigin"), lab.tx("reject_proposal", { proposal_id })),
        }
      }),
    )
  },

  outsideCalls: ["on_initialize_proposals"],
  weighOutsideCalls: learnPeriodWeight,
})
