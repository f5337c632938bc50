/** In a pulled state, an account that was left behind reads as one that does not exist. */
import { PARTIAL_STATE_KEY, Printer, render } from "@palletsim/runtime"
import type { Effect, StepReport } from "@palletsim/scenario"
import type { AccountId } from "@palletsim/storage"
import type { Terminal } from "../command.js"
import type { GivenChain } from "../input/chain.js"
import { printError } from "./print.js"

type Trace = Extract<Effect, { trace: unknown }>["trace"]

const readsIn = ({ reads, inner }: Trace): Trace["reads"] => [...reads, ...inner.flatMap(readsIn)]

/** Names the accounts that these steps' calls looked for, and that a pulled state does not have. */
export function warnOfUnpulled(
  reports: readonly StepReport[],
  { source: { state }, scope }: GivenChain,
  terminal: Terminal,
): void {
  if (!state || !(PARTIAL_STATE_KEY in state)) return
  const { runtime, printOptions } = scope
  const accountItem = runtime.system.layouts.Account?.label
  const missing = reports
    .flatMap(({ effect }) => ("trace" in effect ? readsIn(effect.trace) : []))
    .filter(({ item, key, bytes }) => item === accountItem && bytes === undefined && !(key in state))
    .flatMap(({ keys = [] }) => keys as readonly AccountId[])
  if (missing.length === 0) return
  const { values } = new Printer(runtime, printOptions)
  const list = [...new Set(missing)].map((who) => render(values.account(who))).join(",")
  printError(
    terminal,
    `This pulled state has no account for ${list}, so none was taken to exist. If the chain has one, pull again with --accounts ${list}`,
  )
}
