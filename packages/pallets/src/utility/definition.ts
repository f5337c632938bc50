import { u32 } from "@palletsim/storage"
import type { Context } from "../frame/context.js"
import { constant } from "../frame/setting.js"
import { DispatchError, DispatchResult } from "../frame/types.js"
import { weights } from "./weights.js"

export const sections = {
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
