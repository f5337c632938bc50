/** The dev chain: which pallets it has, and how each is set up. */
import {
  Assets,
  Balances,
  EnsureProportionAtLeast,
  Multisig,
  Sudo,
  System,
  TransactionPayment,
  Utility,
  Vesting,
} from "@palletsim/pallets"
import { accounts, UNIT } from "./accounts.js"
import { Council, rootOr, TechnicalCommittee } from "./collectives.js"
import { DevProxy } from "./proxy.js"

// As interfaces, the pallets' types go by name in the compiler's errors and in users' declaration files.
type Named<P> = P
export interface DevSystemPallet extends Named<typeof System> {}
export interface DevBalancesPallet extends Named<typeof Balances> {}
export interface DevTransactionPaymentPallet extends Named<typeof TransactionPayment> {}
export interface DevVestingPallet extends Named<typeof Vesting> {}
export interface DevCouncilPallet extends Named<typeof Council> {}
export interface DevTechnicalCommitteePallet extends Named<typeof TechnicalCommittee> {}
export interface DevUtilityPallet extends Named<typeof Utility> {}
export interface DevMultisigPallet extends Named<typeof Multisig> {}
export interface DevProxyPallet extends Named<typeof DevProxy> {}
export interface DevAssetsPallet extends Named<typeof Assets> {}
export interface DevSudoPallet extends Named<typeof Sudo> {}

/**
 * The type of `devPallets`.
 *
 * @example const dev: Chain<DevPallets> = createRuntime()
 */
export type DevPallets = readonly [
  DevSystemPallet,
  DevBalancesPallet,
  DevTransactionPaymentPallet,
  DevVestingPallet,
  DevCouncilPallet,
  DevTechnicalCommitteePallet,
  DevUtilityPallet,
  DevMultisigPallet,
  DevProxyPallet,
  DevAssetsPallet,
  DevSudoPallet,
]

/**
 * The dev chain's pallets. Add your own with `[...devPallets, Mine]`.
 *
 * @example createRuntime({ pallets: [...devPallets, Preimage] })
 */
export const devPallets: DevPallets = Object.freeze([
  System,
  Balances.with({ genesis: { balances: Object.values(accounts).map((who) => [who, 1_000_000n * UNIT]) } }),
  TransactionPayment,
  Vesting,
  Council,
  TechnicalCommittee,
  Utility,
  Multisig,
  DevProxy,
  Assets.with({ config: { ForceOrigin: rootOr(EnsureProportionAtLeast("Council", 2, 3)) } }),
  Sudo.with({ genesis: { key: accounts.alice } }),
] as const)
