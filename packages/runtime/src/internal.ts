/** What the other packages may use: the public entry, and the machinery behind it. */
export { hashHeader, openBlock, passBlocks, sealBlock } from "./blocks.js"
export { machineOf, toOrigin } from "./chain.js"
export type * from "./chain-types.js"
export { locate, shownValue } from "./changes.js"
export { Blueprint, type Composed } from "./compose/blueprint.js"
export { payloadOf } from "./compose/outer-types.js"
export { nameOf } from "./dev/accounts.js"
export type * from "./dev/pallets.js"
export { applyTransaction } from "./extrinsics/apply.js"
export { birthBlock, Era, type Mortality } from "./extrinsics/era.js"
export * from "./extrinsics/format.js"
export { InvalidTransaction } from "./extrinsics/invalid.js"
export type { ExtrinsicOutcome } from "./extrinsics/outcome.js"
export { type FeeQuote, quoteFee, type Validity, validateTransaction } from "./extrinsics/pool.js"
export { paymentOf, type SignedTransaction } from "./extrinsics/transaction.js"
export { findInstance } from "./helpers/instances.js"
export { runHook } from "./hooks.js"
export * from "./index.js"
export { describeGap, type Gap, type Gaps, gapsOf, NO_GAPS, worsened } from "./invariants/books.js"
export { checkSkipped, sheetOf } from "./invariants/check.js"
export type { Sheet } from "./invariants/sheet.js"
export { Machine } from "./machine.js"
export { apiVersions, type RuntimeApi } from "./metadata/apis.js"
export { metadataOf, metadataVersions } from "./metadata/index.js"
export { lazyNamespace } from "./namespace.js"
export { peekEvents } from "./outcome.js"
export { DEV_TOKEN, printAmount, printInteger, type Token, textOf } from "./print/leaves.js"
export { Printer } from "./print/printer.js"
export { joined, render, row, type Span, type Text, type Tone, toned } from "./print/text.js"
export { endingLine, printTree, stepLine, treeLines } from "./print/tree.js"
export { type ValueOptions, ValuePrinter } from "./print/values.js"
export { outline, sourceOf } from "./trace/outline.js"
export { traceOf } from "./trace/trace.js"
export type {
  CallRecord,
  EventStep,
  PrintOptions,
  ReadStep,
  Step,
  Trace as AnyTrace,
  WriteStep,
} from "./trace/types.js"
