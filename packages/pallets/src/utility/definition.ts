import { u32 } from "@palletsim/storage"
import type { Context } from "../frame/context.js"
import { constant } from "../frame/setting.js"
import { DispatchError, DispatchResult } from "../frame/types.js"
import { weights } from "./weights.js"

export const sections = {
  config: {
    /** Up to release 44, `force_batch` declares its own weight, but reports that of `batch`. */
    forceBatchWeighsItself: true,
    /** Up to release 48, an empty batch is operational. */
    emptyBatchIsNormal: true,
  },
  constants: {
    /** The most calls in one batch. FRAME works it out from the largest allocation that Wasm allows. */
    batched_calls_limit: constant(u32, 10_922),
  },
  events: {
    BatchInterrupted: { index: u32, error: DispatchError },
    BatchCompleted: {},
    BatchCompletedWithErrors: {},
    ItemCompleted: {},
    ItemFailed: { error: DispatchError },
    DispatchedAs: { result: DispatchResult },
    IfElseMainSuccess: {},
    IfElseFallbackCalled: { main_error: DispatchError },
  },
  errors: {
    TooManyCalls: "the batch has more calls than batched_calls_limit",
  },
  weights,
}

export type Sections = typeof sections
export type UtilityContext = Context<Sections>
