/** A step in a few words. */
import type { Event, Outcome } from "@palletsim/pallets"
import { render } from "@palletsim/runtime"
import {
  type AdvanceEffect,
  eventName,
  headlineOf,
  innerFailuresOf,
  targetName,
  tasksNotRun,
} from "@palletsim/scenario"
import type { PlayedStep } from "../session.js"
import { count, printerOf, type Status } from "../ui/text.js"

export interface Verdict {
  readonly status: Status
  readonly text: string
  /** The call that failed, if any did. */
  readonly failed?: Outcome
  /** The event that tells of a call that could not run. */
  readonly event?: Event
}

function verdictOf(outcome: Outcome): Verdict {
  if ("included" in outcome && !outcome.included)
    return { status: "bad", text: "The extrinsic is invalid, so it is not in the block", failed: outcome }
  if (!outcome.ok) return { status: "bad", text: "The call failed", failed: outcome }
  const [failed] = innerFailuresOf(outcome)
  if (failed) return { status: "warn", text: "The call succeeded, but one within it failed", failed }
  return { status: "good", text: "The call succeeded" }
}

/** There is a verdict only if something went wrong on the way. */
function advanceVerdictOf({ passed, until, to }: AdvanceEffect): Verdict | undefined {
  if (until && !passed.events.some((event) => eventName(event) === until.event))
    return { status: "bad", text: `${until.event} did not come by block ${to}` }
  for (const call of passed.inner) {
    const [failed] = innerFailuresOf({ inner: [call] })
    if (failed) return { status: "warn", text: `A scheduled call failed in block ${call.block}`, failed }
  }
  for (const { block, events } of passed.blocks) {
    const [event] = tasksNotRun({ events })
    if (event) return { status: "warn", text: `A scheduled call could not run in block ${block}`, event }
  }
  return undefined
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
      return {
        title: effect.until
          ? `Jump to ${effect.until.event}`
          : `Jump ${count(effect.to - effect.from, "block")}`,
        detail: `to block ${effect.to}`,
        verdict: advanceVerdictOf(effect),
      }
    case "dispatch":
    case "submit": {
      const { call, origin, outcome } = effect.trace
      const detail = `from ${render(printer.origin(origin))}`
      return { title: `${call.type}.${call.value.type}`, detail, verdict: verdictOf(outcome) }
    }
    case "whoCan": {
      const { answer } = effect
      const verdict = { status: answer.complete ? "good" : "warn", text: headlineOf(answer) } as const
      return { title: "Who can?", detail: count(answer.coalitions.length, "least set"), verdict }
    }
    default:
      return { title: targetName(printer, effect.target), detail: `${effect.kind} storage` }
  }
}
