import type { Caller, Difference, Failure, Outcome, PostInfo } from "@palletsim/pallets"
import type { Mark } from "@palletsim/storage"
import type { PreparedCall } from "../compose/calls.js"
import type { RuntimeDefinition } from "../compose/runtime-definition.js"
import { CallOutcome, NONE } from "../dispatch/outcome.js"
import { sourceOf } from "../dispatch/outcome-source.js"
import type { InvalidName } from "./invalid.js"

/** How an extrinsic ended. Its `events` and `changes` cover the fee and System's bookkeeping too. */
export type Submitted<ErrorName extends string, E> =
  | (Outcome<Exclude<ErrorName, InvalidName>, E> & {
      /** Whether it is in the block. If so it has used its nonce and paid, even if its call failed. */
      readonly included: true
      /** What it cost after any refund, with the tip. */
      readonly fee: bigint
    })
  | (Omit<Outcome<ErrorName, E>, "ok" | "error"> & {
      readonly included: false
      readonly ok: false
      readonly error: Failure<InvalidName>
      readonly fee: bigint
    })

const NOTHING_USED: PostInfo = { weight: { ref_time: 0n, proof_size: 0n }, paysFee: false }

/** A `Submitted`. Without `ran`, the transaction was invalid, for the reason in `error`. */
export class ExtrinsicOutcome extends CallOutcome {
  readonly included: boolean
  readonly fee: bigint

  constructor(
    runtime: RuntimeDefinition,
    origin: Caller,
    prepared: PreparedCall,
    error: Failure | undefined,
    assumed: readonly Difference[] | undefined,
    ran?: { readonly outcome: Outcome; readonly fee: bigint; readonly from: Mark; readonly to: Mark },
  ) {
    const post = ran ? { weight: ran.outcome.reportedWeight, paysFee: ran.outcome.paysFee } : NOTHING_USED
    const inner = ran?.outcome.inner ?? NONE
    const isInWasm = sourceOf(ran?.outcome)?.isInWasm ?? false
    super(
      origin,
      prepared,
      { error, post, inner },
      { runtime, from: ran?.from, to: ran?.to, assumed, isInWasm },
    )
    this.included = ran !== undefined
    this.fee = ran?.fee ?? 0n
  }
}
