/** Running steps on a fork, with every invariant checked after each. */
import { type Outcome, withNames } from "@palletsim/pallets"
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
import { Evidence, whyKept, whyUndone } from "./known-breaks.js"

export interface Finding {
  /** A pallet's hook, a book, one of the user's invariants, or a step that threw. */
  readonly kind: "hook" | "book" | "user" | "throw"
  readonly invariant: string
  readonly message: string
  readonly cause?: unknown
  /** Whether a user's invariant takes the step's outcome. */
  readonly wantsOutcome?: boolean
}

export interface Verdict {
  readonly outcome?: Outcome
  readonly finding?: Finding
  /** What FRAME itself broke in this step, and what became of the step. */
  readonly excuse?: string
  readonly isUndone?: boolean
}

export type UserInvariants = readonly (readonly [string, (chain: unknown, outcome: unknown) => unknown])[]

export class CampaignRunner {
  readonly chain: Chain<Pallets>
  readonly instance: RuntimeInstance
  /** What was off before the first step. It may stay so. */
  readonly offAtStart: readonly string[]
  readonly #start: Snapshot
  readonly #startDiscrepancies: Discrepancies
  readonly #tracker: InvariantTracker
  #gaps: Discrepancies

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
    this.#gaps = this.#startDiscrepancies
    const off = worsened(this.#gaps, NO_DISCREPANCIES)
    this.offAtStart = [...new Set(off.map(({ book }) => book))].map((book) => {
      const gaps = off.filter((gap) => gap.book === book)
      const [first = ""] = gaps
        .slice(0, 1)
        .map((gap) => withNames(describeDiscrepancy(this.#tracker.palletClaims, gap)))
      return `${book}: ${first}${gaps.length > 1 ? `; and ${gaps.length - 1} more` : ""}`
    })
  }

  /** Goes back to the start, and checks it. */
  reset(): Finding | undefined {
    this.chain.restore(this.#start)
    this.#gaps = this.#startDiscrepancies
    return this.#judge(undefined).finding ?? this.#askUser(undefined)
  }

  apply(step: Step): Verdict {
    let verdict: Verdict
    try {
      verdict = step.op === "advance" ? this.#advance(step.blocks) : this.#call(step)
    } catch (cause) {
      const invariant = cause instanceof Error ? cause.name : "a value"
      return {
        finding: {
          kind: "throw",
          invariant,
          message: `a pallet threw ${invariant}: ${messageOf(cause)}`,
          cause,
        },
      }
    }
    const finding = verdict.finding || verdict.isUndone ? undefined : this.#askUser(verdict.outcome)
    return finding ? { ...verdict, finding } : verdict
  }

  #advance(blocks: number): Verdict {
    this.chain.advance(blocks)
    return this.#judge(undefined)
  }

  #call(step: Step): Verdict {
    const { overlay } = this.instance.store
    const start = overlay.begin()
    try {
      const outcome = runStep(this.chain, step)
      const verdict = this.#judge(outcome)
      const { finding } = verdict
      const why =
        finding && whyUndone(new Evidence(this.instance, outcome), finding.invariant, finding.message)
      if (!why) return verdict
      overlay.rollBack(start)
      this.#tracker.forget()
      return { outcome, excuse: `${finding.invariant}: ${why} (undone)`, isUndone: true }
    } finally {
      overlay.end()
    }
  }

  #judge(outcome: Outcome | undefined): Verdict {
    const tracker = this.#tracker
    const fault = tracker.refresh()
    if (fault) {
      const { invariant, error } = fault
      return {
        outcome,
        finding: { kind: "hook", invariant, message: withNames(error.message), cause: error.cause },
      }
    }
    if (!tracker.haveClaimsChanged) return { outcome }
    const gaps = discrepanciesOf(tracker.palletClaims)
    let excuse: string | undefined
    for (const gap of worsened(gaps, this.#gaps)) {
      const { book, subject = "" } = gap
      if (this.skip.includes(book)) continue
      const why = whyKept(new Evidence(this.instance, outcome), gap, this.#gaps.get(book)?.get(subject) ?? 0n)
      if (!why) {
        const message = `${book}: ${withNames(describeDiscrepancy(tracker.palletClaims, gap))}`
        return { outcome, finding: { kind: "book", invariant: book, message } }
      }
      excuse = `${book}: ${why} (kept)`
    }
    this.#gaps = gaps
    return { outcome, excuse }
  }

  #askUser(outcome: Outcome | undefined): Finding | undefined {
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
