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
  RuntimeOptions,
  SubmittedOf as Submitted,
  TraceOf as Trace,
} from "./chain-types.js"
export { createRuntime } from "./create-runtime.js"
export { account, accounts, UNIT } from "./dev/accounts.js"
export { type DevPallets, devPallets } from "./dev/pallets.js"
export { collective, type Motions } from "./helpers/collective.js"
export { pureAccountOf } from "./helpers/pure.js"
export { type Spendable, spendable } from "./helpers/spendable.js"
export { origins } from "./origins.js"
export type { Difference } from "./real-chain/compatibility.js"
export type { RealChain, RealChainOptions } from "./real-chain/options.js"
