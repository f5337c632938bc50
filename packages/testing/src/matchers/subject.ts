import type { Outcome } from "@palletsim/pallets"
import { type Blueprint, type CallRecord, outline, Printer, printTree, sourceOf } from "@palletsim/runtime"
import { describeInput, isRecord } from "@palletsim/storage"

/** What a matcher gives vitest. Under `.not`, the message is shown when `pass` is true. */
export interface Verdict {
  readonly pass: boolean
  message(): string
}

/** What `expect` was given. */
export interface Subject {
  readonly outcome: Outcome
  readonly blueprint: Blueprint
  readonly printer: Printer
  /** `headline`, above the call's tree. */
  explain(headline: string): string
}

/** Misuse throws rather than fails, so that `.not` cannot pass by it. */
export function subjectOf(received: unknown, matcher: string): Subject {
  const trace =
    isRecord(received) && received.kind === "call" ? (received as unknown as CallRecord) : undefined
  const outcome = trace?.outcome ?? (received as Outcome)
  const source = sourceOf(outcome)
  if (source === undefined) {
    const hint = isRecord(received) && "type" in received ? "; a call from tx must be dispatched first" : ""
    throw new TypeError(`${matcher} takes an outcome or a trace, got ${describeInput(received)}${hint}`)
  }
  const { blueprint } = source
  return {
    outcome,
    blueprint,
    printer: new Printer(blueprint),
    explain: (headline) => `${headline}\n\n${printTree(blueprint, trace ?? outline(outcome))}\n`,
  }
}

export const callName = ({ call }: Outcome): string => `${call.type}.${call.value.type}`

/** "to" or "not to", for a message that is only shown when the expectation was not met. */
export const wanted = (pass: boolean): string => (pass ? "not to" : "to")
