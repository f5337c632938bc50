/** Running steps on a fork, with every invariant checked after each. */
import { type Book, notEmulatedIn, type Outcome, withNames } from "@palletsim/pallets"
import {
  type Chain,
  type Discrepancies,
  describeDiscrepancy,
  discrepanciesOf,
  NO_DISCREPANCIES,
  type Pallets,
  type RuntimeInstance,
  runtimeInstanceOf,
  worsened,
} from "@palletsim/runtime"
import { messageOf, type Snapshot, synchronous } from "@palletsim/storage"
import { runStep, type Step } from "../generate/index.js"
import { InvariantTracker } from "./invariant-tracker.js"
import { type HookWork, reasonToKeep, reasonToUndo, StepFacts } from "./known-breaks.js"

export interface Violation {
  /** A pallet's hook, a book, one of the user's invariants, or a step that threw. */
  readonly kind: "hook" | "book" | "user" | "throw"
  readonly invariant: string
  readonly message: string
  readonly cause?: unknown
  /** Whether a user's invariant takes the step's outcome. */
  readonly wantsOutcome?: boolean
}

export interface StepResult {
  readonly outcome?: Outcome
  /** What the hooks did, if the step was a gap. */
  readonly passed?: HookWork
  readonly violation?: Violation
  /** The invariant that this step broke as real FRAME does too, and whether the step was kept or undone. */
  readonly excuse?: string
  readonly isUndone?: boolean
  /** What the step needed that is not emulated. Such a step keeps nothing. */
  readonly lacking?: string
}

export type UserInvariants = readonly (readonly [string, (chain: unknown, outcome: unknown) => unknown])[]

export class CampaignRunner {
  readonly chain: Chain<Pallets>
  readonly instance: RuntimeInstance
  /** Describes the discrepancies that existed before the first step. They may remain, but not grow. */
  readonly initialDiscrepancies: readonly string[]
  readonly #start: Snapshot
  readonly #startDiscrepancies: Discrepancies
  readonly #tracker: InvariantTracker
  #discrepancies: Map<Book, ReadonlyMap<string, bigint>>

  constructor(
    start: Chain<Pallets>,
    private readonly invariants: UserInvariants,
    readonly skip: readonly string[],
  ) {
    this.chain = start.fork()
    this.instance = runtimeInstanceOf(this.chain)
    this.#start = this.chain.snapshot()
    this.#tracker = new InvariantTracker(this.instance, skip)
    this.#startDiscrepancies = this.#tracker.refresh()
      ? NO_DISCREPANCIES
      : discrepanciesOf(this.#tracker.palletClaims)
    this.#discrepancies = new Map(this.#startDiscrepancies)
    const initial = worsened(this.#discrepancies, NO_DISCREPANCIES)
    this.initialDiscrepancies = [...new Set(initial.map(({ book }) => book))].map((book) => {
      const discrepancies = initial.filter((discrepancy) => discrepancy.book === book)
      const [first = ""] = discrepancies
        .slice(0, 1)
        .map((discrepancy) => withNames(describeDiscrepancy(this.#tracker.palletClaims, discrepancy)))
      return `${book}: ${first}${discrepancies.length > 1 ? `; and ${discrepancies.length - 1} more` : ""}`
    })
  }

  /** The hold reasons that no pallet has claimed so far, such as "Escrow.Payment". */
  get unclaimedHolds(): string[] {
    return this.instance.runtime.pallets
      .flatMap(({ name, definition }) => definition.holdReasons.map((reason) => `${name}.${reason}`))
      .filter((reason) => !this.#tracker.claimedHolds.has(reason))
  }

  /** Goes back to the start, and checks it. */
  reset(): Violation | undefined {
    this.chain.restore(this.#start)
    this.#discrepancies = new Map(this.#startDiscrepancies)
    return this.#checkBuiltIn(undefined).violation ?? this.#checkUserInvariants(undefined)
  }

  apply(step: Step): StepResult {
    let result: StepResult
    try {
      result = step.op === "advance" ? this.#advance(step.blocks) : this.#call(step)
    } catch (cause) {
      const lacking = notEmulatedIn(cause)?.subject
      if (lacking !== undefined) {
        this.#tracker.invalidateAll()
        return { lacking, isUndone: true }
      }
      const invariant = cause instanceof Error ? cause.name : "a value"
      return {
        violation: {
          kind: "throw",
          invariant,
          message: `a pallet threw ${invariant}: ${messageOf(cause)}`,
          cause,
        },
      }
    }
    const violation =
      result.violation || result.isUndone ? undefined : this.#checkUserInvariants(result.outcome)
    return violation ? { ...result, violation } : result
  }

  #advance(blocks: number): StepResult {
    // Only a hook can run a forcing call, such as one that was scheduled.
    const before = this.instance.runtime.blockHooks.mayThrow ? this.chain.snapshot() : undefined
    const passed: HookWork = this.chain.advance(blocks)
    const result = this.#checkBuiltIn(undefined, passed)
    const excuse = this.#excuseToUndo(result, passed)
    if (!excuse || !before) return { ...result, passed }
    this.chain.restore(before)
    this.#tracker.invalidateAll()
    return { excuse, isUndone: true }
  }

  #call(step: Step): StepResult {
    const { overlay } = this.instance.store
    const start = overlay.begin()
    try {
      const outcome = runStep(this.chain, step)
      const result = this.#checkBuiltIn(outcome)
      const excuse = this.#excuseToUndo(result)
      if (!excuse) return result
      overlay.rollBack(start)
      this.#tracker.invalidateAll()
      return { outcome, excuse, isUndone: true }
    } finally {
      overlay.end()
    }
  }

  #excuseToUndo({ outcome, violation }: StepResult, passed?: HookWork): string | undefined {
    if (!violation) return undefined
    const why = reasonToUndo(
      new StepFacts(this.instance, outcome, passed),
      violation.invariant,
      violation.message,
    )
    return why && `${violation.invariant}: ${why} (undone)`
  }

  #checkBuiltIn(outcome: Outcome | undefined, passed?: HookWork): StepResult {
    const tracker = this.#tracker
    const fault = tracker.refresh()
    if (fault) {
      const { invariant, error } = fault
      return {
        outcome,
        violation: { kind: "hook", invariant, message: withNames(error.message), cause: error.cause },
      }
    }
    const { changedBooks } = tracker
    if (changedBooks?.size === 0) return { outcome }
    const discrepancies = discrepanciesOf(tracker.palletClaims, changedBooks)
    let excuse: string | undefined
    for (const discrepancy of worsened(discrepancies, this.#discrepancies)) {
      const { book, subject = "" } = discrepancy
      if (this.skip.includes(book)) continue
      const why = reasonToKeep(
        new StepFacts(this.instance, outcome, passed),
        discrepancy,
        this.#discrepancies.get(book)?.get(subject) ?? 0n,
      )
      if (!why) {
        const message = `${book}: ${withNames(describeDiscrepancy(tracker.palletClaims, discrepancy))}`
        return { outcome, violation: { kind: "book", invariant: book, message } }
      }
      excuse = `${book}: ${why} (kept)`
    }
    for (const book of changedBooks ?? this.#discrepancies.keys()) this.#discrepancies.delete(book)
    for (const [book, bySubject] of discrepancies)
      if (bySubject.size > 0) this.#discrepancies.set(book, bySubject)
    return { outcome, excuse }
  }

  #checkUserInvariants(outcome: Outcome | undefined): Violation | undefined {
    for (const [invariant, holds] of this.invariants) {
      const broken = { kind: "user", invariant, wantsOutcome: holds.length !== 1 } as const
      let answer: unknown
      try {
        answer = holds(this.chain, outcome)
      } catch (cause) {
        return { ...broken, message: `${invariant}: ${withNames(messageOf(cause))}`, cause }
      }
      if (synchronous(answer, `The invariant ${JSON.stringify(invariant)}`) === false)
        return { ...broken, message: `${invariant}: it returned false` }
    }
    return undefined
  }
}
