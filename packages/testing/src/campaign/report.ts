import { INSPECT, type Outcome } from "@palletsim/pallets"
import { printInteger } from "@palletsim/runtime"
import { type NeverReached, Reach } from "./reach.js"
import type { CampaignRunner, StepResult } from "./runner.js"

/** How one call fared, at any depth. */
export interface CallStatistics {
  readonly ok: number
  /** How often it failed, by error. */
  readonly errors: Readonly<Record<string, number>>
}

/**
 * What a campaign exercised. `console.log` prints it as a table.
 *
 * @see {@link campaign}
 */
export interface CampaignReport {
  readonly runs: number
  /** Calls and block gaps together. */
  readonly steps: number
  /** The share of all steps that were calls and succeeded, from 0 to 1. */
  readonly successRate: number
  /** By `"Pallet.call"`. */
  readonly calls: Readonly<Record<string, CallStatistics>>
  /** The calls that the campaign could make, but that never succeeded. */
  readonly neverSucceeded: readonly string[]
  /** The calls, events and errors of your own pallets that no step came to. */
  readonly neverReached: NeverReached
  /** The hold reasons that no `claims` hook gave to `claim.holds`, so that a leaked hold would pass. */
  readonly unclaimedHolds: readonly string[]
  /** How many steps broke an invariant in a way that real FRAME does too, by cause. */
  readonly excused: Readonly<Record<string, number>>
  /** Each call that was not made, each kind of step that could not be run, and each invariant that was not checked in full, with the reason. */
  readonly leftOut: readonly string[]
  toString(): string
}

const count = (counts: Map<string, number>, name: string) => counts.set(name, (counts.get(name) ?? 0) + 1)
const commonestFirst = (counts: Map<string, number>) =>
  Object.fromEntries([...counts].sort((a, b) => b[1] - a[1]))

interface Counts {
  ok: number
  readonly errors: Map<string, number>
}

export class ReportBuilder {
  runs = 0
  steps = 0
  #succeeded = 0
  readonly #calls = new Map<string, Counts>()
  /** The same by pallet and call, so that a step need not join the two names. */
  readonly #byPallet = new Map<string, Map<string, Counts>>()
  readonly #excused = new Map<string, number>()
  readonly #lacking = new Map<string, number>()
  readonly #reach: Reach

  constructor(
    private readonly runner: CampaignRunner,
    calls: readonly string[],
    private readonly leftOut: readonly string[],
  ) {
    this.#reach = new Reach(runner.instance.runtime)
    for (const name of calls) {
      const [pallet = "", call = ""] = name.split(".")
      const counts = { ok: 0, errors: new Map() }
      this.#calls.set(name, counts)
      this.#byPallet.set(pallet, (this.#byPallet.get(pallet) ?? new Map()).set(call, counts))
    }
  }

  add(result: StepResult): void {
    const { outcome, excuse, lacking } = result
    this.#reach.add(result)
    this.steps++
    if (excuse) count(this.#excused, excuse)
    if (lacking) count(this.#lacking, lacking)
    if (outcome?.ok) this.#succeeded++
    if (outcome) this.#addCall(outcome)
  }

  #addCall({ call, error, inner }: Outcome): void {
    const entry = this.#byPallet.get(call.type)?.get(call.value.type)
    if (entry && error) count(entry.errors, error.name)
    else if (entry) entry.ok++
    for (const each of inner) this.#addCall(each)
  }

  report(): CampaignReport {
    const calls = [...this.#calls]
    const report = {
      runs: this.runs,
      steps: this.steps,
      successRate: this.#succeeded / Math.max(this.steps, 1),
      calls: Object.fromEntries(
        calls.map(([name, { ok, errors }]) => [name, { ok, errors: commonestFirst(errors) }]),
      ),
      neverSucceeded: calls.filter(([, { ok }]) => ok === 0).map(([name]) => name),
      neverReached: this.#reach.missing,
      unclaimedHolds: this.runner.unclaimedHolds,
      excused: commonestFirst(this.#excused),
      leftOut: [
        ...this.leftOut,
        ...Object.entries(commonestFirst(this.#lacking)).map(
          ([what, steps]) =>
            `${printInteger(steps)} ${steps === 1 ? "step" : "steps"} that needed ${what}: not emulated`,
        ),
      ],
    }
    const print = { value: () => printReport(report) }
    return Object.defineProperties(report, { toString: print, [INSPECT]: print })
  }
}

export const headline = ({ runs, steps, successRate }: CampaignReport): string =>
  `${printInteger(steps)} steps in ${printInteger(runs)} runs, ${Math.round(100 * successRate)}% of them calls that succeeded`

function printReport(report: CampaignReport): string {
  const width = Math.max(4, ...Object.keys(report.calls).map((name) => name.length))
  const row = (name: string, ok: unknown, failed: unknown, errors: string) =>
    `${name.padEnd(width)} ${String(ok).padStart(7)} ${String(failed).padStart(7)}  ${errors}`.trimEnd()
  const rows = Object.entries(report.calls).map(([name, { ok, errors }]) => {
    const all = Object.entries(errors)
    const shown = all.slice(0, 3).map(([error, times]) => `${error} ${times}`)
    const failed = all.reduce((sum, [, times]) => sum + times, 0)
    return row(name, ok, failed, [...shown, ...(all.length > 3 ? [`${all.length - 3} more`] : [])].join(", "))
  })
  const section = (title: string, lines: readonly string[]) =>
    lines.length > 0 ? ["", title, ...lines.map((line) => `  ${line}`)] : []
  const excused = Object.entries(report.excused).map(([why, times]) => `${times} × ${why}`)
  const unreached = Object.entries(report.neverReached).flatMap(([part, names]) =>
    names.length > 0 ? [`${part}: ${names.join(", ")}`] : [],
  )
  return [
    headline(report),
    "",
    row("call", "ok", "failed", "errors"),
    ...rows,
    ...section("Never succeeded:", report.neverSucceeded),
    ...section("Never reached in your pallets:", unreached),
    ...section(
      "Holds that are not checked, since no pallet claims them with claim.holds:",
      report.unclaimedHolds,
    ),
    ...section("Broken as real FRAME breaks them:", excused),
    ...section("Left out:", report.leftOut),
  ].join("\n")
}
