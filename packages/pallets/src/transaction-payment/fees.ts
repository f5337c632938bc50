/** What an extrinsic costs, and how far ahead in the queue that puts it. */
import { max, min, saturatingMul, U64_MAX } from "../frame/arithmetic.js"
import type { DispatchInfo } from "../frame/outcome.js"
import { Balance } from "../frame/types.js"
import { minWeight, type Weight } from "../frame/weight.js"
import { System } from "../system/index.js"
import { ofClass } from "../system/types.js"
import { ONE, type PaymentContext } from "./definition.js"

/** A fee's parts, without the tip. */
export interface InclusionFee {
  readonly base_fee: bigint
  readonly len_fee: bigint
  readonly adjusted_weight_fee: bigint
}

/** No weight is priced as more than a whole block. */
export function weightToFee({ config, amounts, use }: PaymentContext, weight: Weight): bigint {
  // The config gets a copy, since the block books this same weight.
  const { ref_time, proof_size } = minWeight(weight, use(System).constants.BlockWeights.max_block)
  return min(
    Balance.check(config.WeightToFee({ ref_time, proof_size }), "What WeightToFee returned"),
    amounts.max,
  )
}

export const lengthToFee = ({ config, amounts }: PaymentContext, bytes: number): bigint =>
  min(Balance.check(config.LengthToFee(bytes), "What LengthToFee returned"), amounts.max)

/** `undefined` for a call that does not pay. `info.weight` must include the extensions'. */
export function inclusionFee(
  pallet: PaymentContext,
  length: number,
  info: DispatchInfo,
): InclusionFee | undefined {
  if (!info.paysFee) return undefined
  const { base_extrinsic } = ofClass(pallet.use(System).constants.BlockWeights.per_class, info.class)
  const multiplied = (weightToFee(pallet, info.weight) * pallet.storage.NextFeeMultiplier.get()) / ONE
  return {
    base_fee: weightToFee(pallet, base_extrinsic),
    len_fee: lengthToFee(pallet, length),
    adjusted_weight_fee: min(multiplied, pallet.amounts.max),
  }
}

/** The tip is paid even by a call that pays no fee. */
export function computeFee(pallet: PaymentContext, length: number, info: DispatchInfo, tip: bigint): bigint {
  const fee = inclusionFee(pallet, length, info)
  return fee ? pallet.amounts.saturatingAdd(fee.base_fee + fee.len_fee + fee.adjusted_weight_fee, tip) : tip
}

/** What a block full of such extrinsics would tip. `fee` includes the tip. */
export function priority(
  { constants, use }: PaymentContext,
  length: number,
  info: DispatchInfo,
  tip: bigint,
  fee: bigint,
): bigint {
  const { BlockWeights, BlockLength } = use(System).constants
  const timesIn = (room: bigint, size: bigint) => max(room / max(size, 1n), 1n)
  const perBlock = [
    timesIn(BlockWeights.max_block.ref_time, info.weight.ref_time),
    timesIn(BlockWeights.max_block.proof_size, info.weight.proof_size),
    timesIn(BigInt(ofClass(BlockLength.max, info.class)), BigInt(length)),
  ].reduce(min)
  const bonus = info.class === "Operational" ? fee * BigInt(constants.OperationalFeeMultiplier) : 0n
  return min(saturatingMul(tip + 1n + bonus, perBlock), U64_MAX)
}
