/** What one side did in a step, in a form that both sides can give. */
import type { DispatchClass, EventRecord, Failure, Weight } from "@palletsim/pallets"
import type { RuntimeInstance } from "@palletsim/runtime"
import { changesBetween, type Entry, type Hex } from "@palletsim/storage"

/** What a call declared, and what it used. An extrinsic's events tell the second. */
export interface Weighed {
  readonly declared: Weight
  readonly class: DispatchClass
  readonly used: Weight | undefined
  readonly paysFee: boolean | undefined
}

export interface Ending {
  readonly error?: Failure | undefined
  readonly weighed?: Weighed
  readonly fee?: bigint
}

export interface Effects extends Ending {
  readonly events: readonly EventRecord[]
  /** Each key whose bytes changed, but `System.Events`. */
  readonly writes: ReadonlyMap<Hex, { readonly before: Entry; readonly after: Entry }>
}

/** A side threw, so the step has nothing to compare. */
export class CouldNotRun extends Error {
  constructor(
    readonly side: "palletsim" | "the runtime",
    override readonly cause: unknown,
  ) {
    super(`${side} could not run it`)
  }
}

export function runOn<T>(side: CouldNotRun["side"], action: () => T): T {
  try {
    return action()
  } catch (cause) {
    throw new CouldNotRun(side, cause)
  }
}

/** Runs `action`, whose events follow the first `earlier` of the block's. If it throws, nothing is kept. */
export function effectsOf(
  { store: { overlay }, system, runtime }: RuntimeInstance,
  earlier: number,
  action: () => Ending | void,
): Effects {
  return overlay.transaction(() => {
    const start = overlay.mark
    const ending = action()
    const changes = changesBetween(start, overlay.mark, runtime.eventsKey)
    return {
      ...ending,
      events: system.storage.Events.get().slice(earlier),
      writes: new Map(changes.map((change) => [change.key, change])),
    }
  })
}
