import {
  type Call,
  type CallFilter,
  type Context,
  type ErrorKind,
  Failure,
  fail,
  frozenOrigin,
  isRoot,
  notEmulatedIn,
  type Origin,
  type Outcome,
  type PostInfo,
  type SystemContext,
  TransactionalError,
  Weight,
} from "@palletsim/pallets"
import { audit, describeInput, type Overlay, synchronous } from "@palletsim/storage"
import type { CallEntry, PreparedCall } from "../compose/calls.js"
import type { RuntimeDefinition } from "../compose/runtime-definition.js"
import type { RuntimeInstance } from "../runtime-instance.js"
import { checkReturned, unlessThrownError } from "./body-slips.js"
import { mayRedo, runInWasm } from "./fallback.js"
import { CallOutcome } from "./outcome.js"

/** FRAME allows this many storage layers, and each call takes one. */
const MAX_LAYERS = 255

/** Told as each call starts and ends. A call that throws has no outcome. */
export interface CallObserver {
  enter(): void
  leave(outcome: Outcome | undefined): void
}

/** Runs calls, each in a storage layer of its own, and gathers the outcomes of those that they run in turn. */
export class Dispatcher {
  observer: CallObserver | undefined = undefined
  isInCall = false
  private readonly runtime: RuntimeDefinition
  private readonly overlay: Overlay
  private readonly system: Pick<SystemContext, "config" | "errors">
  private readonly baseFilter: CallFilter
  /** The storage layers that are open. */
  private layers = 0
  /** Where a finished call's outcome is added: the list of the call around it, or that of `collectOutcomes`. */
  private siblings: Outcome[] | undefined = undefined
  private notes: Map<unknown, unknown> | undefined = undefined

  constructor(
    private readonly instance: RuntimeInstance,
    private readonly contextAt: (position: number) => Context<unknown>,
  ) {
    const { runtime, store } = instance
    this.runtime = runtime
    this.overlay = store.overlay
    this.system = runtime.system.statics as SystemContext
    const filter: (call: Call, system: Context<unknown>) => boolean = this.system.config.BaseCallFilter
    // Few filters read the state, and a checked context would cost each fork as much as several calls.
    const allows =
      filter.length > 1
        ? (call: Call) => filter(call, contextAt(runtime.system.position).checked())
        : (filter as CallFilter["allows"])
    this.baseFilter = { name: "System's BaseCallFilter", allows }
  }

  dispatch(origin: Origin, call: unknown, bypassesFilters: boolean): Outcome {
    return this.dispatchPrepared(origin, this.runtime.calls.prepareToRun(call), bypassesFilters)
  }

  /** With a fallback, a call runs in the Wasm if we lack it, or once it has met a case that we lack. */
  dispatchPrepared(origin: Origin, prepared: PreparedCall, bypassesFilters: boolean): Outcome {
    if (!this.runtime.fallback) return this.runInLayer(origin, prepared, bypassesFilters, false)
    if (prepared.entry.definition.isMissing) return this.runInLayer(origin, prepared, bypassesFilters, true)
    try {
      return this.runInLayer(origin, prepared, bypassesFilters, false)
    } catch (thrown) {
      if (!notEmulatedIn(thrown) || !mayRedo(this.runtime, prepared)) throw thrown
      return this.runInLayer(origin, prepared, bypassesFilters, true)
    }
  }

  /** A call that fails is undone, and has an outcome. One that throws is undone too, and the error goes on. */
  private runInLayer(
    origin: Origin,
    prepared: PreparedCall,
    bypassesFilters: boolean,
    inWasm: boolean,
  ): Outcome {
    const { runtime, overlay, siblings, isInCall: isInner } = this
    const inner: Outcome[] = []
    const from = overlay.begin()
    this.siblings = inner
    this.isInCall = true
    this.layers++
    this.observer?.enter()
    runtime.guesses?.open()
    let outcome: Outcome | undefined
    try {
      const refusal = this.refusal(origin, prepared.call, bypassesFilters)
      const result =
        refusal ??
        (inWasm ? runInWasm(this.instance, origin, prepared, bypassesFilters) : this.run(origin, prepared))
      const error = result instanceof Failure ? result : undefined
      if (error) overlay.rollBack(from)
      const post = checkPost(result instanceof Failure ? result.post : result, prepared.entry)
      const assumed = runtime.guesses?.concludeCall(prepared, error)
      const source = { runtime, from, to: overlay.mark, assumed, isInWasm: inWasm && !refusal }
      outcome = new CallOutcome(origin.caller, prepared, { error, post, inner }, source) as Outcome
    } catch (thrown) {
      overlay.rollBack(from)
      throw thrown
    } finally {
      runtime.guesses?.close()
      this.layers--
      this.siblings = siblings
      this.isInCall = isInner
      if (!isInner) this.notes = undefined
      this.observer?.leave(outcome)
      overlay.end()
    }
    siblings?.push(outcome)
    return outcome
  }

  /** Runs code that is outside any call, such as a hook, and adds the outcome of each call that it dispatches to `into`. */
  collectOutcomes<T>(into: Outcome[], action: () => T): T {
    const outer = this.siblings
    this.siblings = into
    try {
      return action()
    } finally {
      this.siblings = outer
    }
  }

  /** FRAME's `dispatch_context`: all the calls within the outermost one share it, and no rollback touches it. */
  dispatchContext(): Map<unknown, unknown> | undefined {
    if (this.isInCall) this.notes ??= new Map()
    return this.notes
  }

  /** FRAME's `with_storage_layer`. */
  layer<T>(action: () => T): T {
    if (this.layers >= MAX_LAYERS) fail(TransactionalError.LimitReached)
    this.layers++
    try {
      return this.overlay.transaction(action)
    } finally {
      this.layers--
    }
  }

  /** Why the call may not run, if a filter or the limit on layers stops it. */
  private refusal(origin: Origin, call: Call, bypassesFilters: boolean): Failure | undefined {
    const isFiltered = !(bypassesFilters || isRoot(origin))
    if (this.layers <= MAX_LAYERS) return isFiltered ? this.filterFailure(origin, call) : undefined
    // FRAME asks the filters before it finds the limit. Any deeper, a filter is itself dispatching, and would never end.
    const failure =
      isFiltered && this.layers === MAX_LAYERS + 1 ? this.filterFailure(origin, call) : undefined
    return failure ?? new Failure(TransactionalError.LimitReached)
  }

  private filterFailure(origin: Origin, call: Call): Failure | undefined {
    const filter = this.filterAgainst(origin, call)
    return filter && filtered(this.system.errors.CallFiltered, filter, call)
  }

  private filterAgainst(origin: Origin, call: Call): CallFilter | undefined {
    if (!allows(this.baseFilter, call)) return this.baseFilter
    return origin.filters.find((filter) => !allows(filter, call))
  }

  /** Runs the pallet's code. `fail` and `ensure` throw a `Failure`, which becomes a value here. */
  private run(origin: Origin, { entry, args }: PreparedCall): Failure | PostInfo | undefined {
    try {
      const context = this.contextAt(entry.position)
      const given = entry.isTrusted && !audit.isOn ? origin : frozenOrigin(origin)
      return synchronous(entry.definition.handler(context, given, args) ?? undefined, entry.label)
    } catch (error) {
      if (error instanceof Failure) return error
      throw unlessThrownError(error, entry.label)
    }
  }
}

const filtered = (error: ErrorKind, filter: CallFilter, call: Call) =>
  new Failure(error, () => `${filter.name} does not allow ${call.type}.${call.value.type}`)

function allows(filter: CallFilter, call: Call): boolean {
  const answer = filter.allows(call)
  if (typeof answer === "boolean") return answer
  synchronous(answer, `The filter of ${filter.name}`)
  throw new TypeError(`The filter of ${filter.name} must return true or false, got ${describeInput(answer)}`)
}

/** What a call reported, checked unless its pallet is trusted. */
function checkPost(post: PostInfo | undefined, { label, isTrusted }: CallEntry): PostInfo | undefined {
  if (!post || (isTrusted && !audit.isOn)) return post
  checkReturned(post, label)
  const { weight, paysFee } = post
  if (paysFee !== undefined && typeof paysFee !== "boolean")
    throw new TypeError(`${label}: paysFee must be true or false`)
  return {
    weight: weight === undefined ? undefined : Weight.check(weight, `${label}'s actual weight`),
    paysFee,
  }
}
