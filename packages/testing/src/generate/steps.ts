import type { Call, Caller, Outcome } from "@palletsim/pallets"
import type { AccountId } from "@palletsim/storage"

/** One thing done to a chain, as plain data. Any list of steps can be run, so steps can be dropped and shrunk. */
export type Step =
  | { readonly op: "dispatch"; readonly origin: Caller; readonly call: Call }
  | { readonly op: "submit"; readonly signer: AccountId; readonly call: Call; readonly tip: bigint }
  | { readonly op: "advance"; readonly blocks: number }

/** What steps need of a chain. */
export interface Steppable {
  dispatch(origin: Caller, call: Call): Outcome
  submit(signer: AccountId, call: Call, options: { readonly tip: bigint }): Outcome
  advance(blocks: number): void
}

/** Runs a step, and gives its call's outcome. */
export function runStep(chain: Steppable, step: Step): Outcome | undefined {
  if (step.op === "dispatch") return chain.dispatch(step.origin, step.call)
  if (step.op === "submit") return chain.submit(step.signer, step.call, { tip: step.tip })
  chain.advance(step.blocks)
  return undefined
}
