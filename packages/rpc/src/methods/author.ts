/** `author_*`, and the legacy methods that judge an extrinsic without submitting it. */

import type { FeeQuote } from "@palletsim/runtime"
import { type Methods, method, unsubscribe } from "../protocol/method.js"
import { bytes, hash, optional } from "../protocol/params.js"
import { quoteExtrinsic } from "../runtime/apis.js"
import { decodeExtrinsic, type Progress, watch } from "./watch.js"

const UPDATE = "author_extrinsicUpdate"

function updateOf(progress: Progress): unknown {
  if (typeof progress === "string" || "usurped" in progress) return progress
  return "inBlock" in progress ? { inBlock: progress.inBlock.hash } : { finalized: progress.finalized.hash }
}

const quoting = (describe: (quote: FeeQuote) => unknown) =>
  method(
    { encodedXt: bytes, at: optional(hash) },
    ({ backend }, { encodedXt, at }) =>
      describe(quoteExtrinsic(backend.stateOf(backend.block(at)), decodeExtrinsic(backend, encodedXt))),
    { extrinsic: "encodedXt" },
  )

const inHex = (amount: bigint) => `0x${amount.toString(16)}`

const dryRun = method({ extrinsic: bytes, at: optional(hash) }, ({ backend }, { extrinsic, at }) => {
  const decoded = decodeExtrinsic(backend, extrinsic)
  const { success, value } = backend.dryRunOn(backend.block(at).opened, (next) =>
    backend.checker.apply(next, decoded),
  )
  // `Result<Result<(), DispatchError>, TransactionValidityError>`
  if (value === undefined) return "0x0000"
  return `${success ? "0x0001" : "0x01"}${value.bytes.slice(2)}`
})

export const authorMethods: Methods = {
  // Both answer after the block, so that the client's next read or nonce takes the transaction into account.
  author_submitExtrinsic: method({ extrinsic: bytes }, ({ backend, session }, { extrinsic }) => {
    const decoded = decodeExtrinsic(backend, extrinsic)
    backend.pool.add(decoded)
    return backend.sealBatch(session.transport).then(() => decoded.hash)
  }),
  author_submitAndWatchExtrinsic: method(
    { bytes },
    (request, { bytes }) => {
      const subscription = request.subscribe(UPDATE)
      watch(request, subscription, bytes, (progress) => subscription.notify(updateOf(progress)))
      return request.backend.sealBatch(request.session.transport).then(() => subscription.id)
    },
    { extrinsic: "bytes" },
  ),
  author_unwatchExtrinsic: unsubscribe(UPDATE),
  author_pendingExtrinsics: method({}, ({ backend }) => backend.pool.extrinsics.map(({ bytes }) => bytes)),
  system_dryRun: dryRun,
  system_dryRunAt: dryRun,
  payment_queryInfo: quoting(({ weight, class: kind, partial_fee }) => ({
    weight: { ref_time: Number(weight.ref_time), proof_size: Number(weight.proof_size) },
    class: kind.toLowerCase(),
    partialFee: String(partial_fee),
  })),
  payment_queryFeeDetails: quoting(({ inclusion_fee: fee }) => ({
    inclusionFee: fee
      ? {
          baseFee: inHex(fee.base_fee),
          lenFee: inHex(fee.len_fee),
          adjustedWeightFee: inHex(fee.adjusted_weight_fee),
        }
      : null,
  })),
}
