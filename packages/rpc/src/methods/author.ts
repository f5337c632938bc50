/** `author_*`, and the legacy methods that judge an extrinsic without submitting it. */

import type { FeeQuote } from "@palletsim/runtime"
import { type Hash, type Hex, messageOf } from "@palletsim/storage"
import type { Backend } from "../backend.js"
import type { Extrinsic } from "../extrinsics/decode.js"
import { CODES, RpcError } from "../protocol/errors.js"
import { type Methods, method, unsubscribe } from "../protocol/method.js"
import { bytes, hash, optional } from "../protocol/params.js"
import type { Session } from "../protocol/session.js"
import type { Subscription } from "../protocol/subscription.js"
import { quoteExtrinsic } from "../runtime/apis.js"
import { blockRead } from "./finality.js"

const UPDATE = "author_extrinsicUpdate"

export function decodeExtrinsic(
  { reader }: Backend,
  bytes: Hex,
  code: number = CODES.badExtrinsic,
): Extrinsic {
  try {
    return reader.decode(bytes)
  } catch (thrown) {
    throw new RpcError(code, `Extrinsic has invalid format: ${messageOf(thrown)}`)
  }
}

async function finalize(session: Session, subscription: Subscription, block: Hash): Promise<void> {
  await blockRead(session, subscription, block)
  subscription.notify({ finalized: block })
  subscription.end()
}

const quoting = (describe: (quote: FeeQuote) => unknown) =>
  method({ extrinsic: bytes, at: optional(hash) }, ({ backend }, { extrinsic, at }) =>
    describe(quoteExtrinsic(backend.stateOf(backend.block(at)), decodeExtrinsic(backend, extrinsic))),
  )

const inHex = (amount: bigint) => `0x${amount.toString(16)}`

const dryRun = method({ extrinsic: bytes, at: optional(hash) }, ({ backend }, { extrinsic, at }) => {
  const decoded = decodeExtrinsic(backend, extrinsic)
  const { success, value } = backend.dryRunAfter(backend.block(at), (next) =>
    backend.checker.apply(next, decoded),
  )
  // `Result<Result<(), DispatchError>, TransactionValidityError>`
  if (value === undefined) return "0x0000"
  return `${success ? "0x0001" : "0x01"}${value.bytes.slice(2)}`
})

export const authorMethods: Methods = {
  author_submitExtrinsic: method({ extrinsic: bytes }, ({ backend }, { extrinsic }) => {
    const decoded = decodeExtrinsic(backend, extrinsic)
    backend.pool.add(decoded)
    backend.reporting(() => backend.sealReady())
    return decoded.hash
  }),
  author_submitAndWatchExtrinsic: method({ extrinsic: bytes }, (request, { extrinsic }) => {
    const { backend, session } = request
    const subscription = request.subscribe(UPDATE)
    backend.pool.add(decodeExtrinsic(backend, extrinsic), (status) => {
      subscription.notify(status)
      if (typeof status === "object" && "inBlock" in status) finalize(session, subscription, status.inBlock)
      else if (status !== "ready" && status !== "future") subscription.end()
    })
    request.afterAnswer(() => backend.sealReady())
    return subscription.id
  }),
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
