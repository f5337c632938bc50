/** Putting a transaction into the open block, in the order of FRAME's executive. */
import {
  addWeights,
  charge,
  type DispatchInfo,
  ensure,
  Failure,
  fail,
  fees,
  Nonce,
  type Outcome,
  type PaymentContext,
  relyOnMultiplierUpdate,
  type SystemContext,
  signedOrigin,
  systemBlock,
  U32_MAX,
} from "@palletsim/pallets"
import { byteLength } from "@palletsim/storage"
import { noteInherentsApplied } from "../blocks/inherents.js"
import type { RuntimeDefinition } from "../compose/runtime-definition.js"
import type { RuntimeInstance } from "../runtime-instance.js"
import { InvalidTransaction } from "./invalid.js"
import { bookWeight, limitsOf, reclaimWeight } from "./limits.js"
import { ensureDecodable } from "./memory.js"
import { ExtrinsicOutcome } from "./outcome.js"
import {
  cannotPay,
  checkTransaction,
  extensionWeight,
  paymentOf,
  type SignedTransaction,
  withExtensions,
} from "./transaction.js"

const variant = <Type extends string>(type: Type) => Object.freeze({ type, value: undefined })
const [PAYS, IS_FREE] = [variant("Yes"), variant("No")]
const CLASSES = {
  Normal: variant("Normal"),
  Operational: variant("Operational"),
  Mandatory: variant("Mandatory"),
}

/** On a real chain whose own pallet for fees is not emulated, an extrinsic is free here alone. */
function relyOnNoFees({ shape, guesses }: RuntimeDefinition): void {
  const entry = shape?.compatibility.find(
    ({ pallet, part }) => part === "pallet" && pallet === "TransactionPayment",
  )
  if (entry) guesses?.rely(entry)
}

/** Uses the nonce, books the declared weight and takes the fee for it. */
function prepare(
  instance: RuntimeInstance,
  payment: PaymentContext | undefined,
  transaction: SignedTransaction,
  declared: DispatchInfo,
): void {
  const { system } = instance
  const { storage } = system
  const { bytes, signer, nonce, tip } = transaction
  const { account, blockSize, fee, isUnaffordable } = checkTransaction(system, payment, transaction, declared)
  if (payment && isUnaffordable && system.config.checksFeeFirst) cannotPay(payment, transaction, fee)
  ensure(
    nonce === account.nonce,
    InvalidTransaction.Future,
    () => `the nonce is ${nonce}, but ${signer} is only at ${account.nonce}`,
  )
  noteInherentsApplied(instance)
  storage.ExtrinsicData.insert(storage.ExtrinsicIndex.get() ?? 0, bytes)
  const { consumers, providers, sufficients, data } = account
  const hasWideNonces = system.resolve(Nonce) !== Nonce
  // After the greatest u32, a nonce starts again at zero.
  const next = nonce === U32_MAX && !hasWideNonces ? 0 : nonce + 1
  storage.Account.insert(signer, { nonce: next, consumers, providers, sufficients, data })
  bookWeight(system, declared, byteLength(bytes))
  systemBlock.sizeItem(storage).put(blockSize)
  if (payment && (isUnaffordable || !charge.withdrawFee(payment, signer, fee, tip)))
    cannotPay(payment, transaction, fee)
}

/** Reports how the extrinsic ended, and moves on to the next one's phase. */
function noteApplied(system: SystemContext, { error }: Outcome, actual: DispatchInfo): void {
  const { storage, emit } = system
  const dispatch_info = {
    weight: addWeights(actual.weight, limitsOf(system, actual.class).base_extrinsic),
    class: CLASSES[actual.class],
    pays_fee: actual.paysFee ? PAYS : IS_FREE,
  }
  if (error) emit.ExtrinsicFailed({ dispatch_error: error.value, dispatch_info })
  else emit.ExtrinsicSuccess({ dispatch_info })
  const next = ((storage.ExtrinsicIndex.get() ?? 0) + 1) >>> 0
  storage.ExtrinsicIndex.put(next)
  storage.ExecutionPhase.put({ type: "ApplyExtrinsic", value: next })
  storage.ExtrinsicWeightReclaimed.kill()
}

/** Runs a transaction as the open block's next extrinsic. An invalid one is an outcome too, and leaves no trace. */
export function applyTransaction(
  instance: RuntimeInstance,
  transaction: SignedTransaction,
): ExtrinsicOutcome {
  const { runtime, system, dispatcher } = instance
  const { overlay } = instance.store
  const { signer, tip } = transaction
  const payment = paymentOf(instance)
  const origin = signedOrigin(signer)
  const prepared = runtime.calls.prepare(transaction.call)
  /** Weights count in a fee, and in a refusal for lack of room. */
  function assumed(restsOnFee: boolean, lacksRoom = false) {
    if (runtime.guesses && payment && restsOnFee) relyOnMultiplierUpdate(payment)
    return runtime.guesses?.concludeExtrinsic(prepared, restsOnFee || lacksRoom)
  }

  // A block's author opens this transaction from outside the runtime, so it is not one of FRAME's 255 layers.
  const from = overlay.begin()
  runtime.guesses?.open()
  try {
    if (!payment) relyOnNoFees(runtime)
    const extensions = extensionWeight(runtime, transaction.mortality)
    const declared = withExtensions(prepared, extensions)
    ensureDecodable(runtime, transaction)
    prepare(instance, payment, transaction, declared)
    const outcome = dispatcher.dispatchPrepared(origin, prepared, false)
    const { error } = outcome
    if (error && declared.class === "Mandatory")
      fail(InvalidTransaction.BadMandatory, () => `a mandatory call may not fail, but this did with ${error}`)

    const actual = {
      weight: addWeights(outcome.weight, extensions),
      class: declared.class,
      paysFee: outcome.paysFee,
    }
    reclaimWeight(system, declared, actual.weight)
    const fee = payment ? fees.computeFee(payment, byteLength(transaction.bytes), actual, tip) : 0n
    if (payment) charge.settleFee(payment, signer, fee, tip)
    noteApplied(system, outcome, actual)
    return new ExtrinsicOutcome(runtime, origin.caller, prepared, error, assumed(fee > tip), {
      outcome,
      fee,
      from,
      to: overlay.mark,
    })
  } catch (thrown) {
    overlay.rollBack(from)
    if (!(thrown instanceof Failure)) throw thrown
    const { Payment, ExhaustsResources } = InvalidTransaction
    const restedOn = assumed(thrown.name === Payment.name, thrown.name === ExhaustsResources.name)
    return new ExtrinsicOutcome(runtime, origin.caller, prepared, thrown, restedOn)
  } finally {
    runtime.guesses?.close()
    overlay.end()
  }
}
