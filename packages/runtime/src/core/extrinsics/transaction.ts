/** A signed transaction, and the checks that it meets both in the pool and in a block. */
import {
  addWeights,
  type Call,
  charge,
  type DispatchInfo,
  ensure,
  fail,
  fees,
  type PaymentContext,
  type SystemContext,
  type Weight,
} from "@palletsim/pallets"
import { type AccountId, byteLength, type Hex } from "@palletsim/storage"
import type { RuntimeDefinition } from "../compose/runtime-definition.js"
import type { RuntimeInstance } from "../runtime-instance.js"
import { birthBlock, type Mortality } from "./era.js"
import { paymentPallet } from "./format.js"
import { InvalidTransaction } from "./invalid.js"
import { checkSize } from "./limits.js"

/** A decoded extrinsic whose signature has been accepted. Its parts must be in their canonical form. */
export interface SignedTransaction {
  /** The whole extrinsic, with its length prefix. */
  readonly bytes: Hex
  readonly signer: AccountId
  readonly nonce: number
  readonly tip: bigint
  readonly call: Call
  /** Without one, it is immortal. */
  readonly mortality?: Mortality | undefined
}

const ZERO_ACCOUNT = /^0x0+$/

/** The context of the pallet that charges fees, if the runtime has one. */
export function paymentOf(instance: RuntimeInstance): PaymentContext | undefined {
  const pallet = paymentPallet(instance.runtime)
  return pallet && (instance.contextOf(pallet) as PaymentContext)
}

/** Block 0's hash is in every proof anyway, so reading it adds nothing to one. */
const withoutProof = ({ ref_time }: Weight): Weight => ({ ref_time, proof_size: 0n })

function weighExtensions(runtime: RuntimeDefinition) {
  const { weights } = runtime.system.statics as SystemContext
  const payment = paymentPallet(runtime)?.statics as PaymentContext | undefined
  const shared = [
    weights.check_non_zero_sender(),
    weights.check_spec_version(),
    weights.check_tx_version(),
    withoutProof(weights.check_genesis()),
    weights.check_nonce(),
    weights.check_weight(),
    weights.weight_reclaim(),
    ...(payment ? [payment.weights.charge_transaction_payment()] : []),
  ].reduce(addWeights)
  return {
    immortal: addWeights(shared, withoutProof(weights.check_mortality_immortal_transaction())),
    mortal: addWeights(shared, weights.check_mortality_mortal_transaction()),
  }
}

const weighed = new WeakMap<RuntimeDefinition, ReturnType<typeof weighExtensions>>()

/** What the extensions add to every call's weight. None of it is refunded. */
export function extensionWeight(runtime: RuntimeDefinition, mortality: Mortality | undefined): Weight {
  // On a real chain, each extrinsic has to read the weights that it rests on.
  let weights = runtime.guesses ? weighExtensions(runtime) : weighed.get(runtime)
  if (weights === undefined) {
    weights = weighExtensions(runtime)
    weighed.set(runtime, weights)
  }
  return mortality ? weights.mortal : weights.immortal
}

/** A call's info as its extrinsic has it. */
export const withExtensions = (call: DispatchInfo, extensions: Weight): DispatchInfo => ({
  weight: addWeights(call.weight, extensions),
  class: call.class,
  paysFee: call.paysFee,
})

export function cannotPay(payment: PaymentContext, { signer, tip }: SignedTransaction, fee: bigint): never {
  const payable = charge.payable(payment, signer)
  return fail(InvalidTransaction.Payment, () => {
    const cost = tip > 0n ? `the fee and the tip come to ${fee}` : `the fee is ${fee}`
    return `${cost}, but ${signer} can pay ${payable} without its existential deposit and frozen funds`
  })
}

/**
 * Every extension's `validate`, in order. It writes nothing, and lets a nonce from the future pass. The last of them
 * asks whether the signer can pay, and its answer is `isUnaffordable`.
 */
export function checkTransaction(
  system: SystemContext,
  payment: PaymentContext | undefined,
  transaction: SignedTransaction,
  info: DispatchInfo,
) {
  const { storage } = system
  const { signer, nonce, tip } = transaction
  const birth = birthBlock(transaction.mortality, storage.Number.get())
  ensure(
    storage.BlockHash.containsKey(birth),
    InvalidTransaction.AncientBirthBlock,
    () => `it signs the hash of block ${birth}, which System.BlockHash does not have`,
  )
  ensure(!ZERO_ACCOUNT.test(signer), InvalidTransaction.BadSigner)
  const account = storage.Account.get(signer)
  ensure(
    account.providers > 0 || account.sufficients > 0,
    InvalidTransaction.Payment,
    () => `${signer} does not exist, so it can keep no nonce, even for a free call`,
  )
  ensure(
    nonce >= account.nonce,
    InvalidTransaction.Stale,
    () => `the nonce is ${nonce}, but ${signer} is at ${account.nonce} already`,
  )
  const length = byteLength(transaction.bytes)
  const blockSize = checkSize(system, info, length)
  const fee = payment ? fees.computeFee(payment, length, info, tip) : 0n
  const isUnaffordable = payment !== undefined && !charge.canPay(payment, signer, fee)
  return { account, blockSize, fee, birth, isUnaffordable }
}
