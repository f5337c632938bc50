import {
  type Call,
  type MultisigContext,
  multisigAccount,
  type Outcome,
  signedOrigin,
  withNames,
} from "@palletsim/pallets"
import { AccountId, type BytesInput, Vec } from "@palletsim/storage"
import { runtimeInstanceOf } from "../api/chain.js"
import type { CallInput, Chain, OutcomeOf, Pallets } from "../api/chain-types.js"
import { findInstance } from "./instances.js"

/**
 * One multisig's operations. An operation goes by its call.
 *
 * @see {@link multisig}
 */
export interface MultisigOperations<Ps extends Pallets> {
  /** The account that the signatories control together. */
  readonly account: AccountId
  /** The call by which `who` approves, with the right signatories, timepoint and weight. The last approval runs it. */
  approve(who: BytesInput, call: CallInput): Call
  /** The call by which whoever opened an operation drops it. */
  cancel(call: CallInput): Call
  /** Who has approved an open operation, and how many more must. It is `undefined` if there is none. */
  status(call: CallInput): { readonly approvals: readonly AccountId[]; readonly missing: number } | undefined
  /**
   * Has the signers approve in turn until the call runs, and gives that call's outcome. They are all the
   * signatories unless given. If it does not get to run, this throws the reason and keeps nothing.
   */
  pass(call: CallInput, signers?: readonly BytesInput[]): OutcomeOf<Ps>
}

/**
 * Builds a multisig's calls with their signatories, timepoints and weights filled in, and passes whole operations.
 *
 * @example
 * const board = multisig(chain, [alice, bob, charlie], 2)
 * chain.dispatch(alice, board.approve(alice, call))
 * board.pass(otherCall, [bob, charlie])
 */
export function multisig<Ps extends Pallets>(
  chain: Chain<Ps>,
  signatories: readonly BytesInput[],
  threshold: number,
): MultisigOperations<Ps> {
  const instance = runtimeInstanceOf(chain)
  const { runtime, store, dispatcher } = instance
  const { calls } = runtime
  const pallet = findInstance(runtime, "pallet_multisig", undefined, "Multisig")
  const { Multisigs } = (instance.contextOf(pallet) as MultisigContext).storage
  const Accounts = pallet.resolve(Vec(AccountId))
  const members = Accounts.check(signatories, "multisig: the signatories")
  const account = multisigAccount(members, threshold)
  if (threshold > members.length)
    throw new RangeError(
      `multisig: the threshold is ${threshold}, but there are ${members.length} signatories`,
    )
  const build = (type: string, value: object) => calls.check({ type: pallet.name, value: { type, value } })
  const operationFor = (call: CallInput) => Multisigs.get(account, calls.hashOf(call))

  function othersThan(who: AccountId): AccountId[] {
    if (!members.includes(who)) throw new RangeError(withNames(`${who} is not a signatory of this multisig`))
    return members.filter((member) => member !== who).sort()
  }

  function approve(who: BytesInput, call: CallInput): Call {
    const other_signatories = othersThan(runtime.checkAccount(who, "approve: the signatory"))
    if (threshold === 1) return build("as_multi_threshold_1", { other_signatories, call })
    const [maybe_timepoint, max_weight] = [operationFor(call)?.when, calls.prepare(call).weight]
    return build("as_multi", { threshold, other_signatories, maybe_timepoint, call, max_weight })
  }

  function cancel(call: CallInput): Call {
    const [call_hash, operation] = [calls.hashOf(call), operationFor(call)]
    if (!operation) throw new Error(`cancel: this multisig has no open operation for the call ${call_hash}`)
    const other_signatories = othersThan(operation.depositor)
    return build("cancel_as_multi", { threshold, other_signatories, timepoint: operation.when, call_hash })
  }

  function status(call: CallInput) {
    const approvals = operationFor(call)?.approvals
    if (!approvals) return undefined
    return Object.freeze({
      approvals: Object.freeze([...approvals]),
      missing: Math.max(threshold - approvals.length, 0),
    })
  }

  function run(call: Call, signers: readonly AccountId[]): Outcome {
    const refuse = (why: string) =>
      new Error(withNames(`The multisig's call did not run, and nothing is kept: ${why}`))
    for (const who of signers) othersThan(who)
    for (const who of signers) {
      const open = status(call)
      if (open && open.missing > 0 && open.approvals.includes(who)) continue
      const { inner, error } = dispatcher.dispatch(signedOrigin(who), approve(who, call), false)
      if (inner[0]) return inner[0]
      if (error)
        throw refuse(`${who} could not ${open ? "approve" : "open it and pay the deposit"} (${error})`)
    }
    throw refuse(`it has ${status(call)?.approvals.length ?? 0} of the ${threshold} approvals that it needs`)
  }

  const pass = (call: CallInput, signers: readonly BytesInput[] = members) =>
    store.overlay.transaction(
      () => run(calls.check(call), Accounts.check(signers, "pass: signers")) as OutcomeOf<Ps>,
    )

  return Object.freeze({ account, approve, cancel, status, pass })
}
