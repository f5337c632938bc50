/** The counts of a run. */
import type { RuntimeDefinition } from "@palletsim/runtime"
import { flatten, type Step } from "@palletsim/testing"
import { ASPECTS, type Aspect, nameOf } from "./compare.js"
import type { Compared } from "./twins.js"

export interface Share {
  agreed: number
  of: number
}

/** The steps whose outermost call is of one pallet. */
export interface Reach {
  steps: number
  /** In the runtime. */
  succeeded: number
  /** Those that succeeded and agreed in every aspect. */
  agreed: number
}

export class Tally {
  readonly shares = Object.fromEntries(
    [...ASPECTS, "all"].map((name) => [name, { agreed: 0, of: 0 }]),
  ) as Record<Aspect | "all", Share>
  readonly steps: Record<Step["op"], number> = { dispatch: 0, submit: 0, advance: 0 }
  couldNotRun = 0
  blocksOpened = 0
  /** Every emulated pallet that has calls, reached or not. */
  readonly pallets: Record<string, Reach>
  /** How often the runtime's hooks emitted each event. */
  readonly hookEvents: Record<string, number> = {}

  /** The emulated calls that have not succeeded, by themselves or within another, in a step that agreed. */
  readonly unproven = new Set<string>()
  /** The calls of emulated pallets that are not emulated themselves, and so are never generated. */
  readonly notEmulated: string[] = []

  constructor({ pallets }: RuntimeDefinition) {
    const callable = pallets.filter(
      ({ shape, definition }) => !shape?.isForeign && Object.keys(definition.calls).length > 0,
    )
    for (const { name, definition } of callable) {
      for (const [call, { isMissing }] of Object.entries(definition.calls)) {
        if (isMissing) this.notEmulated.push(`${name}.${call}`)
        else this.unproven.add(`${name}.${call}`)
      }
    }
    this.pallets = Object.fromEntries(
      callable.map(({ name }) => [name, { steps: 0, succeeded: 0, agreed: 0 }]),
    )
  }

  add(step: Step, { aspects, mismatches, outcome, isOk, events, blocksOpened = 0 }: Compared): void {
    const hasRun = mismatches.every(({ aspect }) => aspect)
    const count = (share: Share, agrees: boolean) => {
      share.of++
      if (agrees) share.agreed++
    }
    for (const aspect of aspects)
      count(this.shares[aspect], hasRun && !mismatches.some((each) => each.aspect === aspect))
    count(this.shares.all, mismatches.length === 0)
    this.steps[step.op]++
    this.blocksOpened += blocksOpened
    if (!hasRun) this.couldNotRun++
    if (step.op === "advance") {
      for (const name of events.map(nameOf)) this.hookEvents[name] = (this.hookEvents[name] ?? 0) + 1
      return
    }
    for (const { ok, call } of outcome && mismatches.length === 0 ? flatten(outcome) : [])
      if (ok) this.unproven.delete(nameOf(call))
    const reach = this.pallets[step.call.type]
    if (!reach) return
    reach.steps++
    if (isOk) reach.succeeded++
    if (isOk && mismatches.length === 0) reach.agreed++
  }
}
