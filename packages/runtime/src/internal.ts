/** What the other packages may use: the public entry, and the machinery behind it. */

export { runtimeInstanceOf, toOrigin } from "./chain/api/chain.js"
export type * from "./chain/api/chain-types.js"
export { lazyNamespace } from "./chain/api/namespace.js"
export { nameOf } from "./chain/dev/accounts.js"
export type * from "./chain/dev/pallets.js"
export { findInstance } from "./chain/helpers/instances.js"
export { applyWrites, type StorageWrites, storageWrites } from "./chain/json/storage-writes.js"
export { apiVersions, listedApiVersion, type RuntimeApi } from "./chain/metadata/apis.js"
export { adoptedMetadata, metadataOf, metadataVersions } from "./chain/metadata/index.js"
export * from "./chain/profile/index.js"
export { advanceUntilEvent, passBlocks } from "./core/blocks/advance.js"
export { finalizeBlock, hashHeader, initializeBlock, openBlock, sealBlock } from "./core/blocks/blocks.js"
export { timeItems } from "./core/blocks/clocks.js"
export { HookLog } from "./core/blocks/hook-log.js"
export { runHook } from "./core/blocks/hooks.js"
export { applyInherents, inherentCount, noteInherentsApplied } from "./core/blocks/inherents.js"
export { type Passed as AnyPassed, PassedBlocks, type PassedSource } from "./core/blocks/passed.js"
export { nextToOpen, skipBlocks } from "./core/blocks/skipping.js"
export { describeAssumed } from "./core/compose/difference.js"
export { findEvent } from "./core/compose/find-event.js"
export { payloadOf } from "./core/compose/outer-types.js"
export { type PalletInstance, RuntimeDefinition } from "./core/compose/runtime-definition.js"
export { suggestQualified } from "./core/compose/unknown-name.js"
export { locate, shownValue } from "./core/dispatch/changes.js"
export type { Dispatched, Fallback } from "./core/dispatch/fallback.js"
export { peekEvents } from "./core/dispatch/outcome.js"
export { isEvent, sourceOf } from "./core/dispatch/outcome-source.js"
export { applyTransaction } from "./core/extrinsics/apply.js"
export { birthBlock, Era, type Mortality } from "./core/extrinsics/era.js"
export * from "./core/extrinsics/format.js"
export { InvalidTransaction } from "./core/extrinsics/invalid.js"
export type { ExtrinsicOutcome } from "./core/extrinsics/outcome.js"
export { type FeeQuote, quoteFee, type Validity, validateTransaction } from "./core/extrinsics/pool.js"
export { signedExtrinsic } from "./core/extrinsics/submit.js"
export { paymentOf, type SignedTransaction } from "./core/extrinsics/transaction.js"
export {
  type Discrepancies,
  type Discrepancy,
  describeDiscrepancy,
  discrepanciesOf,
  NO_DISCREPANCIES,
  worsened,
} from "./core/invariants/books.js"
export { checkSkipped } from "./core/invariants/check.js"
export { claimsOf, type PalletClaims } from "./core/invariants/claims.js"
export { PARTIAL_STATE_KEY } from "./core/invariants/partial.js"
export { RuntimeInstance } from "./core/runtime-instance.js"
export * from "./index.js"
export { DEV_TOKEN, printAmount, printInteger, type Token, textOf } from "./inspect/print/leaves.js"
export { type BlockRecord, blockRecords, passedLines } from "./inspect/print/passed.js"
export { Printer } from "./inspect/print/printer.js"
export { joined, render, row, type Span, type Text, type Tone, toned } from "./inspect/print/text.js"
export { endingLine, printTree, stepLine, treeLines } from "./inspect/print/tree.js"
export { type ValueOptions, ValuePrinter } from "./inspect/print/values.js"
export { outline } from "./inspect/trace/outline.js"
export { traceOf } from "./inspect/trace/trace.js"
export type {
  CallRecord,
  EventStep,
  PrintOptions,
  ReadStep,
  Step,
  Trace as AnyTrace,
  WriteStep,
} from "./inspect/trace/types.js"
