/** Running steps on a fork, with every invariant checked after each. */
import { type Outcome, withNames } from "@palletsim/pallets"
import {
  type Chain,
  describeGap,
  type Gaps,
  gapsOf,
  type Machine,
  machineOf,
  NO_GAPS,
  type Pallets,
  worsened,
} from "@palletsim/runtime"
import { messageOf, type Snapshot, synchronous } from "@palletsim/storage"
import { runStep, type Step } from "../generate/index.js"
import { Evidence, whyKept, whyUndone } from "./known-breaks.js"
import { Watch } from "./watch.js"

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

export class Trial {
  readonly chain: Chain<Pallets>
  readonly machine: Machine
  /** What was off before the first step. It may stay so. */
  readonly offAtStart: readonly string[]
  readonly #start: Snapshot
  readonly #startGaps: Gaps
  readonly #watch: Watch
  #gaps: Gaps

  constructor(
    start: Chain<Pallets>,
    private readonly invariants: UserInvariants,
    readonly skip: readonly string[],
  ) {
    this.chain = start.fork()
    this.machine = machineOf(this.chain)
    this.#start = this.chain.snapshot()
    this.#watch = new Watch(this.machine, skip)
    this.#startGaps = this.#watch.refresh() ? NO_GAPS : gapsOf(this.#watch.sheets)
    this.#gaps = this.#startGaps
    const off = worsened(this.#gaps, NO_GAPS)
    this.offAtStart = [...new Set(off.map(({ book }) => book))].map((book) => {
      const gaps = off.filter((gap) => gap.book === book)
      const [first = ""] = gaps.slice(0, 1).map((gap) => withNames(describeGap(this.#watch.sheets, gap)))
      return `${book}: ${first}${gaps.length > 1 ? `; and ${gaps.length - 1} more` : ""}`
    })
  }

  /** Goes back to the start, and checks it. */
  reset(): Finding | undefined {
    this.chain.restore(this.#start)
    this.#gaps = this.#startGaps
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
    const { overlay } = this.machine.store
    const start = overlay.begin()
    try {
      const outcome = runStep(this.chain, step)
      const verdict = this.#judge(outcome)
      const { finding } = verdict
      const why =
        finding && whyUndone(new Evidence(this.machine, outcome), finding.invariant, finding.message)
      if (!why) return verdict
      overlay.rollBack(start)
      this.#watch.forget()
      return { outcome, excuse: `${finding.invariant}: ${why} (undone)`, isUndone: true }
    } finally {
      overlay.end()
    }
  }

  #judge(outcome: Outcome | undefined): Verdict {
    const watch = this.#watch
    const fault = watch.refresh()
    if (fault) {
      const { invariant, error } = fault
      return {
        outcome,
        finding: { kind: "hook", invariant, message: withNames(error.message), cause: error.cause },
      }
    }
    if (!watch.haveSheetsChanged) return { outcome }
    const gaps = gapsOf(watch.sheets)
    let excuse: string | undefined
    for (const gap of worsened(gaps, this.#gaps)) {
      const { book, subject = "" } = gap
      if (this.skip.includes(book)) continue
      const why = whyKept(new Evidence(this.machine, outcome), gap, this.#gaps.get(book)?.get(subject) ?? 0n)
      if (!why) {
        const message = `${book}: ${withNames(describeGap(watch.sheets, gap))}`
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
