/** What the other packages may use: the public entry, and the machinery behind it. */

export type { AssetsConfig } from "./assets/config.js"
export type { AssetsContext } from "./assets/definition.js"
export { assetSubject } from "./assets/invariants.js"
export type { AssetId } from "./assets/types.js"
export { amountFor } from "./balances/amounts.js"
export type { BalancesContext } from "./balances/definition.js"
export type { BuiltInPallet } from "./built-in-pallet.js"
export type { CollectiveContext, Config as CollectiveConfig } from "./collective/definition.js"
export type { ConvictionVotingContext, VotingHooks } from "./conviction-voting/definition.js"
export type { DemocracyContext } from "./democracy/definition.js"
export { enactmentName as democracyEnactmentName } from "./democracy/referenda.js"
export { isApproved } from "./democracy/tally.js"
export type { VoteThreshold } from "./democracy/types.js"
export { AccountId20 } from "./frame/account-20.js"
export { checkAnyAccount } from "./frame/any-account.js"
export * from "./frame/arithmetic.js"
export { blockNumberConfig, currentBlock } from "./frame/block-number.js"
export * from "./frame/bounded.js"
export {
  builtInOf,
  type ChainPallet,
  forkedCrate,
  type NamedPart,
  type PalletFacts,
} from "./frame/built-in.js"
export * from "./frame/call.js"
export type { Book } from "./frame/claims.js"
export * from "./frame/context.js"
export * from "./frame/conviction.js"
export * from "./frame/failure.js"
export { Failure } from "./frame/failure.js"
export { renamingOf, suggestInPallet } from "./frame/former-names.js"
export { Imbalance } from "./frame/imbalance.js"
export * from "./frame/inspect.js"
export * from "./frame/method.js"
export * from "./frame/names.js"
export * from "./frame/not-emulated.js"
export * from "./frame/origin.js"
export * from "./frame/outcome.js"
export * from "./frame/pallet.js"
export { UnknownPallet } from "./frame/pallet-named.js"
export {
  PARACHAIN_ITEMS,
  PARACHAIN_SYSTEM,
  type ParachainStorage,
  relayBlockNumber,
  type ValueItem,
} from "./frame/parachain.js"
export * from "./frame/perbill.js"
export * from "./frame/polls.js"
export * from "./frame/setting.js"
export type { Preservation } from "./frame/tokens.js"
export * from "./frame/tokens.js"
export * from "./frame/types.js"
export * from "./frame/weight.js"
export * from "./index.js"
export { multisigAccount } from "./multisig/account.js"
export type { MultisigContext } from "./multisig/definition.js"
export { pureAccount } from "./proxy/pure.js"
export { certainSupersets, type ProxyRulesInput } from "./proxy/real-chain.js"
export type {
  Config as RankedCollectiveConfig,
  RankedCollectiveContext,
} from "./ranked-collective/definition.js"
export { enactmentBlock, enactmentName } from "./referenda/alarms.js"
export type { Config as ReferendaConfig, ReferendaContext } from "./referenda/definition.js"
export type { ReferendaPallet } from "./referenda/index.js"
export type { Ongoing as OngoingReferendum } from "./referenda/referendum.js"
export * as thresholds from "./referenda/thresholds.js"
export { findTrack } from "./referenda/tracks.js"
export * as systemBlock from "./system/block.js"
export { depositEvent } from "./system/block.js"
export { HEAP_PAGES, updateCode } from "./system/code.js"
export type { SystemContext } from "./system/definition.js"
export { customSection, type EmbeddedVersion, embeddedVersion } from "./system/embedded-version.js"
export { INHERENT_CALLS } from "./system/real-chain.js"
export { DigestItem, EventRecord, Header, ofClass, withClass } from "./system/types.js"
export { InvalidCodeError, unpackCode } from "./system/unpack.js"
export * as charge from "./transaction-payment/charge.js"
export type { PaymentContext } from "./transaction-payment/definition.js"
export * as fees from "./transaction-payment/fees.js"
export { adjustmentAfter } from "./transaction-payment/multiplier.js"
export { type ChainTransactionPayment, relyOnMultiplierUpdate } from "./transaction-payment/real-chain.js"
export { palletAccount } from "./treasury/pot.js"
export { derivativeAccount } from "./utility/account.js"
export { LOCK_ID as VESTING_LOCK } from "./vesting/lock.js"
export { endOf as vestingEnd, type Schedule, totalLockedAt } from "./vesting/schedule.js"
