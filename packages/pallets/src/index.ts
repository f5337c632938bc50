/** `palletsim/pallets`: the built-in pallets, and all that a pallet of your own needs. */
export * from "./built-ins.js"
export { checkedAdd, checkedSub, saturatingAdd, saturatingMul, saturatingSub } from "./frame/arithmetic.js"
export { RelaychainDataProvider } from "./frame/block-number.js"
export type { CallBuilder } from "./frame/call.js"
export type { Claims } from "./frame/claims.js"
export type { Context, StaticContext } from "./frame/context.js"
export {
  ArithmeticError,
  attempt,
  type ErrorKind,
  ensure,
  type Failure,
  FrameError,
  fail,
  type PostInfo,
  TokenError,
} from "./frame/failure.js"
export { type Hooks, invariant, type SkippedEvent } from "./frame/hooks.js"
export { type Credit, type Debt, Imbalance } from "./frame/imbalance.js"
export { guarded, type MethodBuilder, oneOf } from "./frame/method.js"
export { BurnFunds, type OnUnbalanced } from "./frame/on-unbalanced.js"
export {
  type CallFilter,
  describeCaller,
  EitherOf,
  EnsureNever,
  EnsureRoot,
  EnsureSigned,
  EnsureSignedBy,
  ensureOrigin,
  ensureRoot,
  ensureSigned,
  ensureSignedOrRoot,
  matchOrigin,
  type Origin,
  type OriginRule,
  originOf,
  rootOrigin,
  signedOrigin,
  signerOf,
  withFilter,
} from "./frame/origin.js"
export { EnsureRootWithSuccess, EnsureWithSuccess, MapSuccess } from "./frame/origin-values.js"
export type { DispatchInfo, Outcome } from "./frame/outcome.js"
export { type AnyPallet, definePallet, type Pallet } from "./frame/pallet.js"
export { constant, genesisField } from "./frame/setting.js"
export {
  AssetBalance,
  Balance,
  BlockNumber,
  type Call,
  type Caller,
  DispatchError,
  DispatchResult,
  type Event,
  lookup,
  MultiAddress,
  Nonce,
  OriginCaller,
  type Reason,
  RuntimeCall,
  RuntimeEvent,
  RuntimeFreezeReason,
  RuntimeHoldReason,
} from "./frame/types.js"
export {
  addWeights,
  benchmark,
  DispatchClass,
  dbWeight,
  describeWeight,
  fitsWithin,
  maxWeight,
  minWeight,
  subWeights,
  Weight,
  weight,
  ZERO_WEIGHT,
} from "./frame/weight.js"
