import type { Outcome } from "@palletsim/pallets"
import {
  type CallRecord,
  outline,
  PassedBlocks,
  Printer,
  printTree,
  type RuntimeDefinition,
  sourceOf,
} from "@palletsim/runtime"
import { advice, describeInput, isRecord } from "@palletsim/storage"

/** What a matcher gives vitest. Under `.not`, the message is shown when `pass` is true. */
export interface Verdict {
  readonly pass: boolean
  message(): string
}

/** What `expect` was given. */
export interface Subject {
  /** Such as `Balances.burn`, or `the advance from block 1 to 9`. */
  readonly name: string
  /** Blocks that passed never fail themselves, though the calls that their hooks ran may. */
  readonly outcome: Pick<Outcome, "events" | "inner" | "changes"> & { readonly error?: Outcome["error"] }
  readonly runtime: RuntimeDefinition
  readonly printer: Printer
  /** `headline`, above the call's tree. */
  explain(headline: string): string
}

function subjectCure(received: unknown): string | undefined {
  if (Array.isArray(received)) return "give expect the outcome itself, not its events"
  if (typeof received === "function")
    return "a call that fails does not throw, so give expect what dispatch returns"
  return isRecord(received) && "type" in received ? "a call from tx must be dispatched first" : undefined
}

/** Misuse throws rather than fails, so that `.not` cannot pass by it. */
export function subjectOf(received: unknown, matcher: string): Subject {
  const passed = PassedBlocks.sourceOf(received)
  if (passed) {
    const { runtime, from, to } = passed
    return {
      name: `the advance from block ${from} to ${to}`,
      outcome: received as PassedBlocks,
      runtime,
      printer: new Printer(runtime),
      explain: (headline) => `${headline}\n\n${received}\n`,
    }
  }
  const trace =
    isRecord(received) && received.kind === "call" ? (received as unknown as CallRecord) : undefined
  const outcome = trace?.outcome ?? (received as Outcome)
  const source = sourceOf(outcome)
  if (source === undefined) {
    throw new TypeError(
      `${matcher} takes an outcome or a trace, or what advance gave, got ${describeInput(received)}${advice(received, subjectCure(received))}`,
    )
  }
  const { runtime } = source
  return {
    name: callName(outcome),
    outcome,
    runtime,
    printer: new Printer(runtime),
    explain: (headline) => `${headline}\n\n${printTree(runtime, trace ?? outline(outcome))}\n`,
  }
}

export const callName = ({ call }: Outcome): string => `${call.type}.${call.value.type}`

/** "to" or "not to", for a message that is only shown when the expectation was not met. */
export const wanted = (pass: boolean): string => (pass ? "not to" : "to")
