/** The dev chain: which pallets it has, and how each is set up. */
import {
  Assets,
  Balances,
  EitherOf,
  EnsureProportionAtLeast,
  EnsureRoot,
  Multisig,
  Sudo,
  System,
  TransactionPayment,
  Utility,
  Vesting,
} from "@palletsim/pallets"
import { accounts, UNIT } from "./accounts.js"
import { Council, TechnicalCommittee } from "./collectives.js"
import { DevProxy } from "./proxy.js"

/** The dev chain's pallets. Add your own with `[...devPallets, Mine]`. */
export const devPallets = Object.freeze([
  System,
  Balances.with({ genesis: { balances: Object.values(accounts).map((who) => [who, 1_000_000n * UNIT]) } }),
  TransactionPayment,
  Vesting,
  Council,
  TechnicalCommittee,
  Utility,
  Multisig,
  DevProxy,
  Assets.with({ config: { ForceOrigin: EitherOf(EnsureRoot, EnsureProportionAtLeast("Council", 2, 3)) } }),
  Sudo.with({ genesis: { key: accounts.alice } }),
] as const)

/** The type of `devPallets`. */
export type DevPallets = typeof devPallets
