/** The calls that run several others from the caller's own origin. They differ in what a failure does. */
import { Vec } from "@palletsim/storage"
import type { CallBuilder } from "../frame/call.js"
import type { StaticContext } from "../frame/context.js"
import { ensure, FrameError, fail } from "../frame/failure.js"
import { type CallFilter, EnsureRoot, type Origin, withFilter } from "../frame/origin.js"
import { type Call, RuntimeCall } from "../frame/types.js"
import { addWeights, type DispatchClass, type Weight, ZERO_WEIGHT } from "../frame/weight.js"
import type { Sections, UtilityContext } from "./definition.js"

type Statics = StaticContext<Sections>
type Batch = { readonly calls: readonly Call[] }

const isNone = ({ caller }: Origin) => caller.type === "system" && caller.value.type === "None"

const totalWeight = ({ infoOf }: Statics, calls: readonly Call[]): Weight =>
  calls.reduce((total, call) => addWeights(total, infoOf(call).weight), ZERO_WEIGHT)

/** One normal call makes the whole batch normal, and an empty batch is normal too. */
function batchClass(pallet: Statics, { calls }: Batch): DispatchClass {
  const isNormal =
    calls.length === 0
      ? pallet.config.emptyBatchIsNormal
      : calls.some((call) => pallet.infoOf(call).class === "Normal")
  return isNormal ? "Normal" : "Operational"
}

const batchHeader = (index: number, name: "batch" | "batch_all" | "force_batch") => ({
  index,
  args: { calls: Vec(RuntimeCall) },
  class: batchClass,
  weight: (pallet: Statics, { calls }: Batch) =>
    addWeights(totalWeight(pallet, calls), pallet.weights[name](calls.length)),
})

const ensureNotNone = (origin: Origin) =>
  ensure(!isNone(origin), FrameError.BadOrigin, () => "the origin may be anything but none")

function ensureBatch({ constants, errors }: UtilityContext, origin: Origin, calls: readonly Call[]): void {
  ensureNotNone(origin)
  ensure(
    calls.length <= constants.batched_calls_limit,
    errors.TooManyCalls,
    () => `the batch has ${calls.length} calls, and the limit is ${constants.batched_calls_limit}`,
  )
}

const noBatchAll = (pallet: string): CallFilter => ({
  name: "an enclosing batch_all",
  allows: (call) => call.type !== pallet || call.value.type !== "batch_all",
})

export const batchCalls = (call: CallBuilder<Sections>) => ({
  /** Stops at the first failure, keeps what came before it, and succeeds all the same. */
  batch: call(batchHeader(0, "batch"), (pallet, origin, { calls }) => {
    const { dispatch, emit, weights } = pallet
    ensureBatch(pallet, origin, calls)
    let used = ZERO_WEIGHT
    for (const [index, item] of calls.entries()) {
      const { weight, error } = dispatch(origin, item)
      used = addWeights(used, weight)
      if (error) {
        emit.BatchInterrupted({ index, error: error.value })
        return { weight: addWeights(weights.batch(index + 1), used) }
      }
      emit.ItemCompleted()
    }
    emit.BatchCompleted()
    return { weight: addWeights(weights.batch(calls.length), used) }
  }),

  /** All or nothing: the first failure is the batch's own. Only root may nest one in another. */
  batch_all: call(batchHeader(2, "batch_all"), (pallet, origin, { calls }) => {
    const { dispatch, emit, weights } = pallet
    ensureBatch(pallet, origin, calls)
    const filtered = EnsureRoot.match(origin) ? origin : withFilter(origin, noBatchAll(pallet.name))
    let used = ZERO_WEIGHT
    for (const [index, item] of calls.entries()) {
      const { weight, error } = dispatch(filtered, item)
      used = addWeights(used, weight)
      if (error) {
        fail(error, () => `calls[${index}], ${item.type}.${item.value.type}, failed: ${error.message}`, {
          weight: addWeights(weights.batch_all(index + 1), used),
        })
      }
      emit.ItemCompleted()
    }
    emit.BatchCompleted()
    return { weight: addWeights(weights.batch_all(calls.length), used) }
  }),

  /** Runs every call, whichever fail, and succeeds all the same. */
  force_batch: call(batchHeader(4, "force_batch"), (pallet, origin, { calls }) => {
    const { dispatch, emit, weights } = pallet
    ensureBatch(pallet, origin, calls)
    let used = weights[pallet.config.forceBatchWeighsItself ? "force_batch" : "batch"](calls.length)
    let hasFailure = false
    for (const item of calls) {
      const { weight, error } = dispatch(origin, item)
      used = addWeights(used, weight)
      hasFailure ||= error !== undefined
      if (error) emit.ItemFailed({ error: error.value })
      else emit.ItemCompleted()
    }
    if (hasFailure) emit.BatchCompletedWithErrors()
    else emit.BatchCompleted()
    return { weight: used }
  }),

  /** Runs `fallback` only if `main` fails. If both do, the error is the fallback's. */
  if_else: call(
    {
      index: 6,
      args: { main: RuntimeCall, fallback: RuntimeCall },
      class: ({ infoOf }, { main, fallback }) =>
        [main, fallback].every((item) => infoOf(item).class === "Operational") ? "Operational" : "Normal",
      weight: (pallet, { main, fallback }) =>
        addWeights(pallet.weights.if_else(), totalWeight(pallet, [main, fallback])),
    },
    ({ dispatch, emit, weights }, origin, { main, fallback }) => {
      ensureNotNone(origin)
      const first = dispatch(origin, main)
      const used = addWeights(weights.if_else(), first.weight)
      if (first.ok) {
        emit.IfElseMainSuccess()
        return { weight: used }
      }
      const { weight, error } = dispatch(origin, fallback)
      const post = { weight: addWeights(used, weight) }
      if (error)
        fail(error, () => `main failed with ${first.error.name}, then fallback: ${error.message}`, post)
      emit.IfElseFallbackCalled({ main_error: first.error.value })
      return post
    },
  ),
})
