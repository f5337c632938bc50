/** A step in a few words. */
import type { Outcome } from "@palletsim/pallets"
import { render } from "@palletsim/runtime"
import { targetName } from "@palletsim/scenario"
import type { PlayedStep } from "../session.js"
import { count, printerOf, type Status } from "../ui/text.js"

export interface Verdict {
  readonly status: Status
  readonly text: string
  /** The call that failed, if any did. */
  readonly failed?: Outcome
}

const within = ({ inner }: Outcome): Outcome[] => inner.flatMap((each) => [each, ...within(each)])

function verdictOf(outcome: Outcome): Verdict {
  if ("included" in outcome && !outcome.included)
    return { status: "bad", text: "The extrinsic is invalid, so it is not in the block", failed: outcome }
  if (!outcome.ok) return { status: "bad", text: "The call failed", failed: outcome }
  const failed = within(outcome).find(({ ok }) => !ok)
  if (failed) return { status: "warn", text: "The call succeeded, but one within it failed", failed }
  return { status: "good", text: "The call succeeded" }
}

export function summaryOf({ step, report, after }: PlayedStep): {
  title: string
  detail?: string
  verdict?: Verdict
} {
  if (!report)
    return { title: step.action ?? "Check", verdict: { status: "bad", text: "The step cannot run" } }
  const { effect } = report
  const printer = printerOf(after)
  switch (effect.kind) {
    case "nothing":
      return { title: report.checks.length > 0 ? "Check" : "Note" }
    case "advance":
      return { title: `Jump ${count(effect.to - effect.from, "block")}`, detail: `to block ${effect.to}` }
    case "dispatch":
    case "submit": {
      const { call, origin, outcome } = effect.trace
      const detail = `from ${render(printer.origin(origin))}`
      return { title: `${call.type}.${call.value.type}`, detail, verdict: verdictOf(outcome) }
    }
    default:
      return { title: targetName(printer, effect.target), detail: `${effect.kind} storage` }
  }
}
