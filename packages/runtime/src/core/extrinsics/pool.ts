/** What a node asks the runtime about a transaction that is not in a block yet. */
import {
  attempt,
  type DispatchClass,
  ensure,
  type Failure,
  fees,
  Nonce,
  systemBlock,
  U64_MAX,
  type Weight,
  ZERO_WEIGHT,
} from "@palletsim/pallets"
import { byteLength, type Hex, type Result } from "@palletsim/storage"
import type { RuntimeInstance } from "../runtime-instance.js"
import { InvalidTransaction } from "./invalid.js"
import { ensureDecodable } from "./memory.js"
import {
  cannotPay,
  checkTransaction,
  extensionWeight,
  paymentOf,
  type SignedTransaction,
  withExtensions,
} from "./transaction.js"

/** FRAME's `ValidTransaction`. */
export interface Validity {
  readonly priority: bigint
  /** For a nonce from the future, the tag of the one before it. */
  readonly requires: readonly Hex[]
  readonly provides: readonly Hex[]
  /** How many more blocks it stays valid for. */
  readonly longevity: bigint
  readonly propagate: boolean
}

/** Whether the pool would take a transaction, judged as the first of the open block. Nothing is kept. */
export function validateTransaction(
  instance: RuntimeInstance,
  transaction: SignedTransaction,
): Result<Validity, Failure> {
  const { runtime, system, store } = instance
  const { signer, nonce, tip, mortality } = transaction
  const payment = paymentOf(instance)
  const info = withExtensions(runtime.calls.prepare(transaction.call), extensionWeight(runtime, mortality))
  const tag = (count: number): Hex => `${signer}${system.resolve(Nonce).encode(count).slice(2)}`

  const validate = (): Validity => {
    ensureDecodable(runtime, transaction)
    const now = system.storage.Number.get()
    systemBlock.initialize(system, now, system.storage.ParentHash.get())
    ensure(info.class !== "Mandatory", InvalidTransaction.MandatoryValidation)
    const { account, fee, birth, isUnaffordable } = checkTransaction(system, payment, transaction, info)
    if (payment && isUnaffordable) cannotPay(payment, transaction, fee)
    return {
      priority: payment ? fees.priority(payment, byteLength(transaction.bytes), info, tip, fee) : 0n,
      requires: nonce > account.nonce ? [tag(nonce - 1)] : [],
      provides: [tag(nonce)],
      longevity: (mortality ? BigInt(birth + mortality.period) : U64_MAX) - BigInt(now),
      propagate: true,
    }
  }
  return attempt(() => store.overlay.dryRun(validate))
}

/** FRAME's `RuntimeDispatchInfo` and `FeeDetails` in one. Neither counts a tip or a refund. */
export interface FeeQuote {
  readonly weight: Weight
  readonly class: DispatchClass
  readonly partial_fee: bigint
  readonly inclusion_fee: fees.InclusionFee | undefined
}

/** What `length` bytes with this call would be charged: as an extrinsic, or as a bare call without extensions. */
export function quoteFee(
  instance: RuntimeInstance,
  { call, mortality }: Pick<SignedTransaction, "call" | "mortality">,
  length: number,
  as: "extrinsic" | "call" = "extrinsic",
): FeeQuote {
  const { runtime } = instance
  const payment = paymentOf(instance)
  const extensions = as === "call" ? ZERO_WEIGHT : extensionWeight(runtime, mortality)
  const info = withExtensions(runtime.calls.prepare(call), extensions)
  return {
    weight: info.weight,
    class: info.class,
    partial_fee: payment ? fees.computeFee(payment, length, info, 0n) : 0n,
    inclusion_fee: payment && fees.inclusionFee(payment, length, info),
  }
}
