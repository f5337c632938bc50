/** Sealing the open block so that its hash stands for its state. */
import { type Header, systemBlock } from "@palletsim/pallets"
import { hashHeader, openBlock, type RuntimeInstance, sealBlock } from "@palletsim/runtime"
import {
  Bytes,
  blake2_256,
  Hash,
  type Hex,
  Option,
  type Snapshot,
  Struct,
  Tuple,
  Vec,
} from "@palletsim/storage"
import { difference } from "@palletsim/storage/difference"

export interface Block {
  readonly hash: Hash
  readonly header: Header
  readonly body: readonly Hex[]
  readonly state: Snapshot
  /** The state with the next block open and still empty, which is the library's when this block is the head. */
  readonly opened: Snapshot
  /** Without its own parent, so that a block does not keep all history alive. `undefined` after a gap. */
  readonly parent: Block | undefined
}

/** Block 0 of every chain that `createRuntime` makes. */
export const GENESIS = {
  hash: hashHeader(systemBlock.GENESIS_HEADER),
  header: systemBlock.GENESIS_HEADER,
  body: [],
}

const Body = Vec(Bytes)
const Step = Struct({ from: Hash, changes: Vec(Tuple(Bytes, Option(Bytes))) })

/**
 * A Merkle root would cost a pass over the whole state for each block. An earlier block's hash and what has
 * changed since pin the state down just as well.
 */
const fingerprint = (base: Block, state: Snapshot): Hash =>
  blake2_256(Step.encode({ from: base.hash, changes: difference(base.state, state) }))

/** Seals the open block and opens the next. `base` is any earlier block; the nearer its state, the less work. */
export function seal(instance: RuntimeInstance, base: Block | undefined): Block {
  const { store, system } = instance
  const { ExtrinsicData, ExtrinsicIndex } = system.storage
  const body: Hex[] = []
  // A client may have written any count, so the extrinsics themselves end the list.
  while (body.length < (ExtrinsicIndex.get() ?? 0) && ExtrinsicData.containsKey(body.length))
    body.push(ExtrinsicData.get(body.length))
  const unsealed = sealBlock(instance)
  const state = store.snapshot()
  const header = {
    ...unsealed,
    state_root: base ? fingerprint(base, state) : store.stateRoot(),
    extrinsics_root: blake2_256(Body.encode(body)),
  }
  const hash = hashHeader(header)
  openBlock(instance, header.number + 1, hash)
  const isChild = base?.hash === header.parent_hash && base.header.number + 1 === header.number
  const parent = isChild ? { ...base, parent: undefined } : undefined
  return { hash, header, body, state, opened: store.snapshot(), parent }
}
