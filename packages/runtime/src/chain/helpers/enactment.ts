/** What the helpers share that take a call through a vote to its enactment. */
import { type Call, type Outcome, Scheduler } from "@palletsim/pallets"
import type { Hex } from "@palletsim/storage"
import { advanceUntilEvent, restoringOnThrow } from "../../core/blocks/advance.js"
import { RuntimeInstance } from "../../core/runtime-instance.js"

/**
 * Runs a flow that spans blocks, and gives its last outcome, whose `assumed` then covers the whole flow.
 * If it throws, the chain is back where it was.
 */
export function allOrNothing<T extends Outcome>(
  instance: RuntimeInstance,
  flow: (instance: RuntimeInstance) => T,
): T {
  const { runtime, store, author } = instance
  store.overlay.requireIdle("pass")
  // A node's clients must not hear of blocks that are taken back, so there a fork tries first.
  if (author) flow(new RuntimeInstance(runtime, store.fork()))
  return restoringOnThrow(store, () => {
    if (!runtime.guesses) return flow(instance)
    const [outcome, assumed] = runtime.guesses.across(() => flow(instance))
    return Object.defineProperty(outcome, "assumed", { value: assumed })
  })
}

const NOT_RUN: Readonly<Record<string, string>> = {
  CallUnavailable: "the scheduler found no preimage of the call",
  PermanentlyOverweight: "the call weighs more than the scheduler's MaximumWeight",
}

/** Advances until the scheduler has run the task of this name. It gives the call's outcome, or why it did not run. */
export function awaitTask(instance: RuntimeInstance, scheduler: string, name: Hex): Outcome | string {
  if (!instance.system.use(Scheduler, scheduler).storage.Lookup.containsKey(name))
    return "the scheduler had no room for the call in the block of its enactment"
  const endsTask = ({ type, value }: Call["value"]) =>
    (type === "Dispatched" || type in NOT_RUN) && (value as { readonly id?: Hex }).id === name
  const log = advanceUntilEvent(instance, { pallet: scheduler, matches: endsTask }, Number.POSITIVE_INFINITY)
  for (const run of log?.entries ?? []) {
    if ("runs" in run) continue
    const own = run.events.filter(({ type }) => type === scheduler).map(({ value }) => value)
    const ending = own.find(endsTask)
    if (!ending) continue
    // The scheduler reports each call that it runs, so the reports and the outcomes are in one order.
    const outcome = run.inner[own.filter(({ type }) => type === "Dispatched").indexOf(ending)]
    return outcome ? Object.assign(outcome, { block: run.block }) : `${NOT_RUN[ending.type]}`
  }
  return "the scheduler never ran the call"
}
