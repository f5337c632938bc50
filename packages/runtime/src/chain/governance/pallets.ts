/** The governance chain: the dev chain's pallets, and those that take a call from a proposal to its enactment. */
import { ConvictionVoting, Preimage } from "@palletsim/pallets"
import { type DevPallets, devPallets } from "../dev/pallets.js"
import { proxyFor } from "../dev/proxy.js"
import {
  GovernanceDemocracy,
  GovernanceScheduler,
  GovernanceTreasury,
  GovernanceWhitelist,
  TechnicalMembership,
} from "./instances.js"
import { Origins } from "./origins.js"
import { FellowshipCollective, FellowshipReferenda, PublicReferenda } from "./referenda.js"

// As interfaces, the pallets' types go by name in the compiler's errors and in users' declaration files.
type Named<P> = P
export interface GovernanceSchedulerPallet extends Named<typeof GovernanceScheduler> {}
export interface GovernancePreimagePallet extends Named<typeof Preimage> {}
export interface GovernanceTreasuryPallet extends Named<typeof GovernanceTreasury> {}
export interface GovernanceMembershipPallet extends Named<typeof TechnicalMembership> {}
export interface GovernanceDemocracyPallet extends Named<typeof GovernanceDemocracy> {}
export interface GovernanceConvictionVotingPallet extends Named<typeof ConvictionVoting> {}
export interface GovernanceReferendaPallet extends Named<typeof PublicReferenda> {}
export interface GovernanceOriginsPallet extends Named<typeof Origins> {}
export interface GovernanceWhitelistPallet extends Named<typeof GovernanceWhitelist> {}
export interface GovernanceFellowshipPallet extends Named<typeof FellowshipCollective> {}
export interface GovernanceFellowshipReferendaPallet extends Named<typeof FellowshipReferenda> {}

/**
 * The type of `governancePallets`.
 *
 * @example const governed: Chain<GovernancePallets> = createRuntime({ pallets: governancePallets })
 */
export type GovernancePallets = readonly [
  System: DevPallets[0],
  Scheduler: GovernanceSchedulerPallet,
  Preimage: GovernancePreimagePallet,
  Balances: DevPallets[1],
  TransactionPayment: DevPallets[2],
  Vesting: DevPallets[3],
  Treasury: GovernanceTreasuryPallet,
  Council: DevPallets[4],
  TechnicalCommittee: DevPallets[5],
  TechnicalMembership: GovernanceMembershipPallet,
  Democracy: GovernanceDemocracyPallet,
  ConvictionVoting: GovernanceConvictionVotingPallet,
  Referenda: GovernanceReferendaPallet,
  Origins: GovernanceOriginsPallet,
  Whitelist: GovernanceWhitelistPallet,
  FellowshipCollective: GovernanceFellowshipPallet,
  FellowshipReferenda: GovernanceFellowshipReferendaPallet,
  Utility: DevPallets[6],
  Multisig: DevPallets[7],
  Proxy: DevPallets[8],
  Assets: DevPallets[9],
  Sudo: DevPallets[10],
]

const [
  System,
  Balances,
  TransactionPayment,
  Vesting,
  Council,
  TechnicalCommittee,
  Utility,
  Multisig,
  ,
  Assets,
  Sudo,
] = devPallets

const GovernanceProxy = proxyFor([
  "Treasury",
  "Council",
  "TechnicalCommittee",
  "Democracy",
  "ConvictionVoting",
  "Referenda",
  "Whitelist",
  "FellowshipCollective",
  "FellowshipReferenda",
])

/**
 * The governance chain's pallets, in the order of their indices, which is the order of their hooks.
 *
 * @example const chain = createRuntime({ pallets: governancePallets })
 */
export const governancePallets: GovernancePallets = Object.freeze([
  System,
  GovernanceScheduler,
  Preimage,
  Balances,
  TransactionPayment,
  Vesting,
  GovernanceTreasury,
  Council,
  // TechnicalMembership seats it.
  TechnicalCommittee.with({ genesis: { members: [] } }),
  TechnicalMembership,
  GovernanceDemocracy,
  ConvictionVoting,
  PublicReferenda,
  Origins,
  GovernanceWhitelist,
  FellowshipCollective,
  FellowshipReferenda,
  Utility,
  Multisig,
  GovernanceProxy,
  Assets,
  Sudo,
] as const)
