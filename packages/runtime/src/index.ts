/** `palletsim`: a chain to run calls on. */
export type { Call, Change, Failure, Weight } from "@palletsim/pallets"
export { derivativeAccount, multisigAccount, pureAccount } from "@palletsim/pallets"
export { type AccountId, type Hash, type Hex, type RawState, type Snapshot, toSs58 } from "@palletsim/storage"
export type {
  Chain,
  ErrorName,
  EventName,
  EventOf,
  OutcomeOf as Outcome,
  PassedOf as Passed,
  RuntimeOptions,
  SubmittedOf as Submitted,
  TraceOf as Trace,
} from "./chain/api/chain-types.js"
export { createRuntime } from "./chain/api/create-runtime.js"
export { origins } from "./chain/api/origins.js"
export { account, accounts, ethereumAccounts, UNIT } from "./chain/dev/accounts.js"
export { type DevPallets, devPallets } from "./chain/dev/pallets.js"
export { type GovernancePallets, governancePallets } from "./chain/governance/pallets.js"
export { collective, type Motions } from "./chain/helpers/collective.js"
export { type DemocracyReferenda, democracy } from "./chain/helpers/democracy.js"
export { type MultisigOperations, multisig } from "./chain/helpers/multisig.js"
export { pureAccountOf } from "./chain/helpers/pure.js"
export { referenda, type TrackReferenda } from "./chain/helpers/referenda/index.js"
export type { ReferendumStatus } from "./chain/helpers/referenda/status.js"
export { type Spendable, spendable } from "./chain/helpers/spendable.js"
export type { Profile } from "./chain/profile/profile.js"
export type { RealChain, RealChainOptions } from "./chain/real/options.js"
export type { Difference } from "./core/compose/difference.js"
