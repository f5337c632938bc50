import { describeInput } from "@palletsim/storage"
import { Assets } from "../assets/index.js"
import { Balances } from "../balances/index.js"
import { U128_MAX } from "../frame/arithmetic.js"
import { blockNumberConfig } from "../frame/block-number.js"
import { checkOriginRules } from "../frame/config.js"
import { invariant } from "../frame/hooks.js"
import type { Debt } from "../frame/imbalance.js"
import { BurnFunds, checkOnUnbalanced, type OnUnbalanced } from "../frame/on-unbalanced.js"
import { EnsureRoot, type OriginRule } from "../frame/origin.js"
import { EnsureRootWithSuccess } from "../frame/origin-values.js"
import { palletNamed } from "../frame/pallet-named.js"
import type { Weight } from "../frame/weight.js"
import type { TreasuryContext } from "./definition.js"
import type { Paymaster, TreasuryView } from "./paymaster.js"
import { MILLION } from "./permill.js"

/** What `SpendFunds` did in one spend period. */
export interface FundsSpent {
  /** What it paid out with Balances' `depositCreating`. The pot settles this, and the budget falls by as much. */
  readonly paid?: Debt
  /** Whether something had to wait for funds, in which case nothing is burnt. */
  readonly missedAny?: boolean
  /** The weight that it used. */
  readonly weight?: Weight
}

export type Config<AssetKind, Beneficiary, Id> = typeof blockNumberConfig & {
  /** Who may call `remove_approval` and `void_spend`. */
  readonly RejectOrigin: OriginRule
  /** Who may spend. It yields the most that the origin may, in the native token. */
  readonly SpendOrigin: OriginRule<bigint>
  /** Where the share that is burnt each spend period goes. */
  readonly BurnDestination: OnUnbalanced
  /** Spends from what is left of a period's budget, as a pallet of bounties would. */
  readonly SpendFunds: (pallet: TreasuryView, budget: bigint) => FundsSpent | void
  /** Makes the payments of `payout`. */
  readonly Paymaster: Paymaster<AssetKind, Beneficiary, Id>
  /** What an amount of an asset is worth in the native token, or `undefined` if it has no rate. One for one unless given. */
  BalanceConverter(pallet: TreasuryView, amount: bigint, asset: AssetKind): bigint | undefined
}

export const spendNothing = (): void => {}

export const configWith = <AssetKind, Beneficiary, Id>(
  Paymaster: Paymaster<AssetKind, Beneficiary, Id>,
): Config<AssetKind, Beneficiary, Id> => ({
  RejectOrigin: EnsureRoot,
  SpendOrigin: EnsureRootWithSuccess(U128_MAX),
  BurnDestination: BurnFunds,
  SpendFunds: spendNothing,
  Paymaster,
  BalanceConverter: (_pallet, amount) => amount,
  ...blockNumberConfig,
})

export function integrityTest(pallet: TreasuryContext): void {
  const { config, constants } = pallet
  pallet.use(Balances)
  checkOriginRules(config, ["RejectOrigin", "SpendOrigin"])
  checkOnUnbalanced(pallet, "BurnDestination", config.BurnDestination)
  for (const field of ["SpendFunds", "BalanceConverter", "BlockNumberProvider"] as const) {
    const given = config[field]
    invariant(typeof given === "function", () => `${field} must be a function, got ${describeInput(given)}`)
  }
  const { pay, checkPayment, assets } = config.Paymaster
  invariant(
    typeof pay === "function" && typeof checkPayment === "function",
    "Paymaster must have the functions pay and checkPayment",
  )
  if (assets !== undefined) {
    palletNamed(pallet, "Paymaster", assets, [])
    pallet.use(Assets, assets)
  }
  invariant(
    constants.Burn <= MILLION,
    () => `Burn is in parts of a million, so it cannot be ${constants.Burn}`,
  )
}
