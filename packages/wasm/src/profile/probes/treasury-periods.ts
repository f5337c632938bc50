/** What a treasury does in a spend period, seen by opening a block in which one is due. */
import { palletAccount, type SectionsOf, subWeights, type Treasury } from "@palletsim/pallets"
import type { AccountId } from "@palletsim/storage"
import { eventsNamed } from "../answers.js"
import { destinationOf } from "../destinations.js"
import { unsettled } from "../findings.js"
import { fitLine } from "../fit.js"
import type { Lab } from "../lab.js"
import { weightJson } from "../solve.js"

type TreasuryLab = Lab<SectionsOf<typeof Treasury>>

const keepsLastPeriod = ({ pallet }: TreasuryLab) => !pallet.shape?.absentItems?.has("LastSpendPeriod")

/** Opens a block in which a period is due, or else, where the pallet keeps the last one, the same block without. */
function openPeriod(lab: TreasuryLab, { isDue = true, approvals = 0, more = 0n } = {}) {
  const { rig, storage, constants } = lab
  const period = Math.max(constants.SpendPeriod, 1)
  // The relay chain's number stands still until the block's inherent.
  rig.setClocks(lab.countsRelayBlocks ? 2 * period : 2 * period - 1)
  if (keepsLastPeriod(lab)) storage.LastSpendPeriod.put(isDue ? period : 2 * period)
  rig.fund(
    palletAccount(constants.PalletId).slice(0, lab.people.signer.length) as AccountId,
    (rig.mostFunds >> 30n) + more,
  )
  storage.Approvals.put(Array.from({ length: approvals }, (_, i) => 1000 + i))
  return rig.openBlock()
}

export function learnPeriodRules(lab: TreasuryLab): void {
  const { rig } = lab
  lab.learn("config", "BurnDestination", () =>
    destinationOf(rig, (turn) => {
      const all = openPeriod(lab, { more: 1_000_003n * BigInt(turn) }).events
      const [from, to] = ["Spending", "Rollover"].map((name) =>
        all.findIndex(({ type, value }) => type === lab.name && value.type === name),
      )
      const events = all.slice(from, to)
      const amount = eventsNamed<{ burnt_funds: bigint }>(events, `${lab.name}.Burnt`)[0]?.burnt_funds
      return { amount: amount || unsettled("a spend period burns nothing"), events }
    }),
  )
  lab.learn("config", "SpendFunds", () => {
    if (!keepsLastPeriod(lab)) unsettled("no block can be opened both with a spend period and without")
    const [due = [], idle = []] = [true, false].map((isDue) =>
      rig.scratch(() => lab.readsOf(() => openPeriod(lab, { isDue }))),
    )
    const foreign = due.filter((item) => !idle.includes(item) && !lab.isOwnItem(item, []))
    return foreign.length > 0 ? unsettled(`the runtime also reads ${foreign.join(", ")}`) : "None"
  })
}

/** The base includes what `SpendFunds` weighs while it has nothing to pay. */
export function learnPeriodWeight(lab: TreasuryLab): void {
  if (!keepsLastPeriod(lab)) unsettled("no block can be opened both with a spend period and without")
  const weightOf = (options: object) => lab.rig.scratch(() => openPeriod(lab, options)).weight
  const idle = weightOf({ isDue: false })
  const seen = [0, 1, 3].map((approvals) => ({
    counts: [approvals],
    used: subWeights(weightOf({ approvals }), idle),
  }))
  const [time = [], proof = []] = (["ref_time", "proof_size"] as const).map(
    (part) =>
      fitLine(seen.map(({ counts, used }) => ({ counts, value: used[part] }))) ??
      unsettled("a spend period has no fixed cost for each approval"),
  )
  lab.settleWeight("on_initialize_proposals", weightJson(time, proof))
}
