/** What happens when a spend period is due: FRAME's `spend_funds`. */
import { checkNames, synchronous } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { saturatingSub } from "../frame/arithmetic.js"
import { attempt } from "../frame/failure.js"
import { onUnbalanced } from "../frame/on-unbalanced.js"
import { addWeights, Weight, ZERO_WEIGHT } from "../frame/weight.js"
import type { FundsSpent } from "./config.js"
import type { TreasuryContext } from "./definition.js"
import { MILLION, power, shareOf } from "./permill.js"
import { pot, potAccount } from "./pot.js"

/** How an older release of the pallet differs. */
export interface Version {
  /**
   * Whether it keeps `LastSpendPeriod`, and so catches up on periods that its block number jumped over.
   * Before that, a period was due in each block that `SpendPeriod` divides.
   */
  readonly catchesUp: boolean
}

/** What is burnt of `budget` after so many periods, or `undefined` where not even `Burnt` is emitted. */
export function burnOf({ constants }: TreasuryContext, version: Version, budget: bigint, periods: number) {
  if (!version.catchesUp) return shareOf(constants.Burn, budget)
  return constants.Burn === 0 ? undefined : budget - shareOf(power(MILLION - constants.Burn, periods), budget)
}

function spendElsewhere(pallet: TreasuryContext, budget: bigint): FundsSpent {
  const spent = synchronous(pallet.config.SpendFunds(pallet.checked(), budget), "SpendFunds") ?? {}
  checkNames(spent as unknown, ["paid", "missedAny", "weight"], "What SpendFunds returned")
  return spent
}

/** The beneficiaries are paid with new funds, and the pot settles that debt at the end. */
export function spendFunds(pallet: TreasuryContext, version: Version, periods: number): Weight {
  const { storage, config, emit } = pallet
  const balances = pallet.use(Balances)
  let budget = pot(pallet)
  let debt = balances.depositCreating(potAccount(pallet), 0n)
  emit.Spending({ budget_remaining: budget })

  const approvals = storage.Approvals.get()
  const waiting: number[] = []
  for (const proposal_index of approvals) {
    const proposal = storage.Proposals.get(proposal_index)
    if (!proposal) continue
    const { proposer, value, beneficiary, bond } = proposal
    if (value > budget) {
      waiting.push(proposal_index)
      continue
    }
    budget -= value
    storage.Proposals.remove(proposal_index)
    balances.unreserve(proposer, bond)
    // An award too small to create the account is announced all the same, and stays in the pot.
    debt = debt.merge(balances.depositCreating(beneficiary, value))
    emit.Awarded({ proposal_index, award: value, account: beneficiary })
  }
  storage.Approvals.put(waiting)

  const { paid, missedAny, weight = ZERO_WEIGHT } = spendElsewhere(pallet, budget)
  if (paid) {
    debt = debt.merge(paid)
    budget = saturatingSub(budget, paid.amount)
  }

  const burnt_funds = waiting.length > 0 || missedAny ? undefined : burnOf(pallet, version, budget, periods)
  if (burnt_funds !== undefined) {
    budget -= burnt_funds
    const [owed, credit] = balances.pair(burnt_funds)
    debt = debt.merge(owed)
    onUnbalanced(pallet, config.BurnDestination, credit)
    emit.Burnt({ burnt_funds })
  }

  // A lock on the pot can stop it from paying. The funds that were given out then stay as new issuance.
  if (!attempt(() => balances.currencySettle(potAccount(pallet), debt, "KeepAlive")).success) debt.drop()
  emit.Rollover({ rollover_balance: budget })
  const own = pallet.weights.on_initialize_proposals(approvals.length)
  return addWeights(own, Weight.check(weight, "The weight that SpendFunds returned"))
}
