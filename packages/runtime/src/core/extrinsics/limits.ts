/** The open block's room, in weight and in bytes. Each class of calls has its own share. */
import {
  addWeights,
  type DispatchClass,
  type DispatchInfo,
  describeWeight,
  ensure,
  fitsWithin,
  ofClass,
  type SystemContext,
  saturateU32,
  subWeights,
  systemBlock,
  U64_MAX,
  type Weight,
  weight,
  withClass,
} from "@palletsim/pallets"
import { InvalidTransaction } from "./invalid.js"

const { ExhaustsResources } = InvalidTransaction

export const limitsOf = ({ constants }: SystemContext, dispatchClass: DispatchClass) =>
  ofClass(constants.BlockWeights.per_class, dispatchClass)

/** An extrinsic's own bytes count towards the proof. */
const withBytes = ({ ref_time, proof_size }: Weight, length: number) =>
  weight(ref_time, proof_size + BigInt(length))

/** Checks the extrinsic's bytes against the block and its weight against the most for one. Gives the new size. */
export function checkSize(system: SystemContext, info: DispatchInfo, length: number): number {
  const used = systemBlock.sizeItem(system.storage).get() ?? 0
  const room = ofClass(system.constants.BlockLength.max, info.class)
  const size = saturateU32(used + length)
  ensure(
    size <= room,
    ExhaustsResources,
    () => `the extrinsic has ${length} bytes and the block ${used}, but ${info.class} calls stop at ${room}`,
  )
  const most = limitsOf(system, info.class).max_extrinsic
  const needed = withBytes(info.weight, length)
  if (most) {
    ensure(
      fitsWithin(needed, most) || (fitsWithin(info.weight, most) && !system.config.limitCountsLength),
      ExhaustsResources,
      () =>
        `the extrinsic weighs ${describeWeight(needed)}, but no ${info.class} one may weigh more than ${describeWeight(most)}`,
    )
  }
  return size
}

/** Books the declared weight. Past the block's limit, a class may still use what is reserved for it. */
export function bookWeight(system: SystemContext, info: DispatchInfo, length: number): void {
  const { base_extrinsic, max_total, reserved } = limitsOf(system, info.class)
  const needed = withBytes(
    addWeights(info.weight, base_extrinsic),
    system.config.countsLengthAsProof ? length : 0,
  )
  const before = system.storage.BlockWeight.get()
  const used = ofClass(before, info.class)
  const after = addWeights(used, needed)
  const isFull = (whose: string, taken: Weight, limit: Weight) => () =>
    `the extrinsic needs ${describeWeight(needed)}, but ${whose} ${describeWeight(taken)} of ${describeWeight(limit)}; advance() opens an empty block`

  if (max_total || reserved) {
    const overflows =
      used.ref_time + needed.ref_time > U64_MAX || used.proof_size + needed.proof_size > U64_MAX
    ensure(!overflows, ExhaustsResources, () => "the block's weight would not fit a u64")
  }
  if (max_total) {
    const why = isFull(`this block's ${info.class} calls have used`, used, max_total)
    ensure(fitsWithin(after, max_total), ExhaustsResources, why)
  }
  if (reserved && !fitsWithin(after, reserved)) {
    const { max_block } = system.constants.BlockWeights
    const total = addWeights(addWeights(before.normal, before.operational), before.mandatory)
    const why = isFull("this block has used", total, max_block)
    ensure(fitsWithin(addWeights(total, needed), max_block), ExhaustsResources, why)
  }
  system.storage.BlockWeight.put(withClass(before, info.class, after))
}

/** Gives the block back what was declared and not used, unless the call has reclaimed that itself. */
export function reclaimWeight({ storage }: SystemContext, declared: DispatchInfo, actual: Weight): void {
  if (fitsWithin(declared.weight, actual)) return
  const reclaimed = storage.ExtrinsicWeightReclaimed.get()
  const unspent = subWeights(subWeights(declared.weight, actual), reclaimed)
  if (unspent.ref_time === 0n && unspent.proof_size === 0n) return
  const used = storage.BlockWeight.get()
  storage.BlockWeight.put(withClass(used, declared.class, subWeights(ofClass(used, declared.class), unspent)))
}
