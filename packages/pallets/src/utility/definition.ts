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
    /** `batch` stopped at the call with this index. The earlier calls stand, and the batch succeeds. */
    BatchInterrupted: { index: u32, error: DispatchError },
    /** Every call of a batch succeeded. */
    BatchCompleted: {},
    /** `force_batch` ran every call, and some failed. */
    BatchCompletedWithErrors: {},
    /** One call of a batch succeeded. */
    ItemCompleted: {},
    /** One call of a `force_batch` failed. */
    ItemFailed: { error: DispatchError },
    /** Root ran a call from another origin. Only `result` says whether it succeeded. */
    DispatchedAs: { result: DispatchResult },
    /** The main call of `if_else` succeeded, so the fallback did not run. */
    IfElseMainSuccess: {},
    /** The main call of `if_else` failed, and the fallback succeeded. */
    IfElseFallbackCalled: { main_error: DispatchError },
  },
  errors: {
    TooManyCalls: "the batch has more calls than batched_calls_limit",
  },
  weights,
}

export type Sections = typeof sections
export type UtilityContext = Context<Sections>
