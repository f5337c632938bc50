import {
  type Call,
  type CallFilter,
  type Context,
  type ErrorKind,
  Failure,
  fail,
  frozenOrigin,
  isRoot,
  type Origin,
  type Outcome,
  type PostInfo,
  type SystemContext,
  TransactionalError,
  Weight,
} from "@palletsim/pallets"
import { audit, checkNames, describeInput, type Overlay, synchronous } from "@palletsim/storage"
import type { PreparedCall } from "../compose/calls.js"
import type { RuntimeDefinition } from "../compose/runtime-definition.js"
import { CallOutcome, NONE } from "./outcome.js"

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
  private readonly overlay: Overlay
  private readonly runtime: RuntimeDefinition
  private readonly contextAt: (position: number) => Context<unknown>
  private readonly system: Pick<SystemContext, "config" | "errors">
  private readonly baseFilter: CallFilter
  private layers = 0
  isInCall = false
  /** Where a finished call's outcome is added: the list of the call around it, or that of `collectOutcomes`. */
  private siblings: Outcome[] | undefined = undefined
  private notes: Map<unknown, unknown> | undefined = undefined

  constructor(
    runtime: RuntimeDefinition,
    overlay: Overlay,
    contextAt: (position: number) => Context<unknown>,
  ) {
    this.overlay = overlay
    this.runtime = runtime
    this.contextAt = contextAt
    this.system = runtime.system.statics as SystemContext
    this.baseFilter = { name: "System's BaseCallFilter", allows: this.system.config.BaseCallFilter }
  }

  dispatch(origin: Origin, call: unknown, bypassesFilters: boolean): Outcome {
    return this.dispatchPrepared(origin, this.runtime.calls.prepareOnce(call), bypassesFilters)
  }

  dispatchPrepared(origin: Origin, prepared: PreparedCall, bypassesFilters: boolean): Outcome {
    const overlay = this.overlay
    const siblings = this.siblings
    const inner: Outcome[] = []
    const isInner = this.isInCall
    const start = overlay.begin()
    this.siblings = inner
    this.isInCall = true
    this.layers++
    this.observer?.enter()
    let outcome: Outcome | undefined
    try {
      const refusal = this.refusal(origin, prepared.call, bypassesFilters)
      const ending = refusal ?? this.run(origin, prepared)
      const failure = ending instanceof Failure ? ending : undefined
      const post = ending instanceof Failure ? ending.post : ending
      if (failure) overlay.rollBack(start)
      const checked =
        post && (!prepared.entry.isTrusted || audit.isOn) ? checkPost(post, prepared.entry.label) : post
      outcome = new CallOutcome(
        this.runtime,
        origin.caller,
        prepared,
        failure,
        checked,
        inner.length > 0 ? Object.freeze(inner) : NONE,
        start,
        overlay.mark,
      ) as Outcome
    } catch (error) {
      overlay.rollBack(start)
      throw error
    } finally {
      this.layers--
      this.siblings = siblings
      if (!isInner) this.notes = undefined
      this.isInCall = isInner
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

  private refusal(origin: Origin, call: Call, bypassesFilters: boolean): Failure | undefined {
    const isFiltered = !(bypassesFilters || isRoot(origin))
    if (this.layers <= MAX_LAYERS) return isFiltered ? this.filterFailure(origin, call) : undefined
    // FRAME asks the filters first. Only one that itself dispatches gets further, and it would never end.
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
    const { filters } = origin
    for (let i = 0; i < filters.length; i++) if (!allows(filters[i] as CallFilter, call)) return filters[i]
    return undefined
  }

  private run(origin: Origin, { entry, args }: PreparedCall): Failure | PostInfo | undefined {
    try {
      const context = this.contextAt(entry.position)
      const given = entry.isTrusted && !audit.isOn ? origin : frozenOrigin(origin)
      return synchronous(entry.definition.handler(context, given, args) ?? undefined, entry.label)
    } catch (error) {
      if (error instanceof Failure) return error
      throw error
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

function checkPost(post: PostInfo, label: string): PostInfo {
  checkNames(post as unknown, ["weight", "paysFee"], `What ${label} returned`)
  const { weight, paysFee } = post
  if (paysFee !== undefined && typeof paysFee !== "boolean")
    throw new TypeError(`${label}: paysFee must be true or false`)
  return {
    weight: weight === undefined ? undefined : Weight.check(weight, `${label}'s actual weight`),
    paysFee,
  }
}
