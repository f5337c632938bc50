/** System's record of the open block. */
import {
  blake2_256,
  byteLength,
  Compact,
  type Hash,
  textToBareHex,
  u32,
  type ValueOf,
} from "@palletsim/storage"
import { saturateU32, U32_MAX } from "../frame/arithmetic.js"
import type { Event } from "../frame/types.js"
import { addWeights, type DispatchClass, type Weight } from "../frame/weight.js"
import { applyPendingCode } from "./code.js"
import type { SystemContext } from "./definition.js"
import { countHeaderBytes, sizeItem } from "./size.js"
import { type Header, ofClass, type Phase, withClass, ZERO_HASH } from "./types.js"

export { sizeItem }

const INITIALIZATION: ValueOf<typeof Phase> = Object.freeze({ type: "Initialization", value: undefined })
const NO_TOPICS = Object.freeze([])
const NO_DIGEST = Object.freeze({ logs: Object.freeze([]) })
const HeaderNumber = Compact(u32)
const ENTROPY_CONTEXT = textToBareHex("frame_system::initialize")

/** Genesis, at block 0, records no events. */
export function depositEvent({ storage }: SystemContext, event: Event): void {
  const count = storage.EventCount.get()
  if (storage.Number.get() === 0 || count === U32_MAX) return
  storage.EventCount.put(count + 1)
  storage.Events.append({ phase: storage.ExecutionPhase.get() ?? INITIALIZATION, event, topics: NO_TOPICS })
}

export function resetEvents({ storage }: SystemContext): void {
  storage.Events.kill()
  storage.EventCount.kill()
  storage.EventTopics.clear(U32_MAX)
}

/** Adds to the block's weight, whatever its limits. */
export function registerExtraWeight(
  { storage }: SystemContext,
  weight: Weight,
  dispatchClass: DispatchClass,
): void {
  const used = storage.BlockWeight.get()
  storage.BlockWeight.put(withClass(used, dispatchClass, addWeights(ofClass(used, dispatchClass), weight)))
}

export function totalBlockWeight({ storage }: Pick<SystemContext, "storage">): Weight {
  const { normal, operational, mandatory } = storage.BlockWeight.get()
  return addWeights(addWeights(normal, operational), mandatory)
}

export function initialize({ storage }: SystemContext, number: number, parentHash: Hash): void {
  storage.ExecutionPhase.put(INITIALIZATION)
  storage.ExtrinsicIndex.put(0)
  storage.IntrablockEntropy.put(blake2_256(`0x${ENTROPY_CONTEXT}${parentHash.slice(2)}`))
  storage.Number.put(number)
  storage.Digest.put(NO_DIGEST)
  storage.ParentHash.put(parentHash)
  storage.BlockHash.insert(number - 1, parentHash)
  storage.BlockWeight.kill()
  // The header's three hashes and its number, and the empty digest, which FRAME counts twice.
  countHeaderBytes(storage, () => 3 * byteLength(ZERO_HASH) + byteLength(HeaderNumber.encode(number)) + 2)
}

/** FRAME's `extrinsic_index`, which is 0 in a hook. */
export function extrinsicIndex({ config, storage }: SystemContext): number {
  const index = storage.ExtrinsicIndex.get() ?? 0
  // The index counts the inherents. Where their number is a guess, reading it lists that in the outcome.
  if (index > 0) void config.Inherents
  return index
}

export function noteFinishedExtrinsics({ storage }: SystemContext): void {
  storage.InherentsApplied.put(true)
  storage.ExtrinsicCount.put(storage.ExtrinsicIndex.take() ?? 0)
  storage.ExecutionPhase.put({ type: "Finalization", value: undefined })
}

/** Clears the block's scratch items, and gives its header. The roots are left zero, so that sealing is cheap. */
export function finalize(system: SystemContext): Header {
  const { storage, constants } = system
  applyPendingCode(system)
  storage.ExecutionPhase.kill()
  sizeItem(storage).kill()
  storage.IntrablockEntropy.kill()
  storage.InherentsApplied.kill()
  const count = storage.ExtrinsicCount.take() ?? 0
  for (let index = 0; index < count; index++) storage.ExtrinsicData.take(index)
  const number = storage.Number.get()
  const expired = saturateU32(number - constants.BlockHashCount - 1)
  if (expired > 0) storage.BlockHash.remove(expired)
  return {
    parent_hash: storage.ParentHash.get(),
    number,
    state_root: ZERO_HASH,
    extrinsics_root: ZERO_HASH,
    digest: storage.Digest.get(),
  }
}

export const GENESIS_HEADER: Header = {
  parent_hash: ZERO_HASH,
  number: 0,
  state_root: ZERO_HASH,
  extrinsics_root: ZERO_HASH,
  digest: NO_DIGEST,
}
